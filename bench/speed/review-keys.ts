import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI } from '../cache.ts';

const KEY_PRESSES = 100;
/** The screen counts as drawn when nothing more has come for this long. */
const QUIET_MILLISECONDS = 100;
const PATIENCE_MILLISECONDS = 120_000;

/**
 * The milliseconds from each key to the last byte of the screen that answers it. util-linux's `script` supplies the
 * terminal.
 */
export async function keyLatencies(folder: string): Promise<number[]> {
  const reviewer = spawn(
    'script',
    ['-qfec', 'stty rows 40 cols 120; exec "$BENCH_NODE" "$BENCH_CLI" review src', '/dev/null'],
    {
      cwd: folder,
      env: { ...process.env, TERM: 'xterm-256color', SHELL: '/bin/sh', BENCH_NODE: process.execPath, BENCH_CLI: CLI },
    },
  );
  await once(reviewer, 'spawn');
  let screen = '';
  let lastOutput = 0;
  reviewer.stdout.on('data', (chunk) => {
    screen += chunk;
    lastOutput = performance.now();
  });

  const nextChange = async (): Promise<void> => {
    const deadline = performance.now() + PATIENCE_MILLISECONDS;
    while (!screen.includes('could not be saved') || performance.now() - lastOutput < QUIET_MILLISECONDS) {
      if (reviewer.exitCode !== null || performance.now() > deadline)
        throw new Error(`The reviewer showed no change: ${screen.slice(-500)}`);
      await sleep(10);
    }
    screen = '';
  };

  try {
    await nextChange();
    const latencies: number[] = [];
    for (let press = 0; press < KEY_PRESSES; press++) {
      const pressed = performance.now();
      reviewer.stdin.write(press % 2 === 0 ? 'y' : 'n');
      await nextChange();
      latencies.push(lastOutput - pressed);
    }
    return latencies;
  } finally {
    if (reviewer.kill()) await once(reviewer, 'exit');
  }
}
