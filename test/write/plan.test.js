import { expect, test } from 'vitest';
import { insert, wrap } from '../../src/changes/edit.ts';
import { planWrite } from '../../src/changes/plan.ts';
import { defaultConfig } from '../../src/config/config.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';

/** A language in which `!` is a syntax error, and whose import line lists what a file needs. */
const language = {
  name: 'js',
  verify: (source, edited) => (edited.includes('!') ? 'does not parse' : undefined),
  support: (needs) => ({
    edits: [...needs].map(([file, names]) => ({ ...insert(0, `[${[...names].sort()}]`), file })),
    files: [{ file: 'runtime', text: 'runtime' }],
    advice: [],
  }),
};

/** Plans the changes, given as lists of edits by id, and returns the texts written and the reasons by id. */
function plan(texts, editsById, encoding = 'utf8') {
  const scan = {
    root: scratchProject({ 'gettextify.config.json': '{}' }).root,
    config: defaultConfig('test'),
    sources: new Map(Object.entries(texts).map(([file, text]) => [file, { file, text, encoding, bom: false }])),
    facts: new Map(Object.keys(texts).map((file) => [file, { file, language: 'js' }])),
    languages: new Map([['js', language]]),
    editsOf: ({ change }) => editsById[change.id],
  };
  const { writes, dropped } = planWrite(
    scan,
    Object.keys(editsById).map((id) => ({ change: { id } })),
  );
  return {
    written: Object.fromEntries(writes.map(({ file, after }) => [file, after.toString('latin1')])),
    dropped: Object.fromEntries(dropped.map(({ change, reason }) => [change.id, reason])),
  };
}

const mark = (file, start, end, name) => ({ ...wrap({ start, end }, `${name}(`, ')', [name]), file });

test('a change that breaks one file is dropped from all, with the imports that only it needed', () => {
  expect(
    plan({ a: 'xy', b: 'z' }, { good: [mark('a', 0, 1, 'g')], bad: [mark('a', 1, 2, 'n'), mark('b', 0, 1, '!')] }),
  ).toEqual({
    written: { a: '[g]g(x)y', runtime: 'runtime' },
    dropped: { bad: 'b: does not parse' },
  });
});

test('nothing is created when every change is dropped', () => {
  expect(plan({ a: 'x' }, { bad: [mark('a', 0, 1, '!')] }).written).toEqual({});
});

test('of two changes that overlap, the later is dropped', () => {
  const { written, dropped } = plan({ a: 'xyz' }, { first: [mark('a', 0, 2, 'f')], second: [mark('a', 1, 3, 's')] });
  expect(written.a).toBe('[f]f(xy)z');
  expect(dropped).toEqual({ second: expect.stringContaining('collides') });
});

test('an edit inside code that another replaces is reported, not lost', () => {
  const { written, dropped } = plan(
    { a: 'xyz' },
    { outer: [{ file: 'a', start: 0, end: 3, parts: ['new'] }], inner: [mark('a', 1, 2, 'i')] },
  );
  expect(written.a).toBe('[]new');
  expect(dropped).toEqual({ inner: expect.stringContaining('rewrites the same code') });
});

test('nested edits, and an edit that two changes share, are kept', () => {
  const { written, dropped } = plan(
    { a: 'xyz' },
    { outer: [mark('a', 0, 3, 'o')], inner: [mark('a', 1, 2, 'i')], twin: [mark('a', 1, 2, 'i')] },
  );
  expect([written.a, dropped]).toEqual(['[i,o]o(xi(y)z)', {}]);
});

test.for([
  ['latin1', 'ż'],
  ['utf8', '\uD83D'],
])('a character that %s cannot hold drops its change', ([encoding, character]) => {
  const { written, dropped } = plan(
    { a: 'xy' },
    { plain: [mark('a', 0, 1, 'p')], exotic: [{ ...insert(2, character), file: 'a' }] },
    encoding,
  );
  expect([written.a, Object.keys(dropped)]).toEqual(['[p]p(x)y', ['exotic']]);
});

test('exactly the faulty changes are dropped, and the rest is written as if they had never been chosen', () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const texts = { a: '.'.repeat(40), b: '.'.repeat(40), c: '.'.repeat(40) };
    const changes = Array.from({ length: 1 + random.below(20) }, (_, index) => {
      const edits = [0, 1].map((offset) =>
        mark(random.pick(['a', 'b', 'c']), 2 * index + offset, 2 * index + offset + 1, `m${index % 3}`),
      );
      if (random.chance(0.2)) random.pick(edits).parts.push('!');
      return [`c${index}`, edits];
    });
    const isFaulty = ([, edits]) => edits.some(({ parts }) => parts.includes('!'));
    const { written, dropped } = plan(texts, Object.fromEntries(changes));
    expect(Object.keys(dropped)).toEqual(changes.filter(isFaulty).map(([id]) => id));
    expect(written).toEqual(plan(texts, Object.fromEntries(changes.filter((change) => !isFaulty(change)))).written);
  }
});
