/* eslint-disable @typescript-eslint/no-require-imports */
/* global define */
(function (root, factory) {
  const isCommonJs = typeof exports === 'object' && typeof module === 'object';
  const isAmd = typeof define === 'function' && define.amd;
  const host = !isCommonJs || root === globalThis ? root || globalThis : undefined;
  const page = host && host.document;
  const tag = page && page.currentScript;
  const address = tag && tag.src && tag.src.replace(/\/i18n(\.c?js([?#]|$))/, '/i18n-catalogs$1');
  const isOwnTag = address && address !== tag.src;
  const compiled = isCommonJs && !isOwnTag ? require('./i18n-catalogs.js') : host.i18nCatalogs;
  const api = isCommonJs ? exports : {};
  factory(api, () => compiled);
  if (host) Object.assign(host, { i18nRuntime: api, i18nCatalogs: undefined });
  if (isAmd) define(['./i18n-catalogs'], () => api);
  if (compiled || isAmd || !isOwnTag) return;

  // A page that has no tag for the catalogs gets one. Only a written tag runs before the scripts that follow.
  const isParsing = page.readyState === 'loading' && !tag.async && !tag.defer && page.contentType === 'text/html';
  if (isParsing && !tag.nonce) page.write('<script src="' + address + '"></' + 'script>');
  else page.head.appendChild(Object.assign(page.createElement('script'), { src: address, nonce: tag.nonce }));
})(this, function (exports, compiled) {
  'use strict';

  exports.BODY(compiled);
});
