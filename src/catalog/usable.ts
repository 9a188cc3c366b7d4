// The translations of a catalog that may reach a program.
import type { FailedFile } from '../base/failure.ts';
import { SourceError } from '../base/errors.ts';
import { shortened } from '../base/words.ts';
import { activeEntries, headerField, isTranslated, keyOf, type Catalog, type Entry, type Message } from './catalog.ts';
import { isLogicalId, logicalIdTest } from './logical-ids.ts';
import { mismatchOf } from './mismatch.ts';
import { DEFAULT_PLURAL_FORMS, parsePluralForms, type PluralForms } from './plural-rule.ts';
import type { Translation } from './store.ts';

export interface Usable {
  entries: Entry[];
  forms: PluralForms;
  refused: FailedFile[];
}

export type Compiled = Translation & { usable: Usable };

/** The text that an entry stands for. Null for a logical id that no English catalog explains. */
export type SourceTexts = (entry: Entry) => Message | null;

/** Throws a SourceError if the catalog has plurals and no valid rule for them. */
export function usableTranslations({ file, catalog }: Translation, sourceOf: SourceTexts): Usable {
  const usable: Usable = { entries: [], forms: pluralFormsIn(catalog), refused: [] };
  for (const entry of catalog.entries.filter(isTranslated)) {
    const mismatch = mismatchOf(entry, usable.forms, sourceOf(entry));
    if (mismatch)
      usable.refused.push({ file, line: entry.line, message: `${mismatch}, in "${shortened(entry.id, 50)}"` });
    else usable.entries.push({ ...entry, translations: entry.translations.slice(0, usable.forms.count) });
  }
  return usable;
}

export function pluralFormsIn(catalog: Catalog): PluralForms {
  try {
    return parsePluralForms(headerField(catalog, 'Plural-Forms') ?? DEFAULT_PLURAL_FORMS);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Many catalogs without plurals still have the template's "nplurals=INTEGER".
    if (!catalog.entries.some((entry) => entry.plural !== undefined && isTranslated(entry)))
      return parsePluralForms(DEFAULT_PLURAL_FORMS);
    throw new SourceError(error.message, catalog.header?.line);
  }
}

export function isEnglish(language: string): boolean {
  return /^en(?![a-z])/.test(language);
}

/** Where msgids are logical ids, the English catalog says what placeholders a translation needs. */
export function sourceTexts(translations: readonly Translation[]): SourceTexts {
  const ids = new Set(translations.flatMap(({ catalog }) => activeEntries(catalog).map(({ id }) => id)));
  const isLogical = logicalIdTest([...ids]);
  const english = new Map<string, Message>();
  for (const { catalog } of translations.filter(({ language, catalog }) => isEnglish(language) && !isPseudo(catalog))) {
    for (const entry of catalog.entries) {
      if (isLogicalId(entry.id) && isTranslated(entry) && !english.has(keyOf(entry)))
        english.set(keyOf(entry), { id: entry.translations[0], plural: entry.translations[1] });
    }
  }
  return (entry) => english.get(keyOf(entry)) ?? (isLogical(entry.id) ? null : entry);
}

export const PSEUDO_GENERATOR = 'gettextify pseudo';

export function isPseudo(catalog: Catalog): boolean {
  return headerField(catalog, 'X-Generator') === PSEUDO_GENERATOR;
}
