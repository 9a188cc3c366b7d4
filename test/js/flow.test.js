// Where a text goes decides how it is marked.
import { describe, expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { COMMAND, migrated, output, proposed, scanOf } from './support.js';

const messagesOf = (changes) => changes.flatMap(({ entries }) => entries.map(({ message }) => message));

async function marksOf(code, files = {}) {
  const project = scratchProject({ 'src/main.jsx': code, ...files });
  return messagesOf(proposed(await scanOf(project)));
}

describe('a lower-case word is marked only because it reaches a display', () => {
  test.each([
    ['a default parameter', "function f(a = 'ready') { alert(a); }"],
    ['a return', "const f = () => 'ready'; export const g = () => alert(f());"],
    ['a rest parameter', "function f(...all) { all.forEach((a) => alert(a)); } export const g = () => f('ready');"],
    ['a class member', "class A { a = 'ready'; m() { alert(this.a); } }"],
    ['an inherited method', "class A { m(a) { alert(a); } } class B extends A { n() { this.m('ready'); } }"],
    [
      'a prototype',
      "function A(a) { this.a = a; } A.prototype.m = function () { alert(this.a); }; export const g = () => new A('ready');",
    ],
    [
      'a function that is bound',
      "class A { a = 'ready'; m(all) { all.forEach(function () { alert(this.a); }.bind(this)); } }",
    ],
    ['a map', "export function f() { const m = new Map(); m.set(1, 'ready'); for (const [, a] of m) alert(a); }"],
    ['a spread', "export function f() { const o = { ...{ a: 'ready' } }; alert(o.a); }"],
    [
      'a promise',
      "const f = () => new Promise((done) => done('ready')); export const g = async () => alert(await f());",
    ],
    [
      'a rejection',
      "const f = () => Promise.reject({ why: 'ready' }); export const g = () => f().catch((e) => alert(e.why));",
    ],
    ['a prop', "const A = ({ a }) => <p>{a}</p>; export const B = () => <A a='ready' />;"],
    [
      'the props of a class',
      "class A extends React.Component { render() { return <p>{this.props.a}</p>; } } export const B = () => <A a='ready' />;",
    ],
    ['state', "export function A() { const [a, set] = useState(); return <p onClick={() => set('ready')}>{a}</p>; }"],
    [
      'a context',
      "const C = createContext(); const A = () => <p>{useContext(C)}</p>; export const B = () => <C.Provider value='ready'><A /></C.Provider>;",
    ],
  ])('through %s', async (_way, code) => {
    expect(await marksOf(code)).toEqual(['ready']);
    expect(
      await marksOf(
        code.replace(/alert\(/, 'console.debug(').replace(/<p([^]*?)>\{([^{}]*)\}<\/p>/, '<p$1 id={$2} />'),
      ),
    ).toEqual([]);
  });

  test.each([
    ['a re-export', { 'src/all.js': "export * from './ui/say.js';" }, "import { tell as f } from './all.js';"],
    [
      'tsconfig paths',
      { 'tsconfig.json': '{ // aliases\n "compilerOptions": { "paths": { "#out": ["./src/ui/say"] } } }' },
      "import { tell as f } from '#out';",
    ],
    [
      'a workspace package',
      { 'src/ui/package.json': '{ "name": "@app/ui", "main": "say.js" }' },
      "import { tell as f } from '@app/ui';",
    ],
    ['require', {}, "const f = require('./ui/say').tell;"],
  ])('through %s', async (_way, files, imports) => {
    const say = { 'src/ui/say.js': 'export const tell = (a) => alert(a);' };
    expect(await marksOf(`${imports}\nexport const g = () => f('ready');`, { ...say, ...files })).toEqual(['ready']);
  });

  test('a helper that returns its argument does not mix its callers', async () => {
    expect(
      await marksOf("const same = (a) => a; export function f() { alert(same('ready')); sink(same('other')); }"),
    ).toEqual(['ready']);
  });
});

test.each([
  ['an import', "import a from 'Some Module'; import('Another Module');"],
  ['a key', "export const f = (o) => ({ 'First name': o['Last name'] });"],
  ['a comparison', "export function f(a) { switch (a) { case 'Not found': return a === 'Access denied'; } }"],
  [
    'a selector',
    "export const f = (e) => [e.querySelector('Main Panel'), $('form input'), e.find('input, select, textarea, button')];",
  ],
  [
    'a log',
    "const trace = (a) => console.warn('[app] ' + a); export const f = () => trace('Could not reach the server');",
  ],
  ['analytics', "export const f = () => analytics.track('User Signed In', { label: 'Top Banner' });"],
  [
    'the content of a file',
    'export const f = (file, a) => file.replace(`# Written by the installer\\n\\n[Time]\\nServers=${a}\\n`);',
  ],
  ['the input of a hash', "export const f = () => createHash('md5').update('Some fixed salt');"],
  [
    'a value that a listener compares',
    "bus.on('state', (a) => a === load()); export const f = () => bus.emit('state', 'Not connected');",
  ],
  [
    'a value that comes back by a way out of sight',
    "export const f = (store) => [store.put('Not connected'), store.last === 'Not connected'];",
  ],
  ['a tag or a style in D3', "export const f = (g) => g.append('circle').attr('text-anchor', 'start');"],
  ['the pattern of a date', "export const f = (d) => moment(d, 'YYYY-MM-DD HH:mm');"],
  ['an address', "export const f = () => alert('https://example.com/some/page');"],
  ['a tagged template', 'export const f = () => alert(sql`Select all the rows`);'],
  ['an error that nobody shows', "export function f() { throw new TypeError('Expected a function here'); }"],
  ['the text of another library', "export const f = () => <p title={t('Some title')}><Trans>Some text</Trans></p>;"],
])('%s is not text', async (_kind, code) => {
  expect(await marksOf(code)).toEqual([]);
});

test.each([
  [
    'a wrapper whose name suggests a display',
    "function say(a) { alert(a); } export const f = () => say('ready');",
    ['ready'],
  ],
  [
    'a standard stream that is handed on',
    "const f = (out) => out.write('ready'); export const g = () => f(process.stdout);",
    ['ready'],
  ],
  [
    'the rows of a table that are joined',
    "const T = [['north', 'south']]; export const f = () => alert(T.map((row) => row.join()).join());",
    ['north', 'south'],
  ],
  [
    'a count and its noun in JSX',
    "import 'react'; export const A = ({ n }) => <p>{n} {n === 1 ? 'item' : 'items'}</p>;",
    ['{n} item'],
  ],
])('%s is followed', async (_way, code, messages) => {
  expect(await marksOf(code)).toEqual(messages);
});

test('text in another language is judged by its shape', async () => {
  expect(
    await marksOf(
      "import show from 'lib'; export const f = () => [show('Die Datei wurde gelöscht'), show('保存しました'), show('Файл не найден')];",
    ),
  ).toHaveLength(3);
});

describe('text that is also data', () => {
  test('is translated at the first use past which it is only shown', async () => {
    const project = await migrated({
      'package.json': COMMAND,
      'src/main.js':
        "const STATES = ['In progress'];\nconst say = (a) => console.log(a);\nexport function f(i, user) { say(user); say(STATES[i]); return STATES.indexOf(user); }\n",
    });
    expect(project.read('src/main.js')).toContain('say(user); say(_(STATES[i]));');
  });

  test('stays English in the props of a child that its parent compares', async () => {
    const project = await migrated({
      'src/main.jsx': `import { Children } from 'react';
const Tabs = ({ active, children }) => Children.map(children, (tab) => <b className={tab.props.label === active ? 'on' : ''}>{tab.props.label}</b>);
const Tab = () => null;
export const Page = ({ active }) => <Tabs active={active}><Tab label="Home page" /></Tabs>;
`,
    });
    expect(project.read('src/main.jsx')).toMatch(/>\{_\(tab.props.label\)\}<[^]*label=\{N_\('Home page'\)\}/);
  });

  test('is not translated twice on the way to one lookup', async () => {
    const project = await migrated({
      'package.json': COMMAND,
      'src/main.js':
        "function say(a) { console.log(a); return a === 'Not found'; }\nexport const f = () => [say('Not found'), say('All done')];\n",
    });
    expect(project.read('src/main.js')).toContain(
      "console.log(_(a)); return a === 'Not found'; }\nexport const f = () => [say(N_('Not found')), say(N_('All done'))];",
    );
  });

  test('gets N_() where a function translates its parameter', async () => {
    const project = await migrated({
      'src/main.js':
        "import { _, N_ } from 'my-i18n';\nconst say = (a) => alert(_(a));\nexport const f = () => say('All done');\n",
    });
    expect(project.read('src/main.js')).toContain("say(N_('All done'))");
    expect(project.exists('src/i18n.js')).toBe(false);
  });

  test.each([
    [
      'a sentence that is stored',
      'export function f(n) {\nconst a = `Saved ${n} rows`;\nalert(a);\nlocalStorage.setItem("k", a);\n}',
      /alert\(\) at src\/main.jsx:3.*setItem\(\) at src\/main.jsx:4/,
    ],
    ['an option with no value', 'export const A = () => <option>Every day</option>;', /no value attribute/],
    [
      'a sentence in the JSX of another library',
      "import 'solid-js'; export const A = (p) => <p>Hello {p.name}</p>;",
      /no React or Preact/,
    ],
  ])('%s is held, with the places', async (_kind, code, reason) => {
    const { changes } = await scanOf(scratchProject({ 'src/main.jsx': code }));
    expect(changes).toMatchObject([{ level: 'held', reason: expect.stringMatching(reason) }]);
  });
});

test('a tag in plain text is part of the message, and a value that is used twice is looked up once', async () => {
  const project = await migrated({
    'src/main.js': "const T = ['Red'];\nexport const f = (i) => alert(`End ${T[i]} with </b>, then ${T[i]}`);\n",
  });
  expect(project.read('src/main.js')).toContain("format(_('End {t} with </b>, then {t}'), { t: _(T[i]) })");
});

test('a lookup never cuts an optional chain, or takes an object for an array', async () => {
  const project = await migrated({
    'package.json': COMMAND,
    'src/main.js':
      "const ROWS = [{ label: 'Zoom in' }];\nconst room = { title: 'Main hall', join: () => 1 };\n[0, 1].forEach((i) => console.log(ROWS[i]?.label.trim(), room.join()));\n",
  });
  expect(output(project)).toBe('Zoom in 1\nundefined 1\n');
});

test('a factory that runs at import stores its text, and an untraced table says so', async () => {
  const project = await migrated({
    'src/main.js':
      "import grid from 'grid';\nconst columns = () => [{ title: 'Full name' }];\nexport const table = grid(columns());\n",
  });
  expect(project.read('src/main.js')).toContain("title: N_('Full name')");
  expect(project.scan.changes[0].notes.join()).toMatch(/could be traced/);
});

test('an id survives moved lines, and the writing of an equal text before it', async () => {
  const idOfLast = async (code) => (await scanOf(scratchProject({ 'src/main.js': code }))).changes.at(-1).id;
  const id = await idOfLast("export function f() { alert('Save'); alert('Save'); }");
  expect(
    await idOfLast(
      "\n\nexport function g() { alert('Save'); }\nexport function f() { alert(_('Save')); alert('Save'); }",
    ),
  ).toBe(id);
  expect(await idOfLast("export function f() { alert('Save'); }")).not.toBe(id);
});
