// An XML document as a tree that knows where everything stands, so that edits can keep every other byte.
import { messageOf, SourceError } from '../base/errors.ts';
import { saxes } from '../base/lazy.ts';
import type { Range } from '../base/location.ts';

export interface XmlElement extends Range {
  kind: 'element';
  name: string;
  attributes: Record<string, string | undefined>;
  /** What stands between its tags. */
  content: Range;
  nodes: XmlNode[];
  parent?: XmlElement;
}

export interface XmlComment extends Range {
  kind: 'comment';
  value: string;
}

export type XmlNode = XmlElement | XmlComment | { kind: 'text'; value: string };

export interface XmlDocument {
  root: XmlElement;
  /** In the order of the source. */
  elements: XmlElement[];
  comments: XmlComment[];
}

const MOST_NESTING = 1000;
/** GLib's parser, which reads these files at run time, takes no notice of these. */
const HARMLESS = /malformed comment|XML declaration must (be|appear) at the start/;
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(["'])([^<&]*?)\2/g;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Throws a SourceError, with the line, unless the text is well-formed. */
export function parseXml(text: string): XmlDocument {
  const parser = new (saxes().SaxesParser)();
  const elements: XmlElement[] = [];
  const comments: XmlComment[] = [];
  const open: XmlElement[] = [];
  const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
  const addText = (value: string): void => void open.at(-1)?.nodes.push({ kind: 'text', value });
  let markupEnd = 0;

  parser.on('error', (error) => {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, '');
    if (!HARMLESS.test(cause)) throw new SourceError(`is not well-formed XML: ${cause}`, parser.line);
  });
  parser.on('doctype', (doctype) => {
    for (const [, name, , value] of doctype.matchAll(ENTITY_DECLARATION)) parser.ENTITIES[name] = value;
    markupEnd = parser.position;
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length >= MOST_NESTING) throw new SourceError(`is nested more than ${MOST_NESTING} deep`, parser.line);
    const end = (markupEnd = parser.position);
    const [parent, content] = [open.at(-1), { start: end, end }];
    const element: XmlElement = {
      kind: 'element',
      name,
      attributes,
      start: tagStart(),
      end,
      content,
      nodes: [],
      parent,
    };
    parent?.nodes.push(element);
    elements.push(element);
    open.push(element);
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const element = open.pop() as XmlElement;
    element.end = markupEnd = parser.position;
    if (!isSelfClosing) element.content.end = tagStart();
  });
  parser.on('comment', (value) => {
    const start = text.indexOf('<!--', markupEnd);
    const comment: XmlComment = {
      kind: 'comment',
      value,
      start,
      end: (markupEnd = text.indexOf('-->', start + 4) + 3),
    };
    comments.push(comment);
    open.at(-1)?.nodes.push(comment);
  });
  parser.on('cdata', (value) => {
    markupEnd = parser.position;
    addText(value);
  });
  parser.on('text', addText);
  parser.write(text).close();
  return { root: elements[0], elements, comments };
}

export function childrenOf({ nodes }: XmlElement): XmlElement[] {
  return nodes.filter((node) => node.kind === 'element');
}

/** The text that stands directly in an element. */
export function textOf({ nodes }: XmlElement): string {
  return nodes.map((node) => (node.kind === 'text' ? node.value : '')).join('');
}

/** Each attribute of the start tag, with the space before it. */
export function attributeRanges(text: string, { start, content }: XmlElement): (Range & { name: string })[] {
  return [...text.slice(start, content.start).matchAll(ATTRIBUTE)].map(({ 0: whole, 1: name, index }) => ({
    name,
    start: start + index,
    end: start + index + whole.length,
  }));
}

/** The lines of the comments directly before an element, which xgettext passes on to translators. */
export function notesBefore(element: XmlElement): string[] {
  const siblings = element.parent?.nodes ?? [];
  const lines: string[] = [];
  for (let index = siblings.indexOf(element) - 1; index >= 0; index--) {
    const node = siblings[index];
    if (node.kind === 'comment') lines.unshift(...node.value.split('\n'));
    else if (node.kind === 'element' || node.value.trim() !== '') break;
  }
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('gettextify-'));
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function escapeAttribute(text: string): string {
  return escapeText(text).replaceAll('"', '&quot;').replaceAll("'", '&apos;').replaceAll('\n', '&#10;');
}
