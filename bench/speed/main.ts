// Speed and memory, as ratios to references that are timed in the same run. bench/README.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CLI } from '../cache.ts';
import { PEERS } from '../peers.ts';
import { layOutChanges, layOutSample } from './inputs.ts';
import { median, peakMegabytes, timeInTurns, type Job } from './measure.ts';
import { keyLatencies } from './review-keys.ts';

const BARE_PASS = path.join(import.meta.dirname, 'bench-bare-pass.js');
const REVIEWED_CHANGES = 10_000;

interface Figure {
  what: string;
  value: number;
  unit: '×' | ' MB' | ' ms';
  /** The goal, if there is one. */
  atMost?: number;
  basis?: string;
}

type Part = (scratch: string, rounds: number) => Figure[] | Promise<Figure[]>;

const node = (folder: string, ...args: string[]): Job => ({ folder, command: [process.execPath, ...args] });
const scan = (folder: string): Job => node(folder, CLI, 'scan', 'src');

function ratio(what: string, seconds: number, reference: number, atMost?: number): Figure {
  return {
    what,
    value: seconds / reference,
    unit: '×',
    atMost,
    basis: `${seconds.toFixed(3)} s / ${reference.toFixed(3)} s`,
  };
}

function tenTimes(language: 'js' | 'c'): Part {
  return (scratch, rounds) => {
    const [small, large] = [path.join(scratch, 'small'), path.join(scratch, 'large')];
    layOutSample(small, language, 1);
    const lines = layOutSample(large, language, 10).toLocaleString('en');
    const seconds = timeInTurns({ small: scan(small), large: scan(large) }, Math.min(rounds, 3));
    return [
      ratio(`${language}: ${lines} lines / a tenth of them`, seconds.large, seconds.small, 12),
      {
        what: `${language}: peak memory at ${lines} lines`,
        value: peakMegabytes(scan(large)),
        unit: ' MB',
        atMost: 1500,
      },
    ];
  };
}

const PARTS: Record<string, Part> = {
  'start-up'(scratch, rounds) {
    layOutChanges(scratch, 10);
    const seconds = timeInTurns(
      { node: node(scratch, '-e', '0'), help: node(scratch, CLI, '--help'), scan: scan(scratch) },
      rounds * 4 + 1,
    );
    return [
      ratio('--help / node -e 0', seconds.help, seconds.node, 3),
      ratio('one-file scan / node -e 0', seconds.scan, seconds.node, 8),
    ];
  },
  js(scratch, rounds) {
    const lines = layOutSample(scratch, 'js', 1).toLocaleString('en');
    const peer = { folder: scratch, command: [...PEERS['i18next-cli'](scratch), '--dry-run'] };
    const seconds = timeInTurns({ scan: scan(scratch), peer, bare: node(scratch, BARE_PASS, 'js', 'src') }, rounds);
    return [
      ratio(`js: scan / i18next-cli, ${lines} lines`, seconds.scan, seconds.peer, 0.5),
      ratio('js: scan / bare @babel/parser pass', seconds.scan, seconds.bare),
    ];
  },
  c(scratch, rounds) {
    const lines = layOutSample(scratch, 'c', 1).toLocaleString('en');
    const seconds = timeInTurns({ scan: scan(scratch), bare: node(scratch, BARE_PASS, 'c', 'src') }, rounds);
    return [ratio(`c: scan / bare tree-sitter pass, ${lines} lines`, seconds.scan, seconds.bare, 3)];
  },
  'js-large': tenTimes('js'),
  'c-large': tenTimes('c'),
  async review(scratch) {
    layOutChanges(scratch, REVIEWED_CHANGES);
    const latencies = await keyLatencies(scratch);
    const what = `review: key to screen at ${REVIEWED_CHANGES.toLocaleString('en')} changes`;
    return [
      {
        what,
        value: median(latencies),
        unit: ' ms',
        basis: `slowest of ${latencies.length}: ${Math.max(...latencies).toFixed(0)} ms`,
      },
    ];
  },
};

const USAGE = `Usage: npm run bench:speed -- [--rounds N] [part...]\n\nParts: ${Object.keys(PARTS).join(', ')}`;

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { rounds: { type: 'string', default: '5' }, help: { type: 'boolean' } },
  });
  const rounds = Number(values.rounds);
  if (
    values.help ||
    !Number.isInteger(rounds) ||
    rounds < 1 ||
    positionals.some((name) => !Object.hasOwn(PARTS, name))
  ) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }

  console.log(
    `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}, load ${os.loadavg()[0].toFixed(1)}\n`,
  );
  let isEveryGoalMet = true;
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'speed-'));
    try {
      for (const figure of await PARTS[name](scratch, rounds)) {
        console.log(rowOf(figure));
        isEveryGoalMet &&= meetsGoal(figure);
      }
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  return isEveryGoalMet ? 0 : 1;
}

function meetsGoal({ value, atMost = Infinity }: Figure): boolean {
  return value <= atMost;
}

function rowOf(figure: Figure): string {
  const { what, value, unit, atMost, basis = '' } = figure;
  const goal = atMost === undefined ? '' : `${meetsGoal(figure) ? 'within' : 'MISSES'} ${atMost}${unit}`;
  return `${what.padEnd(48)}${(value.toFixed(unit === '×' ? 2 : 0) + unit).padStart(8)}  ${goal.padEnd(16)}${basis}`.trimEnd();
}
