// AppStream metadata, by the ITS rules that AppStream ships for xgettext and `msgfmt --xml`.
import { SourceError } from '../../base/errors.ts';
import { lineEndAt } from '../../workspace/source.ts';
import { childrenOf, escapeAttribute, escapeText, notesBefore, parseXml, type XmlElement } from '../xml.ts';
import type { DataFormat } from './format.ts';

const SHOWN_PATHS = new Set([
  'component/name',
  'component/summary',
  'component/description',
  'component/developer_name',
  'component/name_variant_suffix',
  'component/keywords/keyword',
  'component/screenshots/screenshot/caption',
  'component/releases/release/description',
  'component/agreement/agreement_section/name',
  'component/agreement/agreement_section/description',
  'releases/release/description',
]);
const INLINE = new Set(['em', 'code']);
/** What a message may hold that is markup already. */
const MARKUP = /(<\/?(?:em|code)>|&(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

export const appstream: DataFormat = {
  isForIntltool: (text) => /<_(name|summary|p|li)\b/.test(text),

  messagesOf: (text) =>
    shownElements(text).map((element) => ({
      id: messageOf(element),
      start: element.content.start - 1,
      notes: notesBefore(element),
    })),

  merge(text, languages) {
    let merged = '';
    let at = 0;
    for (const element of shownElements(text)) {
      const indent = /\n[ \t]*$/.exec(text.slice(Math.max(0, element.start - 200), element.start))?.[0];
      const separator = indent?.replace('\n', lineEndAt(text, element.start)) ?? '';
      const added = new Map<string | undefined, string>();
      // msgfmt puts each language directly after the message, so the last one comes first.
      for (const { language, translations } of [...languages].reverse()) {
        const translation = translations.get(messageOf(element));
        if (translation === undefined) continue;
        const startTag = `<${element.name} xml:lang="${escapeAttribute(language)}">`;
        added.set(language, `${separator}${startTag}${contentOf(translation)}</${element.name}>`);
      }
      merged += text.slice(at, element.end) + [...added.values()].join('');
      at = element.end;
      for (const older of translationsAfter(element)) {
        const between = text.slice(at, older.start);
        merged += added.has(older.attributes['xml:lang']) ? between.trimEnd() : text.slice(at, older.end);
        at = older.end;
      }
    }
    return merged + text.slice(at);
  },
};

function shownElements(text: string): XmlElement[] {
  const { root } = parseXml(text);
  if (!/^(component|releases)$/.test(root.name))
    throw new SourceError(`is not AppStream metadata: its root is <${root.name}>, not <component>`);
  const within = (element: XmlElement, path: string, isShown: boolean): XmlElement[] => {
    const { translate, translatable, 'xml:lang': language } = element.attributes;
    if (translate === 'no' || translatable === 'no' || (language && element !== root)) return [];
    const children = childrenOf(element);
    const holdsText = isShown || SHOWN_PATHS.has(path);
    if (holdsText && children.every(({ name }) => INLINE.has(name))) return messageOf(element) ? [element] : [];
    return children.flatMap((child) => within(child, `${path}/${child.name}`, holdsText));
  };
  return within(root, root.name, false);
}

/** A msgid is XML, with its entities and inline tags. */
function messageOf({ nodes }: XmlElement): string {
  const pieces = nodes.map((node) => {
    if (node.kind === 'element') return `<${node.name}>${messageOf(node)}</${node.name}>`;
    return node.kind === 'text' ? escapeText(node.value).replace(/[ \t\r\n]+/g, ' ') : '';
  });
  return pieces.join('').replace(/^ +| +$/g, '');
}

function contentOf(translation: string): string {
  const content = translation
    .split(MARKUP)
    .map((piece, index) => (index % 2 === 1 ? piece : escapeText(piece)))
    .join('');
  try {
    parseXml(`<p>${content}</p>`);
    return content;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return escapeText(translation.replace(/(?![\t\n])\p{Cc}/gu, ''));
  }
}

function translationsAfter(element: XmlElement): XmlElement[] {
  const siblings = childrenOf(element.parent as XmlElement);
  const later = siblings.slice(siblings.indexOf(element) + 1);
  const end = later.findIndex(({ name, attributes }) => name !== element.name || !attributes['xml:lang']);
  return end < 0 ? later : later.slice(0, end);
}
