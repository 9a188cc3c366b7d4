// The files of the JS runtime, from the variants that the build derived.
import type { Config } from '../config/config.ts';
import { stamp } from '../sources/stamp.ts';
import { compiledText, LINT_OFF } from './compiled.ts';
import { shippedFile } from './shipped.ts';

export { isGeneratedRuntime } from '../sources/stamp.ts';

export interface RuntimeOptions {
  /** Where the runtime goes, relative to the root. */
  directory: string;
  /** `umd` is CommonJS, AMD, or else the global `i18nRuntime`. TypeScript always gets `import` and `export`. */
  moduleSystem: 'esm' | 'umd';
  extension: string;
  /** How a TypeScript runtime ends the import of its catalogs: '', '.js' or '.ts'. */
  importEnding?: string;
  /** Also write declarations beside a JS runtime. */
  declarations: boolean;
  /** Also write i18n-jsx, which imports this library. */
  jsxLibrary?: 'react' | 'preact';
  /** Besides the configuration's word: the runtime's package is published. */
  isLibrary?: boolean;
  /** Its pages are rendered on a server and hydrated in the browser. */
  isServerRendered?: boolean;
  /** Biome does not heed ESLint's comments. */
  usesBiome?: boolean;
  config: Config;
}

export interface GeneratedFile {
  file: string;
  text: string;
}

/** The ending of a file that scripts/runtime.js derives. */
type Variant = 'ts' | 'mjs' | 'umd.js' | 'd.ts';

const BIOME_COMMENTS = ['lint', 'format', 'assist'].map((tool) => `// biome-ignore-all ${tool}: generated\n`).join('');

export function jsRuntimeFiles(options: RuntimeOptions): GeneratedFile[] {
  const { directory, extension, jsxLibrary, config } = options;
  const folder = directory && directory !== '.' ? `${directory}/` : '';
  const isTyped = extension.endsWith('ts');
  const own = isTyped ? 'ts' : options.moduleSystem === 'esm' ? 'mjs' : 'umd.js';
  const variants: [Variant, string][] = [[own, extension]];
  if (options.declarations && !isTyped) variants.push(['d.ts', `.d${extension.replace('js', 'ts')}`]);
  const filesOf = (name: string, textOf: (variant: Variant) => string): GeneratedFile[] =>
    variants.map(([variant, ending]) => ({
      file: folder + name + ending,
      text: stamp(preamble(variant, options) + textOf(variant)),
    }));
  return [
    ...filesOf('i18n', (variant) => mainModule(variant, options)),
    {
      file: `${folder}i18n-catalogs${extension}`,
      text: compiledText({ catalogs: [] }, config.domain, own),
    },
    ...(jsxLibrary ? filesOf('i18n-jsx', (variant) => jsxModule(variant, jsxLibrary)) : []),
  ];
}

export function preamble(variant: Variant, { usesBiome }: Pick<RuntimeOptions, 'usesBiome'>): string {
  return [
    LINT_OFF,
    variant.endsWith('js') ? '// @ts-nocheck\n' : '',
    usesBiome ? BIOME_COMMENTS : '',
    '// You may edit this file. `gettextify runtime` upgrades it, and stops if that would lose your edits.\n\n',
  ].join('');
}

function mainModule(variant: Variant, options: RuntimeOptions): string {
  const { config, extension } = options;
  const ending = variant === 'ts' ? (options.importEnding ?? '.js') : extension;
  const text = shippedFile(`i18n.${variant}`)
    .replace(/(?<=const DOMAIN.* = ')messages/, () => config.domain.replace(/['\\]/g, '\\$&'))
    .replace(/(?<=const IS_LIBRARY.* = )false/, String(config.library || Boolean(options.isLibrary)))
    .replace(/(?<=const IS_SERVER_RENDERED.* = )false/, String(Boolean(options.isServerRendered)))
    .replace(/(?<='\.\/i18n-catalogs)\.[jt]s/, ending)
    // AMD adds `.js` itself, and a bundler follows this dependency too.
    .replace(/(?<=\['\.\/i18n-catalogs)/, ending === '.js' ? '' : ending);
  const taken = new Set(text.match(/(?<=function )[\w$]+/g));
  const aliases = [
    [config.markers.translate, '_'],
    [config.markers.defer, 'N_'],
  ].filter(([alias]) => !taken.has(alias));
  if (variant !== 'umd.js') return text + aliases.map(([alias, name]) => `export { ${name} as ${alias} };\n`).join('');
  const end = text.lastIndexOf('});');
  return (
    text.slice(0, end) + aliases.map(([alias, name]) => `  exports.${alias} = ${name};\n`).join('') + text.slice(end)
  );
}

function jsxModule(variant: Variant, library: string): string {
  const text = shippedFile(`i18n-jsx.${variant}`);
  if (library === 'react') return text;
  return text.replaceAll("'react'", `'${library}'`).replace('root.React', `root.${library}`);
}
