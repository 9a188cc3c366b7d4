// gettext-parser would not do here: it drops line numbers and the order of entries, and reads "\033" as "033".
import { SourceError } from '../base/errors.ts';
import { LETTER_ESCAPES } from '../base/escapes.ts';
import { shortened, visible } from '../base/words.ts';
import { keyOf, newEntry, spellingKey, type Catalog, type Entry, type Message } from './catalog.ts';
import { decodeBytes, decodePo, encodeText } from './po-decode.ts';

interface Field {
  keyword: string;
  /** What stands between the quotes, for each string. */
  pieces: string[];
  line: number;
}

/** The lines of one entry, before their meaning is checked. */
interface Block {
  comments: string[];
  previous: Field[];
  fields: Field[];
  obsolete: boolean;
}

/** Any writer spells a plain string this short in one way. */
const SHORT_LINE = 58;
const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr\s*\[\s*\d+\s*\]|msgstr)(?![\w[])/;
const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{1,2})|\\(.)/g;
const HIGH_BYTE = /\\([2-7][0-7]{2}|x[89a-fA-F][\da-fA-F])/;
/** Flags stand apart by commas or spaces. `range: 1..5` is one, and Weblate's may have quoted values. */
const FLAG = /range:\s*[\d.]+|(?:"[^"]*"|[^\s,])+/g;
const ESCAPES: Record<string, string> = {
  ...LETTER_ESCAPES,
  '\\': '\\',
  '"': '"',
  "'": "'",
  '?': '?',
};

/** Throws a SourceError, with the line, for a file that is not a PO file. */
export function parsePo(bytes: Buffer): Catalog {
  const { text, charset } = decodePo(bytes);
  const blocks = blocksOf(text);
  const trailer = blocks.at(-1)?.fields.length === 0 ? (blocks.pop() as Block).comments : [];
  const spellings = new Map<string, string[]>();
  const catalog: Catalog = { entries: [], trailer, charset, lineEnd: /\r?\n/.exec(text)?.[0] ?? '\n', spellings };
  const firstLines = new Map<string, number>();
  for (const block of blocks) {
    const entry = entryOf(block, charset, spellings);
    if (!entry.obsolete) {
      const first = firstLines.get(keyOf(entry));
      if (first)
        throw new SourceError(`repeats the message of line ${first}; "msguniq" can join the two`, block.fields[0].line);
      firstLines.set(keyOf(entry), block.fields[0].line);
    }
    if (keyOf(entry) === '' && !entry.obsolete) catalog.header = entry;
    else catalog.entries.push(entry);
  }
  return catalog;
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  const blockFor = (opensEntry: boolean): Block => {
    const last = blocks.at(-1);
    if (last && !(opensEntry && last.fields.at(-1)?.keyword.startsWith('msgstr'))) return last;
    blocks.push({ comments: [], previous: [], fields: [], obsolete: false });
    return blocks[blocks.length - 1];
  };
  for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    const [prefix] = /^\s*(?:#(?:~\|?|\|)\s*)*/.exec(whole) as RegExpExecArray;
    const obsolete = prefix.includes('~');
    const rest = whole.slice(prefix.length);
    if (rest === '') continue;
    if (rest.startsWith('#')) {
      blockFor(true).comments.push(rest);
    } else if (prefix.includes('|')) {
      addLine(blockFor(true).previous, rest, line);
    } else {
      const block = blockFor(/^(msgctxt|msgid)\b/.test(rest));
      if (block.fields.length > 0 && block.obsolete !== obsolete)
        throw new SourceError('has an entry of which only a part is marked obsolete with #~', line);
      block.obsolete = obsolete;
      addLine(block.fields, rest, line);
    }
  }
  return blocks;
}

function addLine(fields: Field[], text: string, line: number): void {
  for (let rest = text; rest !== '' && !rest.startsWith('#'); rest = rest.trimStart()) {
    const keyword = KEYWORD.exec(rest)?.[0];
    const field = fields.at(-1);
    if (keyword) {
      fields.push({ keyword: keyword.replace(/\s/g, ''), pieces: [], line });
      rest = rest.slice(keyword.length);
    } else if (rest.startsWith('"') && field) {
      const end = closingQuote(rest);
      if (end < 0) throw new SourceError('has a string with no closing quote', line);
      field.pieces.push(rest.slice(1, end));
      rest = rest.slice(end + 1);
    } else {
      throw new SourceError(strayTextMessage(rest, rest !== text), line);
    }
  }
}

function strayTextMessage(text: string, followsSomething: boolean): string {
  if (/^(<{7}|={7}|>{7})/.test(text)) return 'has an unresolved merge conflict';
  const hint = followsSomething ? '; a string stands between plain quotes, and a quote inside it is written \\"' : '';
  return `has ${visible(shortened(text, 40))} where msgid, msgstr or a string should be${hint}`;
}

function closingQuote(text: string): number {
  for (let at = 1; at < text.length; at++) {
    if (text[at] === '"') return at;
    if (text[at] === '\\') at++;
  }
  return -1;
}

function entryOf(block: Block, charset: string, spellings: Map<string, string[]>): Entry {
  checkOrder(block.fields);
  const values = new Map(block.fields.map((field) => [field.keyword, valueOf(field, charset)]));
  const translations = block.fields.filter(({ keyword }) => keyword.startsWith('msgstr'));
  const entry = newEntry({
    ...messageOf(values),
    translations: translations.map(({ keyword }) => values.get(keyword) as string),
    obsolete: block.obsolete,
    line: translations[0].line,
  });
  if (block.previous.length > 0)
    entry.previous = messageOf(new Map(block.previous.map((field) => [field.keyword, valueOf(field, charset)])));
  for (const comment of block.comments) addComment(entry, comment);

  const remember = (field: Field, prefix: string): void => {
    // Escaped bytes mean something else once the file is in another charset.
    const isOneShortLine =
      field.pieces.length === 1 && field.pieces[0].length < SHORT_LINE && !/\\(?!n$|")/.test(field.pieces[0]);
    if (field.pieces.length === 0 || isOneShortLine || field.pieces.some((piece) => /\\[23x]/.test(piece))) return;
    spellings.set(spellingKey(entry, prefix + field.keyword, valueOf(field, charset)), field.pieces);
  };
  for (const field of block.fields) remember(field, '');
  for (const field of block.previous) remember(field, '|');
  return entry;
}

function checkOrder(fields: readonly Field[]): void {
  const expected = fields[0].keyword === 'msgctxt' ? ['msgctxt', 'msgid'] : ['msgid'];
  if (fields[expected.length]?.keyword === 'msgid_plural') {
    const forms = Math.max(1, fields.length - expected.length - 1);
    expected.push('msgid_plural');
    for (let form = 0; form < forms; form++) expected.push(`msgstr[${form}]`);
  } else {
    expected.push('msgstr');
  }
  for (const [index, field] of fields.entries()) {
    if (field.keyword !== expected[index])
      throw new SourceError(`has ${field.keyword} where ${expected[index] ?? 'msgid'} should be`, field.line);
    if (field.pieces.length === 0) throw new SourceError(`has ${field.keyword} with no string`, field.line);
  }
  if (fields.length < expected.length)
    throw new SourceError(`has an entry with no ${expected[fields.length]}`, fields[fields.length - 1].line);
}

function messageOf(values: ReadonlyMap<string, string>): Message {
  return { context: values.get('msgctxt'), id: values.get('msgid') ?? '', plural: values.get('msgid_plural') };
}

function valueOf({ pieces, line }: Field, charset: string): string {
  const unescape = (escape: string, code?: string, letter = ''): string => {
    if (code) return String.fromCharCode(code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8) & 0xff);
    if (!Object.hasOwn(ESCAPES, letter))
      throw new SourceError(`has the unknown escape ${visible(escape)}; a backslash is written \\\\`, line);
    return ESCAPES[letter];
  };
  let value: string;
  if (pieces.some((piece) => HIGH_BYTE.test(piece))) {
    // The bytes of one character may be split between strings, and only some of them may be escaped.
    const bytesOf = (piece: string): string =>
      piece
        .replace(/[^\0-\x7f]+/g, (text) =>
          (encodeText(text, charset) as Buffer).toString('hex').replace(/../g, '\\x$&'),
        )
        .replace(ESCAPE, unescape);
    const bytes = Buffer.from(pieces.map(bytesOf).join(''), 'latin1');
    value = decodeBytes(bytes, charset);
    if (!encodeText(value, charset)?.equals(bytes))
      throw new SourceError(`has escaped bytes that are not valid ${charset}`, line);
  } else {
    value = pieces.map((piece) => piece.replace(ESCAPE, unescape)).join('');
  }
  if (value.includes('\0')) throw new SourceError('has a NUL character in a string', line);
  return value;
}

function addComment(entry: Entry, comment: string): void {
  const body = comment.slice(2);
  if (comment.startsWith('#:')) referencesOf(body).forEach((reference) => entry.references.push(reference));
  else if (/^#[,!]|^#= /.test(comment)) entry.flags = [...new Set([...entry.flags, ...(body.match(FLAG) ?? [])])];
  else if (comment.startsWith('#.')) entry.notes.push(body.replace(/^ /, ''));
  else entry.comments.push(comment.replace(/^# ?/, ''));
}

/** GNU gettext puts a name with spaces between two isolate marks. */
function referencesOf(line: string): string[] {
  return (line.match(/\u2068[^\u2068\u2069]*\u2069\S*|\S+/g) ?? []).map((reference) =>
    reference.replace(/[\u2068\u2069]/g, ''),
  );
}
