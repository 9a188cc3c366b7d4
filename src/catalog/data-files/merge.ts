// Which data files get translations merged into them, and where the result goes.
import path from 'node:path';
import type { FailedFile } from '../../base/failure.ts';
import type { Project } from '../../config/config.ts';
import { isDataFile, withoutProducts } from '../../sources/data-files.ts';
import { findSources } from '../../sources/find.ts';
import { encodeLike, readHint, readSource } from '../../workspace/encoding.ts';
import type { Replacement } from '../../workspace/staging.ts';
import { listedLanguages } from '../new-language.ts';
import { failureOf, poPath } from '../store.ts';
import { isPseudo, type Compiled } from '../usable.ts';
import { dataFormatOf } from './by-name.ts';
import type { DataLanguage } from './format.ts';

const BUILD_FILES = ['meson.build', 'CMakeLists.txt', 'Makefile.am', 'Makefile.in', 'Makefile'];
const MERGES_TRANSLATIONS = /merge_file|--(desktop|xml)\b|intltool/i;
const BUILD_VARIABLE = /@\w+@/;

/**
 * `app.desktop.in` gives `app.desktop`. A file that is no template, or one whose variables only the build can fill,
 * gets its translations in place, unless the build merges them itself.
 */
export function mergedDataFiles(project: Project, compiled: readonly Compiled[], failed: FailedFile[]): Replacement[] {
  const files = withoutProducts(findSources(project, [project.root], isDataFile).files);
  if (files.length === 0) return [];
  const order = listedLanguages(readHint(path.resolve(project.root, poPath(project, 'LINGUAS'))));
  const rank = (language: string): number => (order.includes(language) ? order.indexOf(language) : order.length);
  const sorted = [...compiled].sort((a, b) => rank(a.language) - rank(b.language));
  const all = sorted.map(dataLanguage);
  // The pseudo-language must not stay behind in a file that is committed.
  const real = all.filter((_language, index) => !isPseudo(sorted[index].catalog));

  return files.flatMap((file) => {
    const format = dataFormatOf(file);
    if (!format?.merge) return [];
    try {
      const source = readSource(project, file);
      const isInPlace = !file.endsWith('.in') || BUILD_VARIABLE.test(source.text);
      if (format.isForIntltool(source.text) || (isInPlace && isMergedByBuild(project, file))) return [];
      const text = format.merge(source.text, isInPlace ? real : all);
      const target = isInPlace ? file : file.replace(/(\.in)+$/, '');
      const isNeeded = text !== source.text || (!isInPlace && readHint(path.resolve(project.root, target)) !== '');
      return isNeeded ? [{ file: target, bytes: encodeLike(source, text) }] : [];
    } catch (error) {
      failed.push(failureOf(file, error));
      return [];
    }
  });
}

function dataLanguage({ language, usable }: Compiled): DataLanguage {
  const entries = usable.entries.filter(({ context }) => context === undefined);
  return { language, translations: new Map(entries.map(({ id, translations }) => [id, translations[0]])) };
}

function isMergedByBuild({ root }: Project, file: string): boolean {
  return [path.posix.dirname(file), '.'].some((folder) =>
    BUILD_FILES.some((name) => MERGES_TRANSLATIONS.test(readHint(path.resolve(root, folder, name)))),
  );
}
