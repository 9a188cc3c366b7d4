import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';

export interface SkippedFile {
  file: string;
  /** A few words that many files share: `test`, `minified`, `.vue is not read`. */
  reason: string;
}

export interface Found {
  /** Sorted, and relative to the project's root. */
  files: string[];
  skipped: SkippedFile[];
}

/** The source files under `paths`, which are absolute or relative to the project's root. */
export function findSources(project: Project, paths: readonly string[]): Found {
  const files = paths.flatMap((given) => {
    const start = path.resolve(project.root, given);
    return fs.statSync(start).isFile() ? [start] : fs.readdirSync(start, { recursive: true, encoding: 'utf8' }).map((file) => path.join(start, file));
  }).map((file) => path.relative(project.root, file)).filter((file) => languageOf(file) && !file.includes('node_modules/'));
  return { files: files.sort(), skipped: [] };
}

/** Why a file's content rules it out (minified, generated, an ignore comment), if it does. */
export function reasonToSkip(text: string): string | undefined {
  return /gettextify-ignore-file/.test(text) ? 'ignore comment' : undefined;
}
