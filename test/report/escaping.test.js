import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { coverageLines } from '../../src/scan/coverage.ts';
import { code, codeElement, fenced, prose } from '../../src/report/markdown-text.ts';
import { painterFor } from '../../src/report/paint.ts';
import { shortened, visible } from '../../src/base/words.ts';
import { repositoryPage } from '../../src/workspace/git-links.ts';
import { seededRandom } from '../support/random.js';

const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  '`',
  '``',
  '```',
  ' ',
  ' ',
  '|',
  '\\',
  '*',
  '_',
  '~~',
  '<b>',
  '</details>',
  '<!--',
  '&amp;',
  '@name',
  '#1',
  '[a](b)',
  '![',
  '\n',
  '\r',
  '\x1b',
  'word',
  'é',
  '😀',
  'www.example.com',
  ':',
  '.',
  '$',
];

function randomTexts(count) {
  const { below, pick } = seededRandom(7);
  return Array.from({ length: count }, () => Array.from({ length: 1 + below(8) }, () => pick(PIECES)).join('')).filter(
    (text) => text.trim(),
  );
}

const inlineTokens = (source) =>
  markdown
    .parse(source, {})
    .filter(({ type }) => type === 'inline')
    .map(({ children }) => children);

test('any text comes out of a code span as it went in', () => {
  for (const text of randomTexts(2000)) {
    const [[, span, ...rest]] = inlineTokens(`- at ${code(text)}`);
    expect([span.type, span.content, rest]).toEqual(['code_inline', visible(text), []]);
  }
});

test('any text stays in its table cell', () => {
  for (const text of randomTexts(500)) {
    const [, , cell, next] = inlineTokens(`| a | b |\n|---|---|\n| ${codeElement(text)} | next |`);
    expect(cell.filter(({ type }) => type === 'html_inline').map(({ content }) => content)).toEqual([
      '<code>',
      '</code>',
    ]);
    expect(
      cell
        .filter(({ type }) => type === 'text')
        .map(({ content }) => content)
        .join(''),
    ).toBe(visible(text));
    expect(next[0].content).toBe('next');
  }
});

test('outside code, a reason holds plain words only', () => {
  for (const text of randomTexts(2000)) {
    const [tokens] = inlineTokens(`- goes to ${prose(text)}`);
    for (const { type, content } of tokens)
      if (type !== 'code_inline') expect(`${type} ${content}`, text).toMatch(/^text [\p{L}\d .,:;]*$/u);
  }
  expect(prose('is shown by <img alt> at src/a.js:3, but is also data')).toBe(
    'is shown by `<img alt>` at `src/a.js:3`, but is also data',
  );
});

test('no line closes a fence', () => {
  const lines = [' ```', '+````', ' ~~~'];
  expect(markdown.parse(fenced('diff', lines), {}).map(({ type, content }) => [type, content])).toEqual([
    ['fence', `${lines.join('\n')}\n`],
  ]);
});

test('shortening never splits a character', () => {
  expect(shortened('😀😀😀', 3)).toBe('😀😀😀');
  expect(shortened('😀😀😀😀', 3)).toBe('😀😀…');
});

test('coverage names the first failures and counts the rest', () => {
  const failed = Array.from({ length: 12 }, (_, index) => ({
    file: `f\n${index}.js`,
    line: 2,
    message: 'does not parse',
  }));
  const skipped = [
    { file: 'a.vue', reason: '.vue is not read' },
    { file: 'b', reason: 'test' },
    { file: 'c', reason: 'test' },
  ];
  const lines = coverageLines({ warnings: [], markedCount: 1234, skipped, failed });
  expect(lines.slice(0, 4)).toEqual([
    '1,234 texts are marked already.',
    'Skipped 3 files: test (2), .vue is not read (1).',
    '12 files could not be read or parsed:',
    '  f\\n0.js:2: does not parse',
  ]);
  expect(lines.at(-1)).toMatch(/^ {2}and 2 more/);
  expect(coverageLines({ warnings: [], markedCount: 0, skipped: [], failed: [] })).toEqual([]);
});

test.for([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
])('terminal: %s, with %j, has colour: %s', ([isTerminal, env, isColoured]) => {
  expect(painterFor(isTerminal, env)('red', 'a')).toBe(isColoured ? '\x1b[31ma\x1b[39m' : 'a');
});

test.for([
  ['git@github.com:acme/shop.git', {}, 'https://github.com/acme/shop'],
  ['https://user:secret@github.com/acme/shop.js/', {}, 'https://github.com/acme/shop.js'],
  ['ssh://git@gitlab.example.com:2222/group/sub/shop.git', {}, 'https://gitlab.example.com/group/sub/shop/-'],
  ['https://gitlab.example.com:8443/group/shop.git', {}, 'https://gitlab.example.com:8443/group/shop/-'],
  ['/srv/git/shop.git', {}, undefined],
  ['git@code.example.com:acme/shop.git', {}, undefined],
  [
    'git@code.example.com:acme/shop.git',
    { CI_PROJECT_URL: 'https://code.example.com/acme/shop' },
    'https://code.example.com/acme/shop/-',
  ],
  [
    undefined,
    { GITHUB_SERVER_URL: 'https://code.example.com', GITHUB_REPOSITORY: 'acme/shop' },
    'https://code.example.com/acme/shop',
  ],
])('the page of the remote %s, with %j', ([remote, env, page]) => {
  expect(repositoryPage(remote, env)).toBe(page);
});
