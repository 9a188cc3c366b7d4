// A token scanner, as in xgettext: unlike a parser it sees into macro bodies and both arms of an #if.
import { C_ESCAPES } from '../../../base/escapes.ts';
import { isUtf8 } from 'node:buffer';
import type { Range } from '../../../base/location.ts';
import { anyOf } from '../../../base/regexps.ts';

export interface Token extends Range {
  kind: 'word' | 'string' | 'other';
  text: string;
}

const COMMENT = /(\/[*/])/;
const RAW_QUOTE = /((?:u8|[uUL])?R"[^\s()\\]{0,16}\()/;
const QUOTE = /((?:u8|[uUL])?["'])/;
const WORD = /([\p{L}_$][\p{L}\p{N}_$]*)/u;
const NUMBER = /\.?\d(?:'?[\w.])*/;
const SPLICE = /\\[\r\n]/;
const STARTS = anyOf([COMMENT, RAW_QUOTE, QUOTE, WORD, NUMBER, /::|->/, SPLICE, /\S/], 'gu');

const BYTE_ESCAPE = /\\([0-7]{1,3})|\\x([\da-fA-F]+)/;
const UNICODE_ESCAPE = /\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})/;
const ESCAPE = anyOf([BYTE_ESCAPE, UNICODE_ESCAPE, /\\\r\n?|\\\n/, /\\([^])/, /[^\\]+/], 'gu');

export function tokenise(text: string): { tokens: Token[]; comments: Range[] } {
  const tokens: Token[] = [];
  const comments: Range[] = [];
  const after = (closer: string, from: number): number =>
    text.includes(closer, from) ? text.indexOf(closer, from) + closer.length : text.length;
  STARTS.lastIndex = 0;
  for (let match = STARTS.exec(text); match; match = STARTS.exec(text)) {
    const [opening, comment, raw, quote, word] = match;
    const start = match.index;
    let end = start + opening.length;
    if (comment) end = comment === '/*' ? after('*/', end) : endOfLiteral(text, end, undefined);
    else if (raw) end = after(`)${raw.slice(raw.indexOf('"') + 1, -1)}"`, end);
    else if (quote) end = endOfLiteral(text, end, quote.at(-1));
    STARTS.lastIndex = end;

    if (comment) comments.push({ start, end });
    else if (word) tokens.push({ kind: 'word', text: word, start, end });
    else if (!/^\\\s/.test(opening))
      tokens.push({ kind: raw || quote?.endsWith('"') ? 'string' : 'other', text: text.slice(start, end), start, end });
  }
  return { tokens, comments };
}

/**
 * An unclosed quote, such as an apostrophe under `#if 0`, ends with its line. So does a `//` comment, which has no
 * closer.
 */
function endOfLiteral(text: string, from: number, closer: string | undefined): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === closer) return at + 1;
    if (text[at] === '\n' || text[at] === '\r') return at;
    if (text[at] === '\\' && (closer || /[\r\n]/.test(text[at + 1] ?? '')))
      at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return text.length;
}

/**
 * The text of adjacent literals and PRI macros, up to any NUL. Undefined if escapes make it something other than UTF-8.
 */
export function textOfLiterals(tokens: readonly Token[]): string | undefined {
  const bytes = Buffer.concat(
    tokens.map((token) => (token.kind === 'word' ? Buffer.from(`<${token.text}>`) : bytesOf(token.text))),
  );
  return isUtf8(bytes) ? bytes.toString().split('\0')[0] : undefined;
}

function bytesOf(literal: string): Buffer {
  const quote = literal.indexOf('"');
  if (literal[quote - 1] === 'R')
    return Buffer.from(literal.slice(literal.indexOf('(') + 1, literal.lastIndexOf(')')).replace(/\r\n?/g, '\n'));
  return Buffer.concat(
    [...literal.slice(quote + 1, -1).matchAll(ESCAPE)].map(([piece, octal, hex, short, long, letter]) => {
      if (octal || hex) return Buffer.from([octal ? parseInt(octal, 8) : parseInt(hex.slice(-2), 16)]);
      if (short || long) return Buffer.from(String.fromCodePoint(Math.min(parseInt(short ?? long, 16), 0x10ffff)));
      return Buffer.from(piece.startsWith('\\') ? (C_ESCAPES[letter] ?? letter ?? '') : piece);
    }),
  );
}
