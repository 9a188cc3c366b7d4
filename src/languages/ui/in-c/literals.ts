// GtkBuilder documents that a C file spells as strings.
import { SourceError } from '../../../base/errors.ts';
import type { Range } from '../../../base/location.ts';
import { parseXml } from '../../../catalog/xml.ts';
import { textOfLiterals, tokenise, type Token } from '../../c/extract/tokens.ts';
import type { Carried } from '../carrier.ts';

export interface Embedded extends Carried, Range {
  /** The declaration of the array that holds it, if that gives the array a size. */
  sizedArray?: string;
}

export interface EmbeddedDocuments {
  documents: Embedded[];
  /** Where a document starts that the strings do not hold whole. */
  partial: number[];
  comments: Range[];
}

const OPENING = /^\s*(<\?xml[^>]*>\s*|<!--[^]*?-->\s*)*<interface(\s+domain\b[^>]*|\s*)>/;
/** One character, or the escapes that make one or more. */
const UNIT = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]+)+|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\\r\n|\\[^]|[^]/gu;

export function embeddedDocuments(text: string): EmbeddedDocuments {
  const found: EmbeddedDocuments = { documents: [], partial: [], comments: [] };
  if (!text.includes('<interface')) return found;
  const { tokens, comments } = tokenise(text);
  for (const [first, token] of tokens.entries()) {
    if (token.kind !== 'string' || tokens[first - 1]?.kind === 'string') continue;
    let end = first;
    while (tokens[end]?.kind === 'string') end++;
    const run = tokens.slice(first, end);
    if (!OPENING.test(textOfLiterals(run) ?? '')) continue;
    const carried = carriedBy(run);
    if (!carried) {
      found.partial.push(run[0].start);
      continue;
    }
    const before = tokens.slice(Math.max(0, first - 5), first).map((earlier) => earlier.text);
    found.documents.push({
      ...carried,
      start: run[0].start,
      end: run[run.length - 1].end,
      sizedArray: /^\w+\[\w+\](?==$)/.exec(before.join(''))?.[0],
    });
  }
  return { ...found, comments };
}

function carriedBy(run: readonly Token[]): Carried | undefined {
  const isRaw = ({ text }: Token): boolean => /^\w*R"/.test(text);
  if (run.length > 1 && run.some(isRaw)) return undefined;
  let xml = '';
  const offsets: number[] = [];
  for (const token of run) {
    const opener = token.text.indexOf(isRaw(token) ? '(' : '"') + 1;
    const body = token.text.slice(opener, isRaw(token) ? token.text.lastIndexOf(')') : -1);
    for (const { 0: unit, index } of body.matchAll(isRaw(token) ? /[^]/gu : UNIT)) {
      const isEscape = !isRaw(token) && unit.startsWith('\\');
      const value = isEscape ? textOfLiterals([{ ...token, text: `"${unit}"` }]) : unit;
      if (value === undefined) return undefined;
      xml += value;
      while (offsets.length < xml.length) offsets.push(token.start + opener + index);
    }
  }
  try {
    const offsetOf = (at: number): number => offsets[at] ?? run[run.length - 1].end;
    return { xml, document: parseXml(xml), offsetOf, literal: isRaw(run[0]) ? 'raw' : 'plain' };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return undefined;
  }
}
