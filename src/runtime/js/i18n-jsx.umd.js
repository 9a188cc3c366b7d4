/* eslint-disable @typescript-eslint/no-require-imports */
/* global define */
(function (root, factory) {
  if (typeof exports === 'object' && typeof module === 'object') factory(exports, require('react'));
  else if (typeof define === 'function' && define.amd) define(['exports', 'react'], factory);
  else factory(root.i18nRuntime || (root.i18nRuntime = {}), root.React);
})(this, function (exports, library) {
  'use strict';

  exports.BODY(library);
});
