// Scores migrated trees, and prints a row for each project.
import fs from 'node:fs';
import path from 'node:path';
import { prepare } from './prepare.ts';
import type { CorpusProject } from './projects.ts';
import { compare, newlyMarked, type Comparison, type Counts } from './score.ts';
import type { Literal } from './syntax.ts';

export interface Score {
  texts: number;
  precision: number;
  recall: number;
  broken: number;
}

/** What a tool marked in one file. `read` gives the literals of a version of that file. */
export type Marks = (file: string, before: Literal[], read: (source: Buffer) => Literal[]) => Counts;

export function scoreProject(project: CorpusProject, marks: Marks, listedKind?: keyof Comparison): Score {
  const { home, files, syntax } = prepare(project);
  const totals = { right: 0, extra: 0, missed: 0 };
  let broken = 0;
  for (const file of files) {
    const read = (source: Buffer): Literal[] =>
      syntax.literals(source.toString(syntax.encoding), file, project.markers);
    const [before, original] = ['stripped', 'original'].map((tree) =>
      read(fs.readFileSync(path.join(home, tree, 'src', file))),
    );
    let actual: Counts = new Map();
    try {
      actual = marks(`src/${file}`, before, read);
    } catch (error) {
      broken++;
      console.error(`${project.name}/${file}: ${(error as Error).message}`);
    }
    const comparison = compare(newlyMarked(before, original), actual);
    for (const kind of ['right', 'extra', 'missed'] as const) totals[kind] += comparison[kind].length;
    for (const text of listedKind ? comparison[listedKind] : [])
      console.log(`${project.name}/${file}: ${text.slice(0, 120)}`);
  }
  const share = (wrong: number): number => (100 * totals.right) / (totals.right + wrong || 1);
  return { texts: totals.right + totals.missed, precision: share(totals.extra), recall: share(totals.missed), broken };
}

/** The projects of each language, with the extra ones apart. */
export function inSets(projects: readonly CorpusProject[]): Map<string, CorpusProject[]> {
  const sets = new Map<string, CorpusProject[]>();
  for (const project of projects) {
    const name = project.isExtra ? `${project.language}, extra` : project.language;
    sets.set(name, [...(sets.get(name) ?? []), project]);
  }
  return sets;
}

/** Returns the mean, in which each project counts the same. */
export function printTable(title: string, projects: readonly CorpusProject[], scores: readonly Score[]): Score {
  const sum = (key: keyof Score): number => scores.reduce((total, score) => total + score[key], 0);
  const mean = {
    texts: sum('texts'),
    precision: sum('precision') / scores.length,
    recall: sum('recall') / scores.length,
    broken: sum('broken'),
  };
  console.log(title);
  scores.forEach((score, index) => console.log(rowOf(projects[index].name, score)));
  console.log(`${rowOf('mean', mean)}\n`);
  return mean;
}

function rowOf(name: string, { texts, precision, recall, broken }: Score): string {
  const percent = (value: number): string => value.toFixed(1).padStart(5);
  const counts = `${name.padEnd(12)} texts ${String(texts).padStart(5)}`;
  return `  ${counts}  precision ${percent(precision)}  recall ${percent(recall)}  broken files ${broken}`;
}
