import { spawnSync } from 'node:child_process';

export interface Job {
  folder: string;
  command: string[];
}

/** Makes a Node process write its peak resident memory, which includes its workers', to descriptor 3. */
const REPORT_PEAK = `import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median wall-clock seconds of each job. The jobs take turns, so that a change in the machine's load hits all
 * alike.
 */
export function timeInTurns<Name extends string>(jobs: Record<Name, Job>, rounds: number): Record<Name, number> {
  const entries = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, seconds: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { job, seconds } of entries) {
      const start = performance.now();
      run(job);
      seconds.push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(entries.map(({ name, seconds }) => [name, median(seconds)])) as Record<Name, number>;
}

export function peakMegabytes({ folder, command: [node, ...args] }: Job): number {
  return (
    Number(
      run({ folder, command: [node, '--import', `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`, ...args] }),
    ) / 1024
  );
}

/** Throws if the job fails, as its time would then mean nothing. Returns what it wrote to descriptor 3. */
function run({ folder, command: [program, ...args] }: Job): string {
  const { status, signal, output } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== 0)
    throw new Error(`${args.join(' ')} ended with ${signal ?? status}: ${output?.[2]?.trim().slice(-500)}`);
  return output[3] ?? '';
}
