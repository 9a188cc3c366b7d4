// Writes a plan: all of its files or none.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/errors.ts';
import { FINISHED, hashOf, isInProject, saveJournal, UNFINISHED } from './journal.ts';
import { withLock } from './lock.ts';
import { rollBackUnfinished } from './undo.ts';
import { moveIntoPlace, realPathOf, reasonNotWritable, stage } from './staging.ts';
import { attempt, readIfPresent } from './files.ts';
import { STATE_FOLDER } from './state-folder.ts';
import type { Workspace } from './paths.ts';

export interface FileWrite {
  file: string;
  /** Absent for a file that is created. */
  before?: Buffer;
  after: Buffer;
}

/** Throws a UserError, with every file as it was, if one has changed since the scan or cannot be written. */
export function writePlan({ root }: Workspace, { writes }: { writes: readonly FileWrite[] }): void {
  if (writes.length === 0) return;
  withLock(root, () => {
    beginWrite(root, writes);
    finishWrite(root);
  });
}

/** Writes the files, but leaves the journal unfinished. Call it under the lock. */
export function beginWrite(root: string, writes: readonly FileWrite[]): void {
  rollBackUnfinished(root);
  orTakeBack(root, () => write(root, writes));
}

export function finishWrite(root: string): void {
  const folder = path.join(root, STATE_FOLDER);
  orTakeBack(root, () =>
    attempt(`write ${STATE_FOLDER}/${FINISHED}`, () =>
      fs.renameSync(path.join(folder, UNFINISHED), path.join(folder, FINISHED)),
    ),
  );
}

function orTakeBack(root: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    const outcome = takeBack(root);
    throw error instanceof UserError ? new UserError(`${error.message}\n${outcome}`) : error;
  }
}

function write(root: string, writes: readonly FileWrite[]): void {
  refuseObstacles(root, writes);
  saveJournal(root, {
    files: writes.map(({ file, before, after }) => ({
      file,
      before: before?.toString('base64'),
      after: hashOf(after),
    })),
    folders: missingFolders(root, writes),
  });
  // Created files go first, so that no source ever imports a runtime that is not there yet.
  const replacements = writes
    .toSorted((a, b) => Number(Boolean(a.before)) - Number(Boolean(b.before)))
    .map(({ file, after }) => ({ file, bytes: after }));
  stage(root, replacements);
  // Staging takes a while, and an editor may have saved meanwhile.
  refuseObstacles(root, writes);
  moveIntoPlace(root, replacements);
}

function takeBack(root: string): string {
  try {
    rollBackUnfinished(root);
    return 'Nothing was written.';
  } catch (error) {
    return `Taking the write back failed too. ${messageOf(error)} Mend that, then run "gettextify undo".`;
  }
}

function refuseObstacles(root: string, writes: readonly FileWrite[]): void {
  const namesByRealPath = new Map<string, string>();
  const obstacles = writes.flatMap((fileWrite) => {
    const real = realPathOf(root, fileWrite.file);
    const twin = namesByRealPath.get(real);
    namesByRealPath.set(real, fileWrite.file);
    const obstacle = twin ? `is the same file as ${twin}` : obstacleTo(root, fileWrite);
    return obstacle ? [`${fileWrite.file} ${obstacle}.`] : [];
  });
  if (obstacles.length > 0) throw new UserError(obstacles.join('\n'));
}

function obstacleTo(root: string, { file, before }: FileWrite): string | undefined {
  if (!isInProject(file)) return `is outside the project at ${root}`;
  const absolute = path.join(root, file);
  if (!before)
    return attempt(`create ${file}`, () => fs.lstatSync(absolute, { throwIfNoEntry: false }))
      ? 'is in the way of a new file'
      : undefined;
  const bytes = attempt(`read ${file}`, () => readIfPresent(absolute));
  return bytes?.equals(before) ? reasonNotWritable(root, file) : 'has changed since the scan';
}

function missingFolders(root: string, writes: readonly FileWrite[]): string[] {
  const missing = new Set<string>();
  for (const { file } of writes) {
    for (
      let folder = path.posix.dirname(file);
      !fs.existsSync(path.join(root, folder));
      folder = path.posix.dirname(folder)
    )
      missing.add(folder);
  }
  return [...missing].sort();
}
