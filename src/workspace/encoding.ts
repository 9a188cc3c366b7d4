import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../languages/language.ts';
import type { Source } from './source.ts';

/** Throws a SourceError if the file cannot be read or decoded. */
export function readSource(project: Project, file: string): Source {
  const bytes = fs.readFileSync(path.join(project.root, file));
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = bytes.toString(encoding);
  const bom = text.startsWith('\uFEFF');
  return { file, text: bom ? text.slice(1) : text, encoding, bom };
}

/** The bytes of `text` in the encoding of `source`. Given `source.text`, they are the bytes that were read. */
export function encodeLike(source: Source, text: string): Buffer {
  return Buffer.from(source.bom ? `\uFEFF${text}` : text, source.encoding as BufferEncoding);
}
