// The front ends. Each is loaded on demand, so that a JS project never pays for tree-sitter.
import type { Extractor } from '../catalog/extractor.ts';
import type { Language } from '../changes/language.ts';
import type { Kind, LanguageName } from '../sources/kinds.ts';

const LANGUAGES: Record<LanguageName, () => Promise<Language>> = {
  js: async () => (await import('./hosts.ts')).javascriptWithHosts,
  c: async () => (await import('./ui/in-c/language.ts')).load(),
  ui: async () => (await import('./ui/index.ts')).load(),
};

const EXTRACTORS: Record<Kind, () => Promise<{ extractor: Extractor }>> = {
  js: () => import('./js/extract/extractor.ts'),
  html: () => import('./html/extract/extractor.ts'),
  vue: () => import('./vue/extract/extractor.ts'),
  svelte: () => import('./svelte/extract/extractor.ts'),
  c: () => import('./ui/in-c/extractor.ts'),
  ui: () => import('./ui/extract/extractor.ts'),
};

export function loadLanguage(name: LanguageName): Promise<Language> {
  return LANGUAGES[name]();
}

export async function loadExtractor(kind: Kind): Promise<Extractor> {
  return (await EXTRACTORS[kind]()).extractor;
}
