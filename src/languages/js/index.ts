import type { File } from '@babel/types';
import { messageOf } from '../../base/errors.ts';
import type { Language } from '../../changes/language.ts';
import type { Detail, Form } from './forms.ts';
import { link } from './link/program.ts';
import { roleOfName } from '../../judge/names.ts';
import { parseProgram } from './parse.ts';
import { readFile } from './read/file.ts';
import { lookUp, markText } from './write/edits.ts';
import { holdOrdinalEndings } from './read/text/fragments.ts';
import { expandPluralHelpers } from './write/helper-calls.ts';
import { settleBraces } from './write/import-style.ts';
import { pageSetups } from './write/server-rendering.ts';
import { faultOfEdit, helperNamesOf } from './write/verify/index.ts';
import { support } from './write/support.ts';

export const javascript: Language<Form, Detail> = {
  name: 'js',
  read: readFile,
  link(program) {
    link(program);
    expandPluralHelpers(program);
    holdOrdinalEndings(program.files);
    settleBraces(program.files);
  },
  roleOfField: roleOfName,
  markText,
  lookUp,
  setups: pageSetups,
  support,
  verify({ file, text }, edited, facts) {
    let tree: File;
    try {
      tree = parseProgram(file, edited);
    } catch (error) {
      return `the result ${messageOf(error)}`;
    }
    return faultOfEdit({ tree: parseProgram(file, text), text }, { tree, text: edited }, helperNamesOf(facts));
  },
};

export async function load(): Promise<Language> {
  return javascript;
}
