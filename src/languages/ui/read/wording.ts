// What the words of a text say about it, where its place does not settle who reads it.
import { anyOf, oneOf } from '../../../base/regexps.ts';

const WIDGET_WORDS = `
  label button (check|radio|toggle|tool|link|menu|spin|volume|scale)button (image|check|radio)?menuitem
  text entry expander frame window dialog column treeviewcolumn action item page tab
`;
/** What Glade and Cambalache put into a new widget. */
const DESIGNER_DEFAULT = anyOf([
  new RegExp(oneOf(WIDGET_WORDS).source.replace(/\$$/, String.raw` ?\d*$`)),
  /^(Gtk[A-Z]\w+|__glade_unnamed_\d+|_*glade_\w+)$/,
]);
const FILLER = anyOf(
  [
    /^lorem ipsum\b/,
    /^(x{2,}|foo|bar|foobar|todo|fixme|dummy|placeholder)( text| label)?$/,
    /\b(goes|go|will be( \w+)?) here\W*$/,
    /\b(set|filled( in)?|replaced|overwritten) (in|by|from|at) (the )?(code|run-?time)\b/,
  ],
  'i',
);
const STOCK_ID = /^(gtk|gnome-stock)-[a-z-]+$/;
/** `document-open-symbolic`, `org.example.App`, `$(name)`, `@VERSION@` */
const NAME = /^([a-z][a-z\d]*([-_.][a-z\d]+){2,}|@\w+@|\$[({]?\w+[)}]?|\{\w*\}|%\w)$/;
const ADDRESS = /^([a-z][\w+.-]*:\/\/|mailto:|www\.|~?\/\w)\S*$|^\S+@\S+\.\w+$/;
/** `0x00ff`, `#ff0000`, `00:00`, `1920x1080`, `v1.2` */
const SAMPLE_VALUE = /^(#|0x)[\da-f]+$|^v?\d[\d\s.,:x×/%+-]*$/i;
/** `48px`, `210 mm × 297 mm` */
const MEASUREMENT = /^(\d[\d.,]*\s?(px|pt|mm|cm|in|dpi|[kMG]?(Hz|i?B)|ms)([\s×x/]+|$))+$/;
/** A particular moment is never a label. */
const SAMPLE_DATE = /\b\d{1,2}:\d\d\b.*\b(19|20)\d\d\b|\b\d{1,2} [A-Z][a-z]+,? (19|20)\d\d\b/;

/** Without Pango's tags and entities, and without a mnemonic. */
export function wordsOf(text: string): string {
  return text
    .replace(/<\/?[a-z]+(\s[^<>]*)?>|&#?\w+;/g, '')
    .replace(/^([^_]*)_(?=\p{L})([^_]*)$/u, '$1$2')
    .trim();
}

/** It needs no translation, wherever it is shown. */
export function isWordless(text: string): boolean {
  const words = wordsOf(text);
  return (
    !/\p{L}/u.test(words) || [STOCK_ID, NAME, ADDRESS, SAMPLE_VALUE, MEASUREMENT].some((pattern) => pattern.test(words))
  );
}

export function isFiller(text: string): boolean {
  return FILLER.test(wordsOf(text));
}

/** It stands in for a text that the program sets. */
export function isPlaceholder(text: string): boolean {
  const words = wordsOf(text);
  return (
    DESIGNER_DEFAULT.test(words) ||
    DESIGNER_DEFAULT.test(text) ||
    isFiller(text) ||
    (words.length < 40 && SAMPLE_DATE.test(words))
  );
}
