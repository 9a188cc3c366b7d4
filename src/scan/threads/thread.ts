import fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { LanguageName } from '../../sources/kinds.ts';
import type { Project } from '../../config/config.ts';
import type { Outcome } from './outcome.ts';
import type { Source } from '../../workspace/source.ts';

const ENTRY = new URL('./facts-worker.js', import.meta.url);
/** As much as the main thread has, which checks the edited file: what is too deep must not depend on the thread. */
const STACK_MEGABYTES = 1.15;

/** A worker thread that reads batches of sources, one after another. */
export class Thread {
  /** False where the sources run unbuilt, or inside another program's bundle. */
  static readonly isAvailable = fs.existsSync(ENTRY);

  private readonly worker: Worker;
  private readonly waiting: { resolve(outcomes: Outcome[]): void; reject(error: unknown): void }[] = [];
  private failure: unknown;

  constructor({ root, config }: Project, languageNames: LanguageName[]) {
    this.worker = new Worker(ENTRY, {
      workerData: { project: { root, config }, languageNames },
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    this.worker.on('message', (outcomes: Outcome[]) => this.waiting.shift()?.resolve(outcomes));
    this.worker.on('messageerror', (error) => this.fail(error));
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('A worker thread ended early')));
  }

  read(sources: Source[]): Promise<Outcome[]> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(sources);
    });
  }

  stop(): void {
    void this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
  }
}
