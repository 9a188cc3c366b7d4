// Removes the folder that the workers of a jscodeshift run share, once that run's process has ended.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning } from '../workspace/lock.ts';

const POLL_MS = 100;

const [runner, folder] = process.argv.slice(2);
while (isRunning(Number(runner)) && fs.existsSync(folder)) await sleep(POLL_MS);
fs.rmSync(folder, { recursive: true, force: true });
