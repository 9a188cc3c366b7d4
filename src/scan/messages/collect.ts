// Reads the sources that `extract` is asked for, and works out how much of the project that covers.
import fs from 'node:fs';
import path from 'node:path';
import type { FailedFile } from '../../base/failure.ts';
import type { Project } from '../../config/config.ts';
import { languageOf } from '../../sources/kinds.ts';
import { isGeneratedRuntime } from '../../sources/stamp.ts';
import { readHint, readSource } from '../../workspace/encoding.ts';
import { dataKindOf, isDataFile, withoutProducts } from '../../sources/data-files.ts';
import { findSources, type Found, type SkippedFile } from '../../sources/find.ts';
import { filesInList } from '../../sources/potfiles.ts';
import { relativeTo } from '../../workspace/paths.ts';
import type { Entry } from '../../catalog/catalog.ts';
import { dataFormatOf } from '../../catalog/data-files/by-name.ts';
import { messagesInSource, type SourceMessages } from './in-source.ts';
import { failureOf, poPath } from '../../catalog/store.ts';
import type { Coverage } from '../../catalog/template.ts';

export interface Collected {
  uses: Entry[];
  fileCount: number;
  skipped: SkippedFile[];
  warnings: FailedFile[];
  failed: FailedFile[];
  coverage: Coverage;
  /** A file with messages that the run was not asked to read. */
  leftOut?: string;
}

/** `paths` may name lists in the form of POTFILES.in as well as sources. */
export async function collectMessages(project: Project, paths: readonly string[]): Promise<Collected> {
  const warnings: FailedFile[] = [];
  const named = paths.flatMap((given) =>
    /^POTFILES/.test(path.basename(given)) ? listedFiles(project, given, warnings) : [given],
  );
  const found = findFiles(project, named);
  return collect(project, found, warnings, paths.includes(project.root) ? [] : othersThan(project, found));
}

/** A list settles which files are read of each language that it names. That of a C program says nothing of its JS. */
export async function collectByList(project: Project, list: string): Promise<Collected> {
  const warnings: FailedFile[] = [];
  const listed = findFiles(project, listedFiles(project, list, warnings));
  const groupOf = (file: string): string | undefined => languageOf(file) ?? dataKindOf(file);
  const settled = new Set(listed.files.map(groupOf));
  const others = othersThan(project, listed);
  const files = [...listed.files, ...others.filter((file) => !settled.has(groupOf(file)))].sort();
  const unlisted = others.filter((file) => settled.has(groupOf(file)));
  return collect(project, { files, skipped: listed.skipped }, warnings, unlisted);
}

async function collect(
  project: Project,
  { files, skipped }: Found,
  warnings: readonly FailedFile[],
  unasked: readonly string[],
): Promise<Collected> {
  const failed: FailedFile[] = [];
  const read = new Set<string>();
  const found: SourceMessages[] = [];
  for (const file of files) {
    try {
      found.push(await messagesInFile(project, file));
      read.add(file);
    } catch (error) {
      failed.push(failureOf(file, error));
    }
  }
  const leftOut = await firstWithMessages(project, unasked);
  return {
    uses: found.flatMap(({ entries }) => entries),
    fileCount: read.size,
    skipped,
    warnings: [...warnings, ...found.flatMap((messages) => messages.warnings)],
    failed,
    leftOut,
    coverage: { isPartial: leftOut !== undefined || failed.length > 0, isUnread: unreadTest(project, read) },
  };
}

function findFiles(project: Project, paths: readonly string[]): Found {
  const found = findSources(project, paths, (file) => languageOf(file) !== undefined || isDataFile(file));
  const files = withoutProducts(found.files).filter((file) => {
    const isForIntltool = dataFormatOf(file)?.isForIntltool(readHint(path.resolve(project.root, file)));
    if (isForIntltool) found.skipped.push({ file, reason: 'written for intltool' });
    return !isForIntltool;
  });
  return { files, skipped: found.skipped };
}

/** The rest of the project, apart from what POTFILES.skip waives. */
function othersThan(project: Project, { files }: Found): string[] {
  const asked = new Set(files);
  const skipList = readHint(path.resolve(project.root, poPath(project, 'POTFILES.skip')));
  const waived = filesInList(skipList).map(({ file }) => file.replace(/\/?$/, '/'));
  return findFiles(project, [project.root]).files.filter(
    (file) => !asked.has(file) && !waived.some((start) => `${file}/`.startsWith(start)),
  );
}

/** An ignore comment keeps gettextify from marking a file, not from extracting what its author marked. */
async function messagesInFile(project: Project, file: string): Promise<SourceMessages> {
  const source = readSource(project, file);
  return isGeneratedRuntime(source.text) ? { entries: [], warnings: [] } : messagesInSource(source, project.config);
}

function listedFiles(project: Project, list: string, warnings: FailedFile[]): string[] {
  const name = relativeTo(project.root, list);
  return filesInList(fs.readFileSync(list, 'utf8')).flatMap(({ file, line }) => {
    const absolute = path.resolve(project.root, file);
    if (fs.existsSync(absolute)) return [absolute];
    warnings.push({ file: name, line, message: `${file} does not exist` });
    return [];
  });
}

async function firstWithMessages(project: Project, files: readonly string[]): Promise<string | undefined> {
  for (const file of files) {
    try {
      if ((await messagesInFile(project, file)).entries.length > 0) return file;
    } catch (error) {
      // It was not asked for, so it is no failure; messages that name it are kept all the same.
      failureOf(file, error);
    }
  }
  return undefined;
}

/** Other tools write references from the root or from the po folder, and intltool appends .h to them. */
function unreadTest(project: Project, read: ReadonlySet<string>): (file: string) => boolean {
  const answers = new Map<string, boolean>();
  const isUnread = (file: string): boolean => {
    const names = [
      file,
      poPath(project, file),
      ...(languageOf(file) === 'c'
        ? [file, poPath(project, file)].map((name) => name.replace(/(\.\w+)\.h$/, '$1'))
        : []),
    ];
    const existing = names.map((name) => path.resolve(project.root, name)).find((absolute) => fs.existsSync(absolute));
    return existing !== undefined && !read.has(relativeTo(project.root, existing));
  };
  return (file) => {
    if (!answers.has(file)) answers.set(file, isUnread(file));
    return answers.get(file) as boolean;
  };
}
