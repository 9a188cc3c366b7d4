// Takes back a write: the last finished one on request, an interrupted one before anything else is written.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Workspace } from './paths.ts';
import { FINISHED, hashOf, readJournal, UNFINISHED, type Journal, type JournalFile } from './journal.ts';
import { withLock } from './lock.ts';
import { moveIntoPlace, reasonNotWritable, stage, stagingPathOf } from './staging.ts';
import { attempt, readIfPresent } from './files.ts';
import { STATE_FOLDER } from './state-folder.ts';

export const RESCUE_FOLDER = `${STATE_FOLDER}/rescued`;
const COMPILED_SIGN = '/* Compiled by gettextify';

export interface Rollback {
  restored: string[];
  removed: string[];
  /** Files that were edited after an interrupted write. They stay, and their earlier content is in RESCUE_FOLDER. */
  edited: string[];
}

/** To the command of `--verify`, which may call gettextify, the write on trial is a finished one. */
export function wasWriteInterrupted(workspace: Workspace): boolean {
  return hasUnfinishedWrite(workspace) && process.env.GETTEXTIFY_VERIFYING !== workspace.root;
}

export function hasUnfinishedWrite({ root }: Workspace): boolean {
  return fs.existsSync(path.join(root, STATE_FOLDER, UNFINISHED));
}

/** Rolls back a write that was cut short, or completes an undo that was. Undefined if there is neither. */
export function recoverUnfinishedWrite(project: Workspace): Rollback | undefined {
  return hasUnfinishedWrite(project) ? withLock(project.root, () => rollBackUnfinished(project.root)) : undefined;
}

export function undoLastWrite({ root }: Workspace): Rollback {
  return withLock(root, () => {
    const interrupted = rollBackUnfinished(root);
    if (interrupted) return interrupted;
    const journal = readJournal(root, FINISHED);
    if (!journal) throw new UserError('There is no write to undo.');
    const obstacles = journal.files.flatMap((entry) => {
      const obstacle = obstacleToUndo(root, entry);
      return obstacle ? [`  ${entry.file} ${obstacle}`] : [];
    });
    if (obstacles.length > 0) throw new UserError(['Nothing was undone:', ...obstacles].join('\n'));
    // From here on the write counts as unfinished, so the next run completes an undo that is cut short.
    const folder = path.join(root, STATE_FOLDER);
    attempt('begin the undo', () => fs.renameSync(path.join(folder, FINISHED), path.join(folder, UNFINISHED)));
    return rollBack(root, journal);
  });
}

/** Call it under the lock. */
export function rollBackUnfinished(root: string): Rollback | undefined {
  const journal = readJournal(root, UNFINISHED);
  return journal && rollBack(root, journal);
}

function obstacleToUndo(root: string, entry: JournalFile): string | undefined {
  const state = stateOf(root, entry);
  if (state === 'edited') return 'has changed since the write, and undoing would destroy that';
  return state === 'written' ? reasonNotWritable(root, entry.file) : undefined;
}

function stateOf(root: string, { file, before, after }: JournalFile): 'original' | 'written' | 'edited' {
  const bytes = attempt(`read ${file}`, () => readIfPresent(path.join(root, file)));
  if (bytes?.toString('base64') === before) return 'original';
  return bytes && (hashOf(bytes) === after || (before === undefined && isCompiled(bytes))) ? 'written' : 'edited';
}

/** A write creates the runtime's file of catalogs, and `compile` fills it. That is nobody's edit. */
export function isCompiled(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, COMPILED_SIGN.length) === COMPILED_SIGN;
}

/** Every step can be repeated, since this too may be cut short. */
function rollBack(root: string, { files, folders }: Journal): Rollback {
  for (const { file } of files) remove(stagingPathOf(root, file), file);
  const states = files.map((entry) => stateOf(root, entry));
  const written = files.filter((_, index) => states[index] === 'written');
  const edited = files.filter((_, index) => states[index] === 'edited');
  for (const { file, before } of edited) if (before !== undefined) rescue(root, file, Buffer.from(before, 'base64'));

  const originals = written.flatMap(({ file, before }) =>
    before === undefined ? [] : [{ file, bytes: Buffer.from(before, 'base64') }],
  );
  stage(root, originals);
  moveIntoPlace(root, originals);
  // An edited file may import the runtime, so created files stay with it.
  const removed = edited.length > 0 ? [] : written.filter(({ before }) => before === undefined).map(({ file }) => file);
  for (const file of removed) remove(path.join(root, file), file);
  for (const folder of folders.toReversed()) removeIfEmpty(path.join(root, folder));
  remove(path.join(root, STATE_FOLDER, UNFINISHED), UNFINISHED);
  return { restored: originals.map(({ file }) => file), removed, edited: edited.map(({ file }) => file) };
}

/** Keeps a version of a file, beside any others of it, and returns the name of the copy. */
export function rescue(root: string, file: string, bytes: Buffer): string {
  return attempt(`write ${RESCUE_FOLDER}/${file}`, () => {
    let copy = `${RESCUE_FOLDER}/${file}`;
    for (let count = 2; readIfPresent(path.join(root, copy))?.equals(bytes) === false; count++)
      copy = `${RESCUE_FOLDER}/${file}.${count}`;
    fs.mkdirSync(path.dirname(path.join(root, copy)), { recursive: true });
    fs.writeFileSync(path.join(root, copy), bytes, { flush: true });
    return copy;
  });
}

function remove(absolute: string, shown: string): void {
  if (fs.existsSync(absolute)) attempt(`remove ${shown}`, () => fs.unlinkSync(absolute));
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // It was never made, or someone has put a file of their own in it.
  }
}
