// Left to itself, V8 spends more than half of a scan's processor time on optimising code that is about to finish.
import v8 from 'node:v8';

/** The budgets count in another way after this version, which Node 20 has. */
const KNOWS_BUDGETS = process.versions.v8.startsWith('11.3.');
const IS_FROZEN = process.execArgv.some((option) => /freeze[-_]flags/.test(option));
const LARGE_HEAP = 200 * 2 ** 20;

/** Makes V8 optimise less and later. Only the command calls it: the library leaves its host's flags alone. */
export function restrainOptimiser(): void {
  if (IS_FROZEN) return;
  v8.setFlagsFromString('--no-turbo-inlining');
  if (KNOWS_BUDGETS) v8.setFlagsFromString('--wasm-tiering-budget=20000000 --interrupt-budget=400000');
}

/**
 * With memory to spare, V8 lets a heap grow to four times what is live. Only a large one is worth collecting sooner.
 */
export function restrainLargeHeap(): void {
  if (!IS_FROZEN && v8.getHeapStatistics().used_heap_size > LARGE_HEAP)
    v8.setFlagsFromString('--heap-growing-percent=30');
}
