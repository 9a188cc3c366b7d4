import { expect, test } from 'vitest';
import { buildReport, problemCount, withPlan } from '../../src/report/report.ts';
import { openProject } from '../../src/config/project.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { C_PROGRAM, decide, MANIFEST, projectOf, SHOP } from './support.js';

test('fails on unmarked text, and passes right after apply', () => {
  const project = projectOf({ ...SHOP, 'native/main.c': C_PROGRAM });
  const before = project.cli(['check']);
  expect(before.status).toBe(1);
  expect(before.stdout).toContain('"Your order was saved."');
  expect(before.stdout).toContain('Check failed: 8 unmarked texts');
  expect(before.stdout).not.toContain('Prices are from');

  expect(project.cli(['apply']).status).toBe(0);
  const after = project.cli(['check']);
  expect(after.status, after.stdout).toBe(0);
  expect(after.stdout).toMatch(
    /^Check passed.*\n.*1 doubtful, 1 held, 0 rejected\.\n8 texts are marked already\.\n[^]*src\/broken\.js/,
  );
});

test('a rejection holds, but only for its own text', async () => {
  const project = projectOf({
    ...MANIFEST,
    'a.js': "const NAMES = ['Dark red', 'Light blue'];\nexport const show = (id) => alert(NAMES[id]);\n",
  });
  await decide(project, 'rejected', 'Dark red');
  const { status, stdout } = project.cli(['check']);
  expect([status, stdout.includes('Light blue'), stdout.includes('Dark red')]).toEqual([1, true, false]);
  await decide(project, 'rejected', 'Light blue');
  expect(project.cli(['check']).status).toBe(0);
});

const MISUSES = [
  ['load-time', "const TITLE = _('My files');\nexport const show = () => alert(TITLE);"],
  ['composed', 'export const show = (name) => alert(_(`Hello, ${name}`));'],
  ['composed', "export const show = (name) => alert(_('Hello, ' + name));"],
  ['no-lookup', "const NAMES = [N_('Dark red')];\nexport const show = (id) => alert(NAMES[id]);"],
  ['compared', "export const isSave = (label) => label === _('Save');"],
  ['empty', "export const show = () => alert(_(''));"],
];

test('fails on each kind of misuse', () => {
  const files = MISUSES.map(([, code], index) => [`${index}.js`, `import { _, N_ } from './i18n.js';\n${code}\n`]);
  const { status, stdout } = projectOf({ ...MANIFEST, ...Object.fromEntries(files) }).cli([
    'check',
    '--format',
    'json',
  ]);
  const { misuses, summary } = JSON.parse(stdout);
  expect([status, summary.problems]).toEqual([1, MISUSES.length]);
  expect(misuses).toMatchObject(MISUSES.map(([kind], index) => ({ kind, location: { file: `${index}.js`, line: 2 } })));
});

test('fails on a misuse in C, and says how to fix it', () => {
  const code =
    '#include <stdio.h>\n#include "i18n.h"\nstatic const char *NAMES[] = { N_("Dark red") };\nvoid show(int id) { puts(NAMES[id]); }\n';
  const { status, stdout } = projectOf({ 'show.c': code }).cli(['check']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/3:32 +misuse +N_\("Dark red"\)\n.*show\.c:4 with no lookup/);
});

test('a change that apply would drop is held, and does not fail the check', async () => {
  const { root } = projectOf({ ...MANIFEST, 'a.js': "export const show = () => alert('Saved it all.');\n" });
  const scan = await scanProject(openProject(root), [root]);
  const misspelt = {
    ...scan,
    editsOf: (choice) => scan.editsOf(choice).map((edit) => ({ ...edit, parts: ['(', ...edit.parts] })),
  };
  const report = buildReport(misspelt, new Map(), { command: 'check', level: 'likely' });
  expect([problemCount(report), problemCount(withPlan(report))]).toEqual([1, 0]);
  expect(withPlan(report).items).toMatchObject([
    { state: 'held', reason: expect.stringContaining('cannot be written: a.js') },
  ]);
});

test('an error is not a finding', () => {
  const project = projectOf({ ...SHOP, '.gettextify/decisions.json': '{ oops' });
  const { status, stdout, stderr } = project.cli(['check']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('decisions.json');
});
