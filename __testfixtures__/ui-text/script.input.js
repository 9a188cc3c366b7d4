/*! Shelf 1.0 */
(function ($) {
  $('#remove').on('click', function () {
    return confirm('Remove this book?');
  });
})(jQuery);
