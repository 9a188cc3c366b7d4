import { expect, test } from 'vitest';
import { openProject } from '../../src/config/project.ts';
import { githubReport } from '../../src/report/github.ts';
import { htmlReport } from '../../src/report/html.ts';
import { jsonReport } from '../../src/report/json.ts';
import { markdownReport } from '../../src/report/markdown.ts';
import { buildReport, withPlan } from '../../src/report/report.ts';
import { sarifReport } from '../../src/report/sarif.ts';
import { coverageLines } from '../../src/scan/coverage.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { scratchProject } from '../support/project.js';
import { MANIFEST } from './support.js';

const warnings = [
  ...[1, 2, 3, 4, 5, 6].map((line) => ({ file: 'a.js', line, message: `trouble ${line}` })),
  ...['b.js', 'c.js', 'd.js'].map((file) => ({ file, line: 1, message: 'common trouble' })),
];

test('warnings are grouped, the most frequent first, and cut short', () => {
  expect(coverageLines({ markedCount: 0, skipped: [], failed: [], warnings })).toEqual([
    '9 places could not be followed:',
    '  b.js:1: common trouble (and in 2 more places)',
    ...[1, 2, 3, 4].map((line) => `  a.js:${line}: trouble ${line}`),
    '  and 2 more, which "gettextify scan --format json" lists',
  ]);
});

test('every report tells of them, and JSON has each', async () => {
  const { root } = scratchProject(MANIFEST);
  const scan = { ...(await scanProject(openProject(root), [root])), warnings };
  const report = withPlan(buildReport(scan, new Map(), { command: 'scan', level: 'likely' }));
  for (const render of [htmlReport, markdownReport, githubReport, sarifReport])
    expect(render(report, () => undefined)).toContain('common trouble');
  expect(JSON.parse(jsonReport(report))).toMatchObject({ warnings, summary: { warnings: 9 } });
});
