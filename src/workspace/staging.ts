// Replaces several files so that each is always whole, and so that a full disk shows before the first is touched.
import fs from 'node:fs';
import path from 'node:path';
import { hashOf } from './journal.ts';
import { attempt, codeOf } from './files.ts';

export interface Replacement {
  file: string;
  bytes: Buffer;
}

/** The file behind any symbolic links. Replacing that one keeps the links. */
export function realPathOf(root: string, file: string): string {
  const absolute = path.join(root, file);
  return fs.existsSync(absolute) ? fs.realpathSync(absolute) : absolute;
}

/** Where new content waits: beside its file, since a rename cannot cross file systems. */
export function stagingPathOf(root: string, file: string): string {
  return path.join(path.dirname(realPathOf(root, file)), `.gettextify-${hashOf(Buffer.from(file)).slice(0, 12)}.tmp`);
}

export function stage(root: string, replacements: readonly Replacement[]): void {
  for (const { file, bytes } of replacements) {
    attempt(`write ${file}`, () => {
      const staged = stagingPathOf(root, file);
      const stats = fs.statSync(realPathOf(root, file), { throwIfNoEntry: false });
      fs.mkdirSync(path.dirname(staged), { recursive: true });
      fs.writeFileSync(staged, bytes, { flush: true, mode: stats ? 0o600 : 0o666 });
      if (stats) copyOwnerAndMode(stats, staged);
    });
  }
}

export function moveIntoPlace(root: string, replacements: readonly Replacement[]): void {
  for (const { file } of replacements)
    attempt(`replace ${file}`, () => fs.renameSync(stagingPathOf(root, file), realPathOf(root, file)));
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, staged: string): void {
  try {
    fs.chownSync(staged, process.getuid?.() === 0 ? uid : -1, gid);
  } catch (error) {
    // A user can give a file only to a group of their own, and some file systems have no owners.
    if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
  }
  fs.chmodSync(staged, mode & 0o7777);
}

/** Why an existing file must not or cannot be replaced. The mode is checked too, because root may write anything. */
export function reasonNotWritable(root: string, file: string): string | undefined {
  const real = realPathOf(root, file);
  if (!fs.existsSync(real)) return undefined;
  if (!isWritable(real)) return 'is read-only';
  return isWritable(path.dirname(real)) ? undefined : 'is in a read-only folder';
}

function isWritable(absolute: string): boolean {
  try {
    fs.accessSync(absolute, fs.constants.W_OK);
    return (fs.statSync(absolute).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
