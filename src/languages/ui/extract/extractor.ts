import type { Bakery, Extractor } from '../../../catalog/extractor.ts';
import { markedText, type MarkerCall } from '../../../catalog/marker-call.ts';
import { XML_FLAG } from '../../../catalog/markup.ts';
import { attributeRanges, escapeText, notesBefore, type XmlElement } from '../../../catalog/xml.ts';
import { applyEdits, type Edit } from '../../../changes/edit.ts';
import { isLegacyEncoding, type Source } from '../../../workspace/source.ts';
import { carriedByFile, spelled, type Carried } from '../carrier.ts';
import { isMarkup, markedElements } from './messages.ts';

export const extractor: Extractor = {
  findMarkers: (source) => ({ calls: callsIn(documentsOf(source)).map(({ call }) => call), comments: [] }),
  bake: (source, _config, bakery) => bakeDocuments(source, documentsOf(source), bakery),
};

function documentsOf({ text }: Source): Carried[] {
  return [carriedByFile(text) ?? []].flat();
}

export function callsIn(documents: readonly Carried[]): { call: MarkerCall; element: XmlElement; carried: Carried }[] {
  return documents.flatMap((carried) =>
    markedElements(carried.document).map(({ element, ...message }) => {
      // xgettext names the line on which the start tag ends.
      const range = { start: carried.offsetOf(element.content.start - 1), end: carried.offsetOf(element.content.end) };
      const notes = element.attributes.comments?.split('\n').map((line) => line.trim()) ?? notesBefore(element);
      const flags = isMarkup(element) ? [XML_FLAG] : [];
      return { call: markedText(`<${element.name}>`, range, message, { notes, flags }), element, carried };
    }),
  );
}

/** Puts each translation in the place of its text, and takes the marker away. */
export function bakeDocuments(source: Source, documents: readonly Carried[], { plan }: Bakery): string {
  const marked = callsIn(documents);
  const bakings = plan(
    marked.map(({ call }) => call),
    () => false,
  );
  const inEncoding = (xml: string): string =>
    isLegacyEncoding(source) ? xml.replace(/[^\0-\x7f]/gu, (letter) => `&#${letter.codePointAt(0)};`) : xml;
  const edits = marked.flatMap(({ call, element, carried: { xml, offsetOf, literal } }): Edit[] => {
    const baking = bakings.get(call);
    if (baking?.kind !== 'text') return [];
    const markers = attributeRanges(xml, element).filter(({ name }) => /^(translatable|context|comments)$/.test(name));
    const content = spelled(inEncoding(escapeText(baking.text).replaceAll('\r', '&#13;')), literal);
    return [
      ...markers.map(({ start, end }) => ({ start: offsetOf(start), end: offsetOf(end), parts: [] })),
      { start: offsetOf(element.content.start), end: offsetOf(element.content.end), parts: [content] },
    ];
  });
  return applyEdits(source.text, edits);
}
