import fs from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { ignore } from '../base/lazy.ts';
import { decodeSource } from './encoding.ts';
import { ancestorsOf, isWithin, relativeTo } from './paths.ts';

/** The ignore files that apply in one folder, the nearest first. */
export type GitRules = readonly { folder: string; patterns: Ignore }[];

export function withIgnoreFile(rules: GitRules, folder: string, name = '.gitignore'): GitRules {
  const file = path.join(folder, name);
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return rules;
    const text = decodeSource(name, fs.readFileSync(file), 'windows-1252').text.replace(/\r\n?/g, '\n');
    return [{ folder, patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...rules];
  } catch {
    // Git too goes on without an ignore file that it cannot read.
    return rules;
  }
}

export function isIgnored(rules: GitRules, absolute: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relativeTo(folder, absolute) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules for the entries of a folder that is entered. */
export function rulesWithin(rules: GitRules, folder: string): GitRules {
  // A deeper file may have taken the folder back. An outer file's pattern for it must then not hide its content.
  return rules.map((rule) => {
    const relative = `${relativeTo(rule.folder, folder)}/`;
    if (!rule.patterns.ignores(relative)) return rule;
    const exception = `!/${relative.replace(/[\\*?[\]]/g, '\\$&')}`;
    return {
      folder: rule.folder,
      patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(rule.patterns).add(exception),
    };
  });
}

/** What the folders above `start` say of it, and of its content. Asking for an ignored folder overrules them. */
export function viewFromAbove(
  root: string,
  start: string,
  isFolder: boolean,
): { rules: GitRules; isInIgnored: boolean } {
  const ancestors = ancestorsOf(start);
  const top = ancestors.find((folder) => fs.existsSync(path.join(folder, '.git'))) ?? root;
  const chain = ancestors.filter((folder) => isWithin(top, folder)).reverse();
  let rules = withIgnoreFile([], top, '.git/info/exclude');
  let isInIgnored = false;
  for (let index = 1; index < chain.length; index++) {
    rules = withIgnoreFile(rules, chain[index - 1]);
    const isStepIgnored = isIgnored(rules, chain[index], isFolder || chain[index] !== start);
    isInIgnored ||= isStepIgnored && !isWithin(chain[index], root);
    rules = isStepIgnored ? [] : rulesWithin(rules, chain[index]);
  }
  return { rules, isInIgnored };
}
