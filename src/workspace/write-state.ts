// The folder in which a project keeps its decisions, its lock and its undo journal.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../errors.ts';

export const STATE_FOLDER = '.gettextify';

const GITIGNORE = '# Only the decisions are meant to be committed.\n*\n!decisions.json\n!.gitattributes\n';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'a file stands in the way',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs file operations, and words a failure of the system as `Cannot <what>: <cause>`. */
export function attempt<Result>(what: string, operations: () => Result): Result {
  try {
    return operations();
  } catch (error) {
    const code = codeOf(error);
    if (!code) throw error;
    throw new UserError(`Cannot ${what}: ${CAUSES[code] ?? messageOf(error)}.`);
  }
}

export function readIfPresent(absolute: string): Buffer | undefined {
  try {
    return fs.readFileSync(absolute);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Replaces a file of the state folder in one step, so that no reader sees half of it. Call it under the lock. */
export function replaceStateFile(root: string, name: string, content: string | Buffer, { flush = false } = {}): void {
  const folder = path.join(root, STATE_FOLDER);
  const temporary = path.join(folder, 'next.tmp');
  attempt(`write ${STATE_FOLDER}/${name}`, () => {
    try {
      const gitignore = path.join(folder, '.gitignore');
      if (!fs.statSync(gitignore, { throwIfNoEntry: false })?.size) fs.writeFileSync(gitignore, GITIGNORE);
      fs.writeFileSync(temporary, content, { flush });
      const target = path.join(folder, name);
      fs.renameSync(temporary, fs.existsSync(target) ? fs.realpathSync(target) : target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** Removes the state folder if nothing of worth is in it, so that an undone write leaves no trace. */
export function tidyStateFolder(root: string): void {
  const folder = path.join(root, STATE_FOLDER);
  try {
    if (fs.readdirSync(folder).some((name) => name !== '.gitignore')) return;
    fs.rmSync(path.join(folder, '.gitignore'), { force: true });
    fs.rmdirSync(folder);
  } catch {
    // Another run has just begun to use the folder, or has removed it.
  }
}
