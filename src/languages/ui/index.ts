// The front end for GtkBuilder and Glade files. docs/gtk.md says what it does.
import type { Language } from '../../changes/language.ts';
import type { Detail, Form } from './forms.ts';
import { Code } from './link/code.ts';
import { readFile } from './read/file.ts';
import { markText } from './write/edits.ts';
import { support } from './write/support.ts';
import { verify } from './write/verify.ts';

const ui: Language<Form, Detail> = {
  name: 'ui',
  read: readFile,
  link({ files, sources }) {
    const code = new Code(sources);
    for (const { file, texts } of files) code.judge(file, texts);
  },
  roleOfField: () => 'unknown',
  markText,
  // GTK looks the texts up itself, so these files have no spots.
  lookUp: () => [],
  setups: () => [],
  support,
  verify,
};

export async function load(): Promise<Language> {
  return ui as Language;
}
