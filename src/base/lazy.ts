// Packages that most runs do not need, for code that cannot wait for an `import()`. The build supplies `require`.
/* eslint-disable @typescript-eslint/no-require-imports */

export const babel = (): typeof import('@babel/parser') => require('@babel/parser');
export const iconv = (): typeof import('iconv-lite') => require('iconv-lite');
export const ignore = (): typeof import('ignore') => require('ignore');
export const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser');
export const picomatch = (): typeof import('picomatch') => require('picomatch');
export const parse5 = (): typeof import('parse5') => require('parse5');
export const saxes = (): typeof import('saxes') => require('saxes');
export const svelteCompiler = (): typeof import('svelte/compiler') => require('svelte/compiler');
export const vueCompiler = (): typeof import('@vue/compiler-sfc') => require('@vue/compiler-sfc');
