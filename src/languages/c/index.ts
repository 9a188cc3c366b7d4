// The C and C++ front end. docs/c.md says what it does; outline.ts says how the work is divided.
import { emptyFacts } from '../../flow/facts.ts';
import { roleOfName } from '../../libraries/c/names.ts';
import type { Language } from '../language.ts';
import { restrained, restrainOptimiser } from '../../optimiser.ts';
import { link } from './link/link.ts';
import type { Form, Outline } from './outline.ts';
import { startParser } from './read/cursor.ts';
import { readOutline } from './read/read.ts';
import { lookUp, markText } from './write/spell.ts';
import { setups } from './write/start-up.ts';
import { support } from './write/support.ts';
import { verify } from './write/verify.ts';

const c: Language<Form, Outline> = {
  name: 'c',
  read: (source) => emptyFacts(source.file, 'c', readOutline(source)),
  roleOfField: roleOfName,
  link: (program) => restrained(() => link(program)),
  markText, lookUp, setups, support, verify,
};

export async function load(): Promise<Language> {
  const release = restrainOptimiser();
  await startParser().finally(release);
  return c as Language;
}
