// Runs the project's own build or tests.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, UserError } from '../../base/errors.ts';

const KEPT_CHARACTERS = 16_000;
/** A daemon that the command has started may keep its output open. */
const LAST_WORDS_MS = 300;
const GRACE_MS = 2_000;

export interface Run {
  /** Completes "the command …". Absent if it passed. */
  failure?: string;
  /** The last lines of what it printed. */
  output: string[];
  seconds: number;
}

/** A command that takes longer than `mostSeconds` fails. When `signal` aborts, it is ended and this rejects. */
export async function runCommand(
  command: string,
  root: string,
  mostSeconds: number,
  signal: AbortSignal,
): Promise<Run> {
  signal.throwIfAborted();
  const start = performance.now();
  // In a group of its own, so that all that it has started can be ended with it.
  const child = spawn(command, {
    shell: true,
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, GETTEXTIFY_VERIFYING: root },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (chunk: string) => (output = (output + chunk).slice(-KEPT_CHARACTERS)));
  const closed = new Promise((resolve) => child.on('close', resolve));
  const exited = once(child, 'exit').catch((error) => {
    throw new UserError(`"${command}" cannot be run: ${messageOf(error)}`);
  });

  let ending: Promise<void> | undefined;
  const end = (): void => void (ending ??= endGroup(child, exited));
  const timer = Number.isFinite(mostSeconds) ? setTimeout(end, mostSeconds * 1000) : undefined;
  signal.addEventListener('abort', end);
  const [status, killer] = await exited.finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', end);
  });
  await ending;
  await Promise.race([closed, sleep(LAST_WORDS_MS, undefined, { ref: false })]);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  signal.throwIfAborted();

  let failure: string | undefined;
  if (ending) failure = `did not end within ${Math.round(mostSeconds)} s`;
  else if (status !== 0) failure = killer ? `was ended by ${killer}` : `exited with ${status}`;
  const lines = stripVTControlCharacters(output).split(/[\r\n]+/);
  return { failure, output: lines.filter((line) => line.trim()), seconds: (performance.now() - start) / 1000 };
}

/** Asks first, so that `make` can remove a half-written target. */
async function endGroup({ pid }: ChildProcess, exited: Promise<unknown>): Promise<void> {
  if (pid === undefined) return;
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  const send = (signal: NodeJS.Signals): void => {
    try {
      process.kill(-pid, signal);
    } catch {
      // All of them have ended.
    }
  };
  send('SIGTERM');
  await Promise.race([exited, sleep(GRACE_MS, undefined, { ref: false })]);
  await sleep(LAST_WORDS_MS);
  send('SIGKILL');
}
