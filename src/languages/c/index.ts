// The C and C++ front end. docs/c.md says what it does; outline.ts says how the work is divided.
import { emptyFacts } from '../../flow/facts.ts';
import { roleOfTellingWord } from '../../judge/names.ts';
import type { Language } from '../../changes/language.ts';
import { link } from './link/program.ts';
import type { Form, Outline } from './outline.ts';
import { startParser } from './read/cursor.ts';
import { readOutline } from './read/file.ts';
import { lookUp, markText } from './write/edits.ts';
import { setups } from './write/start-up.ts';
import { support } from './write/support.ts';
import { verify } from './write/verify.ts';

const c: Language<Form, Outline> = {
  name: 'c',
  read: (source) => emptyFacts(source.file, 'c', readOutline(source)),
  roleOfField: roleOfTellingWord,
  link,
  markText,
  lookUp,
  setups,
  support,
  verify,
};

export async function load(): Promise<Language> {
  await startParser();
  return c as Language;
}
