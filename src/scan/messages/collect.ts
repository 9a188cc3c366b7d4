// Reads the sources that `extract` is asked for, and works out how much of the project that covers.
import fs from 'node:fs';
import path from 'node:path';
import type { FailedFile } from '../../base/failure.ts';
import type { Project } from '../../config/config.ts';
import { languageOf } from '../../sources/kinds.ts';
import { isGeneratedRuntime } from '../../sources/stamp.ts';
import { readSource } from '../../workspace/encoding.ts';
import { findSources, type SkippedFile } from '../../sources/find.ts';
import { relativeTo } from '../../workspace/paths.ts';
import type { Entry } from '../../catalog/catalog.ts';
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
  const failed: FailedFile[] = [];
  const warnings: FailedFile[] = [];
  const named = paths.flatMap((given) =>
    /^POTFILES/.test(path.basename(given)) ? listedFiles(project, given, warnings) : [given],
  );
  const { files, skipped } = findSources(project, named);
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
  const leftOut = paths.includes(project.root) ? undefined : await fileLeftOut(project, new Set(files));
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

/** An ignore comment keeps gettextify from marking a file, not from extracting what its author marked. */
async function messagesInFile(project: Project, file: string): Promise<SourceMessages> {
  const source = readSource(project, file);
  return isGeneratedRuntime(source.text) ? { entries: [], warnings: [] } : messagesInSource(source, project.config);
}

function listedFiles(project: Project, list: string, warnings: FailedFile[]): string[] {
  const name = relativeTo(project.root, list);
  return linesOfList(list).flatMap(({ file, line }) => {
    const absolute = path.resolve(project.root, file);
    if (fs.existsSync(absolute)) return [absolute];
    warnings.push({ file: name, line, message: `${file} does not exist` });
    return [];
  });
}

/** intltool lets a line begin with a type or an encoding in brackets. */
function linesOfList(list: string): { file: string; line: number }[] {
  const lines = fs
    .readFileSync(list, 'utf8')
    .split(/\r\n?|\n/)
    .map((text, index) => ({ file: text.trim().replace(/^\[\w+:[^\]]*\]\s*/, ''), line: index + 1 }));
  return lines.filter(({ file }) => file !== '' && !file.startsWith('#'));
}

async function fileLeftOut(project: Project, asked: ReadonlySet<string>): Promise<string | undefined> {
  const skipList = path.resolve(project.root, poPath(project, 'POTFILES.skip'));
  const waived = fs.existsSync(skipList)
    ? linesOfList(skipList).map(({ file }) => path.posix.normalize(file).replace(/\/$/, ''))
    : [];
  for (const file of findSources(project, [project.root]).files) {
    if (asked.has(file) || waived.some((start) => `${file}/`.startsWith(`${start}/`))) continue;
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
