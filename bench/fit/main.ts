// Fits the weights to the corpus, or scores each project with weights that were fitted without it.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy } from '../../src/base/groups.ts';
import { selectChanges } from '../../src/changes/decisions/select.ts';
import { planWrite } from '../../src/changes/plan.ts';
import type { ScanResult } from '../../src/changes/scan-result.ts';
import { PROJECTS, type CorpusProject } from '../corpus/projects.ts';
import { listed, newlyMarked } from '../corpus/score.ts';
import { inSets, printTable, scoreProject, type Marks, type Score } from '../corpus/table.ts';
import { examplesOf, scanStripped, type Examples } from './examples.ts';
import { fitModel } from './fit.ts';

const USAGE = `Usage: npm run bench:fit -- [--leave-one-out [--list extra|missed] [project...]]

Fits the model to every project of the corpus, and writes src/judge/weights.json.
With --leave-one-out it writes nothing, and scores each project with weights that were fitted to the others.`;

/** Templates are judged as scripts are, and a GtkBuilder file says itself who reads it. */
const FITTED_TO = PROJECTS.filter(({ language }) => language === 'js' || language === 'c' || language === 'qt');
/** This runs from dist/. */
const WEIGHTS_FILE = path.join(import.meta.dirname, '../src/judge/weights.json');

export async function main(args: string[]): Promise<number> {
  const { values: options, positionals: names } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'leave-one-out': { type: 'boolean' }, list: { type: 'string' }, help: { type: 'boolean' } },
  });
  const unknown = names.find((name) => !FITTED_TO.some((project) => project.name === name));
  if (unknown) throw new Error(`"${unknown}" is not a project that the weights are fitted to.`);
  if (!/^(extra|missed|)$/.test(options.list ?? '')) throw new Error('--list takes extra or missed.');
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  const corpus: Examples[] = [];
  for (const project of FITTED_TO) corpus.push(await examplesOf(project));
  if (!options['leave-one-out']) {
    const model = fitModel(corpus);
    fs.writeFileSync(WEIGHTS_FILE, `${JSON.stringify(model, null, 2)}\n`);
    console.log(`Wrote ${Object.keys(model.wording).length + Object.keys(model.text).length} weights.`);
    return 0;
  }

  for (const [set, projects] of inSets(FITTED_TO.filter(({ name }) => names.length === 0 || names.includes(name)))) {
    const rows: Record<string, Score>[] = [];
    for (const project of projects) {
      const model = fitModel(corpus.filter((examples) => examples.project !== project));
      rows.push(
        scoresOf(project, await scanStripped(project, { model }), options.list as 'extra' | 'missed' | undefined),
      );
    }
    for (const kind of Object.keys(rows[0]))
      printTable(
        `${set}, ${kind}`,
        projects,
        rows.map((row) => row[kind]),
      );
  }
  return 0;
}

function scoresOf(project: CorpusProject, scan: ScanResult, listedKind?: 'extra' | 'missed'): Record<string, Score> {
  const appliedAt = (level: 'sure' | 'likely'): Marks => {
    const { writes } = planWrite(scan, selectChanges(scan, new Map(), level));
    const written = new Map(writes.map(({ file, after }) => [file, after]));
    return (file, before, read) =>
      written.has(file) ? newlyMarked(before, read(written.get(file) as Buffer)) : new Map();
  };
  const applied = appliedAt('likely');
  const entries = groupBy(
    scan.changes.flatMap((change) => change.entries),
    ({ file }) => file,
  );
  const reported: Marks = (file, before, read) => {
    const messages = (entries.get(file) ?? []).map(({ message, variants }) => [message, ...variants].join(' '));
    return new Map([...applied(file, before, read), ...listed(before, messages)]);
  };
  return {
    apply: scoreProject(project, applied, listedKind),
    'apply --level sure': scoreProject(project, appliedAt('sure')),
    'listed at any level': scoreProject(project, reported),
  };
}
