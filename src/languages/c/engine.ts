// Left to itself, V8 spends more than half of a scan's processor time on optimising code that is about to finish.
import v8 from 'node:v8';
import { isMainThread } from 'node:worker_threads';

/** Each flag as it is set, and then its default. Later versions of V8 count the budget for JavaScript in another way. */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--wasm-tiering-budget=20000000', '--wasm-tiering-budget=1800000'],
  ['--interrupt-budget=1000000', '--interrupt-budget=67584'],
];
/** The defaults above are those of this version, which Node 20 has. */
const KNOWS_BUDGETS = process.versions.v8.startsWith('11.3.');
let holders = 0;

/** Makes V8 optimise later and less, in every thread, until the returned function is called. */
export function restrainOptimiser(): () => void {
  if (!isMainThread) return () => {};
  const flags = KNOWS_BUDGETS ? FLAGS : FLAGS.slice(0, 1);
  if (holders++ === 0) for (const [flag] of flags) v8.setFlagsFromString(flag);
  return () => {
    if (--holders === 0) for (const [, flag] of flags) v8.setFlagsFromString(flag);
  };
}

export function restrained<Result>(work: () => Result): Result {
  const release = restrainOptimiser();
  try {
    return work();
  } finally {
    release();
  }
}
