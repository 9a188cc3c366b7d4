// The entry point of the analysis: files in, changes out.
import fs from 'node:fs';
import path from 'node:path';
import { RULES } from './rules/all.ts';
import { analyse, type Trial } from '../changes/analyse.ts';
import type { Finding } from '../changes/findings.ts';
import type { FailedFile } from '../base/failure.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { SourceError } from '../base/errors.ts';
import type { FileFacts } from '../flow/facts.ts';
import { type LanguageName, languageOf } from '../sources/kinds.ts';
import type { Language } from '../changes/language.ts';
import type { Project } from '../config/config.ts';
import { loadLanguage } from '../languages/registry.ts';
import { readSource } from '../workspace/encoding.ts';
import { findSources, reasonToSkip } from '../sources/find.ts';
import { readFacts } from './threads/pool.ts';
import type { Source } from '../workspace/source.ts';

export type Progress = (filesRead: number, fileCount: number) => void;

export interface ScanSettings extends Trial {
  /** Stands in for the file on disk, which need not exist. */
  unsaved?: Source;
}

export async function scanProject(
  { root, config }: Project,
  paths: readonly string[],
  onProgress?: Progress,
  settings: ScanSettings = {},
): Promise<ScanResult> {
  // Front ends remember things by these two objects, and each scan must see the project as it is now.
  return readAndAnalyse({ root, config: { ...config } }, paths, onProgress, settings);
}

async function readAndAnalyse(
  project: Project,
  paths: readonly string[],
  onProgress: Progress | undefined,
  { unsaved, ...trial }: ScanSettings,
): Promise<ScanResult> {
  const { files, skipped } = findSources(project, paths);
  if (unsaved && !fs.existsSync(path.join(project.root, unsaved.file))) {
    files.push(unsaved.file);
    files.sort();
  }
  const failed: FailedFile[] = [];
  const candidates: Source[] = [];
  for (const file of files) {
    try {
      const source = file === unsaved?.file ? unsaved : readSource(project, file);
      const reason = reasonToSkip(source.text);
      if (reason) skipped.push({ file, reason });
      else candidates.push(source);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      failed.push({ file, line: error.line, message: error.message });
    }
  }
  const unreadFiles = failed.map(({ file }) => file);

  const languages = new Map<LanguageName, Language>();
  for (const name of new Set(candidates.map(({ file }) => languageOf(file) as LanguageName)))
    languages.set(name, await loadLanguage(name));
  let filesRead = 0;
  const outcomes = await readFacts(project, candidates, languages, () => onProgress?.(++filesRead, candidates.length));

  const sources = new Map<string, Source>();
  const facts = new Map<string, FileFacts>();
  const unparsedFileByWord = new Map<string, string>();
  outcomes.forEach((outcome, index) => {
    const source = candidates[index];
    if ('facts' in outcome) {
      sources.set(source.file, source);
      facts.set(source.file, outcome.facts);
    } else {
      failed.push({ file: source.file, ...outcome.failure });
      for (const [word] of source.text.matchAll(/[\p{L}_$][\p{L}\d_$]*/gu)) unparsedFileByWord.set(word, source.file);
    }
  });

  const unseenUser = ({ text, facts: { file } }: Finding): string | undefined => {
    if (!text.table || text.table.isLocal) return undefined;
    const unread = unreadFiles.find((other) => languageOf(other) === languageOf(file));
    if (unread) return `${unread}, which could not be read`;
    const moduleName = file.replace(/^.*\/|\.\w+$/g, '');
    const user =
      unparsedFileByWord.get(text.table.name) ??
      moduleName
        .split(/\W/)
        .map((word) => unparsedFileByWord.get(word))
        .reduce((a, b) => (a === b ? a : undefined));
    return user && `${user}, which does not parse`;
  };
  const byFile = (a: { file: string }, b: { file: string }): number => (a.file < b.file ? -1 : 1);
  const reading = { ...project, sources, facts, languages, skipped: skipped.sort(byFile), failed: failed.sort(byFile) };
  return analyse(reading, RULES, unseenUser, trial);
}
