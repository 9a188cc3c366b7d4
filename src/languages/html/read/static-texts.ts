// The texts that stand in the markup of a page.
import { oneOf } from '../../../base/regexps.ts';
import type { Config } from '../../../config/config.ts';
import { RUN_TIME, type Text } from '../../../flow/facts.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { READABLE_ATTRIBUTE } from '../../../runtime/js/page-dom.ts';
import { ELEMENT, isVerbatim, runsOf, type Run } from '../../../runtime/js/page-runs.ts';
import type { JsFacts } from '../../js/forms.ts';
import type { Selectable, StaticForm } from '../forms.ts';
import { markedTextsOf, markerOf, messageOf, rangeOfRun } from '../marked.ts';
import type { Page } from '../page.ts';
import type { Attribute, HtmlNode } from '../tree.ts';

type Found = Pick<Text, 'start' | 'end' | 'message' | 'variants' | 'held'> & { words: string };

/** Their content is code, the user's own, or out of the runtime's sight. */
const UNTRANSLATED = oneOf('script style pre code kbd samp var tt textarea noscript iframe xmp math noembed noframes');
const OTHER_LIBRARY = /^(data-)?(i18n|l10n|translate$|localize|i18next)/;
const DESCRIBING_META = /^((og|twitter):)?(title|description)$/;
const FILLER = /^lorem ipsum\b/i;
/** What a script's own templates put values in. */
const SLOT = /\{\{|\$\{|<%|^%\w+%$|^__\w+__$/;
const HOSTS: Record<string, RegExp> = {
  alt: /^(img|area|input)$/,
  label: /^(option|optgroup|track)$/,
  abbr: /^th$/,
  title: /^(?!(link|style|script|meta)$)/,
};

export function staticTextsOf(page: Page, facts: JsFacts, config: Config, source: string): Text<StaticForm>[] {
  for (const { start, end, id, context } of markedTextsOf(page.elements, source))
    facts.marked.push({
      start,
      end,
      place: facts.placeCount++,
      owner: RUN_TIME,
      deferred: false,
      message: id,
      context,
    });

  const texts: Text<StaticForm>[] = [];
  const selectables = new Map(page.elements.map((element) => [element, element.selectable]));
  const inSentence = new Set<HtmlNode>();
  const add = (element: HtmlNode, found: Found, attribute?: string, inner: HtmlNode[] = []): void => {
    const { words, held, ...text } = found;
    const shape = shapeOf(words);
    if (!shape || SLOT.test(text.message) || element.attribute(markerOf(attribute))) return;
    const channel = `<${element.localName}${attribute ? ` ${attribute}` : ''}>`;
    const needsValue = element.localName === 'option' && !attribute && !element.attribute('value');
    texts.push({
      ...text,
      place: facts.placeCount++,
      owner: RUN_TIME,
      kind: 'plain',
      shape,
      name: attribute ?? 'text',
      verdict: { ...verdictOn(element, words, channel), channel },
      held: config.preset === 'runtime' ? held : `is static text, which only the generated runtime can translate`,
      form: {
        kind: 'static',
        attribute,
        element: element.start,
        at: element.endOfAttributes,
        value: needsValue ? text.message : undefined,
        lineage: element.lineage.map((one) => selectables.get(one) as Selectable),
        inner: inner.map((one) => selectables.get(one) as Selectable),
      },
    });
  };

  for (const element of page.elements) {
    const [, ...above] = element.lineage;
    if (above.some(hasNoTexts) || isOthers(element)) continue;
    for (const attribute of element.startTag && !isVerbatim(element) ? element.attributes : []) {
      if (!isReadable(element, attribute)) continue;
      const message = messageOf(attribute);
      const isSent = attribute.name === 'value' && element.attribute('name') !== undefined;
      const held = isSent ? 'is also sent with the form; use a <button> with a value of its own' : undefined;
      add(element, { ...attribute.spelled, message, words: message, held }, attribute.name);
    }
    const runs = hasNoTexts(element) || inSentence.has(element) ? [] : runsOf(element);
    const inner = runs.flatMap(({ parts }) => parts.filter(({ closer }) => closer).map(({ node }) => node));
    for (const node of inner) inSentence.add(node);
    if (runs.length > 0) add(element, contentOf(element, runs, source), undefined, inner);
  }
  return texts.sort((a, b) => a.start - b.start);
}

function isOthers({ attributes }: HtmlNode): boolean {
  return attributes.some(({ name }) => OTHER_LIBRARY.test(name) && name !== 'translate');
}

function hasNoTexts(element: HtmlNode): boolean {
  const isEditable = /^(true|plaintext-only)?$/.test(element.getAttribute('contenteditable') ?? 'false');
  // A suggestion is what the user would have typed.
  const isSuggestion = element.localName === 'datalist';
  return UNTRANSLATED.test(element.localName) || isVerbatim(element) || isEditable || isSuggestion || isOthers(element);
}

function isReadable(element: HtmlNode, { name }: Attribute): boolean {
  const tag = element.localName;
  if (name === 'value') return tag === 'input' && /^(submit|button|reset)$/i.test(element.getAttribute('type') ?? '');
  if (name === 'content')
    return (
      tag === 'meta' && DESCRIBING_META.test(element.getAttribute('name') ?? element.getAttribute('property') ?? '')
    );
  return READABLE_ATTRIBUTE.test(name) && (HOSTS[name]?.test(tag) ?? true);
}

/** One attribute marks all the runs of an element, so they are one text. */
function contentOf(element: HtmlNode, runs: Run<HtmlNode>[], source: string): Found {
  const [message, ...variants] = runs.map((run) => run.message);
  const words = runs.map(({ nodes, parts }) =>
    nodes.map((node) => (parts.some((part) => part.node === node && !part.closer) ? ' ' : node.text)).join(''),
  );
  return {
    ...rangeOfRun(runs[0], source),
    message,
    variants: variants.length > 0 ? variants : undefined,
    words: (words.find((text) => shapeOf(text)) ?? '').replace(/\s+/g, ' ').trim(),
    held: obstacleTo(element, runs),
  };
}

function obstacleTo(element: HtmlNode, runs: readonly Run<HtmlNode>[]): string | undefined {
  if (!element.startTag) return `is in a <${element.localName}> that has no tag of its own to mark`;
  for (const { nodes, parts } of runs) {
    const broken = parts.find(({ node, closer }) => !node.startTag || (closer && !node.endTag));
    if (broken) return `has a <${broken.node.localName}> that is not closed, or not nested properly`;
    const own = nodes.map((node) => (node.nodeType === ELEMENT ? ' ' : node.text)).join('');
    const clash = parts.find(({ opener, closer }) => own.includes(opener) || (closer && own.includes(closer)));
    if (clash) return `shows "${clash.opener}", which in its message would stand for an element`;
  }
  return undefined;
}

function verdictOn(element: HtmlNode, words: string, channel: string): NonNullable<Text['verdict']> {
  const [language, pageLanguage] = [element.lineage.find((one) => one.attribute('lang')), element.lineage.at(-1)].map(
    (one) => one?.getAttribute('lang')?.split('-')[0] ?? 'en',
  );
  if (language !== pageLanguage)
    return { level: 'doubtful', reason: `is in another language (${language}) on purpose` };
  if (FILLER.test(words)) return { level: 'doubtful', reason: 'looks like a placeholder' };
  if (shapeOf(words) === 'identifier' && !/\p{L}{2} \p{L}{2}/u.test(words))
    return { level: 'doubtful', reason: `is shown by ${channel}, but looks like a name` };
  return { level: 'sure', reason: `is shown by ${channel}` };
}
