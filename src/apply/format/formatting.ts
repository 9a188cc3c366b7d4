// Keeps clean files clean. The project's formatters run on a plan in memory, so there is still one write to undo.
import os from 'node:os';
import path from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { groupBy } from '../../base/groups.ts';
import { counted, shortened } from '../../base/words.ts';
import type { Project } from '../../config/config.ts';
import { readStamp } from '../../sources/stamp.ts';
import type { FileWrite } from '../../workspace/write.ts';
import { someOf } from '../listing.ts';
import { biome, clangFormat, oxfmt } from './filters.ts';
import type { Formatter, RunningFormatter } from './formatter.ts';
import { prettier } from './prettier.ts';

/** Where a file has several, the first counts: Biome beside Prettier is mostly there to lint. */
const FORMATTERS = [oxfmt, prettier, biome, clangFormat];
/** A formatter's output is not always what it would leave alone. */
const MOST_PASSES = 4;
const LONGEST_COMPLAINT = 200;

export interface Formatted {
  writes: FileWrite[];
  /** What was formatted, and what was not and why. */
  remarks: string[];
}

interface Setting {
  formatter: Formatter;
  home: string;
}

interface Outcome {
  write: FileWrite;
  /** The same for all the files that one remark is about. */
  remark?: { name: string; kind: 'formatted' | 'unclean' | 'missing' | 'failed'; complaint?: string };
}

/** Formats the plans of one run. It remembers its results, as `--verify` tries many plans that share files. */
export class Formatting {
  private readonly project: Project;
  private readonly settings = new Map<string, Setting | undefined>();
  private readonly last = new Map<string, { given: Buffer; outcome: Outcome }>();

  constructor(project: Project) {
    this.project = project;
  }

  /** The formatters that are set up for any of these files. It runs none. */
  namesFor(writes: readonly Pick<FileWrite, 'file'>[]): string[] {
    return [...new Set(writes.flatMap(({ file }) => this.settingOf(file)?.formatter.name ?? []))].sort();
  }

  async format(writes: readonly FileWrite[]): Promise<Formatted> {
    const due = writes.filter(({ file, after }) => !this.last.get(file)?.given.equals(after));
    const groups = groupBy(due, ({ file }) => {
      const setting = this.settingOf(file);
      return setting && `${setting.formatter.name} ${setting.home}`;
    });
    for (const group of groups.values()) await this.formatGroup(group);
    const outcomes = writes.map(({ file }) => this.last.get(file)?.outcome as Outcome);
    return { writes: outcomes.map(({ write }) => write), remarks: remarksOn(outcomes) };
  }

  private async formatGroup(writes: FileWrite[]): Promise<void> {
    const setting = this.settingOf(writes[0].file);
    const running = setting?.formatter.start(this.project, setting.home);
    const lane = async (): Promise<void> => {
      for (let write = writes.pop(); write; write = writes.pop()) {
        const outcome = setting ? await outcomeOf(write, setting.formatter.name, running) : { write };
        this.last.set(write.file, { given: write.after, outcome });
      }
    };
    try {
      await Promise.all(Array.from({ length: os.availableParallelism() }, lane));
    } finally {
      running?.stop();
    }
  }

  private settingOf(file: string): Setting | undefined {
    const alike = `${path.posix.dirname(file)}/*${path.extname(file)}`;
    if (!this.settings.has(alike)) {
      const found = FORMATTERS.flatMap((formatter) => {
        const home = formatter.homeOf(this.project, file);
        return home ? [{ formatter, home }] : [];
      });
      this.settings.set(alike, found[0]);
    }
    return this.settings.get(alike);
  }
}

async function outcomeOf(write: FileWrite, name: string, running: RunningFormatter | undefined): Promise<Outcome> {
  if (!running) return { write, remark: { name, kind: 'missing' } };
  const { file, before } = write;
  try {
    if (before) {
      const tidy = await running.format(file, before);
      if (!tidy) return { write };
      if (!tidy.equals(before)) return { write, remark: { name, kind: 'unclean' } };
    }
    let { after } = write;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const tidy = await running.format(file, after);
      if (!tidy) return { write };
      if (tidy.equals(after)) break;
      after = tidy;
    }
    if (isPristine(write.after) && !isPristine(after))
      throw new Error('its layout spoils the stamp of a generated file');
    return { write: { ...write, after }, remark: { name, kind: 'formatted' } };
  } catch (error) {
    const complaint = shortened(messageOf(error).split('\n')[0], LONGEST_COMPLAINT);
    return { write, remark: { name, kind: 'failed', complaint } };
  }
}

function isPristine(bytes: Buffer): boolean {
  return readStamp(String(bytes))?.edited === false;
}

function remarksOn(outcomes: readonly Outcome[]): string[] {
  const groups = groupBy(outcomes, ({ remark }) => remark && `${remark.name} ${remark.kind}`);
  return [...groups.values()].flatMap((group) => {
    const { remark } = group[0];
    if (!remark) return [];
    const count = counted(group.length, 'file');
    const files = someOf(group.map(({ write }) => write.file));
    const advice = FORMATTERS.find(({ name }) => name === remark.name)?.advice;
    return {
      formatted: `Formatted ${count} with the project's ${remark.name} (--no-format turns that off).${advice ? ` ${advice}` : ''}`,
      unclean: `Did not format ${count} that ${remark.name} would have changed before too: ${files}.`,
      missing: `Did not format ${count}: the project has ${remark.name}, but it is not installed.`,
      failed: `Did not format ${count}, as ${remark.name} failed: ${files} (${remark.complaint}).`,
    }[remark.kind];
  });
}
