import type { Config } from '../config/config.ts';
import { globMatcher } from '../workspace/globs.ts';
import { reasonOfFileName, reasonOfFolder } from './skip-by-name.ts';

/** What `include` and `exclude` say of a file. */
export class Selection {
  private readonly excludes: ((file: string) => boolean)[];
  private readonly includes: { glob: string; matches: (file: string) => boolean; spelt: Set<string | undefined> }[];

  constructor({ include, exclude }: Config) {
    this.excludes = exclude.map(globMatcher);
    this.includes = include.map((glob) => ({
      glob: glob.replace(/^\.?\//, ''),
      matches: globMatcher(glob),
      spelt: reasonsSpeltBy(glob),
    }));
  }

  isExcluded(file: string): boolean {
    return this.excludes.some((matches) => matches(file));
  }

  isIncluded(file: string): boolean {
    return this.includes.length === 0 || this.includes.some(({ matches }) => matches(file));
  }

  /** Whether `include` asks for a file that is left out by default: `src/tests` asks for tests, `src` does not. */
  overrules(file: string, reason: string): boolean {
    return this.includes.some(({ glob, matches, spelt }) => glob === file || (spelt.has(reason) && matches(file)));
  }
}

function reasonsSpeltBy(glob: string): Set<string | undefined> {
  const parts = glob.split('/').filter((part) => part !== '.');
  return new Set([
    reasonOfFileName(glob.replace(/\.(\*|\{.*\})$/, '.js')),
    ...parts.map((part) => reasonOfFolder(part, true)),
  ]);
}
