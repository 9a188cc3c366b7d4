import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, SourceError } from '../base/errors.ts';
import type { Workspace } from './paths.ts';
import { canonicalEncoding, codecOf } from './codecs.ts';
import { locate, type Source } from './source.ts';

export const MAX_FILE_MEGABYTES = 10;
const SAMPLE_BYTES = 4096;
const BYTE_ORDER_MARKS = [
  ['utf32', 'fffe0000'],
  ['utf32', '0000feff'],
  ['utf8', 'efbbbf'],
  ['utf16le', 'fffe'],
  ['utf16be', 'feff'],
];
const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'it does not exist',
  ELOOP: 'it is a loop of links',
};

/** Throws a SourceError if the file cannot be read or decoded. */
export function readSource(project: Workspace & { config: { encoding: string } }, file: string): Source {
  return decodeSource(file, readBytes(path.resolve(project.root, file)), project.config.encoding);
}

function readBytes(absolute: string): Buffer {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(absolute);
    if (stats.isFile() && stats.size <= MAX_FILE_MEGABYTES * 2 ** 20) return fs.readFileSync(absolute);
  } catch (error) {
    throw new SourceError(`cannot be read: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
  }
  throw new SourceError(
    stats.isFile() ? `is larger than the limit of ${MAX_FILE_MEGABYTES} MB` : 'is not a regular file',
  );
}

/** Decodes bytes that `encodeLike` can give back exactly, and throws a SourceError for any others. */
export function decodeSource(file: string, bytes: Buffer, legacyEncoding: string): Source {
  const unicode = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (unicode === 'utf32') throw new SourceError('is in UTF-32, which is not read. Save it as UTF-8.');
  if (isBinary(bytes)) throw new SourceError('is a binary file');
  const isValidUtf8 = isUtf8(bytes);
  const encoding = unicode ?? (isValidUtf8 ? 'utf8' : canonicalEncoding(legacyEncoding));
  const codec = codecOf(encoding);
  const text = codec.decode(bytes);
  const bom = text.startsWith('\uFEFF');
  const source = { file, text: bom ? text.slice(1) : text, encoding, bom };
  if (encoding === 'utf8' && isValidUtf8) return source;

  const again = codec.encode(text);
  if (again.equals(bytes)) return source;
  const soundBytes = firstDifference(bytes, again);
  const advice = unicode ? '' : '. Set "encoding" in the configuration to the one that it is in.';
  throw new SourceError(
    `has bytes that are not valid ${nameOf(encoding)}${advice}`,
    codec.decode(bytes.subarray(0, soundBytes)).split('\n').length,
  );
}

/**
 * The bytes of `text` in the encoding of `source`. Given `source.text`, they are the bytes that were read.
 * Throws a SourceError if the encoding lacks one of the characters.
 */
export function encodeLike(source: Source, text: string): Buffer {
  const codec = codecOf(source.encoding);
  const whole = source.bom ? `\uFEFF${text}` : text;
  const bytes = codec.encode(whole);
  const again = codec.decode(bytes);
  if (again === whole) return bytes;
  const start = firstDifference(whole, again) - Number(source.bom);
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0xfffd);
  const { line } = locate({ ...source, text }, { start, end: start });
  throw new SourceError(`is in ${nameOf(source.encoding)}, which cannot hold ${JSON.stringify(character)}`, line);
}

/** A stray control character does occur in source code, so it takes a NUL and many more. */
export function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0) || markedEncoding(sample) || unmarkedUtf16(sample)) return false;
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return controls > Math.max(2, sample.length / 50);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Source code is largely ASCII, so in UTF-16 the NULs are many and nearly all on one side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const nuls = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) nuls[at % 2]++;
  const [fewer, more] = [Math.min(...nuls), Math.max(...nuls)];
  if (more <= sample.length / 8 || fewer > more / 10) return undefined;
  return nuls[1] > nuls[0] ? 'utf16le' : 'utf16be';
}

function firstDifference(a: Buffer | string, b: Buffer | string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function nameOf(encoding: string): string {
  return encoding.replace(/^utf(8|16).*/, 'UTF-$1');
}

/** The text of a file that only gives hints, such as a build file. One that cannot be read says nothing. */
export function readHint(absolute: string): string {
  try {
    return fs.statSync(absolute, { throwIfNoEntry: false })?.isFile()
      ? decodeSource(absolute, fs.readFileSync(absolute), 'windows-1252').text
      : '';
  } catch {
    return '';
  }
}
