import type { LanguageName } from '../sources/kinds.ts';
import type { Language } from '../changes/language.ts';

/** Loads a front end on demand, so that a JS project never pays for tree-sitter. */
export async function loadLanguage(name: LanguageName): Promise<Language> {
  return (await (name === 'js' ? import('./js/index.ts') : import('./c/index.ts'))).load();
}
