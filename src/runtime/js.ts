import type { Config } from '../config/config.ts';
import { CATALOGS_END, CATALOGS_START, stamp } from '../sources/stamp.ts';
import { shippedFile } from './shipped.ts';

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

/** The ending of a file that scripts/runtime.js derives. */
type Variant = 'ts' | 'mjs' | 'umd.js' | 'd.ts';

const PREAMBLE = `/* eslint-disable */
// You may edit this file. \`gettextify runtime\` upgrades it, and stops if that would lose your edits.

`;

export function jsRuntimeFiles(options: RuntimeOptions): { file: string; text: string }[] {
  const { directory, extension, jsxLibrary, config } = options;
  const folder = directory && directory !== '.' ? `${directory}/` : '';
  const isTyped = extension.endsWith('ts');
  const variants: [Variant, string][] = [
    [isTyped ? 'ts' : options.moduleSystem === 'esm' ? 'mjs' : 'umd.js', extension],
  ];
  if (options.declarations && !isTyped) variants.push(['d.ts', `.d${extension.replace('js', 'ts')}`]);
  const filesOf = (name: string, textOf: (variant: Variant) => string): { file: string; text: string }[] =>
    variants.map(([variant, ending]) => ({ file: folder + name + ending, text: stamp(PREAMBLE + textOf(variant)) }));
  return [
    ...filesOf('i18n', (variant) => mainModule(variant, config)),
    ...(jsxLibrary ? filesOf('i18n-jsx', (variant) => jsxModule(variant, jsxLibrary)) : []),
  ];
}

function mainModule(variant: Variant, config: Config): string {
  const text = shippedFile(`i18n.${variant}`)
    .replace(/(?<=const DOMAIN.* = ')messages/, () => config.domain.replace(/['\\]/g, '\\$&'))
    .replace(/(?<=const IS_LIBRARY.* = )false/, String(config.library));
  const taken = new Set(text.match(/(?<=function )[\w$]+/g));
  const aliases = [
    [config.markers.translate, '_'],
    [config.markers.defer, 'N_'],
  ].filter(([alias]) => !taken.has(alias));
  const catalogs = variant === 'd.ts' ? '' : `\n${CATALOGS_START}\n${CATALOGS_END}\n`;
  if (variant !== 'umd.js')
    return text + aliases.map(([alias, name]) => `export { ${name} as ${alias} };\n`).join('') + catalogs;
  const end = text.lastIndexOf('});');
  const assignments = aliases.map(([alias, name]) => `  exports.${alias} = ${name};\n`).join('');
  return text.slice(0, end) + assignments + catalogs + text.slice(end);
}

function jsxModule(variant: Variant, library: string): string {
  const text = shippedFile(`i18n-jsx.${variant}`);
  return library === 'react'
    ? text
    : text.replaceAll("'react'", `'${library}'`).replace('root.React', `root.${library}`);
}
