// Files that describe an application to the desktop. They need no markers: their formats say which texts are shown.
import type { Message } from '../catalog.ts';

export interface DataMessage extends Message {
  start: number;
  notes: string[];
}

export interface DataLanguage {
  language: string;
  /** By msgid. */
  translations: ReadonlyMap<string, string>;
}

export interface DataFormat {
  /** Throws a SourceError if the text is not of this format. */
  messagesOf(text: string): DataMessage[];
  /**
   * The text with translations beside each message, in the place of those that it had for the same languages.
   * A format whose reader asks gettext has none.
   */
  merge?(text: string, languages: readonly DataLanguage[]): string;
  /** Whether it is written for intltool, which marks texts with an underscore. */
  isForIntltool(text: string): boolean;
}
