// A GtkBuilder document and the file that holds it: a file of its own, or a string in C.
import { SourceError } from '../../base/errors.ts';
import { parseXml, type XmlDocument } from '../../catalog/xml.ts';
import type { Form } from './forms.ts';

export interface Carried {
  xml: string;
  document: XmlDocument;
  /** Where the character at an offset of `xml` starts in the file. */
  offsetOf(at: number): number;
  literal?: Form['literal'];
}

const ROOTS = ['interface', 'glade-interface', 'GTK-Interface'];

/** Undefined for the XML of GtkUIManager, which names actions and has no texts. Throws a SourceError for any other. */
export function carriedByFile(xml: string): Carried | undefined {
  const document = parseXml(xml);
  const { name } = document.root;
  if (ROOTS.includes(name)) return { xml, document, offsetOf: (at) => at };
  if (/^(ui|menubar|toolbar|popup)$/.test(name)) return undefined;
  throw new SourceError(`is not a GtkBuilder file: its root is <${name}>, not <interface>`);
}

/** XML as it is written where the document stands. */
export function spelled(xml: string, literal: Form['literal']): string {
  if (literal === 'raw') return xml.replaceAll(')', '&#41;');
  if (literal === undefined) return xml;
  return xml.replace(/["\\]|(?<=\?)\?/g, '\\$&').replaceAll('\n', '\\n');
}
