// Fills a new catalog with translations that were made for other programs.
import { groupBy } from '../base/groups.ts';
import { activeEntries, isFuzzy, type Catalog, type Entry } from './catalog.ts';
import type { Compendium } from './compendium-files.ts';
import { undressed, withDressOf } from './labels.ts';
import { isLogicalId } from './logical-ids.ts';
import { mismatchOf } from './mismatch.ts';
import { DEFAULT_PLURAL_FORMS, formOf, parsePluralForms, type PluralForms } from './plural-rule.ts';

interface Known {
  entry: Entry;
  /** Undefined if the compendium's forms do not fit those of the new catalog. */
  formMap: FormMap | undefined;
}

interface FormMap {
  /** For each plural form of the new catalog, the compendium's. */
  forms: number[];
  /** The compendium has one form where the new catalog has several. */
  isCoarse: boolean;
}

interface Candidate {
  translations: string[];
  /** 0 for a translation of this very message. Any other is fuzzy. */
  distance: number;
  from: Entry;
}

export interface Filled {
  catalog: Catalog;
  /** How many messages had only translations that `compile` would refuse. */
  refused: number;
}

const NUMBERS_TRIED = 1000;

/** Of equally good translations, that of the first compendium wins. */
export function fillFrom(catalog: Catalog, forms: PluralForms, compendia: readonly Compendium[]): Filled {
  const known = compendia.flatMap((compendium): Known[] => {
    const formMap = formMapOf(forms, compendium.forms ?? parsePluralForms(DEFAULT_PLURAL_FORMS));
    const entries = activeEntries(compendium.catalog).filter(({ translations }) => !translations.includes(''));
    return entries.map((entry) => ({ entry, formMap }));
  });
  const byWording = groupBy(known, ({ entry }) => undressed(entry.id));
  let refused = 0;

  const entries = catalog.entries.map((entry) => {
    // Another program's credits are not ours.
    if (/^translator[-_]credits$/.test(entry.id)) return entry;
    const candidates = (byWording.get(undressed(entry.id)) ?? [])
      .flatMap((other) => candidateFor(entry, other) ?? [])
      .sort((a, b) => a.distance - b.distance);
    const source = isLogicalId(entry.id) ? null : entry;
    const best = candidates.find(({ translations }) => !mismatchOf({ ...entry, translations }, forms, source));
    if (!best) {
      refused += Number(candidates.length > 0);
      return entry;
    }
    const { translations, distance, from } = best;
    if (distance === 0) return { ...entry, translations };
    const isSame = from.id === entry.id && from.context === entry.context && from.plural === entry.plural;
    const previous = isSame ? from.previous : { context: from.context, id: from.id, plural: from.plural };
    return { ...entry, translations, flags: ['fuzzy', ...entry.flags], previous };
  });
  return { catalog: { ...catalog, entries }, refused };
}

function candidateFor(wanted: Entry, { entry: from, formMap }: Known): Candidate | undefined {
  let translations: (string | undefined)[] | undefined = from.translations.slice(0, 1);
  if (wanted.plural !== undefined)
    translations = from.plural === undefined ? undefined : formMap?.forms.map((form) => from.translations[form]);
  if (!translations?.every((text) => text !== undefined)) return undefined;
  const distance =
    Number(from.id !== wanted.id) +
    2 * Number(from.plural !== wanted.plural || (wanted.plural !== undefined && formMap?.isCoarse === true)) +
    4 * Number(from.context !== wanted.context) +
    8 * Number(isFuzzy(from));
  const dressed =
    from.id === wanted.id ? translations : translations.map((text) => withDressOf(wanted.id, from.id, text));
  return { translations: dressed, distance, from };
}

/** Two catalogs of one language may count their forms differently, or write them in another order. */
function formMapOf(forms: PluralForms, theirs: PluralForms): FormMap | undefined {
  const map: number[] = [];
  // Catalogs of one language often disagree on zero alone, so it decides only a form that it has to itself.
  for (let n = 1; n <= NUMBERS_TRIED; n++) {
    const [own, other] = [formOf(forms.rule, n), formOf(theirs.rule, n)];
    if ((map[own] ??= other) !== other) return undefined;
  }
  map[formOf(forms.rule, 0)] ??= formOf(theirs.rule, 0);
  const used = Object.values(map);
  return {
    // A form that no whole number has is for fractions, and comes last.
    forms: Array.from({ length: forms.count }, (_item, form) => map[form] ?? theirs.count - 1),
    isCoarse: new Set(used).size < used.length,
  };
}
