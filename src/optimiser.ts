// Left to itself, V8 spends more than half of a scan's processor time on optimising code that is about to finish.
import v8 from 'node:v8';
import { isMainThread } from 'node:worker_threads';

/** Each flag as it is set, and then its default. */
type Flag = readonly [restrained: string, usual: string];

const INLINING: Flag = ['--no-turbo-inlining', '--turbo-inlining'];
const BUDGETS: Flag[] = [['--wasm-tiering-budget=20000000', '--wasm-tiering-budget=1800000'], ['--interrupt-budget=1000000', '--interrupt-budget=67584']];
/** The budgets' defaults are those of this version, which Node 20 has. Later ones count in another way. */
const KNOWS_BUDGETS = process.versions.v8.startsWith('11.3.');
const holders = new Map<Flag, number>();

/** Makes V8 optimise less, and with `isLater` also later, in every thread, until the returned function is called. */
export function restrainOptimiser(isLater = true): () => void {
  if (!isMainThread) return () => {};
  const hold = (change: 1 | -1): void => {
    for (const flag of [INLINING, ...isLater && KNOWS_BUDGETS ? BUDGETS : []]) {
      const count = (holders.get(flag) ?? 0) + change;
      holders.set(flag, count);
      v8.setFlagsFromString(flag[count > 0 ? 0 : 1]);
    }
  };
  hold(1);
  return () => hold(-1);
}

export function restrained<Result>(work: () => Result): Result {
  const release = restrainOptimiser();
  try {
    return work();
  } finally {
    release();
  }
}
