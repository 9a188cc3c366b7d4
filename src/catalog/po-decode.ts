import { isAscii, isUtf8 } from 'node:buffer';
import { SourceError } from '../base/errors.ts';
import { iconv } from '../base/lazy.ts';

const DECLARATION = /^msgid\s*""\s*msgstr\s*"[^\n]*?Content-Type:[^\n\\]{0,80}?charset\s*=\s*([\w.:-]+)/im;
const SINGLE_BYTE = /^(iso.?8859|latin|windows.?125|cp.?125|koi)/i;

export function isUtf8Name(charset: string): boolean {
  return /^utf-?8$/i.test(charset);
}

/** The text of a PO file, and the charset to write it back in. GNU's tools read neither UTF-16 nor a BOM. */
export function decodePo(bytes: Buffer): { text: string; charset: string } {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: iconv().decode(bytes, utf16), charset: 'UTF-8' };
  const hasBom = bytes.subarray(0, 3).equals(Buffer.from('\uFEFF'));
  const declared = hasBom ? undefined : declaredCharset(bytes);
  if (declared === undefined || isUtf8Name(declared)) {
    if (!isUtf8(bytes))
      throw new SourceError(
        'is not valid UTF-8; save it as UTF-8, or name its charset in the Content-Type header',
        firstInvalidLine(bytes),
      );
    return { text: bytes.toString('utf8', hasBom ? 3 : 0), charset: 'UTF-8' };
  }
  if (!iconv().encodingExists(declared) || /^utf-?(16|32)/i.test(declared))
    throw new SourceError(`declares the charset ${declared}, which it cannot be read in`);
  if (SINGLE_BYTE.test(declared) && !isAscii(bytes) && isUtf8(bytes)) {
    throw new SourceError(
      `declares the charset ${declared} but is written in UTF-8; put charset=UTF-8 in its Content-Type header`,
    );
  }
  const text = decodeBytes(bytes, declared);
  if (text.includes('\uFFFD'))
    throw new SourceError(
      `is not valid ${declared}, the charset that it declares`,
      text.slice(0, text.indexOf('\uFFFD')).split('\n').length,
    );
  return { text, charset: declared };
}

export function decodeBytes(bytes: Buffer, charset: string): string {
  return isUtf8Name(charset) ? bytes.toString('utf8') : iconv().decode(bytes, charset);
}

/** Undefined if the charset lacks one of the characters. */
export function encodeText(text: string, charset: string): Buffer | undefined {
  if (isUtf8Name(charset)) return Buffer.from(text);
  const bytes = iconv().encode(text, charset);
  return decodeBytes(bytes, charset) === text ? bytes : undefined;
}

function utf16Order(bytes: Buffer): string | undefined {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0))
    return 'utf16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[2] === 0 && bytes[1] !== 0))
    return 'utf16be';
  return undefined;
}

/** A template's CHARSET names none, and ASCII is a part of UTF-8. */
function declaredCharset(bytes: Buffer): string | undefined {
  const lines = bytes
    .toString('latin1', 0, 2 ** 16)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const header = lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .join('\n')
    .replaceAll('"\n"', '');
  const name = DECLARATION.exec(header)?.[1];
  return name === undefined || /^(charset|(us-)?ascii)$/i.test(name) ? undefined : name;
}

function firstInvalidLine(bytes: Buffer): number {
  return (
    bytes
      .toString('latin1')
      .split('\n')
      .findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
  );
}
