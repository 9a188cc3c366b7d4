// What people have decided, by `Entry.key`, or by `Change.id` for a change with no entries.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../config/config.ts';
import { withLock } from '../../workspace/lock.ts';
import { attempt, readIfPresent } from '../../workspace/files.ts';
import { replaceStateFile, STATE_FOLDER } from '../../workspace/state-folder.ts';
import {
  DECISIONS_FILE,
  formatDecisions,
  formatLines,
  parseDecisions,
  type Decision,
  type Decisions,
} from './format.ts';

export type { Decision, Decisions, Verdict } from './format.ts';

/** New decisions by key. Undefined forgets one. */
export type Updates = ReadonlyMap<string, Decision | undefined>;

const GITATTRIBUTES =
  '# One decision a line, so the lines of both sides of a merge are kept.\ndecisions.json merge=union\n';

export function loadDecisions({ root }: Project): Decisions {
  return read(root);
}

/** The decisions on one source file. Everything is saved at every key of a review, so their lines are kept spelt. */
interface Section {
  decisions: Map<string, Decision>;
  lines?: Buffer;
}

/** The decisions of a project, saved at each update. What another run saves meanwhile is kept. */
export class DecisionStore {
  private readonly root: string;
  private known = new Map<string, Decision>();
  private sections = new Map<string, Section>();
  /** Tells whether the file on disk is still the one that was read or written here. */
  private stamp = '';

  constructor({ root }: Project) {
    this.root = root;
    this.refresh();
  }

  get decisions(): Decisions {
    return this.known;
  }

  /** Throws a UserError, and changes nothing, if the file cannot be saved. */
  update(updates: Updates): void {
    if (updates.size === 0) return;
    withLock(this.root, () => {
      this.refresh();
      const replaced: [string, Decision | undefined][] = [];
      for (const [key, decision] of updates) replaced.push([key, this.set(key, decision)]);
      try {
        this.save();
      } catch (error) {
        for (const [key, decision] of replaced) this.set(key, decision);
        throw error;
      }
    });
  }

  /** Returns the decision that it replaces. */
  private set(key: string, decision: Decision | undefined): Decision | undefined {
    const before = this.known.get(key);
    if (before) this.sectionToEdit(before.file).delete(key);
    if (decision) {
      this.sectionToEdit(decision.file).set(key, decision);
      this.known.set(key, decision);
    } else this.known.delete(key);
    return before;
  }

  private sectionToEdit(file: string): Map<string, Decision> {
    const section: Section = this.sections.get(file) ?? { decisions: new Map() };
    this.sections.set(file, section);
    section.lines = undefined;
    return section.decisions;
  }

  private spell(): Buffer {
    return formatDecisions(
      [...this.sections.keys()].sort().map((file) => {
        const section = this.sections.get(file) as Section;
        return (section.lines ??= formatLines(section.decisions));
      }),
    );
  }

  private save(): void {
    if (!fs.existsSync(path.join(this.root, STATE_FOLDER, '.gitattributes')))
      replaceStateFile(this.root, '.gitattributes', GITATTRIBUTES);
    replaceStateFile(this.root, path.basename(DECISIONS_FILE), this.spell());
    this.stamp = this.stampOnDisk();
  }

  private refresh(): void {
    const stamp = this.stampOnDisk();
    if (stamp === this.stamp) return;
    const stored = read(this.root);
    [this.known, this.sections, this.stamp] = [new Map(), new Map(), stamp];
    for (const [key, decision] of stored) this.set(key, decision);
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
