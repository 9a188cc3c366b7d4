import { expect, test } from 'vitest';
import { SERVER } from '../review/server.js';
import { projectOf } from './support.js';

const ANSWERED = { ...SERVER, 'gettextify.config.json': '{ "channels": { "tell(1)": "people", "jot(1)": "log" } }' };

test('scan and apply begin with the largest channels, and show a cause of holds once', () => {
  const project = projectOf(ANSWERED);
  for (const command of ['scan', 'apply']) {
    const { stdout } = project.cli([command]);
    expect(stdout).toMatch(/^Who reads .*\n +4 +people \(decided\) +tell\(1\) +".+", ".+"\n +3 +log \(decided\) +jot\(1\)/);
    expect(stdout.match(/startsWith.* at src\/notice.js:3/g)).toHaveLength(1);
  }
  expect(project.cli(['apply']).stdout).toMatch(/What will not show translated:\n +2 texts are held.*\n.*and 1 more/);
});

test.each(['markdown', 'html', 'sarif', 'github'])('%s shows a cause of holds once', (format) => {
  const output = projectOf(ANSWERED).scan(format);
  expect(output.match(format === 'sarif' ? /"text": ".*overrule \\"/g : /harmless, overrule/g)).toHaveLength(1);
  if (format === 'markdown' || format === 'html') expect(output).toMatch(/tell.*people \(decided\).*\n.*jot.*log \(decided\)/);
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

test('thousands of doubtful texts pass the check, and bury no report', () => {
  const calls = Array.from({ length: 2000 }, (_, index) => `  console.debug('Step ${index} of the job is done.');\n`);
  const project = projectOf({ 'package.json': '{}', 'src/job.js': `export function job() {\n${calls.join('')}}\n` });
  expect(project.cli(['check'])).toMatchObject({ status: 0, stdout: expect.stringContaining('2,000 doubtful') });
  for (const format of ['text', 'markdown']) expect(project.scan(format).split('\n').length).toBeLessThan(50);
  expect(project.scan('html').match(/<article[^>]* hidden>/g)).toHaveLength(2000);
});
