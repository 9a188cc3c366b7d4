// Scores a tool on real projects whose markers were taken out. bench/README.md has the method.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CLI } from '../cache.ts';
import { PEERS } from '../peers.ts';
import { prepare, type Prepared } from './prepare.ts';
import { LANGUAGES, PROJECTS, type CorpusProject } from './projects.ts';
import { BASELINES, newlyMarked, type Comparison } from './score.ts';
import { inSets, printTable, scoreProject, type Score } from './table.ts';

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
  --language NAME      Only the projects in one of ${LANGUAGES.join(', ')}
  --list extra|missed  Print the texts of that kind
  --need P,R           Exit with 1 below this mean precision or recall
  --projects FILE      Other projects, as JSON in the form of bench/corpus/projects.ts

Projects: ${PROJECTS.map(({ name }) => name).join(', ')}`;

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
  choose('--language', options.language, [...LANGUAGES]);
  choose('--list', options.list, ['extra', 'missed']);
  const [needPrecision, needRecall] = (options.need ?? '0,0').split(',').map(Number);
  if (Number.isNaN(needPrecision + needRecall)) throw new Error('--need takes two numbers, like 92,92.');

  const { run } = options;
  if (run) COMMANDS[run] = () => ['sh', '-c', run];
  const chosen = known.filter(
    ({ name, language }) => (options.language ?? language) === language && (names.length === 0 || names.includes(name)),
  );
  const outcomes = (tool === 'all' ? TOOLS : [run ?? tool]).flatMap((name) =>
    [...inSets(chosen.filter(({ language }) => language === 'js' || !(name in PEERS)))].map(([set, projects]) => {
      const scores = projects.map((project) => scoreTool(name, project, options.list as keyof Comparison | undefined));
      return { name, mean: printTable(`${name}, ${set}`, projects, scores) };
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

function scoreTool(tool: string, project: CorpusProject, listed?: keyof Comparison): Score {
  if (tool in BASELINES) return scoreProject(project, (_file, before) => BASELINES[tool](before), listed);
  const prepared = prepare(project);
  const migrated = path.join(prepared.home, 'migrated');
  const temporary = migrate(prepared, COMMANDS[tool]);
  fs.rmSync(migrated, { recursive: true, force: true });
  fs.cpSync(temporary, migrated, { recursive: true });
  fs.rmSync(temporary, { recursive: true });
  return scoreProject(
    project,
    (file, before, read) => newlyMarked(before, read(fs.readFileSync(path.join(migrated, file)))),
    listed,
  );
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
