// What the analysis of a project hands to the transform, and how to tell that it still holds.
import path from 'node:path';
import { DECISIONS_FILE } from '../changes/decisions/format.ts';
import { CONFIG_FILE, type Project } from '../config/config.ts';
import { findSources } from '../sources/find.ts';
import type { LanguageName } from '../sources/kinds.ts';
import { readIfPresent } from '../workspace/files.ts';
import { hashOf } from '../workspace/journal.ts';
import type { Source } from '../workspace/source.ts';

export interface Request {
  root: string;
  /** Absolute. */
  paths: string[];
  rules: string[];
  level: 'sure' | 'likely';
  format: boolean;
  /** Those that jscodeshift shows files of. */
  languages: LanguageName[];
  /** The extensions of the files that it shows, if they are known. */
  extensions?: string[];
  /** A text that the caller gave, and that is not on disk. */
  unsaved?: Source;
}

export interface Share {
  /** The bytes that `apply` would write, in base64. */
  after?: string;
  reports: string[];
  /** Why the file could not be read or parsed. */
  failure?: string;
}

export interface Shares {
  byFile: Record<string, Share | undefined>;
  /** Files that jscodeshift does not show: the runtime, the configuration. One with no `users` is for all. */
  wholeFiles: { file: string; after: string; users: string[] }[];
  /** What is said once for the whole project. */
  remarks: string[];
  /** The hash of each file that was analysed. */
  inputs: Record<string, string | undefined>;
}

export function hashOnDisk(root: string, file: string): string | undefined {
  try {
    const bytes = readIfPresent(path.join(root, file));
    return bytes && hashOf(bytes);
  } catch {
    // The scan reports it.
    return undefined;
  }
}

export function inputsOf(project: Project, paths: readonly string[]): Shares['inputs'] {
  const files = [...findSources(project, paths).files, CONFIG_FILE, DECISIONS_FILE, 'package.json'];
  return Object.fromEntries(files.map((file) => [file, hashOnDisk(project.root, file)]));
}

/** Whether every file is as it was analysed, or as the analysis wants it: other workers may have written by now. */
export function stillHold({ inputs, byFile, wholeFiles }: Shares, project: Project, paths: readonly string[]): boolean {
  const now = inputsOf(project, paths);
  return Object.keys({ ...inputs, ...now }).every((file) => {
    if (now[file] === inputs[file]) return true;
    const after = byFile[file]?.after ?? wholeFiles.find((whole) => whole.file === file)?.after;
    return after !== undefined && now[file] === hashOf(Buffer.from(after, 'base64'));
  });
}
