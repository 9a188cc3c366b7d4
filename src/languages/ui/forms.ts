// What the reader of a GtkBuilder file leaves for the linker and the writer.
import type { FileFacts } from '../../flow/facts.ts';

/** The widget that shows a text, as code would know it. */
export interface Holder {
  /** The ids of the widget, and of those that show it as their model or buffer. */
  ids: string[];
  /** The functions that its signals call. */
  handlers: string[];
  /** `label`, `tooltip-text`; `item` for a row of a list. */
  property: string;
}

export interface Form {
  /** Where the start tag takes another attribute. */
  at: number;
  /** An attribute's quote, as the file spells it. */
  quote: string;
  /** The attributes for translators that the element has already. */
  has: string[];
  /** The file is for libglade, which keeps a context in the text. */
  isLibglade: boolean;
  holder: Holder;
  /** For XML in a C string: whether backslashes are read there. */
  literal?: 'plain' | 'raw';
}

export interface Detail {
  /** The translation domain that the file names. */
  domain?: string;
  /** Where its root takes another attribute. */
  rootAt: number;
}

export type UiFacts = FileFacts<Form, Detail>;
