import { iconv } from '../base/lazy.ts';

/** Either direction may lose characters. Callers check by going back again. */
export interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** Bytes 0x80 to 0x9F. As in browsers, the five unassigned ones stand for themselves, so that any file survives. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const native = (name: BufferEncoding): Codec => ({
  decode: (bytes) => bytes.toString(name),
  encode: (text) => Buffer.from(text, name),
});

const BUILT_IN = new Map<string, Codec>([
  ['utf8', native('utf8')],
  ['utf16le', native('utf16le')],
  [
    'utf16be',
    {
      decode: (bytes) =>
        Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
          .swap16()
          .toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    },
  ],
  [
    'windows-1252',
    {
      decode: (bytes) =>
        bytes.toString('latin1').replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]),
      encode: (text) => Buffer.from(text.replace(/[\u0100-\uFFFF]/g, toWindows1252), 'latin1'),
    },
  ],
]);

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? '?' : String.fromCharCode(0x80 + index);
}

/** One spelling for each encoding that needs no package. */
export function canonicalEncoding(name: string): string {
  if (/^utf-?8$/i.test(name)) return 'utf8';
  return /^(windows|win|cp)-?1252$/i.test(name) ? 'windows-1252' : name.toLowerCase();
}

export function codecOf(encoding: string): Codec {
  return (
    BUILT_IN.get(encoding) ?? {
      decode: (bytes) => iconv().decode(bytes, encoding),
      encode: (text) => iconv().encode(text, encoding),
    }
  );
}

/** Whether the name is that of an encoding in which ASCII source code reads as itself. */
export function isSourceEncoding(name: string): boolean {
  const encoding = canonicalEncoding(name);
  if (!BUILT_IN.has(encoding) && !iconv().encodingExists(encoding)) return false;
  const sample = 'say("a + b & c");\n';
  return codecOf(encoding).encode(sample).equals(Buffer.from(sample));
}
