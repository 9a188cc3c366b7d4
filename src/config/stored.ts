// The configuration file: JSON, with comments and trailing commas allowed.
import fs from 'node:fs';
import path from 'node:path';
import type { Node, ParseError } from 'jsonc-parser';
import { SourceError, UserError } from '../base/errors.ts';
import { jsonc } from '../base/lazy.ts';
import { isSourceEncoding } from '../workspace/codecs.ts';
import { readSource } from '../workspace/encoding.ts';
import { isLegacyEncoding, locate, type Source } from '../workspace/source.ts';
import { faultOf } from './checks.ts';
import { CONFIG_FILE, defaultConfig, type Config } from './config.ts';

export type StoredConfig = Partial<Omit<Config, 'markers'>> & { markers?: Partial<Config['markers']> };

/**
 * The checked content of a root's configuration file, if it has one. Throws a UserError that names the line of a fault.
 */
export function readStoredConfig(root: string): { source: Source; stored: StoredConfig } | undefined {
  if (!fs.lstatSync(path.join(root, CONFIG_FILE), { throwIfNoEntry: false })) return undefined;
  try {
    const source = readInOwnEncoding(root);
    return { source, stored: parseConfig(source) };
  } catch (error) {
    if (error instanceof RangeError) throw new UserError(`${CONFIG_FILE}: is nested too deeply.`);
    if (error instanceof SourceError)
      throw new UserError(`${CONFIG_FILE}${error.line ? `:${error.line}` : ''}: ${error.message}`);
    throw error;
  }
}

/** A file that is not Unicode is in the encoding that it names for the sources. */
function readInOwnEncoding(root: string): Source {
  const config = defaultConfig('');
  const source = readSource({ root, config }, CONFIG_FILE);
  const encoding = isLegacyEncoding(source) && /"encoding"\s*:\s*"([^"]+)"/.exec(source.text)?.[1];
  return encoding && isSourceEncoding(encoding)
    ? readSource({ root, config: { ...config, encoding } }, CONFIG_FILE)
    : source;
}

function parseConfig(source: Source): StoredConfig {
  const { parseTree, getNodeValue, findNodeAtLocation, printParseErrorCode } = jsonc();
  const refuse = (offset: number, message: string): SourceError =>
    new SourceError(message, locate(source, { start: offset, end: offset }).line);
  const errors: ParseError[] = [];
  const tree = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const [{ error, offset, length }] = errors;
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw refuse(offset, `is not valid JSON: ${cause}${hintAt(source.text.slice(offset, offset + length))}.`);
  }
  if (!tree) return {};

  const stored = getNodeValue(tree);
  const fault = faultOf(stored);
  if (fault) {
    const place = fault.at
      .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
      .join('')
      .slice(1);
    throw refuse(
      findNodeAtLocation(tree, fault.at)?.offset ?? 0,
      `${place ? JSON.stringify(place) : 'the configuration'} ${fault.problem}`,
    );
  }
  const repeated = repeatedKey(tree);
  if (repeated) throw refuse(repeated.offset, `"${repeated.value}" is given twice.`);
  delete stored.$schema;
  return stored;
}

function hintAt(token: string): string {
  if (/^['‘’“”]/.test(token)) return ' (use straight double quotes)';
  if (/^".*\\/.test(token)) return ' (write a backslash twice)';
  if (/^[^\S \t\r\n]/.test(token)) return ' (a space that is not a plain one)';
  return /^[A-Za-z]/.test(token) ? ` (${token.slice(0, 40)} needs double quotes)` : '';
}

function repeatedKey(node: Node): Node | undefined {
  if (node.type !== 'object') return undefined;
  const seen = new Set<string>();
  for (const property of node.children ?? []) {
    const [key, value] = property.children as Node[];
    const repeated = seen.has(key.value) ? key : repeatedKey(value);
    if (repeated) return repeated;
    seen.add(key.value);
  }
  return undefined;
}
