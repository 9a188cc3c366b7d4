import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.ts';
import { catalogCommands } from '../../src/cli/specs/catalog.ts';
import { reportCommands } from '../../src/cli/specs/report.ts';
import { reviewCommands } from '../../src/cli/specs/review.ts';
import { UserError } from '../../src/base/errors.ts';
import { CLI, REPOSITORY, scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { need } from '../support/tools.js';

const COMMANDS = [...reportCommands, ...reviewCommands, ...catalogCommands];
const APP = {
  'package.json': '{ "name": "app", "type": "module" }',
  'src/main.js': "export const warn = () => alert('The file is too large.');\n",
};
const shell = (project, script) => project.run('bash', ['-c', script, process.execPath, CLI]);

describe('help', () => {
  test('lists every command, within 80 columns, even where the configuration is broken', () => {
    const project = scratchProject({ 'gettextify.config.json': '{' });
    const { status, stdout } = project.gettextify('--help');
    expect(status).toBe(0);
    for (const { name } of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${name}\\b`, 'm'));
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
    expect([project.gettextify('-h').stdout, project.gettextify('help').stdout]).toEqual([stdout, stdout]);
  });

  test.each(COMMANDS)('of $name has its options, and examples that parse', (command) => {
    const { stdout } = scratchProject().gettextify(command.name, '--help');
    for (const option of Object.keys(command.options)) expect(stdout).toContain(`--${option}`);
    expect(command.examples).not.toEqual([]);
    for (const example of command.examples) {
      expect(stdout).toContain(example);
      const words = example.replace(/ +[|>&#].*|\).*/, '').split(/ +/);
      expect(() => parseArguments(command, words.slice(words.indexOf(command.name) + 1), COMMANDS)).not.toThrow();
    }
  });

  test("--version is the package's", () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'));
    expect(scratchProject().gettextify('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  });
});

test.each([
  [['scna'], '"scna" is neither a command nor a path. Did you mean "scan"?'],
  [['help', 'aply'], 'Did you mean "apply"?'],
  [['frobnicate'], 'The commands are scan, review, apply'],
  [['scr'], 'Did you mean "src"?'],
  [['scan', 'src/mian.js'], 'Did you mean "src/main.js"?'],
  [['scan', 'SRC/main.js'], 'Did you mean "src/main.js"?'],
  [['scan', 'src/**/*.js'], 'globs go under "include"'],
  [['scan', 'src/main.js/x'], 'does not exist'],
  [['scan', 'x'.repeat(5000)], 'cannot be read'],
  [['scan', ''], 'A path is empty'],
  [['scan', '--', '--help'], '"--help" does not exist'],
  [['scan', '--fromat', 'json'], 'scan has no option --fromat. Did you mean "--format"?'],
  [['scan', '-format'], 'Did you mean "--format"?'],
  [['scan', '--format=jsno'], 'Did you mean "json"?'],
  [['scan', '--format', '--level', 'sure'], '--format needs a value: one of text,'],
  [['scan', '--constructor'], 'no option --constructor'],
  [['apply', '--format', 'json'], 'It belongs to scan, check'],
  [['apply', '--dry-run'], '"gettextify scan" is the dry run.'],
  [['decisions', '--clear=no'], '--clear takes no value.'],
  [['undo', 'src'], 'undo takes no arguments'],
  [['--level', 'sure', 'apply'], 'The command comes first: gettextify apply --level sure'],
])('misuse %#: $1', (args, message) => {
  const { status, stdout, stderr } = scratchProject(APP).gettextify(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^gettextify: .*\n$/);
  expect(stderr).toContain(message);
});

test("any arguments are read or refused as the user's error", () => {
  const random = seededRandom(3);
  const words = [
    '',
    '-',
    '--',
    '---',
    '-=',
    '--=',
    '-xy',
    '--format',
    '--format=',
    'json',
    '--level',
    '--level=sure',
    '--clear',
    '--__proto__',
    'é',
    'src',
  ];
  const outcomes = new Set();
  for (let round = 0; round < 2000; round++) {
    try {
      parseArguments(
        random.pick(COMMANDS),
        Array.from({ length: random.below(4) }, () => random.pick(words)),
        COMMANDS,
      );
      outcomes.add('read');
    } catch (error) {
      outcomes.add(error instanceof UserError ? 'refused' : error.message);
    }
  }
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});

test('a faulty configuration is one line, and nothing is written', () => {
  const project = scratchProject({ ...APP, 'gettextify.config.json': '{\n  "dispalys": []\n}' });
  expect(project.gettextify('apply')).toMatchObject({
    status: 2,
    stderr: 'gettextify: gettextify.config.json:2: "dispalys" is not a key. Did you mean "displays"?\n',
  });
  expect(project.read('src/main.js')).toBe(APP['src/main.js']);
});

test('without a command or a terminal, it scans', () => {
  const project = scratchProject(APP);
  expect(project.gettextify('src', '--format', 'diff').stdout).toContain(
    "+export const warn = () => alert(_('The file is too large.'));",
  );
  expect(project.gettextify().stdout).toBe(project.gettextify('scan').stdout);
  expect(fs.readdirSync(project.root)).toEqual(['package.json', 'src']);
});

test("from a subfolder or from outside, the write goes to the project's root", () => {
  const [project, elsewhere] = [scratchProject(APP), scratchProject()];
  expect(shell(project, 'cd src && "$0" "$1" apply').status).toBe(0);
  expect([project.exists('gettextify.config.json'), project.exists('src/gettextify.config.json')]).toEqual([
    true,
    false,
  ]);
  expect(project.gettextify('undo').status).toBe(0);

  expect(elsewhere.gettextify('apply', project.path('src'))).toMatchObject({
    status: 0,
    stderr: `The project's root is ${project.root}\n`,
  });
  expect(project.read('src/main.js')).toContain("_('The file is too large.')");
  expect(fs.readdirSync(elsewhere.root)).toEqual([]);
});

describe('output', () => {
  const MANY = {
    'a.js': Array.from(
      { length: 500 },
      (_, index) => `export const warn${index} = () => alert('Step ${index} has failed.');\n`,
    ).join(''),
  };

  test('a closed pipe is no error, and keeps the exit status', () => {
    const project = scratchProject(MANY);
    const cut = (command) => shell(project, `set -o pipefail; "$0" "$1" ${command} --format json | head -c 1`);
    expect(cut('scan')).toMatchObject({ status: 0, stdout: '{', stderr: '' });
    expect(cut('check')).toMatchObject({ status: 1, stdout: '{', stderr: '' });
  });

  test('a full disk is an error', (context) => {
    need(context, fs.existsSync('/dev/full'), '/dev/full');
    const { status, stderr } = shell(scratchProject(APP), '"$0" "$1" scan > /dev/full');
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringMatching(/^gettextify: The output cannot be written: .*no space.*\n$/),
    });
  });
});
