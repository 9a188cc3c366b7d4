// Keeps two runs from writing at once. Each run announces itself with a file of its own and then looks for
// the others', so clearing away the file of a dead run can never take the lock from a live one.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import { attempt, codeOf } from './files.ts';
import { STATE_FOLDER, tidyStateFolder } from './state-folder.ts';

const PATIENCE_MS = 5_000;
/** No write takes this long. The limit frees a lock from another machine, or one whose process id was reused. */
const STALE_MS = 10 * 60_000;
const LOCK_NAME = /^lock\.(\d+)\.(.*)$/;

/** The roots whose lock this process has. */
const held = new Set<string>();

export function withLock<Result>(root: string, work: () => Result, patienceMs = PATIENCE_MS): Result {
  if (held.has(root)) return work();
  try {
    take(root, patienceMs);
    return work();
  } finally {
    release(root);
  }
}

/** For work that may take any time. The lock is renewed meanwhile, so that it does not go stale. */
export async function whileLocked<Result>(root: string, work: () => Promise<Result>): Promise<Result> {
  const renewal = setInterval(() => fs.utimes(ownLock(root), new Date(), new Date(), () => {}), STALE_MS / 10);
  try {
    take(root, PATIENCE_MS);
    return await work();
  } finally {
    clearInterval(renewal);
    release(root);
  }
}

function ownLock(root: string): string {
  return path.join(root, STATE_FOLDER, `lock.${process.pid}.${thisHost()}`);
}

function take(root: string, patienceMs: number): void {
  const { dir, base } = path.parse(ownLock(root));
  attempt(`write in ${STATE_FOLDER}`, () => acquire(dir, base, Date.now() + patienceMs));
  held.add(root);
}

function release(root: string): void {
  held.delete(root);
  if (fs.existsSync(ownLock(root))) fs.rmSync(ownLock(root));
  tidyStateFolder(root);
}

function acquire(folder: string, own: string, deadline: number): void {
  for (;;) {
    announce(folder, own);
    const rival = fs
      .readdirSync(folder)
      .find((name) => name !== own && LOCK_NAME.test(name) && !removeIfStale(folder, name));
    if (!rival) return;
    fs.rmSync(path.join(folder, own));
    if (Date.now() > deadline) {
      throw new UserError(
        `Another gettextify is writing to this project. If none is running, delete ${STATE_FOLDER}/${rival}.`,
      );
    }
    // A random wait lets one of two runs that met go first.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 + Math.random() * 40);
  }
}

function announce(folder: string, own: string): void {
  const create = (): void => {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, own), '');
  };
  try {
    create();
  } catch (error) {
    // A run that ended has tidied the folder away between the two steps.
    if (codeOf(error) !== 'ENOENT') throw error;
    create();
  }
}

function removeIfStale(folder: string, name: string): boolean {
  const [, pid, host] = LOCK_NAME.exec(name) as RegExpExecArray;
  const stats = fs.statSync(path.join(folder, name), { throwIfNoEntry: false });
  const isStale = !stats || Date.now() - stats.mtimeMs > STALE_MS || (host === thisHost() && !isRunning(Number(pid)));
  if (stats && isStale) fs.rmSync(path.join(folder, name), { force: true });
  return isStale;
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container with no init, a killed process lingers as a zombie.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function thisHost(): string {
  return encodeURIComponent(os.hostname());
}
