// A PO file as plain data.
import { languageOf, type LanguageName } from '../sources/kinds.ts';

export interface Message {
  context?: string;
  id: string;
  plural?: string;
}

export interface Entry extends Message {
  /** One for each plural form, or just one. */
  translations: string[];
  /** The translator's own comments. */
  comments: string[];
  /** Comments taken from the source. */
  notes: string[];
  /** `file:line` */
  references: string[];
  flags: string[];
  /** The message that a fuzzy translation was made for. */
  previous?: Message;
  obsolete: boolean;
  /** Where its first msgstr stood, if it was read from a file. */
  line?: number;
}

export interface Catalog {
  header?: Entry;
  entries: Entry[];
  /** Comment lines after the last entry. */
  trailer: string[];
  charset: string;
  lineEnd: string;
  /** How the file broke each string into lines, by `spellingKey`. A merge that keeps them makes no needless diff. */
  spellings: ReadonlyMap<string, string[]>;
}

export function newEntry(fields: Partial<Entry> & Message): Entry {
  return { translations: [''], comments: [], notes: [], references: [], flags: [], obsolete: false, ...fields };
}

export function newCatalog(header: Entry | undefined, entries: Entry[]): Catalog {
  return { header, entries, trailer: [], charset: 'UTF-8', lineEnd: '\n', spellings: new Map() };
}

/** What gettext looks a message up by. */
export function keyOf({ context, id }: Message): string {
  return context === undefined ? id : `${context}\u0004${id}`;
}

export function spellingKey(message: Message, keyword: string, value: string): string {
  return `${keyOf(message)}\0${keyword}\0${value}`;
}

export function activeEntries(catalog: Catalog): Entry[] {
  return catalog.entries.filter((entry) => !entry.obsolete);
}

export function isFuzzy(entry: Entry): boolean {
  return entry.flags.includes('fuzzy');
}

export function hasTranslation(entry: Entry): boolean {
  return entry.translations.some((translation) => translation !== '');
}

/** A plural with an empty form would show nothing for some numbers, so it does not count. */
export function isTranslated(entry: Entry): boolean {
  return !entry.obsolete && !isFuzzy(entry) && !entry.translations.includes('');
}

export function fileOfReference(reference: string): string {
  return reference.replace(/:\d+$/, '');
}

/** An entry that names no source may be used anywhere. */
function mayBeUsedIn({ references }: Entry, test: (language: LanguageName | undefined) => boolean): boolean {
  return references.length === 0 || references.some((reference) => test(languageOf(fileOfReference(reference))));
}

export function mayBeUsedInJs(entry: Entry): boolean {
  return mayBeUsedIn(entry, (language) => language === 'js');
}

export function mayBeUsedInC(entry: Entry): boolean {
  return mayBeUsedIn(entry, (language) => language === 'c');
}

export function mayBeUsedOutsideJs(entry: Entry): boolean {
  return mayBeUsedIn(entry, (language) => language !== 'js');
}

export function headerField({ header }: Pick<Catalog, 'header'>, name: string): string | undefined {
  return fieldPattern(name)
    .exec(header?.translations[0] ?? '')?.[1]
    .trim();
}

export function withHeaderField(header: Entry | undefined, name: string, value: string): Entry {
  const text = header?.translations[0] ?? '';
  const line = `${name}: ${value}`;
  const pattern = fieldPattern(name);
  const changed = pattern.test(text)
    ? text.replace(pattern, () => line)
    : `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${line}\n`;
  return { ...(header ?? newEntry({ id: '' })), translations: [changed] };
}

export function newHeader(fields: Record<string, string>): Entry {
  return newEntry({
    id: '',
    translations: [
      Object.entries(fields)
        .map(([name, value]) => `${name}: ${value}\n`)
        .join(''),
    ],
  });
}

export const UTF8_CONTENT = 'text/plain; charset=UTF-8';

function fieldPattern(name: string): RegExp {
  return new RegExp(`^${name}:(.*)$`, 'im');
}

/** `no-c-format` outranks `c-format`. */
export function settledFlags(flags: readonly string[]): string[] {
  return [...new Set(flags)].filter((flag) => !flags.includes(`no-${flag}`));
}
