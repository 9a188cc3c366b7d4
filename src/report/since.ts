// Finds what is new by analysing the program as it was too. Changed lines would not do: they take
// reformatted text for new, and miss an old text that a new line elsewhere puts on screen.
import path from 'node:path';
import { RULES } from '../scan/rules/all.ts';
import { analyse } from '../changes/analyse.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { SourceError } from '../base/errors.ts';
import type { FileFacts } from '../flow/facts.ts';
import { type LanguageName, languageOf } from '../sources/kinds.ts';
import type { Project } from '../config/config.ts';
import { decodeSource } from '../workspace/encoding.ts';
import { reasonToSkip } from '../sources/find.ts';
import { filesChangedSince, mergeBase, readBlobs } from '../workspace/git-history.ts';
import { isWithin } from '../workspace/paths.ts';
import { readFacts } from '../scan/threads/pool.ts';
import type { Source } from '../workspace/source.ts';
import { findNew, type Snapshot } from './novelty.ts';
import type { Since } from './report.ts';
import { compareText } from '../base/words.ts';

/** Throws a UserError at once if git cannot find the merge base. */
export function sinceFinder(
  { root }: Project,
  revision: string,
): (scan: ScanResult, paths: readonly string[]) => Promise<Since> {
  const commit = mergeBase(root, revision);
  return async (scan, paths) => {
    const nothing: Since = { revision, commit, keys: new Set(), misuses: new Set() };
    if (scan.changes.length + scan.misuses.length === 0) return nothing;
    const sources = sourcesAt(scan, paths, commit);
    const isSame =
      sources.length === scan.facts.size && sources.every(({ file, text }) => scan.sources.get(file)?.text === text);
    return isSame ? nothing : { revision, commit, ...findNew(await analyseSources(scan, sources), scan) };
  };
}

/** The scanned files as they were at a commit, with those that have been deleted since. */
function sourcesAt(scan: ScanResult, paths: readonly string[], commit: string): Source[] {
  const changed = filesChangedSince(scan.root, commit);
  const leftOut = new Set([...scan.skipped, ...scan.failed].map(({ file }) => file));
  const isInScope = (file: string): boolean =>
    scan.languages.has(languageOf(file) as LanguageName) &&
    !leftOut.has(file) &&
    paths.some((given) => isWithin(given, path.join(scan.root, file)));
  const older = [...changed].flatMap(([file, blob]) =>
    blob && (scan.facts.has(file) || isInScope(file)) ? [{ file, blob }] : [],
  );

  const sources = [...scan.sources.values()].filter(({ file }) => scan.facts.has(file) && !changed.has(file));
  readBlobs(
    scan.root,
    commit,
    older.map(({ blob }) => blob),
  ).forEach((bytes, index) => {
    try {
      const source = decodeSource(older[index].file, bytes, scan.config.encoding);
      if (!reasonToSkip(source.text)) sources.push(source);
    } catch (error) {
      // All that the file holds today then counts as new.
      if (!(error instanceof SourceError)) throw error;
    }
  });
  return sources.sort((a, b) => compareText(a.file, b.file));
}

/**
 * Under today's configuration, so that only the code differs. Linking alters facts, so unchanged files are read again.
 */
async function analyseSources(
  { root, config, languages }: ScanResult,
  candidates: readonly Source[],
): Promise<Snapshot> {
  const sources = new Map<string, Source>();
  const facts = new Map<string, FileFacts>();
  (await readFacts({ root, config }, candidates, languages, () => undefined)).forEach((outcome, index) => {
    if (!('facts' in outcome)) return;
    sources.set(candidates[index].file, candidates[index]);
    facts.set(candidates[index].file, outcome.facts);
  });
  const present = new Map(
    [...languages].filter(([name]) => [...facts.values()].some(({ language }) => language === name)),
  );
  return analyse({ root, config, sources, facts, languages: present, skipped: [], failed: [] }, RULES, () => undefined);
}
