// Scores a tool on real projects whose markers were taken out. bench/README.md has the method.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CLI } from '../cache.ts';
import { PEERS } from '../peers.ts';
import { prepare, type Prepared } from './prepare.ts';
import { PROJECTS, type CorpusProject } from './projects.ts';
import { BASELINES, compare, newlyMarked, type Comparison, type Counts } from './score.ts';
import type { Texts } from './syntax.ts';

/** Each gives the command line that migrates a tree. */
const COMMANDS: Record<string, (tree: string) => string[]> = {
  gettextify: () => [process.execPath, CLI, 'apply', 'src'],
  sure: () => [process.execPath, CLI, 'apply', 'src', '--level', 'sure'],
  ...PEERS,
};
const TOOLS = [...Object.keys(COMMANDS), ...Object.keys(BASELINES)];

const USAGE = `Usage: npm run bench:corpus -- [options] [project...]

  --tool NAME          ${TOOLS.join(', ')} or all (default: gettextify)
  --run COMMAND        Score a shell command that migrates ./src instead
  --language js|c      Only the projects in one language
  --list extra|missed  Print the texts of that kind
  --need P,R           Exit with 1 below this mean precision or recall
  --projects FILE      Other projects, as JSON in the form of bench/corpus/projects.ts

Projects: ${PROJECTS.map(({ name }) => name).join(', ')}`;

interface Score {
  texts: number;
  precision: number;
  recall: number;
  broken: number;
}

export function main(args: string[]): number {
  const text = { type: 'string' } as const;
  const { values: options, positionals: names } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      tool: text,
      run: text,
      language: text,
      list: text,
      need: text,
      projects: text,
      help: { type: 'boolean' },
    },
  });
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  const known: CorpusProject[] = options.projects ? JSON.parse(fs.readFileSync(options.projects, 'utf8')) : PROJECTS;
  const tool = options.tool ?? 'gettextify';
  for (const name of names)
    choose(
      'A project',
      name,
      known.map((project) => project.name),
    );
  choose('--tool', tool, [...TOOLS, 'all']);
  choose('--language', options.language, ['js', 'c']);
  choose('--list', options.list, ['extra', 'missed']);
  const [needPrecision, needRecall] = (options.need ?? '0,0').split(',').map(Number);
  if (Number.isNaN(needPrecision + needRecall)) throw new Error('--need takes two numbers, like 92,92.');

  const { run } = options;
  if (run) COMMANDS[run] = () => ['sh', '-c', run];
  const outcomes = (tool === 'all' ? TOOLS : [run ?? tool]).flatMap((name) =>
    ['js', 'c'].flatMap((language) => {
      if ((options.language ?? language) !== language || (language === 'c' && name in PEERS)) return [];
      const projects = known.filter(
        (project) => project.language === language && (names.length === 0 || names.includes(project.name)),
      );
      return projects.length > 0
        ? [{ name, mean: scoreAll(name, projects, options.list as keyof Comparison | undefined) }]
        : [];
    }),
  );
  if (outcomes.length === 0) throw new Error('No project fits these options.');
  const judged = outcomes.filter(({ name }) => tool !== 'all' || name === 'gettextify');
  return judged.every(({ mean }) => mean.precision >= needPrecision && mean.recall >= needRecall && mean.broken === 0)
    ? 0
    : 1;
}

function choose(what: string, given: string | undefined, choices: string[]): void {
  if (given !== undefined && !choices.includes(given))
    throw new Error(`${what} must be one of ${choices.join(', ')}, not "${given}".`);
}

/** Prints a row a project, and returns the mean, in which each project counts the same. */
function scoreAll(tool: string, projects: CorpusProject[], listed?: keyof Comparison): Score {
  const scores = projects.map((project) => scoreProject(tool, project, listed));
  const sum = (key: keyof Score): number => scores.reduce((total, score) => total + score[key], 0);
  const mean = {
    texts: sum('texts'),
    precision: sum('precision') / scores.length,
    recall: sum('recall') / scores.length,
    broken: sum('broken'),
  };
  console.log(`${tool}, ${projects[0].language}`);
  scores.forEach((score, index) => console.log(rowOf(projects[index].name, score)));
  console.log(`${rowOf('mean', mean)}\n`);
  return mean;
}

function rowOf(name: string, { texts, precision, recall, broken }: Score): string {
  const percent = (value: number): string => value.toFixed(1).padStart(5);
  return `  ${name.padEnd(12)} texts ${String(texts).padStart(5)}  precision ${percent(precision)}  recall ${percent(recall)}  broken files ${broken}`;
}

function scoreProject(tool: string, project: CorpusProject, listed?: keyof Comparison): Score {
  const prepared = prepare(project);
  const { home, files, syntax } = prepared;
  const migrated = tool in BASELINES ? undefined : migrate(prepared, COMMANDS[tool]);
  const totals = { right: 0, extra: 0, missed: 0 };
  let broken = 0;
  for (const file of files) {
    const read = (tree: string): Texts =>
      syntax.texts(fs.readFileSync(path.join(tree, 'src', file), syntax.encoding), file);
    const before = read(path.join(home, 'stripped'));
    let actual: Counts = new Map();
    try {
      actual = migrated ? newlyMarked(before, read(migrated)) : BASELINES[tool](before);
    } catch (error) {
      broken++;
      console.error(`${project.name}/${file}: ${(error as Error).message}`);
    }
    const comparison = compare(newlyMarked(before, read(path.join(home, 'original'))), actual);
    for (const kind of ['right', 'extra', 'missed'] as const) totals[kind] += comparison[kind].length;
    if (listed) for (const text of comparison[listed]) console.log(`${project.name}/${file}: ${text.slice(0, 120)}`);
  }
  if (migrated) {
    fs.rmSync(path.join(home, 'migrated'), { recursive: true, force: true });
    fs.cpSync(migrated, path.join(home, 'migrated'), { recursive: true });
    fs.rmSync(migrated, { recursive: true });
  }
  const share = (wrong: number): number => (100 * totals.right) / (totals.right + wrong || 1);
  return { texts: totals.right + totals.missed, precision: share(totals.extra), recall: share(totals.missed), broken };
}

/** Runs a tool on a temporary copy of the stripped tree, where no project around the cache can affect it. */
function migrate({ home }: Prepared, commandFor: (tree: string) => string[]): string {
  const tree = fs.mkdtempSync(path.join(os.tmpdir(), 'corpus-'));
  fs.cpSync(path.join(home, 'stripped'), tree, { recursive: true });
  const [command, ...args] = commandFor(tree);
  const { status, stderr } = spawnSync(command, args, {
    cwd: tree,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) console.error(`${path.basename(home)}: exit ${status}: ${stderr.trim().split('\n').at(-1)}`);
  return tree;
}
