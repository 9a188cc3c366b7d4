// Who reads the text of an element: by its place in the document first, and then by its words.
import { childrenOf, textOf, type XmlElement } from '../../../catalog/xml.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { classOf, isTrue, objectAround, propertyName, propertyOf } from '../objects.ts';
import type { Lists } from './lists.ts';
import * as toolkit from './toolkit.ts';
import { isFiller, isPlaceholder, isWordless, wordsOf } from './wording.ts';

export interface Shown {
  level: 'sure' | 'likely' | 'doubtful';
  reason: string;
  /** `GtkLabel:label` */
  channel: string;
  property: string;
  /** The element of the list that it is a row of. */
  list?: XmlElement;
}

/** Undefined for what is not for people. */
export function readerOf(element: XmlElement, lists: Lists): Shown | undefined {
  const text = textOf(element);
  if (isWordless(text) || childrenOf(element).length > 0) return undefined;
  const shown = byPlace(element, lists);
  // A row may well be called "label" or "page".
  if (!shown || !(shown.list ? isFiller(text) : isPlaceholder(text))) return shown;
  return { ...shown, level: 'doubtful', reason: 'looks like a placeholder that the program replaces' };
}

function byPlace(element: XmlElement, lists: Lists): Shown | undefined {
  const parent = element.parent as XmlElement;
  const object = objectAround(element);
  const owner = classOf(object) || 'object';
  const name = propertyName(element.attributes.name);
  switch (element.name) {
    case 'property':
    case 'atkproperty':
      if (parent.name === 'accessibility' && toolkit.SPOKEN_PROPERTY.test(name)) return shownBy('accessibility', name);
      return isBound(element) ? undefined : ofProperty(owner, name, textOf(element), object);
    case 'setter':
      return ofProperty('setter', propertyName(element.attributes.property), textOf(element));
    case 'attribute':
      return /^(item|section|submenu|menu)$/.test(parent.name) && toolkit.MENU_ATTRIBUTE.test(name)
        ? shownBy('menu', name)
        : undefined;
    case 'item':
      return parent.name === 'items' ? { ...shownBy(owner, 'item'), list: parent } : undefined;
    case 'col':
      return object && ofColumn(element, object, lists);
    case 'mark':
    case 'response':
      return shownBy(owner, element.name);
    case 'action':
      return parent.name === 'accessibility' ? shownBy('accessibility', 'action') : undefined;
    default:
      return undefined;
  }
}

function shownBy(owner: string, property: string): Shown {
  const channel = `${owner}:${property}`;
  return { level: 'sure', reason: `is shown by ${channel}`, channel, property };
}

function ofProperty(owner: string, name: string, text: string, object?: XmlElement): Shown | undefined {
  const shown = shownBy(owner, name);
  const guessed = (level: Shown['level'], reason: string): Shown => ({ ...shown, level, reason });
  const shape = shapeOf(wordsOf(text));
  if (name === 'label' && isTrue(propertyOf(object, 'use-stock')) && shape === 'identifier') return undefined;
  if (name === 'name' && owner === 'GtkFileFilter') return shown;
  if (name === 'items' && /ComboBox/.test(owner)) return { ...shown, property: 'item' };
  if (name === 'text' && toolkit.INPUT_CLASS.test(owner) && !/^GtkCellRenderer/.test(owner)) {
    const isNotice = propertyOf(object, 'editable') !== undefined && !isTrue(propertyOf(object, 'editable'));
    return isNotice || (/Buffer$/.test(owner) && /\p{L}[.!?]\s*$/u.test(text) && shape === 'prose')
      ? guessed('likely', shown.reason)
      : guessed('doubtful', 'is the first value of a field that the user edits, and that the program may read');
  }
  if (toolkit.SHOWN_PROPERTY.test(name)) return shown;
  if (toolkit.NAME_OF_PRODUCT.test(name)) return guessed('likely', shown.reason);
  if (
    toolkit.DATA_PROPERTY.test(name) ||
    !shape ||
    shape === 'identifier' ||
    /^(true|false|yes|no)$/i.test(text.trim())
  )
    return undefined;
  // Where the toolkit's own properties take a word, it is the name of a value or of another object.
  const isWording = shape === 'prose' || shape === 'title';
  if (toolkit.SOUNDS_SHOWN.test(name) && !/^(Gtk|Adw|Hdy)/.test(owner) && (isWording || shape === 'phrase'))
    return guessed('likely', `goes to ${shown.channel}, which by its name shows it`);
  if (shape !== 'prose') return undefined;
  return guessed(/^(Gtk|Adw|Hdy)/.test(owner) ? 'doubtful' : 'likely', `reads like text, and goes to ${shown.channel}`);
}

/** A binding replaces the value before anyone sees it. */
function isBound({ attributes }: XmlElement): boolean {
  return attributes['bind-source'] !== undefined && /sync-create/i.test(attributes['bind-flags'] ?? '');
}

function ofColumn(element: XmlElement, store: XmlElement, lists: Lists): Shown | undefined {
  const column = element.attributes.id ?? '';
  const use = lists.useOf(store, column);
  const shown = { ...shownBy(classOf(store), `column ${column}`), property: 'item', list: store };
  if (use === 'shown' || use === 'data') return use === 'shown' ? shown : undefined;
  const shape = shapeOf(wordsOf(textOf(element)));
  if (!shape || shape === 'identifier') return undefined;
  const level = shape === 'prose' || (use === 'unknown' && shape !== 'word') ? 'likely' : 'doubtful';
  return { ...shown, level, reason: 'reads like text, in a column that only the code can show' };
}
