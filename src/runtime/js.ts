import type { Config } from '../config/config.ts';
import { runtimeSource } from './js-source.ts';
import { JSX_SOURCE } from './jsx-source.ts';
import { stamp } from '../sources/stamp.ts';

export { isGeneratedRuntime } from '../sources/stamp.ts';

export interface RuntimeOptions {
  /** Where the runtime goes, relative to the root. */
  directory: string;
  /** `umd` is CommonJS, AMD, or else the global `i18nRuntime`. TypeScript always gets `import` and `export`. */
  moduleSystem: 'esm' | 'umd';
  extension: string;
  /** Also write declarations beside a JS runtime. */
  declarations: boolean;
  /** Also write i18n-jsx, which imports this library. */
  jsxLibrary?: 'react' | 'preact';
  config: Config;
}

interface Module {
  name: string;
  source: string;
  /** Further exported names, each with the function that it stands for. */
  aliases: [string, string][];
  imports: string;
  wrapUmd(body: string): string;
}

const PREAMBLE = `/* eslint-disable */
// You may edit this file. \`gettextify runtime\` upgrades it, and stops if that would lose your edits.

`;
const EXPORTED = /^export function (\w+)/gm;

export function jsRuntimeFiles(options: RuntimeOptions): { file: string; text: string }[] {
  const { directory, extension, jsxLibrary } = options;
  const modules = jsxLibrary ? [mainModule(options.config), jsxModule(jsxLibrary)] : [mainModule(options.config)];
  return modules.flatMap((module) => {
    const file = (ending: string): string =>
      `${directory && directory !== '.' ? `${directory}/` : ''}${module.name}${ending}`;
    const isTyped = extension.endsWith('ts');
    const files = [
      {
        file: file(extension),
        text: isTyped || options.moduleSystem === 'esm' ? asEsm(module, isTyped) : asUmd(module),
      },
    ];
    if (options.declarations && !isTyped)
      files.push({ file: file(`.d${extension.replace('js', 'ts')}`), text: asDeclarations(module) });
    return files.map(({ file, text }) => ({ file, text: stamp(PREAMBLE + text) }));
  });
}

function mainModule(config: Config): Module {
  const source = runtimeSource(config);
  const taken = exportedNames(source);
  const configured: [string, string][] = [
    [config.markers.translate, '_'],
    [config.markers.defer, 'N_'],
  ];
  return {
    name: 'i18n',
    source,
    aliases: configured.filter(([alias]) => !taken.includes(alias)),
    imports: '',
    wrapUmd: (body) => `(function (root, factory) {
  const isCommonJs = typeof exports === 'object' && typeof module === 'object';
  const api = isCommonJs ? exports : {};
  factory(api);
  if (!isCommonJs || root === globalThis) (root || globalThis).i18nRuntime = api;
  if (typeof define === 'function' && define.amd) define([], function () { return api; });
})(this, function (exports) {
'use strict';

${body}});
`,
  };
}

function jsxModule(library: string): Module {
  return {
    name: 'i18n-jsx',
    source: JSX_SOURCE,
    aliases: [],
    imports: `import { cloneElement, createElement, Fragment, isValidElement } from '${library}';\n\n`,
    wrapUmd: (body) => `(function (root, factory) {
  if (typeof exports === 'object' && typeof module === 'object') factory(exports, require('${library}'));
  else if (typeof define === 'function' && define.amd) define(['exports', '${library}'], factory);
  else factory(root.i18nRuntime || (root.i18nRuntime = {}), root.${library === 'react' ? 'React' : library});
})(this, function (exports, library) {
'use strict';
const { cloneElement, createElement, Fragment, isValidElement } = library;

${body}});
`,
  };
}

function asEsm(module: Module, isTyped: boolean): string {
  return module.imports + (isTyped ? withTypes(module.source) : withoutTypes(module.source)) + aliasExports(module);
}

/** Node finds the names that `import` may ask of a CommonJS file by looking for `exports.name =`. */
function asUmd(module: Module): string {
  const names = [...exportedNames(module.source).map((name) => [name, name]), ...module.aliases];
  const assignments = names.map(([name, value]) => `exports.${name} = ${value};\n`).join('');
  return module.wrapUmd(`${withoutTypes(module.source).replace(EXPORTED, 'function $1')}\n${assignments}`);
}

function asDeclarations(module: Module): string {
  const exported = /^(\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?export .*/gm;
  const declarations = (withTypes(module.source).match(exported) ?? []).map((item) =>
    item.replace(/^export function (.*) \{$/m, 'export declare function $1;'),
  );
  return `${declarations.join('\n')}\n${aliasExports(module)}`;
}

function aliasExports({ aliases }: Module): string {
  return aliases.map(([alias, name]) => `export { ${name} as ${alias} };\n`).join('');
}

function exportedNames(source: string): string[] {
  return [...source.matchAll(EXPORTED)].map((match) => match[1]);
}

function withTypes(source: string): string {
  return source.replace(/[«»]/g, '');
}

function withoutTypes(source: string): string {
  return source.replace(/«[^»]*»/g, '');
}
