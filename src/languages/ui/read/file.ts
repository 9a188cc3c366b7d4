// The texts of a GtkBuilder document.
import type { Range } from '../../../base/location.ts';
import { attributeRanges, childrenOf, textOf, type XmlElement } from '../../../catalog/xml.ts';
import { emptyFacts, RUN_TIME, type FileFacts, type Text } from '../../../flow/facts.ts';
import { shapeOf } from '../../../judge/shape.ts';
import type { Source } from '../../../workspace/source.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import { carriedByFile, type Carried } from '../carrier.ts';
import { markedElements } from '../extract/messages.ts';
import type { Form, Holder, UiFacts } from '../forms.ts';
import { classOf, objectAround } from '../objects.ts';
import { Lists } from './lists.ts';
import { readerOf } from './readers.ts';
import { wordsOf } from './wording.ts';

export function readFile(source: Source): UiFacts {
  const facts: UiFacts = emptyFacts(source.file, 'ui', { rootAt: 0 });
  const carried = carriedByFile(source.text);
  if (!carried) return facts;
  const { root } = carried.document;
  facts.detail = { domain: root.attributes.domain, rootAt: endOfAttributes(source.text, root) };
  facts.texts = textsOf(carried, facts, source);
  return facts;
}

/** The unmarked texts. It takes their places from `facts`, and adds to it those that are marked. */
export function textsOf(carried: Carried, facts: FileFacts, source: Source): Text<Form>[] {
  const { xml, document, offsetOf, literal } = carried;
  const inFile = ({ start, end }: Range): Range => ({ start: offsetOf(start), end: offsetOf(end) });
  for (const { element, id, context } of markedElements(document)) {
    const place = facts.placeCount++;
    facts.marked.push({ ...inFile(element.content), place, owner: RUN_TIME, deferred: false, message: id, context });
  }
  if (document.root.name === 'GTK-Interface') return [];

  const lists = new Lists(document);
  const own = emptyFacts<Form, undefined>(facts.file, facts.language, undefined);
  for (const element of document.elements.slice(1)) {
    // With `translatable="no"`, somebody has decided already.
    const shown = element.attributes.translatable === undefined ? readerOf(element, lists) : undefined;
    if (!shown) continue;
    const { level, reason, channel, property, list } = shown;
    const object = objectAround(element);
    const at = endOfAttributes(xml, element);
    own.texts.push({
      ...inFile(element.content),
      place: facts.placeCount++,
      owner: RUN_TIME,
      kind: 'plain',
      message: textOf(element),
      shape: shapeOf(wordsOf(textOf(element))) ?? 'word',
      within: object?.attributes.id,
      name: channel,
      table: list && { name: object?.attributes.id ?? classOf(object), start: offsetOf(list.start), isLocal: true },
      verdict: { level, reason, channel },
      form: {
        at: offsetOf(at),
        quote: xml[at - 1] === "'" ? "'" : '"',
        has: ['context', 'comments'].filter((name) => element.attributes[name] !== undefined),
        isLibglade: document.root.name === 'glade-interface',
        holder: holderOf(object ? lists.withViewers(object) : [], property),
        literal,
      },
    });
  }
  const endOfNextElement = (offset: number): number =>
    offsetOf(document.elements.find(({ start }) => offsetOf(start) >= offset)?.end ?? xml.length);
  applyIgnoreComments(own, source.text, document.comments.map(inFile), endOfNextElement);
  return own.texts;
}

function endOfAttributes(xml: string, element: XmlElement): number {
  return attributeRanges(xml, element).at(-1)?.end ?? element.start + 1 + element.name.length;
}

function holderOf(objects: readonly XmlElement[], property: string): Holder {
  const signals = objects.flatMap(childrenOf).filter(({ name }) => name === 'signal');
  return {
    ids: objects.flatMap(({ attributes }) => attributes.id ?? []),
    handlers: signals.flatMap(({ attributes }) => attributes.handler ?? []),
    property,
  };
}
