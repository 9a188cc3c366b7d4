/* global define */
(function (root, factory) {
  const isCommonJs = typeof exports === 'object' && typeof module === 'object';
  const api = isCommonJs ? exports : {};
  factory(api);
  if (!isCommonJs || root === globalThis) (root || globalThis).i18nRuntime = api;
  if (typeof define === 'function' && define.amd) define([], () => api);
})(this, function (exports) {
  'use strict';

  exports.BODY();
});
