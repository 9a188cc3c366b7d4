import type { FailedFile } from '../base/failure.ts';
import { compareText, shortened } from '../base/words.ts';
import {
  activeEntries,
  fileOfReference,
  keyOf,
  newCatalog,
  newHeader,
  settledFlags,
  UTF8_CONTENT,
  withHeaderField,
  type Catalog,
  type Entry,
} from './catalog.ts';
import { writePo } from './po-write.ts';

/** What a run has seen of the project. */
export interface Coverage {
  /** Whether a file that a reference names was left unread and may still hold the message. */
  isUnread(file: string): boolean;
  /** Sources with messages were left out, so no message may be taken to have vanished. */
  isPartial: boolean;
}

export function mayBeInUse(entry: Entry, coverage: Coverage): boolean {
  return coverage.isPartial || entry.references.some((reference) => coverage.isUnread(fileOfReference(reference)));
}

/** The template for the uses found, plus what the old one has from unread files. Its date moves with its content. */
export function buildTemplate(
  uses: readonly Entry[],
  old: Catalog | undefined,
  coverage: Coverage,
  domain: string,
): Catalog {
  const used = new Set(uses.map(keyOf));
  const kept = (old ? activeEntries(old) : []).flatMap((entry) => {
    if (!used.has(keyOf(entry))) return mayBeInUse(entry, coverage) ? [entry] : [];
    const references = entry.references.filter((reference) => coverage.isUnread(fileOfReference(reference)));
    return references.length > 0 ? [{ ...entry, references }] : [];
  });
  const entries = joined([...kept, ...uses].sort(byFirstReference));
  const template = { ...(old ?? newCatalog(undefined, [])), header: old?.header ?? templateHeader(domain), entries };
  if (old && writePo(template).equals(writePo(old))) return template;
  return { ...template, header: withHeaderField(template.header, 'POT-Creation-Date', poDate()) };
}

/** A catalog has one entry for a singular, so of two plurals that share one, the second would show as the first. */
export function pluralClashes(uses: readonly Entry[]): FailedFile[] {
  const firsts = new Map<string, Entry>();
  const plurals = uses.filter(({ plural }) => plural !== undefined);
  return plurals.sort(byFirstReference).flatMap((use) => {
    const first = firsts.get(keyOf(use)) ?? use;
    firsts.set(keyOf(use), first);
    if (first.plural === use.plural) return [];
    const [reference] = use.references;
    const file = fileOfReference(reference);
    const [id, own, other] = [use.id, use.plural, first.plural].map((text) => `"${shortened(text as string, 50)}"`);
    const message =
      `${id} has the plural ${own} here, but ${other} at ${first.references[0]}; ` +
      'a catalog holds only one, so reword a singular or give it a context';
    return [{ file, line: Number(reference.slice(file.length + 1)), message }];
  });
}

/** Now, or the time that a reproducible build asks for. */
export function poDate(): string {
  const fixed = new Date(Number(process.env.SOURCE_DATE_EPOCH || NaN) * 1000);
  return `${(Number.isNaN(fixed.getTime()) ? new Date() : fixed).toISOString().slice(0, 16).replace('T', ' ')}+0000`;
}

function joined(uses: readonly Entry[]): Entry[] {
  const byKey = new Map<string, { entry: Entry; notes: Set<string>; references: Set<string> }>();
  for (const use of uses) {
    const group = byKey.get(keyOf(use)) ?? { entry: { ...use }, notes: new Set(), references: new Set() };
    byKey.set(keyOf(use), group);
    if (group.entry.plural === undefined && use.plural !== undefined)
      Object.assign(group.entry, { plural: use.plural, translations: use.translations });
    group.entry.flags = settledFlags([...group.entry.flags, ...use.flags]);
    for (const note of use.notes) group.notes.add(note);
    for (const reference of use.references) group.references.add(reference);
  }
  return [...byKey.values()].map(({ entry, notes, references }) => ({
    ...entry,
    notes: [...notes],
    references: [...references].sort(compareReferences),
  }));
}

function byFirstReference(a: Entry, b: Entry): number {
  return compareReferences(a.references[0], b.references[0]);
}

function compareReferences(a = '', b = ''): number {
  const [first, second] = [fileOfReference(a), fileOfReference(b)];
  return compareText(first, second) || Number(a.slice(first.length + 1)) - Number(b.slice(second.length + 1));
}

function templateHeader(domain: string): Entry {
  const header = newHeader({
    'Project-Id-Version': domain,
    'Report-Msgid-Bugs-To': '',
    'POT-Creation-Date': '',
    'PO-Revision-Date': 'YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator': 'FULL NAME <EMAIL@ADDRESS>',
    'Language-Team': 'LANGUAGE <LL@li.org>',
    Language: '',
    'MIME-Version': '1.0',
    'Content-Type': UTF8_CONTENT,
    'Content-Transfer-Encoding': '8bit',
  });
  return { ...header, flags: ['fuzzy'] };
}
