// Finds the readable text in a piece of HTML. The piece may start or end anywhere, so this forgives everything.
import type { Range } from '../../../../base/location.ts';

/** Stands for a value in the HTML that is scanned. */
export const HOLE = '\uFFFC';

const set = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));
export const INLINE_TAGS = set(
  'a abbr b bdi big cite code del dfn em font i ins kbd mark q s samp small span strong sub sup time tt u var',
);
export const VERBATIM_TAGS = set('code kbd samp var tt pre script style');
const BLOCK_TAGS = set(`article aside blockquote body br button caption dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 head header hr html iframe img input label legend li main nav ol optgroup option
  p pre script section select style summary svg table tbody td textarea tfoot th thead title tr ul`);
/** Usage texts have these between angle brackets too, as in `get <title>`. */
const ALSO_WORDS = set(`a b i q s u body caption code details dialog form head header input label main option output
  script section select style summary table time title var`);
const READABLE_ATTRIBUTES = set(
  'title alt placeholder label aria-label aria-description aria-placeholder aria-roledescription aria-valuetext',
);

export function looksLikeHtml(text: string): boolean {
  if (!text.includes('<')) return false;
  for (const [, closing, name, attribute] of text.matchAll(
    /<(\/?)([a-zA-Z][\w-]{0,40})(?:\s*\/?>|\s+([\w:@.?-]+=))/g,
  )) {
    const tag = name.toLowerCase();
    const isKnown = INLINE_TAGS.has(tag) || BLOCK_TAGS.has(tag);
    if (closing || attribute || (isKnown && !ALSO_WORDS.has(tag)) || (isKnown && text.trim().length <= tag.length + 4))
      return true;
  }
  return false;
}

export interface Tag extends Range {
  name: string;
  isClosing: boolean;
  /** It holds something that is not to be translated, and reaches to the end of that. */
  isWhole: boolean;
}

/** A text between tags, with the inline tags inside it, or the value of an attribute. */
export interface Run extends Range {
  tags: Tag[];
  /** The quote of the attribute, or '' between tags. */
  quote: string;
  name: string;
  held?: string;
}

interface Attribute extends Range {
  name: string;
  quote: string;
}

function scanTag(html: string, start: number): (Tag & { attributes: Attribute[] }) | undefined {
  const opening = /<(\/?)([a-zA-Z\uFFFC][\w:\uFFFC-]*)|<[!?]/y;
  opening.lastIndex = start;
  const match = opening.exec(html);
  if (!match) return undefined;
  const endOf = (mark: string, from: number): number =>
    html.includes(mark, from) ? html.indexOf(mark, from) + mark.length : html.length;
  if (!match[2])
    return {
      start,
      end: endOf(html.startsWith('<!--', start) ? '-->' : '>', start + 2),
      name: '!',
      isClosing: false,
      isWhole: false,
      attributes: [],
    };
  const attributes: Attribute[] = [];
  const token = /([^\s"'=>]+)\s*=\s*(["'])|>|[^\s"'=>]+|[^]/y;
  token.lastIndex = opening.lastIndex;
  let end = html.length;
  for (let part = token.exec(html); part; part = token.exec(html)) {
    if (part[0] === '>') {
      end = token.lastIndex;
      break;
    }
    if (!part[2]) continue;
    const close = html.indexOf(part[2], token.lastIndex);
    if (close < 0) break;
    attributes.push({ name: part[1].toLowerCase(), quote: part[2], start: token.lastIndex, end: close });
    token.lastIndex = close + 1;
  }
  return { start, end, name: match[2].toLowerCase(), isClosing: match[1] === '/', isWhole: false, attributes };
}

export function findRuns(html: string): Run[] {
  const runs: Run[] = [];
  // What comes before a first `>` is the rest of a tag that another string opened.
  let start = /^[^<>]*["'=][^<>]*>/.exec(html)?.[0].length ?? 0;
  let tags: Tag[] = [];
  let parent: Pick<Run, 'name' | 'held'> = { name: 'html' };
  const endRun = (end: number): void => {
    runs.push(...sentencesIn(html, { start, end, tags, quote: '', ...parent }));
    tags = [];
  };
  for (let at = html.indexOf('<', start); at >= 0; at = html.indexOf('<', at)) {
    const tag = scanTag(html, at);
    if (!tag) {
      at++;
      continue;
    }
    const valueOf = (name: string): string | undefined =>
      tag.attributes
        .filter((attribute) => attribute.name === name)
        .map((value) => html.slice(value.start, value.end))[0];
    const isIcon = /material-(icons|symbols)|notranslate/.test(valueOf('class') ?? '');
    if (
      !tag.isClosing &&
      (VERBATIM_TAGS.has(tag.name) || valueOf('translate') === 'no' || isIcon) &&
      !/^(img|input|br)$/.test(tag.name)
    ) {
      tag.end = endOfElement(html, tag);
      tag.isWhole = true;
    } else if (valueOf('translate') !== 'no') {
      const isButton = tag.name === 'input' && /^(submit|button|reset)$/.test(valueOf('type') ?? '');
      for (const { name, quote, start: from, end: to } of tag.attributes) {
        const isLabel = name === 'value' && isButton;
        const isSent = isLabel && valueOf('name') !== undefined && !isInScriptedForm(html, tag.start);
        const held = isSent ? 'is also the value that its button sends with the form; use a <button>' : undefined;
        if (isLabel || READABLE_ATTRIBUTES.has(name))
          runs.push(...trimmed(html, { start: from, end: to, tags: [], quote, name: `${tag.name} ${name}`, held }));
      }
    }
    at = tag.end;
    if (INLINE_TAGS.has(tag.name) && html[tag.end - 1] === '>') tags.push(tag);
    else {
      endRun(tag.start);
      start = tag.end;
      const isOwnValue = tag.name === 'option' && !tag.isClosing && !/\bvalue\s*=/.test(html.slice(tag.start, tag.end));
      parent = {
        name: tag.isClosing ? 'html' : tag.name,
        held: isOwnValue ? 'is also the value of its <option>; give that a value attribute' : undefined,
      };
    }
  }
  endRun(html.length);
  return runs.sort((a, b) => a.start - b.start);
}

/** A script takes the form in hand, and FormData leaves buttons out, so their values go nowhere. */
export function isInScriptedForm(html: string, at: number): boolean {
  const start = html.lastIndexOf('<form', at);
  const tag = start < 0 || html.lastIndexOf('</form', at) > start ? '' : html.slice(start, html.indexOf('>', start));
  return /\s(@|on)submit\s*=/i.test(tag) && !/\s(action|method)\s*=/i.test(tag);
}

function endOfElement(html: string, tag: Tag): number {
  if (html[tag.end - 2] === '/') return tag.end;
  const edges = new RegExp(`<(/?)${tag.name}(?![\\w-])[^<>]*>`, 'gi');
  edges.lastIndex = tag.end;
  let depth = 1;
  for (let edge = edges.exec(html); edge; edge = edges.exec(html)) {
    depth += edge[1] ? -1 : 1;
    if (depth === 0) return edges.lastIndex;
  }
  return html.length;
}

function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text.replace(/&#?\w+;/g, ''));
}

function trimmed(html: string, run: Run): Run[] {
  let { start, end } = run;
  while (start < end && /\s/.test(html[start])) start++;
  while (start < end && /\s/.test(html[end - 1])) end--;
  return hasLetters(html.slice(start, end)) ? [{ ...run, start, end }] : [];
}

/** Inline tags belong to a sentence only if words stand outside them. Otherwise each holds a sentence of its own. */
function sentencesIn(html: string, run: Run): Run[] {
  const elements = outermostElements(run.tags);
  const between = (ranges: Range[]): Range[] =>
    [run.start, ...ranges.map(({ end }) => end)].map((start, index) => ({
      start,
      end: ranges[index]?.start ?? run.end,
    }));
  const part = ({ start, end }: Range, name = run.name): Run[] =>
    sentencesIn(html, {
      ...run,
      start,
      end,
      name,
      tags: run.tags.filter((tag) => tag.start >= start && tag.end <= end),
    });
  if (run.tags.length === 0) return trimmed(html, run);

  const stray = elements.filter((element) => !element.inner && !element.tag.isWhole);
  if (stray.length > 0) return between(stray).flatMap((range) => part(range));
  const gaps = between(elements).map(({ start, end }) => html.slice(start, end));
  if (!gaps.some(hasLetters)) return elements.flatMap(({ inner, tag }) => (inner ? part(inner, tag.name) : []));

  // An empty element at either end is an icon beside the label.
  const isIcon = ({ inner, tag }: Element): boolean =>
    inner ? html.slice(inner.start, inner.end).trim() === '' : !VERBATIM_TAGS.has(tag.name);
  const last = elements[elements.length - 1];
  if (gaps[0].trim() === '' && isIcon(elements[0])) return part({ start: elements[0].end, end: run.end });
  if (gaps[gaps.length - 1].trim() === '' && isIcon(last)) return part({ start: run.start, end: last.start });
  return trimmed(html, run);
}

interface Element extends Range {
  tag: Tag;
  /** Absent for a tag with no partner. */
  inner?: Range;
}

function outermostElements(tags: readonly Tag[]): Element[] {
  const partners = new Map<Tag, Tag>();
  const open: Tag[] = [];
  for (const tag of tags) {
    if (tag.isClosing && open.at(-1)?.name === tag.name) partners.set(open.pop() as Tag, tag);
    else if (!tag.isClosing && !tag.isWhole) open.push(tag);
  }
  const elements: Element[] = [];
  for (const tag of tags) {
    if (tag.start < (elements.at(-1)?.end ?? 0)) continue;
    const partner = partners.get(tag);
    elements.push({
      tag,
      start: tag.start,
      end: (partner ?? tag).end,
      inner: partner && { start: tag.end, end: partner.start },
    });
  }
  return elements;
}
