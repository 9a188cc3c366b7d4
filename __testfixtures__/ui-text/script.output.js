/*! Shelf 1.0 */

var __ = function (text) { /* gettextify */ return typeof i18nRuntime === 'object' ? i18nRuntime._(text) : text; };

(function ($) {
  $('#remove').on('click', function () {
    return confirm(__('Remove this book?'));
  });
})(jQuery);
