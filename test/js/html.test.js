import { expect, test } from 'vitest';
import { findRuns } from '../../src/languages/js/read/text/html-runs.ts';
import { seededRandom } from '../support/random.js';
import { COMMAND, migrate, output } from './support.js';
import { scratchProject } from '../support/project.js';

const PIECES = [
  '<p>',
  '</p>',
  '<b>',
  '</b>',
  '<a href="',
  '">',
  '</a>',
  '<br/>',
  '<img alt="',
  '"',
  "'",
  '<',
  '>',
  '<!--',
  '-->',
  '<code>',
  '</code>',
  ' title="Some tip"',
  '<span',
  '<i class="icon"></i>',
  'Some words',
  ' and more ',
  '&amp;',
  '\n',
  '\\',
  '`',
  '${',
  '{n}',
  '😀',
  '=',
  '<option>',
  '<script>',
  ' translate="no"',
];

test.each([
  ['<p>One <b>two</b> three</p><p>Four</p>', ['One <b>two</b> three', 'Four']],
  ['<a href="x"><i class="icon"></i> Save</a>', ['Save']],
  ['" class="a b">After the tag</div>', ['After the tag']],
  ['<input type="submit" value="Send"><input value="Typed"><img alt=\'A cat\'>', ['Send', 'A cat']],
  ['<pre>Some code</pre><!-- a note --><p translate="no">Blue <b>Heron</b></p><style>p { x: y }</style>', []],
])('the text of %s', (html, texts) => {
  expect(findRuns(html).map(({ start, end }) => html.slice(start, end))).toEqual(texts);
});

test('runs of random HTML lie inside it, and are apart or nested', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 5000; round++) {
    const html = Array.from({ length: random.below(14) }, () => random.pick(PIECES)).join('');
    const runs = findRuns(html);
    const isSound = runs.every(
      (run, index) =>
        run.start >= 0 &&
        run.start < run.end &&
        run.end <= html.length &&
        runs.slice(index + 1).every((later) => later.start >= run.end || later.end <= run.end),
    );
    expect(isSound, html).toBe(true);
  }
});

test.each([0, 1])('random HTML in strings and templates is the same after migration (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const text = () => Array.from({ length: random.below(7) }, () => random.pick(PIECES)).join('');
  const template = () => text().replace(/[\\`]|\$(?=\{)/g, '\\$&');
  const operand = () =>
    random.pick([
      () => JSON.stringify(text()),
      () => JSON.stringify(text()).replaceAll('😀', '\\u{1F600}').replaceAll('and', '\\x61n\\\nd'),
      () => `\`${template()}\${${random.pick(['n', 'odd', "n ? 'open' : 'closed'"])}}${template()}\``,
      () => random.pick(['n', 'odd', 'next()', "(n === 1 ? ' item' : ' items')"]),
    ])();
  const lines = Array.from(
    { length: 300 },
    () => `console.log('<div>' + ${Array.from({ length: 1 + random.below(4) }, operand).join(' + ')});`,
  );
  const project = scratchProject({
    'package.json': COMMAND,
    'src/main.js': `function main(n) {\nlet calls = 0;\nconst next = () => ++calls, odd = { valueOf: () => 7, toString: () => '8' };\n${lines.join('\n')}\n}\n[0, 1].forEach(main);\n`,
  });
  const english = output(project);
  const { changes } = await migrate(project);
  expect(changes.length).toBeGreaterThan(50);
  const asShown = (html) => html.replace(/ *\n +/g, ' ');
  expect(asShown(output(project))).toBe(asShown(english));
});
