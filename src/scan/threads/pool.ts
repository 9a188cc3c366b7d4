import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UserError } from '../../base/errors.ts';
import { type LanguageName, languageOf } from '../../sources/kinds.ts';
import type { Language } from '../../changes/language.ts';
import type { Project } from '../../config/config.ts';
import { readOne, type Outcome } from './outcome.ts';
import type { Source } from '../../workspace/source.ts';

export type { Outcome };

/** A thread loads and warms up its own parser, which takes this many characters of source to pay back. */
const CHARACTERS_PER_THREAD: Record<LanguageName, number> = { js: 4_000_000, c: 1_000_000, ui: 8_000_000 };
const MAX_THREADS = 4;
const BATCH_CHARACTERS = 100_000;
/** A worker has batches waiting, as the main thread hands out new ones only between its own. */
const BATCHES_IN_FLIGHT = 3;

/** The facts of each source, in the same order. `onRead` is called once for each. */
export async function readFacts(
  project: Project,
  sources: readonly Source[],
  languages: ReadonlyMap<LanguageName, Language>,
  onRead: () => void,
): Promise<Outcome[]> {
  const outcomes = new Map<Source, Outcome>();
  const batches = batchesOf(sources);
  const drain = async (read: (batch: Source[]) => Promise<Outcome[]>): Promise<void> => {
    for (let batch = batches.shift(); batch; batch = batches.shift()) {
      const results = await read(batch);
      batch.forEach((source, index) => {
        outcomes.set(source, results[index]);
        onRead();
      });
    }
  };
  const readHere = async (batch: Source[]): Promise<Outcome[]> => {
    await nextTurn();
    return batch.map((source) =>
      readOne(project, source, languages.get(languageOf(source.file) as LanguageName) as Language),
    );
  };

  const threads = await startThreads(project, [...languages.keys()], threadCountFor(sources) - 1);
  try {
    const lanes = threads.flatMap((thread) =>
      Array.from({ length: BATCHES_IN_FLIGHT }, () => drain((batch) => thread.read(batch))),
    );
    await Promise.all([...lanes, drain(readHere)]);
  } finally {
    batches.length = 0;
    for (const thread of threads) thread.stop();
  }
  return sources.map((source) => outcomes.get(source) as Outcome);
}

async function startThreads(
  project: Project,
  languageNames: LanguageName[],
  count: number,
): Promise<import('./thread.ts').Thread[]> {
  if (count < 1) return [];
  const { Thread } = await import('./thread.ts');
  return Thread.isAvailable ? Array.from({ length: count }, () => new Thread(project, languageNames)) : [];
}

/** Counts the main thread too. */
function threadCountFor(sources: readonly Source[]): number {
  const setting = process.env.GETTEXTIFY_THREADS;
  if (setting) {
    if (!/^[1-9]\d?$/.test(setting))
      throw new UserError(`GETTEXTIFY_THREADS must be a number from 1 to 99, not "${setting}".`);
    return Math.min(Number(setting), sources.length);
  }
  const worth = sources.reduce(
    (sum, { file, text }) => sum + text.length / CHARACTERS_PER_THREAD[languageOf(file) as LanguageName],
    0,
  );
  return Math.min(Math.floor(worth), os.availableParallelism(), MAX_THREADS, sources.length);
}

/** The largest files go first, so that no thread is left with one at the end. */
function batchesOf(sources: readonly Source[]): Source[][] {
  const batches: Source[][] = [];
  let room = 0;
  for (const source of sources.toSorted((a, b) => b.text.length - a.text.length)) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_CHARACTERS;
    }
    batches[batches.length - 1].push(source);
    room -= source.text.length;
  }
  return batches;
}
