// Writes GNU MO files.
// glibc finds a message with <PRIu64> only in the system-dependent tables, which need the hash table.
import { keyOf, type Entry } from './catalog.ts';

/** Text, then alternately the name of a system-dependent segment and more text. */
type Pieces = string[];

const MAGIC = 0x950412de;
const SEGMENTS_END = 0xffffffff;
const HEADER_WORDS = 12;
const MACRO = /(?<=%[\d$*.#+ 'I-]{0,20})<(PRI[diouxX]\w+)>/;
/** glibc's flag for the locale's own digits, which the loader drops where printf lacks it. */
const MACRO_OR_DIGITS_FLAG = new RegExp(`${MACRO.source}|(?<=(?<!%)%[\\d$#+'-]{0,20})(I)`);

export function writeMo(header: string, entries: readonly Entry[]): Buffer {
  const pairs = entries.map((entry): [Pieces, Pieces] => [
    (entry.plural === undefined ? keyOf(entry) : `${keyOf(entry)}\0${entry.plural}`).split(MACRO),
    entry.translations
      .join('\0')
      .split(entry.flags.includes('c-format') ? MACRO_OR_DIGITS_FLAG : MACRO)
      .filter((piece) => piece !== undefined),
  ]);
  const isFixed = ([original, translation]: [Pieces, Pieces]): boolean =>
    original.length === 1 && translation.length === 1;
  const fixed = [[[''], [header]], ...pairs.filter(isFixed)]
    .map((pair) => pair.map(([text]) => Buffer.from(text)))
    .sort(([a], [b]) => Buffer.compare(a, b));
  const dependent = pairs.filter((pair) => !isFixed(pair));
  const dependentStrings = [
    ...dependent.map(([original]) => original),
    ...dependent.map(([, translation]) => translation),
  ];
  const segments = [
    ...new Set(dependentStrings.flatMap((pieces) => pieces.filter((_piece, index) => index % 2 === 1))),
  ];
  const hashes = hashTable(
    fixed.map(([original]) => original),
    fixed.length + dependent.length,
  );

  const originalsAt = HEADER_WORDS * 4;
  const hashesAt = originalsAt + fixed.length * 16;
  const segmentsAt = hashesAt + hashes.length * 4;
  const dependentAt = segmentsAt + segments.length * 8;
  let descriptionAt = dependentAt + dependentStrings.length * 4;
  const descriptionsAt = dependentStrings.map(
    (pieces) => (descriptionAt += (pieces.length + 2) * 4) - (pieces.length + 2) * 4,
  );

  const strings: Buffer[] = [];
  let stringsEnd = descriptionAt;
  const store = (bytes: Buffer): number => {
    strings.push(bytes, Buffer.alloc(1));
    stringsEnd += bytes.length + 1;
    return stringsEnd - bytes.length - 1;
  };
  const describe = (pieces: Pieces): number[] => [
    store(Buffer.from(pieces.filter((_piece, index) => index % 2 === 0).join(''))),
    ...pieces.map((piece, index) =>
      index % 2 === 1 ? segments.indexOf(piece) : Buffer.byteLength(piece) + Number(index === pieces.length - 1),
    ),
    SEGMENTS_END,
  ];
  const revision = (segments.includes('I') ? 0x10000 : 0) + Number(dependent.length > 0);
  const words = [
    MAGIC,
    revision,
    fixed.length,
    originalsAt,
    originalsAt + fixed.length * 8,
    hashes.length,
    hashesAt,
    segments.length,
    segmentsAt,
    dependent.length,
    dependentAt,
    dependentAt + dependent.length * 4,
    ...fixed.flatMap(([original]) => [original.length, store(original)]),
    ...fixed.flatMap(([, translation]) => [translation.length, store(translation)]),
    ...hashes,
    ...segments.flatMap((name) => [name.length + 1, store(Buffer.from(name))]),
    ...descriptionsAt,
    ...dependentStrings.flatMap(describe),
  ];
  const tables = Buffer.alloc(words.length * 4);
  words.forEach((word, index) => tables.writeUInt32LE(word, index * 4));
  return Buffer.concat([tables, ...strings]);
}

/** Open addressing with double hashing. It leaves room for the system-dependent strings, which the loader adds. */
function hashTable(originals: readonly Buffer[], total: number): number[] {
  const size = primeFrom(Math.max(3, Math.ceil((total * 4) / 3)));
  const table = new Array<number>(size).fill(0);
  for (const [index, original] of originals.entries()) {
    const hash = hashPjw(original);
    let slot = hash % size;
    while (table[slot] !== 0) slot = (slot + 1 + (hash % (size - 2))) % size;
    table[slot] = index + 1;
  }
  return table;
}

function hashPjw(bytes: Buffer): number {
  let hash = 0;
  for (const byte of bytes) {
    if (byte === 0) break;
    hash = ((hash << 4) + byte) >>> 0;
    const top = hash & 0xf0000000;
    hash = (hash ^ (top >>> 24) ^ top) >>> 0;
  }
  return hash;
}

function primeFrom(least: number): number {
  for (let divisor = 2; divisor * divisor <= least; divisor++) {
    if (least % divisor === 0) return primeFrom(least + 1);
  }
  return least;
}
