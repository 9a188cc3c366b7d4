import {
  fileOfReference,
  headerField,
  spellingKey,
  UTF8_CONTENT,
  withHeaderField,
  type Catalog,
  type Entry,
  type Message,
} from './catalog.ts';
import { encodeText, isUtf8Name } from './po-decode.ts';

const WIDTH = 79;
const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\x07': '\\a',
  '\b': '\\b',
  '\f': '\\f',
  '\v': '\\v',
  '\\': '\\\\',
  '"': '\\"',
};

/** The file in its own charset, or in UTF-8 if that one lacks a character. */
export function writePo(catalog: Catalog): Buffer {
  const inOwnCharset = isUtf8Name(catalog.charset) ? undefined : encodeText(poText(catalog), catalog.charset);
  if (inOwnCharset) return inOwnCharset;
  const saysUtf8 = /charset=utf-8/i.test(headerField(catalog, 'Content-Type') ?? '');
  return Buffer.from(
    poText(saysUtf8 ? catalog : { ...catalog, header: withHeaderField(catalog.header, 'Content-Type', UTF8_CONTENT) }),
  );
}

function poText(catalog: Catalog): string {
  const entries = catalog.header ? [catalog.header, ...catalog.entries] : catalog.entries;
  const blocks = [...entries.map((entry) => entryLines(entry, catalog)), catalog.trailer].filter(
    (lines) => lines.length > 0,
  );
  return blocks.map((lines) => lines.join(catalog.lineEnd) + catalog.lineEnd).join(catalog.lineEnd);
}

function entryLines(entry: Entry, { spellings }: Catalog): string[] {
  const field = (prefix: string, [keyword, value]: [string, string]): string[] => {
    const spelled = spellings.get(spellingKey(entry, prefix.includes('|') ? `|${keyword}` : keyword, value));
    const pieces =
      spelled ??
      wrapped(
        value,
        prefix.length + keyword.length + 1,
        prefix.length,
        entry.flags.includes('no-wrap') || entry.id === '',
      );
    return pieces.map((piece, index) => `${prefix}${index === 0 ? `${keyword} ` : ''}"${piece}"`);
  };
  const translations = entry.translations.map((value, form): [string, string] => [
    entry.plural === undefined ? 'msgstr' : `msgstr[${form}]`,
    value,
  ]);
  return [
    ...entry.comments.map((comment) => (comment ? `# ${comment}` : '#')),
    ...entry.notes.map((note) => (note ? `#. ${note}` : '#.')),
    ...referenceLines(entry.references),
    ...(entry.flags.length > 0 ? [`#, ${entry.flags.join(', ')}`] : []),
    ...(entry.previous ? fieldsOf(entry.previous).flatMap((item) => field(entry.obsolete ? '#~| ' : '#| ', item)) : []),
    ...[...fieldsOf(entry), ...translations].flatMap((item) => field(entry.obsolete ? '#~ ' : '', item)),
  ];
}

function fieldsOf({ context, id, plural }: Message): [string, string][] {
  const fields: [string, string | undefined][] = [
    ['msgctxt', context],
    ['msgid', id],
    ['msgid_plural', plural],
  ];
  return fields.filter((field): field is [string, string] => field[1] !== undefined);
}

function referenceLines(references: readonly string[]): string[] {
  const words = references.map((reference) => {
    const file = fileOfReference(reference);
    if (!/\s/.test(file)) return ` ${reference}`;
    return ` \u2068${file.replace(/[\r\n]/g, ' ')}\u2069${reference.slice(file.length)}`;
  });
  return words.length === 0 ? [] : filled(words, WIDTH - 2).map((line) => `#:${line}`);
}

/** Breaks a string as GNU's tools do: after each newline, and after the last space that fits. */
function wrapped(value: string, firstIndent: number, indent: number, keepsLongLines: boolean): string[] {
  const lines = value.includes('\n') ? value.split(/(?<=\n)/).map(escaped) : [escaped(value)];
  if (lines.length === 1 && (keepsLongLines || firstIndent + lines[0].length + 2 <= WIDTH)) return lines;
  return [
    '',
    ...(keepsLongLines ? lines : lines.flatMap((line) => filled(line.split(/(?<= )(?! |\\n$)/), WIDTH - indent - 2))),
  ];
}

function filled(words: readonly string[], width: number): string[] {
  const lines = [''];
  for (const word of words) {
    const last = lines[lines.length - 1];
    if (last !== '' && last.length + word.length > width) lines.push(word);
    else lines[lines.length - 1] = last + word;
  }
  return lines;
}

function escaped(text: string): string {
  return text.replace(
    /[^ -~\u0080-\uffff]|["\\]/g,
    (character) => ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
}
