import { messageOf } from '../../errors.ts';
import type { Language } from '../language.ts';
import type { Detail, Form } from './forms.ts';
import { link } from './link.ts';
import { roleOfName } from './names.ts';
import { parseProgram } from './parse.ts';
import { readFile } from './read.ts';
import { lookUp, markText } from './spell.ts';
import { support } from './support.ts';

export const javascript: Language<Form, Detail> = {
  name: 'js',
  read: readFile,
  link,
  roleOfField: roleOfName,
  markText,
  lookUp,
  setups: () => [],
  support,
  verify({ file }, edited) {
    try {
      parseProgram(file, edited);
      return undefined;
    } catch (error) {
      return `the result ${messageOf(error)}`;
    }
  },
};

export async function load(): Promise<Language> {
  return javascript;
}
