// From the text of one file to its outline.
import type { Range } from '../../../base/location.ts';
import { isLegacyEncoding, type Source } from '../../../workspace/source.ts';
import type { Outline } from '../outline.ts';
import {
  assignDirectInitialisers,
  assignNewObjects,
  endCaseLists,
  endLoopHeads,
  hideAnnotations,
  looksLikeCpp,
  moderniseDefinitions,
  separateRows,
  unpairedBrace,
} from './dialects.ts';
import { placeForInclude, takeDirectives, type Directives } from './directives.ts';
import { repairHeads } from './heads.ts';
import { hideQtSyntax } from './qt.ts';
import { findLiterals } from './literals.ts';
import { readMacro } from './macros.ts';
import { Mask } from './mask.ts';
import { countErrors, parse } from './parser.ts';
import { Reading } from './reading.ts';
import { readStatements } from './statements.ts';

const NEARBY = 500;

interface Prepared {
  reading: Reading;
  directives: Directives;
  /** The mask as it was before, and after, its directives were taken out. */
  withDirectives: string;
  plain: string;
}

function prepare(source: Source, picksBranches = false): Prepared {
  const isLegacy = isLegacyEncoding(source);
  const mask = new Mask(source.text.replace(/\r(?!\n)/g, '\n'));
  const withDirectives = mask.text();
  const directives = takeDirectives(mask, withDirectives, picksBranches);
  const plain = mask.text();
  const stray = unpairedBrace(plain);
  if (stray !== undefined && !picksBranches) return prepare(source, true);
  if (stray !== undefined)
    throw mask.errorAt(stray, plain[stray] === '{' ? 'this { is never closed' : 'this } closes nothing');
  const reading = new Reading(source.file, mask, !/\.[ch]$/i.test(source.file) || looksLikeCpp(plain));
  hideAnnotations(mask, plain);
  if (reading.isCpp) hideQtSyntax(mask, plain);
  repairHeads(mask, mask.text());
  const code = mask.text();
  for (const literal of findLiterals(mask, code, 0, isLegacy)) {
    reading.literals.set(literal.start, literal);
    mask.quote(literal);
  }
  separateRows(mask, mask.text());
  endCaseLists(mask, code);
  endLoopHeads(mask, code);
  if (reading.isCpp) {
    assignDirectInitialisers(mask, code);
    assignNewObjects(mask, code);
  } else reading.movedBraces = moderniseDefinitions(mask, code);
  return { reading, directives, withDirectives, plain };
}

/** How many functions and declarations the parser stumbles in. */
export function countSyntaxErrors(source: Source): number {
  const { mask, isCpp } = prepare(source).reading;
  return countErrors(mask.text(), isCpp);
}

export function readOutline(source: Source): Outline {
  const { reading, directives, withDirectives, plain } = prepare(source);
  const { mask } = reading;
  const isLegacy = isLegacyEncoding(source);
  const statements = readStatements(parse(mask.text(), reading.isCpp).root.children, { until: Infinity }, reading);
  const macros = directives.defines.flatMap((line) => readMacro(line, withDirectives, reading, isLegacy) ?? []);
  const omitted = directives.omitted.flatMap(({ start, end }) =>
    findLiterals(
      mask,
      withDirectives.slice(start, end).replace(/^[ \t]*#.*/gm, (line) => ' '.repeat(line.length)),
      start,
      isLegacy,
    ),
  );
  return {
    isCpp: reading.isCpp,
    statements,
    macros,
    structs: reading.structs,
    aliases: reading.aliases,
    includes: directives.includes,
    includeAt: placeForInclude(directives, mask, plain),
    conditionals: directives.conditionals,
    debugRanges: [...directives.debugRanges, ...reading.debugRanges],
    literals: [...reading.literals.values(), ...omitted]
      .filter(({ value }) => /\p{L}/u.test(value))
      .sort((a, b) => a.start - b.start),
    unread: worthTelling([...reading.unread, ...directives.omitted], withDirectives),
    ignores: mask.comments
      .filter((comment) => reading.textOf(comment).includes('gettextify-ignore'))
      .map((comment) => ({ ...comment, reach: endOfConstruct(withDirectives, comment) })),
  };
}

/** The starts of the ranges that may hide a text or a use of one, and that are not close behind another. */
function worthTelling(ranges: Range[], code: string): number[] {
  const starts: number[] = [];
  let quietUntil = -1;
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    const part = code.slice(start, end);
    if (start < quietUntil || !/"|\b[a-z]\w*\s*\([^]*\)/.test(part)) continue;
    starts.push(start + part.search(/\S/));
    quietUntil = end + NEARBY;
  }
  return starts;
}

/** The end of the directive, statement, function, argument or table row after a comment. */
function endOfConstruct(code: string, comment: Range): number {
  const directive = /\s*#(?:.*\\\r?\n)*.*/y;
  directive.lastIndex = comment.end;
  if (directive.test(code)) return directive.lastIndex;
  const isStatement = /(^|[;}]|(\)|\belse|\bdo)\s*\{?)$/.test(
    code
      .slice(0, comment.start)
      .replace(/^[ \t]*#.*/gm, '')
      .trimEnd()
      .slice(-80),
  );
  let depth = 0;
  for (let at = comment.end; at < code.length; at++) {
    const character = code[at];
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    const isEnd = character === ';' || character === '}' || (character === ',' && !isStatement);
    if (depth < 0 || (depth === 0 && isEnd && !/^\s*else\b/.test(code.slice(at + 1, at + 80)))) return at;
  }
  return code.length;
}
