// New languages: their names, their first catalog, and the LINGUAS list that build systems read.
import { UserError } from '../base/errors.ts';
import { newCatalog, newHeader, UTF8_CONTENT, type Catalog, type Entry } from './catalog.ts';
import { mergeCatalog } from './merge.ts';
import { parsePluralForms } from './plural-rule.ts';
import { poDate } from './template.ts';

const NAME = /^([a-z]{2,3})(?:[-_](latn|cyrl|hans|hant))?(?:[-_]([a-z]{2}|\d{3}))?(?:\.[\w-]+)?(@[a-z]+)?$/;
const MODIFIERS: Record<string, string> = { latn: '@latin', cyrl: '@cyrillic' };
const REGIONS: Record<string, string> = { hans: 'cn', hant: 'tw' };

/** The name under which glibc looks for a language: `pt-br` is `pt_BR`, and `sr-Latn` is `sr@latin`. */
export function languageName(given: string): string {
  const parts = NAME.exec(given.toLowerCase());
  if (!parts) throw new UserError(`"${given}" is not a language code such as fi, pt_BR or sr@latin.`);
  const [, language, script, region = REGIONS[script], modifier = MODIFIERS[script] ?? ''] = parts;
  return language + (region ? `_${region.toUpperCase()}` : '') + modifier;
}

export function languageHeader(language: string, pluralForms: string, domain: string, date: string): Entry {
  return newHeader({
    'Project-Id-Version': domain,
    'PO-Revision-Date': date,
    'Last-Translator': 'none',
    'Language-Team': 'none',
    Language: language,
    'MIME-Version': '1.0',
    'Content-Type': UTF8_CONTENT,
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': pluralForms,
  });
}

export function emptyCatalog(
  template: readonly Entry[],
  language: string,
  pluralForms: string,
  domain: string,
): Catalog {
  const header = languageHeader(language, pluralForms, domain, poDate());
  return mergeCatalog(newCatalog(header, []), template, {
    forms: parsePluralForms(pluralForms).count,
    mayBeInUse: () => false,
  });
}

export function listedLanguages(linguas: string): string[] {
  return linguas.replace(/#.*/g, '').split(/\s+/);
}

/** Appends the languages that the list lacks, and leaves its comments and order alone. */
export function withLanguages(linguas: string, languages: readonly string[]): string {
  const listed = listedLanguages(linguas);
  const lineEnd = linguas.includes('\r\n') ? '\r\n' : '\n';
  const added = languages
    .filter((language) => !listed.includes(language))
    .map((language) => language + lineEnd)
    .join('');
  return linguas + (added !== '' && linguas !== '' && !linguas.endsWith('\n') ? lineEnd : '') + added;
}
