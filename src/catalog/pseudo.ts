// A made-up language: accents show what was translated, and padding shows what will not fit.
import { anyOf } from '../base/regexps.ts';
import { newCatalog, newEntry, withHeaderField, type Catalog, type Entry } from './catalog.ts';
import { looksDeliberate, parseCFormat } from './formats.ts';
import { languageHeader } from './new-language.ts';
import { markupOf, TAG } from './markup.ts';
import { NAMED_PLACEHOLDER, parsersOf } from './mismatch.ts';
import { DEFAULT_PLURAL_FORMS } from './plural-rule.ts';
import { PSEUDO_GENERATOR, type SourceTexts } from './usable.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķĺɱñöþǫŕšţüṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĹṀÑÖÞǪŔŠŢÜṼŴẊÝŽ';
const GROWTH = 0.3;
/** What means something to a program. */
const SYNTAX_PARTS = {
  entity: /&#?\w+;/,
  printfMacro: /<PRI\w+>/,
  url: /\b[a-z]{2,10}:\/\/\S+/,
  terminalEscape: /\p{Cc}\[[\d;]*[a-zA-Z]/u,
  option: /(?<![\w-])--?[a-zA-Z][\w-]*/,
  mnemonic: /(?<!\w)[_&][a-zA-Z]/,
  dateField: /(?<!\d)%[-_0^#EO]*[a-zA-Z]/,
};
const SYNTAX = anyOf(Object.values(SYNTAX_PARTS), 'gu');

export function pseudoCatalog(
  template: readonly Entry[],
  language: string,
  domain: string,
  sourceOf: SourceTexts,
): Catalog {
  // A fixed date, so that writing it again makes no diff.
  const header = withHeaderField(
    languageHeader(language, DEFAULT_PLURAL_FORMS, domain, '1970-01-01 00:00+0000'),
    'X-Generator',
    PSEUDO_GENERATOR,
  );
  return newCatalog(
    header,
    template.map((entry) => {
      const source = sourceOf(entry) ?? entry;
      const texts = entry.plural === undefined ? [source.id] : [source.id, source.plural ?? source.id];
      return newEntry({
        ...entry,
        translations: texts.map((text) => pseudoText(text, protectedPositions(text, entry))),
      });
    }),
  );
}

function protectedPositions(text: string, entry: Entry): Uint8Array {
  const positions = new Uint8Array(text.length);
  const protect = (start: number, { length }: string): void => void positions.fill(1, start, start + length);
  const { tags } = markupOf(text);
  for (const match of [NAMED_PLACEHOLDER, SYNTAX].flatMap((pattern) => [...text.matchAll(pattern)]))
    protect(match.index, match[0]);
  for (const { 0: tag, 2: name, 3: isEmpty, index } of text.matchAll(TAG)) {
    if (isEmpty || tags.has(`</${name}>`) || /=|^<(br|hr|p|li)>$/.test(tag)) protect(index, tag);
  }
  const printf = parseCFormat(text);
  const formats = [
    ...parsersOf(entry, entry).map((parse) => parse(text)),
    ...(typeof printf !== 'string' && looksDeliberate(text, printf) ? [printf] : []),
  ];
  for (const format of formats) {
    if (typeof format !== 'string') for (const directive of format.directives) protect(directive.start, directive.text);
  }
  return positions;
}

/** Outer spaces and newlines stay outside the brackets, since layout and msgfmt depend on them. */
function pseudoText(text: string, isProtected: Uint8Array): string {
  const accented = text.replace(/[a-zA-Z]/g, (letter, at: number) =>
    isProtected[at] ? letter : ACCENTED[PLAIN.indexOf(letter)],
  );
  const core = accented.trim();
  if (core === '') return text;
  const start = accented.length - accented.trimStart().length;
  const padding = '~'.repeat(Math.ceil(core.length * GROWTH)).replace(/~{1,8}/g, ' $&');
  return `${accented.slice(0, start)}⟦${core}${padding}⟧${accented.slice(start + core.length)}`;
}
