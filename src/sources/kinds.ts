// What kind of source a file is, by its name.
import path from 'node:path';

/** Files of one language are linked into one program, and their messages go into the same catalogs. */
export type LanguageName = 'js' | 'c' | 'ui';

/** A syntax. Those of the language `js` other than itself are hosts: they have JavaScript inside. */
export type Kind = 'html' | 'vue' | 'svelte' | 'js' | 'c' | 'ui';

const KINDS: readonly { kind: Kind; language: LanguageName; name: RegExp }[] = [
  { kind: 'js', language: 'js', name: /.\.([cm]?[jt]s|[jt]sx)$/i },
  { kind: 'vue', language: 'js', name: /.\.vue$/i },
  { kind: 'svelte', language: 'js', name: /.\.svelte$/i },
  { kind: 'html', language: 'js', name: /.\.html?$/i },
  { kind: 'c', language: 'c', name: /.\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|h\+\+)$/i },
  { kind: 'ui', language: 'ui', name: /.\.(ui|glade2?|gtkbuilder)(\.in)?$/i },
];

/** A command of Node.js often has no extension. The search takes one only if its first line names the interpreter. */
export function mayBeCommand(file: string): boolean {
  return /(^|\/)bin\/[^./]+$/.test(file);
}

function entryOf(file: string): (typeof KINDS)[number] | undefined {
  const base = path.basename(file) + (mayBeCommand(file) ? '.js' : '');
  return KINDS.find(({ name }) => name.test(base));
}

export function kindOf(file: string): Kind | undefined {
  return entryOf(file)?.kind;
}

export function languageOf(file: string): LanguageName | undefined {
  return entryOf(file)?.language;
}
