import { describe, expect, test } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { parseDecisions } from '../../src/changes/decisions/format.ts';
import { DecisionStore, loadDecisions } from '../../src/changes/decisions/store.ts';
import { decisionOf, selectChanges } from '../../src/changes/decisions/select.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';

const FILE = '.gettextify/decisions.json';
const SAMPLE = `{
  "k2": {"file":"a.js","text":"Café","decision":"rejected"},
  "k1": {"file":"b/c.js","text":"Hi {name}","decision":"accepted","context":"menu","rename":{"name":"user"}},
  "version": 1
}
`;
const { version, ...SAMPLE_DECISIONS } = JSON.parse(SAMPLE);

const decide = (project, key, file, decision) =>
  new DecisionStore(project).update(new Map([[key, { file, text: key, decision }]]));
const verdicts = (project) =>
  Object.fromEntries([...loadDecisions(project)].map(([key, { decision }]) => [key, decision]));

describe('the file', () => {
  test('has one line a decision, sorted by file', () => {
    const project = scratchProject();
    new DecisionStore(project).update(new Map(Object.entries(SAMPLE_DECISIONS).reverse()));
    expect([project.read(FILE), version]).toEqual([SAMPLE, 1]);
  });

  test.for([
    ['a BOM', Buffer.from(`\uFEFF${SAMPLE}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le').swap16()],
    ['CRLF', Buffer.from(SAMPLE.replaceAll('\n', '\r\n'))],
    ['another layout', Buffer.from(JSON.stringify({ version, ...SAMPLE_DECISIONS }, null, '\t'))],
    ['a comment and a trailing comma', Buffer.from(SAMPLE.replace('"version": 1', '// ours\n"version": 1,'))],
    [
      'conflict markers',
      Buffer.from(
        SAMPLE.replace(/(.*k2.*\n)(.*k1.*\n)/, '<<<<<<< HEAD\n$1||||||| base\n"old": 0,\n=======\n$2>>>>>>> theirs\n'),
      ),
    ],
  ])('reads the same with %s', ([, bytes]) => {
    expect(Object.fromEntries(parseDecisions(bytes))).toEqual(SAMPLE_DECISIONS);
  });

  test.for(
    [
      [SAMPLE.replace('"version": 1', '"later": [], "version": 2'), 'has format version 2'],
      [SAMPLE.replace('"version": 1', '"version": "1"'), ':4: "version" must be the number 1'],
      ['\n', 'is empty'],
      ['{}', '"version" is missing'],
      ['[]', '"version" is missing'],
      [
        SAMPLE.replace('rejected', 'rejectd'),
        ':2: "decision" must be "accepted" or "rejected". Did you mean "rejected"?',
      ],
      [SAMPLE.replace('context', 'contxt'), ':3: unknown key "contxt". Did you mean "context"?'],
      [SAMPLE.replace('"user"', '"a b"'), ':3: "rename" must map'],
      [SAMPLE.slice(0, 90), ':3: not valid JSON'],
      ['{"a":'.repeat(100_000), 'nested too deeply'],
      ['['.repeat(100_000), 'nested too deeply'],
      [Buffer.from(SAMPLE, 'latin1'), 'is not valid UTF-8'],
    ].map(([content, message]) => [message, content]),
  )('is refused with: %s', ([message, content]) => {
    expect(() => parseDecisions(Buffer.from(content))).toThrow(message);
  });

  test('gives decisions or a clear error, however it is mangled', () => {
    const pieces = [
      '{',
      '}',
      '[',
      ']',
      ',',
      ':',
      '"',
      '\\',
      'null',
      '1',
      '\n',
      '\n=======',
      '\n|||||||',
      '"__proto__"',
      '/*',
      '"version"',
    ];
    let refused = 0;
    for (let seed = 0; seed < 3000; seed++) {
      const random = seededRandom(seed);
      const at = random.below(SAMPLE.length);
      const text =
        SAMPLE.slice(0, at) + random.pick(pieces) + random.pick(['', ...pieces]) + SAMPLE.slice(at + random.below(12));
      let decisions;
      try {
        decisions = parseDecisions(Buffer.from(text));
      } catch (error) {
        expect(error, text).toBeInstanceOf(UserError);
        refused++;
      }
      for (const decision of decisions?.values() ?? [])
        expect(decision, text).toMatchObject({ file: expect.any(String), text: expect.any(String) });
    }
    expect(refused).toBeGreaterThan(1000);
  });

  test('keeps what another review saves meanwhile', () => {
    const project = scratchProject();
    const store = new DecisionStore(project);
    decide(project, 'theirs', 'a.js', 'rejected');
    store.update(new Map([['ours', { file: 'b.js', text: '', decision: 'accepted' }]]));
    expect(verdicts(project)).toEqual({ theirs: 'rejected', ours: 'accepted' });
  });

  test('merges in git when two branches both create it, and a rejection wins', (context) => {
    needTools(context, 'git');
    const project = scratchProject();
    const git = (...args) =>
      expect(project.run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args]).status).toBe(0);
    git('init', '-q', '-b', 'base');
    git('commit', '--allow-empty', '-m', 'base');
    for (const [branch, shared] of [
      ['left', 'accepted'],
      ['right', 'rejected'],
    ]) {
      git('checkout', '-b', branch, 'base');
      decide(project, branch, `${branch}/a.js`, 'accepted');
      decide(project, 'shared', 'shared.js', shared);
      git('add', '.');
      git('commit', '-m', branch);
    }
    git('merge', '--no-edit', 'left');
    expect(JSON.parse(project.read(FILE)).version).toBe(1);
    expect(verdicts(project)).toEqual({ left: 'accepted', right: 'accepted', shared: 'rejected' });
  });

  test('is listed and cleared by path and kind', () => {
    const project = scratchProject({ [FILE]: SAMPLE, 'b/c.js': '', 'b/c': '' });
    expect(project.gettextify('decisions').stdout).toBe(
      'rejected   a.js  "Café"\naccepted   b/c.js  "Hi {name}"  (context: menu; name is called user)\n',
    );
    expect(project.gettextify('decisions', 'b/c', '--clear').stdout).toBe('Cleared 0 decisions.\n');
    expect(project.gettextify('decisions', 'b', '--only', 'rejected', '--clear').stdout).toBe('Cleared 0 decisions.\n');
    expect(project.gettextify('decisions', 'b', '--clear').stdout).toBe('Cleared 1 decision.\n');
    expect(verdicts(project)).toEqual({ k2: 'rejected' });
  });
});

describe('selection', () => {
  const change = (id, level, keys = [id]) => ({ id, level, entries: keys.map((key) => ({ key })) });
  const given = (byKey) => new Map(Object.entries(byKey).map(([key, decision]) => [key, { decision }]));
  const changes = [
    change('s', 'sure'),
    change('l', 'likely'),
    change('d', 'doubtful'),
    change('h', 'held'),
    change('setup', 'likely', []),
  ];

  test.for([
    ['reviewed', {}, []],
    ['sure', {}, ['s']],
    ['likely', {}, ['s', 'l', 'setup']],
    ['likely', { s: 'rejected', setup: 'rejected', d: 'accepted', h: 'accepted' }, ['l', 'd']],
    ['reviewed', { setup: 'accepted' }, ['setup']],
  ])('at %s with %j writes %j', ([level, decisions, ids]) => {
    expect(selectChanges({ changes }, given(decisions), level).map((choice) => choice.change.id)).toEqual(ids);
  });

  test('a new entry of a reviewed table is undecided', () => {
    const table = change('a', 'sure', ['a', 'b', 'new']);
    const decisions = given({ a: 'accepted', b: 'rejected' });
    expect(decisionOf(table, decisions)).toBeUndefined();
    expect(selectChanges({ changes: [table] }, decisions, 'reviewed')[0].tweaks).toEqual({ omit: ['b', 'new'] });
    expect(selectChanges({ changes: [table] }, decisions, 'sure')[0].tweaks).toEqual({ omit: ['b'] });
  });
});
