// Brings a translator's catalog up to date with the template. Nothing that they wrote is dropped.
import {
  activeEntries,
  hasTranslation,
  isFuzzy,
  keyOf,
  newEntry,
  type Catalog,
  type Entry,
  type Message,
} from './catalog.ts';
import { isLogicalId } from './logical-ids.ts';
import { XML_FLAG } from './markup.ts';
import { similarEntryFinder } from './similar.ts';

export interface MergeOptions {
  /** How many plural forms the language has. */
  forms: number;
  /** Whether an entry that the template lacks may still be in use, in a file that was not read. */
  mayBeInUse(entry: Entry): boolean;
}

export function mergeCatalog(
  catalog: Catalog,
  template: readonly Entry[],
  { forms, mayBeInUse }: MergeOptions,
): Catalog {
  const existing = new Map(
    [...catalog.entries.filter((entry) => entry.obsolete), ...activeEntries(catalog)].map((entry) => [
      keyOf(entry),
      entry,
    ]),
  );
  let findSimilar: ((message: Message) => Entry | undefined) | undefined;

  const entries = template.map((wanted) => {
    const same = existing.get(keyOf(wanted));
    if (same) return updated(wanted, same, forms);
    findSimilar ??= similarEntryFinder(catalog.entries.filter(hasTranslation));
    // That two logical ids look alike says nothing of their texts.
    const similar = isLogicalId(wanted.id) ? undefined : findSimilar(wanted);
    return updated(wanted, similar ?? newEntry({ context: wanted.context, id: wanted.id }), forms);
  });

  const wantedKeys = new Set(template.map(keyOf));
  const rest = catalog.entries.filter((entry) => !wantedKeys.has(keyOf(entry)));
  const staysActive = (entry: Entry): boolean => !entry.obsolete && mayBeInUse(entry);
  const obsolete = rest
    .filter((entry) => !staysActive(entry) && (hasTranslation(entry) || entry.comments.length > 0))
    .map((entry) => (entry.obsolete ? entry : { ...entry, obsolete: true, references: [], notes: [] }));
  return { ...catalog, entries: [...entries, ...rest.filter(staysActive), ...obsolete] };
}

/** The template's entry, with the translator's work from `old`. */
function updated(wanted: Entry, old: Entry, forms: number): Entry {
  const hasChanged = hasTranslation(old) && (keyOf(old) !== keyOf(wanted) || old.plural !== wanted.plural);
  const fuzzy = hasChanged || isFuzzy(old);
  const ownFlags = old.flags.filter((flag) => flag !== 'fuzzy' && flag !== XML_FLAG && !flag.endsWith('-format'));
  const previous =
    (isFuzzy(old) ? old.previous : undefined) ??
    (hasChanged ? { context: old.context, id: old.id, plural: old.plural } : undefined);
  return {
    ...wanted,
    translations: reshaped(old, wanted.plural === undefined ? undefined : forms),
    comments: old.comments,
    flags: [...new Set([...(fuzzy ? ['fuzzy'] : []), ...wanted.flags.filter((flag) => flag !== 'fuzzy'), ...ownFlags])],
    previous,
  };
}

function reshaped(old: Entry, forms: number | undefined): string[] {
  if (forms === undefined) return [old.translations.find(Boolean) ?? ''];
  return old.plural !== undefined && hasTranslation(old)
    ? old.translations
    : new Array<string>(forms).fill(old.translations[0]);
}
