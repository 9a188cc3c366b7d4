// The tags in a message, and whether a translation keeps them in a form that their parser accepts.
import { saxes } from '../base/lazy.ts';
import { mayBeUsedOutsideJs, type Entry } from './catalog.ts';

export const TAG = /<(\/?)([\p{L}\d_$][\p{L}\d_$.:-]{0,80})(?:\s[^<>]{0,500}?)?(\/?)>/gu;
/** The flag of a message that is parsed as XML, as Pango markup is. Weblate knows it under the same name. */
export const XML_FLAG = 'xml-text';

const PANGO_CLOSING_TAG = /<\/(a|b|big|i|markup|s|small|span|sub|sup|tt|u)>/;
const XML_ENTITY = /&(amp|lt|gt|quot|apos);/;

/** `<file>` with no `</file>` is a word in angle brackets, which translators rightly translate. */
export function markupOf(text: string): { tags: Set<string>; isNested: boolean } {
  const matches = [...text.matchAll(TAG)];
  const closed = new Set(matches.filter(([, closes]) => closes).map(([, , name]) => name));
  const tags = new Set<string>();
  const open: string[] = [];
  let isNested = true;
  for (const [, closes, name, isEmpty] of matches) {
    if (!isEmpty && !closed.has(name)) continue;
    tags.add(`<${closes}${name}${isEmpty}>`);
    if (closes) isNested &&= open.pop() === name;
    else if (!isEmpty) open.push(name);
  }
  return { tags, isNested: isNested && open.length === 0 };
}

export function tagFault(translation: string, one: string, many: string): string | undefined {
  const [singular, wanted, found] = [one, many, translation].map(markupOf);
  const extra = [...found.tags].find((tag) => !wanted.tags.has(tag) && !singular.tags.has(tag));
  const missing = [...wanted.tags].find((tag) => singular.tags.has(tag) && !found.tags.has(tag));
  if (missing) return `lacks ${missing}`;
  if (extra) return `has ${extra}, which the message lacks`;
  return wanted.isNested && !found.isNested ? 'has tags that do not pair up' : undefined;
}

export function looksLikePangoMarkup(text: string): boolean {
  return PANGO_CLOSING_TAG.test(text) || XML_ENTITY.test(text);
}

/** Pango shows nothing of a text that is not well-formed. A browser forgives, so JS needs the flag to be checked. */
export function xmlFault(translation: string, message: string, entry: Entry): string | undefined {
  const isXml = entry.flags.includes(XML_FLAG) || (mayBeUsedOutsideJs(entry) && looksLikePangoMarkup(message));
  if (!isXml || !/[<&]/.test(translation)) return undefined;
  const [wanted, found] = [message, translation].map(attributesIn);
  if (!wanted) return undefined;
  if (!found) {
    if (/&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/.test(translation))
      return 'has an & that is not valid in markup; it is written &amp;';
    return 'is not well-formed markup; a < is written &lt;, and an attribute stands in plain quotes';
  }
  const extra = [...found].find((name) => !wanted.has(name));
  return extra && `has the attribute ${extra}, which the message lacks`;
}

/** Undefined if the text is not well-formed. */
function attributesIn(text: string): Set<string> | undefined {
  const names = new Set<string>();
  const parser = new (saxes().SaxesParser)();
  parser.on('attribute', ({ name }) => names.add(name));
  try {
    parser.write(`<markup>${text.replace(/<PRI\w+>/g, 'd')}</markup>`).close();
    return names;
  } catch {
    return undefined;
  }
}
