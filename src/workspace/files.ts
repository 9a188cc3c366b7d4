// File operations whose failures are put into words.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/errors.ts';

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

/** The text of a file of the project. A folder of that name is no such file. */
export function readTextIfPresent(root: string, file: string): string | undefined {
  const absolute = path.join(root, file);
  const isFolder = fs.existsSync(absolute) && fs.statSync(absolute).isDirectory();
  return isFolder ? undefined : attempt(`read ${file}`, () => readIfPresent(absolute))?.toString('utf8');
}
