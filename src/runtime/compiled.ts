// The text of i18n-catalogs, and of the catalogs that a runtime of version 1 holds in itself.
import type { Node } from '@babel/types';
import { babel } from '../base/lazy.ts';
import { CATALOGS_STAMP, embeddedCatalogs, withEmbeddedCatalogs } from '../sources/stamp.ts';
import { shippedFile } from './shipped.ts';

export interface Compiled {
  /** The JSON of each language. */
  catalogs: [language: string, json: string][];
  /** The language of a baked copy. */
  language?: string;
}

const COMPILED_VERSION = 1;
/**
 * XO objects to a blanket disable. Elsewhere the second line is a problem that the first silences, so that ESLint never
 * finds the first unused.
 */
export const LINT_OFF = '/* eslint-disable */\n/* eslint unicorn/no-abusive-eslint-disable: "off" */\n';
/** One statement follows. It ends in a brace, since Prettier minds the semicolon even of what it ignores. */
const HEAD = `${CATALOGS_STAMP}
${LINT_OFF}// @ts-nocheck
// The runtime beside it imports this file, so commit it. Do not edit it: \`gettextify compile\` replaces it.
// biome-ignore format: generated
// prettier-ignore
`;

export function catalogsFileOf(runtime: string): string {
  return runtime.replace(/(\.\w+)$/, '-catalogs$1');
}

export function isEsModule(runtimeText: string): boolean {
  return /^export /m.test(runtimeText);
}

export function variantOf(file: string, text: string): 'ts' | 'mjs' | 'umd.js' {
  return file.endsWith('ts') ? 'ts' : isEsModule(text) ? 'mjs' : 'umd.js';
}

export function compiledText(
  { catalogs, language }: Compiled,
  domain: string,
  variant: 'ts' | 'mjs' | 'umd.js',
): string {
  const isModule = variant !== 'umd.js';
  const quote = quoter(isModule);
  const lines = [
    `version: ${COMPILED_VERSION},`,
    `domain: ${quote(domain)},`,
    ...(language === undefined ? [] : [`language: ${quote(language)},`]),
    ...(catalogs.length === 0
      ? ['catalogs: {},']
      : ['catalogs: {', ...catalogs.map(([name, json]) => `  ${quote(name)}: ${quote(json)},`), '},']),
  ];
  const object = `{\n${lines.map((line) => `    ${line}\n`).join('')}  }`;
  if (isModule)
    return `${HEAD}export function compiled()${variant === 'ts' ? ': any' : ''} {\n  return ${object};\n}\n`;
  return HEAD + shippedFile('i18n-catalogs.umd.js').replace('COMPILED', () => object);
}

/** A runtime of version 1 with these catalogs between its marks. */
export function withEmbedded(runtimeText: string, { catalogs, language }: Compiled): string {
  const quote = quoter(isEsModule(runtimeText));
  const calls = catalogs.map(([name, json]) => `addCatalog(${quote(name)}, ${quote(json)});`);
  if (language !== undefined) calls.push(`setLanguage(${quote(language)});`);
  const lineEnd = /\r?\n/.exec(runtimeText)?.[0] ?? '\n';
  return withEmbeddedCatalogs(runtimeText, calls.map((call) => call + lineEnd).join(''));
}

/** What either kind of file holds, however it has been formatted since. Nothing, if it is damaged. */
export function readCompiled(text: string): Compiled {
  const compiled: Compiled = { catalogs: [] };
  const visit = (node: Node): void => {
    const [first, second] = pairOf(node);
    if (second?.startsWith('{')) compiled.catalogs.push([first as string, second]);
    else if (node.type === 'CallExpression' && first !== undefined) compiled.language = first;
    for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') visit(child);
  };
  try {
    visit(babel().parse(embeddedCatalogs(text) ?? text, { sourceType: 'module' }).program);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return compiled;
}

/** The strings of `addCatalog('fi', '…')` or of `'fi': '…'`. */
function pairOf(node: Node): (string | undefined)[] {
  const valueOf = (part: Node): string | undefined => (part.type === 'StringLiteral' ? part.value : undefined);
  if (node.type === 'CallExpression') return node.arguments.map(valueOf);
  if (node.type !== 'ObjectProperty') return [];
  return [node.key.type === 'Identifier' ? node.key.name : valueOf(node.key), valueOf(node.value)];
}

/** A script gets ASCII, since its page may have any charset. */
function quoter(isModule: boolean): (value: string) => string {
  const unsafe = isModule ? /[\u2028\u2029]|(?<=<)[/!]/g : /[^ -~]|(?<=<)[/!]/g;
  const spelled = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return (value) => `'${value.replace(/['\\]/g, '\\$&').replace(unsafe, spelled)}'`;
}
