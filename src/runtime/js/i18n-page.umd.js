/* global window */
(function (exports) {
  'use strict';

  exports.BODY();
  if (window.i18nRuntime) exports.translatePage(window, window.i18nRuntime);
})({});
