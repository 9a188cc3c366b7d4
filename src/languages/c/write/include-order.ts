// Puts a new #include among those at the top of a file, in their order and with their spacing.
import { insert, type Edit } from '../../../changes/edit.ts';
import { lineEndAt } from '../../../workspace/source.ts';
import type { CFacts, Include } from '../outline.ts';
import { topIncludes, type Headers } from './headers.ts';

const SETS_FEATURES = /config|pch|stdafx|precomp|prefix|Python\.h/i;
const FEATURE_MACRO = /^_+[A-Z_]+(_SOURCE|_BITS)$/;

/** Whole lines, after all the includes at the top. */
export function appendLines(lines: readonly string[], { detail }: CFacts, text: string): Edit {
  const { includeAt, includes } = detail;
  const newLine = lineEndAt(text, includeAt);
  const before = includeAt > 0 && !/[\r\n]/.test(text[includeAt - 1]) ? newLine : '';
  const isFirst = !includes.some(({ start }) => start < includeAt) && hasParagraphs(text);
  const above = isFirst && includeAt > 0 && !/\n\s*\n$/.test(text.slice(0, includeAt)) ? newLine : '';
  const below = isFirst && !/^[ \t]*\r?\n/.test(text.slice(includeAt, includeAt + 80)) ? newLine : '';
  return insert(includeAt, before + above + lines.map((line) => line + newLine).join('') + below);
}

function hasParagraphs(text: string): boolean {
  return /[;}]\s*\n\s*\n/.test(text);
}

/** For a header that needs no other before it, apart from those that choose the system's features. */
export function placeInclude(header: string, facts: CFacts, text: string, headers: Headers): Edit {
  const top = topIncludes(facts);
  const blocks = blocksOf(top, text);
  const hasKin =
    header[0] === '<' &&
    familyOf(header) !== '' &&
    top.some((include) => familyOf(include.header) === familyOf(header));
  const isAlike = (include: Include): boolean =>
    include.header[0] === header[0] && (!hasKin || familyOf(include.header) === familyOf(header));
  const floor = Math.max(top[0]?.end ?? 0, endOfSettings(facts, headers));
  const fitting = blocks.filter((block) => block.some(isAlike) && (block.at(-1) as Include).end >= floor);
  // The first include alone is the file's own header, or config.h.
  const isLeading = (block: Include[]): boolean => block.length === 1 && block[0] === top[0] && blocks.length > 1;
  const block = fitting.findLast((each) => hasKin || !isLeading(each));
  if (!block) {
    const isApart = top.length > 0 && headers.separatesKinds() && !isAlike(top.at(-1) as Include);
    const follows = /\n\s*\n$/.test(text.slice(Math.max(0, facts.detail.includeAt - 8), facts.detail.includeAt));
    return appendLines([...(isApart && !follows ? [''] : []), `#include ${header}`], facts, text);
  }
  const alike = block.filter(isAlike);
  const ordered = alike.filter((include) => include !== top[0]);
  const order = [byBytes, byLetters].find((compare) =>
    ordered.every((include, index) => index === 0 || compare(ordered[index - 1].header, include.header) <= 0),
  );
  const next = order && ordered.find((include) => include.start >= floor && order(header, include.header) < 0);
  const model = next ?? (alike.at(-1) as Include);
  const line = text.slice(model.start, model.end).replace(/["<][^]*/, '') + header + lineEndAt(text, model.end);
  if (next) return insert(next.start, line);
  const lineEnd = text.indexOf('\n', model.end);
  const isSafe = model.end >= floor && lineEnd >= 0 && !/\/\*(?!.*\*\/)/.test(text.slice(model.start, lineEnd));
  return isSafe ? insert(lineEnd + 1, line) : appendLines([`#include ${header}`], facts, text);
}

/** The library that a header belongs to, if its name tells. */
function familyOf(header: string): string {
  return /^<(glib|gio|gtk|gdk)\b/.test(header) ? 'glib' : (/^.(\w+)\//.exec(header)?.[1] ?? '');
}

/** Runs of includes on adjacent lines. */
function blocksOf(includes: readonly Include[], text: string): Include[][] {
  const blocks: Include[][] = [];
  includes.forEach((include, index) => {
    const isAdjacent = index > 0 && /^\r?\n$/.test(text.slice(includes[index - 1].end, include.start));
    if (isAdjacent) blocks[blocks.length - 1].push(include);
    else blocks.push([include]);
  });
  return blocks;
}

/** The end of the last line at the top that the system's headers or the marker's header have to come after. */
function endOfSettings(facts: CFacts, headers: Headers): number {
  const { includes, macros, includeAt } = facts.detail;
  const setsFeatures = ({ header }: Include): boolean => {
    const included = headers.resolve(header, facts);
    const seen = included ? [...headers.closureOf(included)] : [];
    return (
      SETS_FEATURES.test(header) ||
      seen.some(({ detail }) => detail.macros.some(({ name }) => FEATURE_MACRO.test(name)))
    );
  };
  const settings = [
    ...includes.filter(setsFeatures),
    ...macros.filter(({ name }) => /^_|NLS|LOCALEDIR|GETTEXT/.test(name)),
  ];
  return Math.max(0, ...settings.filter(({ start }) => start < includeAt).map(({ end }) => end));
}

function byBytes(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function byLetters(a: string, b: string): number {
  return byBytes(a.toLowerCase(), b.toLowerCase());
}
