/* global COMPILED */
{
  (function (root, compiled) {
    const isCommonJs = typeof exports === 'object' && typeof module === 'object';
    if (isCommonJs) module.exports = compiled;
    if (isCommonJs && root !== globalThis) return;
    const host = root || globalThis;
    if (host.i18nRuntime && host.i18nRuntime.addCompiled) host.i18nRuntime.addCompiled(compiled, compiled.domain);
    else host.i18nCatalogs = compiled;
  })(this, COMPILED);
}
