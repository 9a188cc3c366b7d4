// What people have decided, by `Entry.key`, or by `Change.id` for a change with no entries.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../languages/language.ts';
import { withLock } from '../workspace/lock.ts';
import { attempt, readIfPresent, replaceStateFile, STATE_FOLDER } from '../workspace/write-state.ts';
import { DECISIONS_FILE, formatDecisions, inStoredOrder, parseDecisions, type Decision } from './decisions-format.ts';

export type { Decision, Verdict } from './decisions-format.ts';

export type Decisions = ReadonlyMap<string, Decision>;
/** New decisions by key. Undefined forgets one. */
export type Updates = ReadonlyMap<string, Decision | undefined>;

const GITATTRIBUTES = '# One decision a line, so the lines of both sides of a merge are kept.\ndecisions.json merge=union\n';

export function loadDecisions({ root }: Project): Decisions {
  return read(root);
}

/** The decisions of a project, saved at each update. What another run saves meanwhile is kept. */
export class DecisionStore {
  private readonly root: string;
  private known = new Map<string, Decision>();
  private stamp = '';

  constructor({ root }: Project) {
    this.root = root;
    this.refresh();
  }

  get decisions(): Decisions {
    return this.known;
  }

  update(updates: Updates): void {
    if (updates.size === 0) return;
    withLock(this.root, () => {
      this.refresh();
      for (const [key, decision] of updates) {
        if (decision) this.known.set(key, decision);
        else this.known.delete(key);
      }
      const sorted = [...this.known].sort(inStoredOrder);
      // Kept in order, the map takes next to no time to sort again.
      this.known = new Map(sorted);
      if (!fs.existsSync(path.join(this.root, STATE_FOLDER, '.gitattributes'))) replaceStateFile(this.root, '.gitattributes', GITATTRIBUTES);
      replaceStateFile(this.root, path.basename(DECISIONS_FILE), formatDecisions(sorted));
      this.stamp = this.stampOnDisk();
    });
  }

  private refresh(): void {
    const stamp = this.stampOnDisk();
    if (stamp !== this.stamp) this.known = read(this.root);
    this.stamp = stamp;
  }

  private stampOnDisk(): string {
    const file = path.join(this.root, DECISIONS_FILE);
    if (!fs.existsSync(file)) return '';
    const { ino, size, mtimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs}`;
  }
}

function read(root: string): Map<string, Decision> {
  const bytes = attempt(`read ${DECISIONS_FILE}`, () => readIfPresent(path.join(root, DECISIONS_FILE)));
  return bytes ? parseDecisions(bytes) : new Map();
}
