// Where a project's catalogs are, and how they are read and replaced.
import fs from 'node:fs';
import path from 'node:path';
import { type FailedFile, describeFailure } from '../base/failure.ts';
import { SourceError, suggestion, UserError } from '../base/errors.ts';
import type { Project } from '../config/config.ts';
import { visible } from '../base/words.ts';
import { moveIntoPlace, reasonNotWritable, stage, stagingPathOf, type Replacement } from '../workspace/staging.ts';
import { attempt, readIfPresent } from '../workspace/files.ts';
import { keyOf, type Catalog } from './catalog.ts';
import { parsePo } from './po-read.ts';

export interface Translation {
  language: string;
  file: string;
  catalog: Catalog;
}

const MOST_MEGABYTES = 50;

export function poPath({ config }: Project, name: string): string {
  return path.posix.join(config.poDirectory, name);
}

export function templatePath(project: Project): string {
  return poPath(project, `${project.config.domain}.pot`);
}

/** Undefined if there is no such file. Throws a SourceError if it is no catalog. */
export function readCatalog({ root }: Project, file: string): Catalog | undefined {
  const bytes = readCatalogBytes(path.resolve(root, file), file);
  return bytes && parsePo(bytes);
}

export function readCatalogBytes(absolute: string, name: string): Buffer | undefined {
  if (!fs.existsSync(absolute)) return undefined;
  const stats = fs.statSync(absolute);
  if (!stats.isFile()) throw new SourceError('is not a regular file');
  if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new SourceError(`is larger than the limit of ${MOST_MEGABYTES} MB`);
  return attempt(`read ${name}`, () => fs.readFileSync(absolute));
}

export function readTemplate(project: Project): Catalog | undefined {
  const file = templatePath(project);
  try {
    return readCatalog(project, file);
  } catch (error) {
    throw new UserError(
      `${describeFailure(failureOf(file, error))}. Mend it, or delete it and run "gettextify extract".`,
    );
  }
}

export function requireTemplate(project: Project): Catalog {
  const template = readTemplate(project);
  if (!template) throw new UserError(`There is no ${templatePath(project)} yet. Run "gettextify extract" first.`);
  return template;
}

/** The name of the .po file of each language. */
export function poFiles(project: Project): Map<string, string> {
  const folder = path.resolve(project.root, project.config.poDirectory);
  const names = fs.existsSync(folder)
    ? attempt(`read ${project.config.poDirectory}`, () => fs.readdirSync(folder))
    : [];
  return new Map(
    names
      .filter((name) => /^[^.].*\.po$/i.test(name))
      .sort()
      .map((name) => [name.slice(0, -'.po'.length), poPath(project, name)]),
  );
}

/** Every .po file that can be read. One that cannot does not keep the other languages waiting. */
export function readTranslations(
  project: Project,
  isWanted: (language: string) => boolean = () => true,
): { translations: Translation[]; failed: FailedFile[] } {
  const translations: Translation[] = [];
  const failed: FailedFile[] = [];
  for (const [language, file] of poFiles(project)) {
    if (!isWanted(language)) continue;
    try {
      const catalog = readCatalog(project, file);
      if (catalog) translations.push({ language, file, catalog });
      else failed.push({ file, message: 'is a broken link' });
    } catch (error) {
      failed.push(failureOf(file, error));
    }
  }
  return { translations, failed };
}

/** The same, with the template's references and flags where an entry has none. Some tools and people leave them out. */
export function readTranslationsToCheck(
  project: Project,
  isWanted?: (language: string) => boolean,
): { translations: Translation[]; failed: FailedFile[] } {
  const { translations, failed } = readTranslations(project, isWanted);
  let template: Catalog | undefined;
  try {
    template = readCatalog(project, templatePath(project));
  } catch (error) {
    // The catalogs can be checked without it, and `extract` names the fault.
    failureOf(templatePath(project), error);
  }
  const known = new Map(template?.entries.map((entry) => [keyOf(entry), entry]));
  for (const entry of translations.flatMap(({ catalog }) => catalog.entries)) {
    const { references = [], flags = [] } = known.get(keyOf(entry)) ?? {};
    if (entry.references.length === 0) entry.references = references;
    if (entry.flags.length === 0) entry.flags = flags.filter((flag) => flag !== 'fuzzy');
  }
  return { translations, failed };
}

export function noSuchLanguage(project: Project, language: string): UserError {
  return new UserError(
    `There is no ${poPath(project, `${language}.po`)}.${suggestion(language, [...poFiles(project).keys()])}`,
  );
}

/** Rethrows what is not about the file's content. */
export function failureOf(file: string, error: unknown): FailedFile {
  if (!(error instanceof SourceError)) throw error;
  return { file, line: error.line, message: error.message };
}

export function warnOf(failures: readonly FailedFile[]): void {
  for (const failure of failures) console.error(visible(describeFailure(failure)));
}

/** Replaces the files whose content differs, each in one step, and none if one cannot be. Returns their names. */
export function writeChanged({ root }: Project, files: readonly Replacement[]): string[] {
  const changed = files
    .map(({ file, bytes }) => ({ file: path.relative(root, path.resolve(root, file)), bytes }))
    .filter(({ file, bytes }) => !attempt(`read ${file}`, () => readIfPresent(path.join(root, file)))?.equals(bytes));
  for (const { file } of changed) {
    const reason = reasonNotWritable(root, file);
    if (reason) throw new UserError(`${file} ${reason}, so nothing was written.`);
  }
  try {
    stage(root, changed);
    moveIntoPlace(root, changed);
  } finally {
    for (const staged of changed.map(({ file }) => stagingPathOf(root, file)))
      if (fs.existsSync(staged)) fs.rmSync(staged);
  }
  return changed.map(({ file }) => file.replaceAll(path.sep, '/'));
}
