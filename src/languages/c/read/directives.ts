// Takes the preprocessor's lines out of the mask. Every branch of a conditional stays, where the result still parses.
import type { Range } from '../../../base/location.ts';
import type { Include } from '../outline.ts';
import { anyOf, inOrder } from '../../../base/regexps.ts';
import type { Mask } from './mask.ts';

const DIRECTIVE = /^[ \t\f]*#[ \t]*(\w*)[^\n\\]*(?:\\(?:[ \t]*\r?\n)?[^\n\\]*)*/gm;
const IF_DEFINED = /^\s*#\s*(?:ifdef|if|elif)\s*\(?\s*(?:defined\s*\(?\s*)?/;
const NOT_NEGATED = /(?!\w*(?:NO_?|N|DISABLE_)DEBUG)/;
const DEBUG_SWITCH = /(?:\w*(?:DEBUG|TRACE)\w*|(?:\w+_)?TEST(?:ING|S)?(?:_\w+)?|STANDALONE)\b/;
const DEBUG_CONDITION = anyOf([inOrder([IF_DEFINED, NOT_NEGATED, DEBUG_SWITCH]), /^\s*#\s*ifndef\s+NDEBUG/]);

export interface Directive extends Range {
  name: string;
}

export interface Directives {
  all: Directive[];
  defines: Range[];
  includes: Include[];
  conditionals: Range[];
  debugRanges: Range[];
  /** The branches left out for the parser's sake. */
  omitted: Range[];
}

/**
 * Braces may pair up only across conditionals. With `picksBranches`, such a branch stays only if it would be
 * compiled with every name defined.
 */
export function takeDirectives(mask: Mask, code: string, picksBranches: boolean): Directives {
  const found: Directives = { all: [], defines: [], includes: [], conditionals: [], debugRanges: [], omitted: [] };
  const open: Directive[][] = [];
  const dead: Range[] = [];
  for (const match of code.matchAll(DIRECTIVE)) {
    const directive = { name: match[1], start: match.index, end: match.index + match[0].length };
    found.all.push(directive);
    mask.blank(directive);
    if (directive.name.startsWith('if')) open.push([directive]);
    else if (/^(el|endif)/.test(directive.name)) open.at(-1)?.push(directive);
    const lines = directive.name === 'endif' ? open.pop() : undefined;
    if (lines && picksBranches) pickBranch(lines, mask, code, found);
    if (lines) closeConditional(lines, mask, code, found, dead, picksBranches);
  }
  for (const directive of found.all) {
    if (dead.some(({ start, end }) => start <= directive.start && directive.start < end)) continue;
    if (directive.name === 'define') found.defines.push(directive);
    const header =
      directive.name === 'include' && /["<][^">]*[">]/.exec(mask.source.slice(directive.start, directive.end));
    if (header) found.includes.push({ start: directive.start, end: directive.end, header: header[0] });
  }
  return found;
}

function pickBranch(lines: Directive[], mask: Mask, code: string, found: Directives): void {
  if (/^\s*#\s*define/.test(code.slice(lines[0].end, lines[0].end + 200))) return;
  const picked = lines.findIndex(
    ({ start, end }) => !/^\s*#\s*(ifndef|(el)?if\s*(!|0\b))/.test(code.slice(start, end)),
  );
  for (let index = 0; index + 1 < lines.length; index++) {
    const branch = { start: lines[index].end, end: lines[index + 1].start };
    if (index === picked || isBalanced(mask.text(branch.start, branch.end))) continue;
    found.omitted.push(branch);
    mask.blank(branch);
  }
}

function closeConditional(
  lines: Directive[],
  mask: Mask,
  code: string,
  found: Directives,
  dead: Range[],
  picksBranches: boolean,
): void {
  found.conditionals.push({ start: lines[0].start, end: lines[lines.length - 1].end });
  let kept: string | undefined;
  for (let index = 0; index + 1 < lines.length; index++) {
    const condition = code.slice(lines[index].start, lines[index].end);
    const branch = { start: lines[index].end, end: lines[index + 1].start };
    if (DEBUG_CONDITION.test(condition)) found.debugRanges.push(branch);
    if (/^\s*#\s*(el)?if\s+0\s*$/.test(condition)) {
      dead.push(branch);
      mask.blank(branch);
    } else if (lines.length > 2) {
      const text = mask.text(branch.start, branch.end).trim();
      if (!kept) kept = text;
      else if (text && !canFollow(kept, text) && !(picksBranches && !isBalanced(text))) {
        found.omitted.push(branch);
        mask.blank(branch);
      }
    }
  }
}

/** Two alternatives can be read one after the other if each is whole. */
function canFollow(first: string, second: string): boolean {
  const isWhole = /[;},:"]$|\belse$/.test(first) || /^(else\s+)?if\b/.test(second);
  return isWhole && isBalanced(second);
}

function isBalanced(code: string): boolean {
  return ['{}', '()'].every(([opener, closer]) => code.split(opener).length === code.split(closer).length);
}

/**
 * Where a new include goes: after the includes at the top, config.h among them, and outside every conditional
 * but those that hold the whole file.
 */
export function placeForInclude({ all, includes, conditionals }: Directives, mask: Mask, code: string): number {
  const firstCode = code.search(/\S/) < 0 ? code.length : code.search(/\S/);
  const lastCode = code.trimEnd().length;
  const configuration = includes.find(({ header }) => /\bconfig\.h/.test(header));
  const holdsFile = (conditional: Range): boolean => {
    if (conditional.start > firstCode || conditional.end < lastCode) return false;
    const opener = all.findIndex(({ start }) => start === conditional.start);
    const isGuard =
      all[opener + 1]?.name === 'define' && /ifndef|!/.test(mask.source.slice(all[opener].start, all[opener].end));
    return (
      isGuard || (configuration !== undefined && configuration.start > conditional.start && firstCode < code.length)
    );
  };
  const inner = conditionals.filter((conditional) => conditional.start < firstCode && !holdsFile(conditional));
  const outsideConditionals = ({ start, end }: Range): number =>
    inner.reduce((at, around) => (around.start <= start && start < around.end ? Math.max(at, around.end) : at), end);
  const endsAtTop = (lines: Range[]): number[] =>
    lines
      .filter(({ start }) => start < firstCode)
      .map(outsideConditionals)
      .filter((end) => end <= firstCode);
  const end = endsAtTop(includes).at(-1) ?? endsAtTop(all).at(-1);
  if (end !== undefined) return mask.source.indexOf('\n', end) + 1 || mask.source.length;
  // With no directive to follow, it goes below a comment that heads the file.
  const heading = mask.comments.findLast(
    (comment) =>
      comment.end < Math.min(firstCode, all[0]?.start ?? Infinity) &&
      /^\s*?\n\s*?\n/.test(mask.source.slice(comment.end, comment.end + 80)),
  );
  return heading ? mask.source.indexOf('\n', heading.end) + 1 : 0;
}
