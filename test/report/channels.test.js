import { expect, test } from 'vitest';
import { openProject } from '../../src/config/project.ts';
import { htmlReport } from '../../src/report/html.ts';
import { markdownReport } from '../../src/report/markdown.ts';
import { buildReport, problemCount, withPlan } from '../../src/report/report.ts';
import { coverageOf } from '../../src/report/summary.ts';
import { textReport } from '../../src/report/text.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { SERVER } from '../review/server.js';
import { projectOf } from './support.js';

const ANSWERED = { ...SERVER, 'gettextify.config.json': '{ "channels": { "tell(1)": "people", "jot(1)": "log" } }' };

test('scan and apply begin with the largest channels, and show a cause of holds once', () => {
  const project = projectOf(ANSWERED);
  for (const command of ['scan', 'apply']) {
    const { stdout } = project.cli([command]);
    expect(stdout).toMatch(
      /^Who reads .*\n +4 +people \(decided\) +tell\(1\) +".+", ".+"\n +3 +log \(decided\) +jot\(1\)/m,
    );
    expect(stdout.match(/startsWith.* at src\/notice.js:3/g)).toHaveLength(1);
  }
  expect(project.cli(['apply']).stdout).toMatch(/What will not show translated:\n +2 texts are held.*\n.*and 1 more/);
});

test.each(['markdown', 'html', 'sarif', 'github'])('%s shows a cause of holds once', (format) => {
  const output = projectOf(ANSWERED).scan(format);
  expect(output.match(format === 'sarif' ? /"text": ".*overrule \\"/g : /harmless, overrule/g)).toHaveLength(1);
  if (format === 'markdown' || format === 'html')
    expect(output).toMatch(/tell.*people \(decided\).*\n.*jot.*log \(decided\)/);
});

test('JSON has the channels and the causes, and the id of a cause overrules it', () => {
  const project = projectOf(ANSWERED);
  const { channels, causes, changes } = project.json();
  expect(channels[0]).toMatchObject({ name: 'tell(1)', count: 4, audience: 'people', decided: true });
  expect(causes).toMatchObject([{ count: 2, location: { file: 'src/notice.js', line: 3 } }]);
  expect(changes.filter(({ cause }) => cause === causes[0].id)).toHaveLength(2);
  project.write('gettextify.config.json', JSON.stringify({ overrule: [causes[0].id] }));
  expect(project.json()).toMatchObject({ causes: [], summary: { held: { texts: 0 } } });
});

test('thousands of doubtful texts, held or not, pass the check and bury no report', async () => {
  const calls = Array.from({ length: 2000 }, (_, index) => `  alert('Step ${index} of the job is done.');\n`);
  const { root } = projectOf({ 'package.json': '{}', 'src/job.js': `export function job() {\n${calls.join('')}}\n` });
  const scan = await scanProject(openProject(root), [root]);
  scan.changes.forEach((change, index) =>
    Object.assign(change, index % 2 ? { level: 'doubtful' } : { level: 'held', isDoubtful: true }),
  );
  const [report, check] = ['scan', 'check'].map((command) =>
    withPlan(buildReport(scan, new Map(), { command, level: 'likely' })),
  );
  expect([problemCount(check), coverageOf(check)[0]]).toEqual([0, expect.stringContaining('2,000 doubtful, 0 held')]);
  const text = textReport(report, { paint: (_, words) => words, directory: root, operands: [] });
  for (const output of [text, markdownReport(report, () => undefined)])
    expect(output.split('\n').length).toBeLessThan(50);
  expect(htmlReport(report, () => undefined).match(/<article[^>]* hidden>/g)).toHaveLength(2000);
});
