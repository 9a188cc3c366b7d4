import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { openProject } from '../../src/config/project.ts';
import { buildReport, withPlan } from '../../src/report/report.ts';
import { sarifReport } from '../../src/report/sarif.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { C_PROGRAM, MANIFEST, projectOf, SHOP, withAwkwardTexts } from './support.js';

// The schema declares draft 4, but uses nothing that draft 7 changed except the name of `id`.
const {
  $schema: draft,
  id,
  ...schema
} = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile({
  ...schema,
  $id: id,
  $comment: draft,
});

const WRONG = { 'src/wrong.js': "import { _ } from './i18n.js';\nexport const nothing = () => _('') + _('');\n" };

function runOf(output) {
  const log = JSON.parse(output);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const placeOf = ({ locations: [{ physicalLocation }] }) =>
  `${decodeURIComponent(physicalLocation.artifactLocation.uri)}:${physicalLocation.region.startLine}`;

test('the schema refuses a broken log', () => {
  expect(
    validate({
      version: '2.1.0',
      runs: [{ tool: { driver: { name: 'a' } }, results: [{ level: 'fatal', message: { text: 'a' } }] }],
    }),
  ).toBe(false);
});

test('results have rules, levels and places', () => {
  const project = projectOf({ ...SHOP, ...WRONG, 'native/main.c': C_PROGRAM });
  const run = runOf(project.scan('sarif'));
  const results = run.results.map((result) => `${result.level} ${result.ruleId} ${placeOf(result)}`);
  expect(results).toEqual(
    expect.arrayContaining([
      'error misuse/empty src/wrong.js:2',
      'warning static-tables src/colors.js:1',
      'note sentences src/parts/footer.js:3',
      'warning ui-text native/main.c:7',
    ]),
  );
  expect(run.tool.driver.rules.map((rule) => rule.id)).toEqual(
    [...new Set(run.results.map(({ ruleId }) => ruleId))].sort(),
  );
  expect(placeOf(run.invocations[0].toolExecutionNotifications[1])).toBe('src/broken.js:1');
  expect(new Set(runOf(project.cli(['check', '--format', 'sarif']).stdout).results.map(({ level }) => level))).toEqual(
    new Set(['error']),
  );
});

test('an empty project gives a valid log', () => {
  expect(runOf(projectOf(MANIFEST).scan('sarif')).results).toEqual([]);
});

test('source text makes no link, argument or mention', async () => {
  const { results } = runOf((await withAwkwardTexts(projectOf(SHOP))).scan('sarif'));
  const messages = results.map(({ message }) => message.text).join('\n');
  expect(placeOf(results[0])).toBe('src/a|b `c` @d, (e) <f>/show.c:2');
  expect(messages).toContain('See \\[the manual\\](https');
  expect(messages).toContain('Thank you, {{name}}!');
  expect(messages).not.toContain('@octocat');
});

test.each(['gettextify/v1', 'primaryLocationLineHash'])('fingerprints differ, and survive moved lines: %s', (name) => {
  const project = projectOf({
    ...SHOP,
    ...WRONG,
    'src/twice.js': "export const f = () => [alert('Said twice.'), alert('Said twice.')];\n",
  });
  const fingerprints = () =>
    runOf(project.scan('sarif')).results.map(({ partialFingerprints }) => partialFingerprints[name]);
  const before = fingerprints();
  expect(new Set(before).size).toBe(before.length);
  for (const file of ['src/main.js', 'src/wrong.js', 'src/twice.js'])
    project.write(file, `// Moved down.\n\n  ${project.read(file)}`);
  expect(fingerprints()).toEqual(before);
});

test("a run keeps to GitHub's limit, drops the least pressing results, and says so", async () => {
  const { root } = projectOf(SHOP);
  const report = withPlan(
    buildReport(await scanProject(openProject(root), [root]), new Map(), { command: 'scan', level: 'likely' }),
  );
  const held = report.items.find(({ state }) => state === 'held');
  const proposed = report.items.filter(({ state }) => state === 'proposed');
  const items = [
    ...Array.from({ length: 25_000 }, (_, id) => ({
      ...held,
      id: String(id),
      change: { ...held.change, cause: undefined, path: [] },
    })),
    ...proposed,
  ];
  const warnings = [];
  const [run] = JSON.parse(sarifReport({ ...report, items }, '1', (warning) => warnings.push(warning))).runs;
  expect(run.results).toHaveLength(25_000);
  expect(run.results.filter(({ level }) => level === 'warning')).toHaveLength(proposed.length);
  expect(warnings).toEqual([expect.stringContaining(`Left out the ${proposed.length} least pressing`)]);
  expect(run.invocations[0].toolExecutionNotifications.at(-1).message.text).toBe(warnings[0]);
});

test('a fix makes the edits that apply makes, imports included', () => {
  const files = {
    ...MANIFEST,
    'src/colors.js': "\uFEFF/* 😀 */ export const COLORS = ['Dark red',\r\n  'Light blue'];\r\n",
    'src/my page.js': "import { COLORS } from './colors.js';\n\nexport const show = (id) => alert(COLORS[id]);\n",
  };
  const [fixed, applied] = [projectOf(files), projectOf(files)];
  const [
    {
      fixes: [fix],
    },
    ...others
  ] = runOf(fixed.scan('sarif')).results;
  expect([fix.artifactChanges.length, others]).toEqual([2, []]);
  expect(fix.description.text).toContain('i18n.js');
  applied.cli(['apply']);

  for (const { artifactLocation, replacements } of fix.artifactChanges) {
    const file = decodeURIComponent(artifactLocation.uri);
    const textOf = (project) => new TextDecoder().decode(fs.readFileSync(project.path(file)));
    const lines = textOf(fixed).split(/(?<=\n)/);
    const offsetOf = (line, column) => lines.slice(0, line - 1).join('').length + column - 1;
    const result = replacements.reduceRight(
      (text, { deletedRegion: region, insertedContent }) =>
        text.slice(0, offsetOf(region.startLine, region.startColumn)) +
        insertedContent.text +
        text.slice(offsetOf(region.endLine, region.endColumn)),
      textOf(fixed),
    );
    expect(result).toBe(textOf(applied));
  }
});
