// A write on trial. Its journal stays unfinished until it is kept, so after a kill the next run takes it back.
import path from 'node:path';
import { readIfPresent } from './files.ts';
import type { Workspace } from './paths.ts';
import { moveIntoPlace, stage } from './staging.ts';
import { isCompiled, rescue, rollBackUnfinished } from './undo.ts';
import { beginWrite, finishWrite, type FileWrite } from './write.ts';

/** Use it under the lock. */
export class TrialWrite {
  /** The files that something else altered during a trial. That content is in the rescue folder, under these names. */
  readonly rescued = new Set<string>();
  private readonly root: string;
  private inPlace: readonly FileWrite[] = [];

  constructor({ root }: Workspace) {
    this.root = root;
  }

  /** Takes the place of the last trial. */
  put(writes: readonly FileWrite[]): void {
    if (writes === this.inPlace) return;
    this.takeBack();
    if (writes.length > 0) beginWrite(this.root, writes);
    this.inPlace = writes;
  }

  /** The files that are no longer as the trial wrote them. */
  altered(): FileWrite[] {
    return this.inPlace.filter(({ file, before, after }) => {
      const bytes = this.read(file);
      return !bytes || !(bytes.equals(after) || (!before && isCompiled(bytes)));
    });
  }

  keep(): void {
    if (this.inPlace.length > 0) finishWrite(this.root);
    this.inPlace = [];
  }

  takeBack(): void {
    const altered = this.altered().map(({ file, after }) => ({ file, bytes: after }));
    for (const { file } of altered) {
      const bytes = this.read(file);
      if (bytes) this.rescued.add(rescue(this.root, file, bytes));
    }
    stage(this.root, altered);
    moveIntoPlace(this.root, altered);
    rollBackUnfinished(this.root);
    this.inPlace = [];
  }

  private read(file: string): Buffer | undefined {
    return readIfPresent(path.join(this.root, file));
  }
}
