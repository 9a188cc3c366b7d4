import type { Bakery, Extractor } from '../../../catalog/extractor.ts';
import { markedText, type MarkerCall } from '../../../catalog/marker-call.ts';
import { isUtf8Name } from '../../../catalog/po-decode.ts';
import { escapeAttribute, escapeText } from '../../../catalog/xml.ts';
import { applyEdits, insert, type Edit, type Part } from '../../../changes/edit.ts';
import { piecesOf, type Piece } from '../../../runtime/js/page-runs.ts';
import type { Source } from '../../../workspace/source.ts';
import { hostExtractor } from '../../templates/extract.ts';
import { markedTextsOf, type MarkedText } from '../marked.ts';
import { declaredCharset, parsePage, type Page } from '../page.ts';
import type { HtmlNode } from '../tree.ts';
import { escapeCode } from '../write/edits.ts';

const pages = new WeakMap<Source, Page>();

function pageIn(source: Source): Page {
  if (!pages.has(source)) pages.set(source, parsePage(source));
  return pages.get(source) as Page;
}

const ofCode = hostExtractor((source) => {
  const { code, comments, handlers } = pageIn(source);
  const quoteAt = (offset: number): string | undefined =>
    handlers.find(({ attribute: { start, end } }) => start <= offset && offset < end)?.attribute.quote;
  return { code, comments, escape: (literal, offset) => escapeCode(literal, quoteAt(offset)) };
});

export const extractor: Extractor = {
  findMarkers(source, config) {
    const { calls, comments } = ofCode.findMarkers(source, config);
    return { calls: [...calls, ...staticCalls(source).keys()].sort((a, b) => a.start - b.start), comments };
  },
  bake: (source, config, bakery) => bakeStatic({ ...source, text: ofCode.bake(source, config, bakery) }, bakery),
};

function staticCalls(source: Source): Map<MarkerCall, MarkedText> {
  const marked = markedTextsOf(pageIn(source).elements, source.text);
  return new Map(marked.map((text) => [markedText(text.marker.name, text, text, {}), text]));
}

/** The markers go, so that the runtime leaves the page as it is. */
function bakeStatic(source: Source, { plan, language }: Bakery): string {
  const { text } = source;
  const calls = staticCalls(source);
  // A page that does not declare UTF-8 is read in a legacy charset, whatever its bytes are.
  const isUtf8 = source.encoding.startsWith('utf') && (source.bom || isUtf8Name(declaredCharset(text) ?? ''));
  const encoded = (html: string): string =>
    isUtf8 ? html : html.replace(/[^\0-\x7f]/gu, (letter) => `&#${letter.codePointAt(0)};`);
  const spell = (piece: Piece<HtmlNode>): Part[] => {
    if (typeof piece === 'string') return [encoded(escapeText(piece))];
    const { start, end, startTag, endTag } = piece.part.node;
    return piece.part.closer && startTag ? [startTag, ...piece.content.flatMap(spell), endTag ?? ''] : [{ start, end }];
  };

  const edits = [...plan([...calls.keys()], () => false)].flatMap(([call, baking]): Edit[] => {
    const { start, end, id, marker, run, attribute } = calls.get(call) as MarkedText;
    const unmark = { start: marker.start - Number(text[marker.start - 1] === ' '), end: marker.end, parts: [] };
    if (baking.kind !== 'text' || baking.text === id) return [unmark];
    if (attribute) {
      const value = encoded(escapeAttribute(baking.text));
      return [unmark, { start, end, parts: [attribute.quote ? value : `"${value}"`] }];
    }
    const pieces = piecesOf(baking.text, run?.parts ?? []);
    return pieces ? [unmark, { start, end, parts: pieces.flatMap(spell) }] : [unmark];
  });
  return edits.length === 0
    ? text
    : applyEdits(text, [...edits, ...languageEdits(pageIn(source).elements[0], language)]);
}

function languageEdits(root: HtmlNode, language: string): Edit[] {
  const attribute = `lang="${language.replace(/[.@].*/, '').replaceAll('_', '-')}"`;
  const old = root.attribute('lang');
  if (old) return [{ start: old.start, end: old.end, parts: [attribute] }];
  return root.startTag ? [insert(root.endOfAttributes, ` ${attribute}`)] : [];
}
