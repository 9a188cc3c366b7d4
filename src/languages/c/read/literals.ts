// Finds runs of adjacent literals, and works out the text that they stand for.
import { C_ESCAPES } from '../../../base/escapes.ts';
import type { Range } from '../../../base/location.ts';
import type { Literal } from '../outline.ts';
import { oneOf } from '../../../base/regexps.ts';
import type { Mask } from './mask.ts';

const KEYWORDS = oneOf(`
  return case else do throw sizeof extern operator co_return co_yield asm __asm__
  and or not if while for switch import export
`);
const FORMAT_MACRO = /^PRI[diouxX](8|16|32|64|MAX|PTR|(LEAST|FAST)(8|16|32|64))$/;
const ESCAPE = /\\(?:\r?\n|([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))/g;
/** A macro, perhaps called, with no literal among its arguments. */
const MACRO_AFTER = /\s*([A-Za-z_]\w*)(?:\s*\((?:[^()";]|\([^()";]*\))*\))?/y;
const MACRO_BEFORE = /(?<![\w.>#])(#?\s*[A-Za-z_]\w*)(?:\s*\([^()";]*\))?\s*$/;
const CONDITIONAL = /^[ \t]*#\s*(if|el|endif)/m;
const LONGEST_MACRO_CALL = 80;

interface Piece extends Range {
  macro?: string;
}

/** The runs in `part`, a piece of the mask that begins at `offset`. */
export function findLiterals(mask: Mask, part: string, offset: number, isLegacy: boolean): Literal[] {
  const literals: Literal[] = [];
  for (let at = part.indexOf('"'); at >= 0; at = part.indexOf('"', at)) {
    if (!mask.strings.has(offset + at)) {
      at++;
      continue;
    }
    const pieces = [
      ...macrosBefore(part, at),
      ...piecesFrom(part, at, (start) => (mask.strings.get(offset + start) ?? NaN) - offset),
    ];
    at = pieces[pieces.length - 1].end;
    const shifted = pieces.map((piece) => ({ ...piece, start: piece.start + offset, end: piece.end + offset }));
    literals.push(join(shifted, mask.source, isLegacy));
  }
  return literals;
}

function macrosBefore(code: string, offset: number): Piece[] {
  const pieces: Piece[] = [];
  for (let end = offset; ;) {
    while (end > 0 && code.charCodeAt(end - 1) <= 32) end--;
    if (!/[\w)]/.test(code[end - 1] ?? '')) return pieces;
    const from = Math.max(0, end - LONGEST_MACRO_CALL);
    const match = MACRO_BEFORE.exec(code.slice(from, end));
    const macro = match?.[1].replace(/^#?\s*/, '');
    if (!match || !macro || KEYWORDS.test(macro)) return pieces;
    pieces.unshift({ start: from + match.index + match[0].search(/\S/), end, macro });
    end = pieces[0].start;
  }
}

function piecesFrom(code: string, offset: number, endOfString: (start: number) => number): Piece[] {
  const pieces: Piece[] = [{ start: offset, end: endOfString(offset) }];
  if (/(extern|operator)\s*$/.test(code.slice(Math.max(0, offset - 12), offset))) return pieces;
  for (;;) {
    let start = pieces[pieces.length - 1].end;
    while (code.charCodeAt(start) <= 32) start++;
    if (code[start] === '#') start += 1;
    MACRO_AFTER.lastIndex = start;
    const macro = MACRO_AFTER.exec(code)?.[1];
    if (code[start] === '"' && endOfString(start)) pieces.push({ start, end: endOfString(start) });
    else if (macro && !KEYWORDS.test(macro)) pieces.push({ start, end: MACRO_AFTER.lastIndex, macro });
    else return pieces;
  }
}

function join(pieces: Piece[], source: string, isLegacy: boolean): Literal {
  const literal: Literal = { kind: 'literal', start: pieces[0].start, end: pieces[pieces.length - 1].end, value: '' };
  const cuts = [0];
  let bytes = '';
  pieces.forEach(({ start, end, macro }, index) => {
    const before = pieces[index - 1];
    if (before && CONDITIONAL.test(source.slice(before.end, start))) cuts.push(index);
    if (!macro) bytes += decode(source.slice(start, end), literal, isLegacy);
    else if (FORMAT_MACRO.test(macro)) bytes += `<${macro}>`;
    else if (before?.end === start && !before.macro && index === pieces.length - 1 && /^(sv?|_[a-z]\w*)$/.test(macro))
      literal.suffix = macro;
    else {
      bytes += ' ';
      (literal.macros ??= []).push(macro);
      literal.flaw ??= `the macro ${macro} is part of it, so no catalog can hold it; pass the macro as an argument`;
    }
  });
  if (cuts.length > 1) {
    literal.flaw = 'a preprocessor conditional stands between its parts';
    literal.pieces = cuts.map((cut, index) => join(pieces.slice(cut, cuts[index + 1]), source, isLegacy));
    literal.isChoice = cuts.slice(1).every((cut) => {
      const between = source.slice(pieces[cut - 1].end, pieces[cut].start);
      return !/^[ \t]*#\s*(if|endif)/m.test(between);
    });
  }
  literal.value = /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
  if (literal.suffix && literal.suffix !== 's') literal.flaw ??= `has the suffix ${literal.suffix}`;
  if (literal.value.includes('\0')) literal.flaw ??= 'has a NUL in it, where a lookup would stop';
  if (literal.value.includes('\uFFFD')) literal.flaw ??= 'has bytes that are not UTF-8, so no catalog would match it';
  return literal;
}

/** The UTF-8 bytes of one literal, a character for each. */
function decode(token: string, literal: Literal, isLegacy: boolean): string {
  const quote = token.indexOf('"');
  const prefix = token.slice(0, quote);
  if (/^(L|u|U)R?$/.test(prefix)) literal.flaw = 'is a wide literal, which gettext cannot look up';
  let body = token.slice(quote + 1, -1);
  if (/\P{ASCII}/u.test(body)) {
    if (isLegacy)
      literal.flaw ??=
        'is not ASCII and the file is not UTF-8, so the msgid would differ at run time; convert the file to UTF-8';
    body = bytesOf(body);
  }
  if (prefix.endsWith('R')) return body.slice(body.indexOf('(') + 1, body.lastIndexOf(')')).replaceAll('\r\n', '\n');
  return body.replace(
    ESCAPE,
    (_escape, octal?: string, hex?: string, short?: string, long?: string, simple?: string) => {
      if (octal ?? hex) return String.fromCharCode(parseInt(octal ?? (hex as string), octal ? 8 : 16) & 255);
      if (short ?? long)
        return bytesOf(String.fromCodePoint(Math.min(parseInt(short ?? (long as string), 16), 0x10ffff)));
      return simple ? (C_ESCAPES[simple] ?? simple) : '';
    },
  );
}

function bytesOf(text: string): string {
  return Buffer.from(text).toString('latin1');
}
