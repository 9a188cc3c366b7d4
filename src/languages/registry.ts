import path from 'node:path';
import type { LanguageName } from '../flow/facts.ts';
import type { Language } from './language.ts';

const EXTENSIONS: Record<LanguageName, RegExp> = {
  js: /^\.([cm]?[jt]s|[jt]sx)$/i,
  c: /^\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|h\+\+)$/i,
};

export function languageOf(file: string): LanguageName | undefined {
  const extension = path.extname(file);
  return (Object.keys(EXTENSIONS) as LanguageName[]).find((name) => EXTENSIONS[name].test(extension));
}

/** Loads a front end on demand, so that a JS project never pays for tree-sitter. */
export async function loadLanguage(name: LanguageName): Promise<Language> {
  return (await (name === 'js' ? import('./js/index.ts') : import('./c/index.ts'))).load();
}
