// POTFILES.in, the list of files that the gettext rules of a build extract from.
import path from 'node:path';
import type { Project } from '../config/config.ts';
import { readHint } from '../workspace/encoding.ts';
import { readTextIfPresent } from '../workspace/files.ts';
import { lineEndAt } from '../workspace/source.ts';
import { isDataFile, withoutProducts } from './data-files.ts';
import { findSources } from './find.ts';
import { languageOf } from './kinds.ts';

/** intltool lets a line begin with a type or an encoding in brackets. */
export function filesInList(list: string): { file: string; line: number }[] {
  return list
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: text.trim().replace(/^\[\w+:[^\]]*\]\s*/, ''), line: index + 1 }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'))
    .map(({ text, line }) => ({ file: path.posix.normalize(text), line }));
}

/** The list with the files that it lacks at its end, or nothing if it has them all. */
export function potfilesWith(project: Project, files: readonly string[]): { file: string; text: string }[] {
  const { root, config } = project;
  const names = ['POTFILES.in', 'POTFILES'].map((name) => path.posix.join(config.poDirectory, name));
  const existing = names.find((name) => readTextIfPresent(root, name) !== undefined);
  const text = existing ? (readTextIfPresent(root, existing) as string) : '';
  const listed = new Set(filesInList(text).map(({ file }) => file));
  const missing = [...new Set(files)].filter((file) => !listed.has(file));
  if (missing.length === 0) return [];
  if (!existing) missing.push(...filesWithOwnMessages(project).filter((file) => !missing.includes(file)));
  const lineEnd = lineEndAt(text, 0);
  const added = missing.sort().map((file) => file + lineEnd);
  return [{ file: existing ?? names[0], text: text + (/^$|\n$/.test(text) ? '' : lineEnd) + added.join('') }];
}

/** No change touches these: data files need no markers, and Glade marks texts as they are typed. */
function filesWithOwnMessages(project: Project): string[] {
  const isBuilderFile = (file: string): boolean => languageOf(file) === 'ui';
  const { files } = findSources(project, [project.root], (file) => isDataFile(file) || isBuilderFile(file));
  return withoutProducts(files).filter(
    (file) => isDataFile(file) || readHint(path.resolve(project.root, file)).includes('translatable='),
  );
}
