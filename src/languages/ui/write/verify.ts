// Checks that an edited document is the original, but for what tells GTK to translate.
import { messageOf } from '../../../base/errors.ts';
import { parseXml, textOf, type XmlDocument } from '../../../catalog/xml.ts';
import type { Source } from '../../../workspace/source.ts';

const ADDED = new Set(['translatable', 'context', 'comments', 'domain']);

export function verify(source: Source, edited: string): string | undefined {
  try {
    return differenceOf(parseXml(source.text), parseXml(edited));
  } catch (error) {
    return `the result ${messageOf(error)}`;
  }
}

export function differenceOf(original: XmlDocument, edited: XmlDocument): string | undefined {
  return contentOf(original) === contentOf(edited) ? undefined : 'the result differs in more than its markers';
}

function contentOf({ root, elements }: XmlDocument): string {
  return JSON.stringify(
    elements.map((element) => {
      const hasPrefix = root.name === 'glade-interface' && element.attributes.context === 'yes';
      return [
        element.name,
        element.nodes.length,
        Object.entries(element.attributes).filter(([name]) => !ADDED.has(name)),
        hasPrefix ? textOf(element).replace(/^[^|]*\|/, '') : textOf(element),
      ];
    }),
  );
}
