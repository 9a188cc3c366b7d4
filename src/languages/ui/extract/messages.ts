// The messages of a GtkBuilder or Glade document, by the ITS rules that xgettext has for them.
import type { Message } from '../../../catalog/catalog.ts';
import { textOf, type XmlDocument, type XmlElement } from '../../../catalog/xml.ts';
import { classOf, isTrue, objectAround, propertyName, propertyOf } from '../objects.ts';
import { MARKUP_BY_DEFAULT, MARKUP_SWITCHES } from '../read/toolkit.ts';

export interface MarkedElement extends Message {
  element: XmlElement;
}

/** Glade 1 has no markers. */
const GLADE_1_TEXT = /^(label|title|text|format|copyright|comments|preview_text|tooltip)$/;

export function markedElements({ root, elements }: XmlDocument): MarkedElement[] {
  return elements.flatMap((element) => {
    const { translatable, context } = element.attributes;
    const isMarked = root.name === 'GTK-Interface' ? GLADE_1_TEXT.test(element.name) : isTrue(translatable);
    const id = isMarked ? textOf(element) : '';
    if (id === '') return [];
    if (root.name !== 'glade-interface') return { element, id, context: context || undefined };
    const bar = context === 'yes' ? id.indexOf('|') : -1;
    return { element, id: id.slice(bar + 1), context: bar < 0 ? undefined : id.slice(0, bar) };
  });
}

/** Whether Pango parses the element's text. */
export function isMarkup(element: XmlElement): boolean {
  if (element.name !== 'property' || element.parent?.name === 'accessibility') return false;
  const [name, object] = [propertyName(element.attributes.name), objectAround(element)];
  if (name.endsWith('markup')) return true;
  const setting = Object.hasOwn(MARKUP_SWITCHES, name) ? propertyOf(object, MARKUP_SWITCHES[name]) : undefined;
  if (setting !== undefined) return isTrue(setting);
  return MARKUP_BY_DEFAULT.some(([owner, property]) => owner.test(classOf(object)) && property.test(name));
}
