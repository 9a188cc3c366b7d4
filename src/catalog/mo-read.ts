import { SourceError } from '../base/errors.ts';
import { iconv } from '../base/lazy.ts';
import { newCatalog, newEntry, type Catalog } from './catalog.ts';

const MAGIC = ['de120495', '950412de'];
const HEADER_BYTES = 28;

export function isMo(bytes: Buffer): boolean {
  return MAGIC.includes(bytes.toString('hex', 0, 4));
}

/** Messages with `<PRIu64>` stand in tables of their own, and are not read. Throws a SourceError for a damaged file. */
export async function parseMo(bytes: Buffer): Promise<Catalog> {
  if (!isWhole(bytes)) throw new SourceError('is a damaged MO file');
  const { mo } = await import('gettext-parser');
  const { translations, charset } = mo.parse(bytes, 'utf-8');
  if (!iconv().encodingExists(charset)) throw new SourceError(`declares the charset ${charset}, which is not known`);
  const entries = Object.values(translations)
    .flatMap((messages) => Object.values(messages))
    .map(({ msgctxt, msgid, msgid_plural, msgstr }) =>
      newEntry({ context: msgctxt, id: msgid, plural: msgid_plural, translations: msgstr }),
    );
  const header = entries.find(({ id, context }) => id === '' && context === undefined);
  const others = entries.filter((entry) => entry !== header);
  if (others.some((entry) => entry.translations.join().includes('\uFFFD')))
    throw new SourceError(`is not valid ${charset}; "msgunfmt" shows what it holds`);
  return newCatalog(header, others);
}

/** gettext-parser takes a string that is cut short for a whole one. */
function isWhole(bytes: Buffer): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  const word = (at: number): number => (bytes[0] === 0xde ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  const count = word(8);
  return [word(12), word(16)].every((table) => {
    if (table + count * 8 > bytes.length) return false;
    for (let at = table; at < table + count * 8; at += 8) if (word(at) + word(at + 4) >= bytes.length) return false;
    return true;
  });
}
