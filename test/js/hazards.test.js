// What is held or left alone because a translation would change what the program does, and what is not.
import { describe, expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { COMMAND, migrated, output, proposed, scanOf, translate } from './support.js';

const messagesOf = (changes) => changes.flatMap(({ entries }) => entries.map(({ message }) => message));
const scanCode = (code, files) => scanOf(scratchProject({ 'src/main.jsx': code, ...files }));
const marksOf = async (code, files) => messagesOf(proposed(await scanCode(code, files)));
const AS_COMMAND = { 'package.json': COMMAND };

async function sourceAfter(code, files, name = 'src/main.jsx') {
  return (await migrated({ [name]: code, ...files })).read(name);
}

describe('text for a machine is not marked', () => {
  test.each([
    [
      'a style element',
      "export function f(a) { const e = document.createElement('style'); e.textContent = `Some rules for ${a}`; }",
    ],
    [
      'a text node of a script',
      "export function f() { const e = document.createElement('script'); e.appendChild(document.createTextNode('Run this now')); }",
    ],
    ['a style in jQuery', "export const f = () => $('<style>').text('Some rules here').appendTo('head');"],
    ['a style in JSX', "const rules = () => 'Some rules here'; export const A = () => <style>{rules()}</style>;"],
    ['the title of a style sheet', 'export const A = () => <link rel="alternate stylesheet" title="Dark colours" />;'],
    ['an option of an image', 'import Image from \'next/image\'; export const A = () => <Image placeholder="blur" />;'],
    ['a status line', "export function f(res) { res.statusMessage = 'Come back soon'; }"],
    ['a header', "export const f = (res) => res.set('X-Reason', 'The shelf is full');"],
    [
      'headers in an object',
      "export const f = (get) => get({ headers: { 'User-Agent': 'Desk client for libraries' } });",
    ],
    [
      'a chat with a model',
      "export const f = (ask) => ask([{ role: 'system', content: 'Keep your answers short.' }]);",
    ],
    [
      'a prompt beside a model',
      "export const f = (ask, a) => ask({ model: 'tiny', prompt: `Tell me about ${a} please` });",
    ],
    ['a tool of a model', "export const f = (use) => use({ description: 'Looks up a book.', inputSchema: {} });"],
    ['the names of options', "export const f = (read) => read({ string: ['title', 'message'] });"],
    [
      'a range of a sheet',
      "export const f = (get, n) => [get({ label: 'Open Loans!A1:C9' }), alert(`Open Loans!A${n}`)];",
    ],
    [
      'the pattern of a date',
      "import { format } from 'date-fns'; export const f = (d) => alert(format(d, \"MMMM 'the' do\"));",
    ],
    ['the rules for robots', "export function f(res) { const rules = 'User-agent: *\\nDisallow: /'; res.end(rules); }"],
    ['a style of chalk', "export const f = () => alert('Read the {bold whole} guide');"],
    ['a refspec', 'export const f = (a) => alert(`HEAD:${a}`);'],
    [
      'the arguments of a command',
      "const run = (a) => { alert(a.join(' ')); go(a); }; export const f = () => run(['fetch', 'origin']);",
    ],
    [
      'the argument of a function that gives a header',
      "export const f = (o) => [o.authHeader('POST'), o.toQueryString('Sort')];",
    ],
    ['a hook', "export const f = (g) => wp.hooks.addAction('init', 'desk', g);"],
    [
      'a setting',
      "export const f = (editor, redis) => [editor.option('theme', 'dark'), redis.command('CLIENT', 'LIST')];",
    ],
    [
      'the settings of dialogs',
      "export const f = () => [bootbox.setLocale('fr'), alertify.set('notifier', 'position', 'top'), toastr.remove('all')];",
    ],
  ])('%s', async (_kind, code) => {
    expect(await marksOf(code)).toEqual([]);
  });

  test('the syntax of a command is not, and its description is', async () => {
    const code =
      "import yargs from 'yargs'; export const f = (g) => yargs().usage('$0 <some file>', 'Serve one file', g, g);";
    expect(await marksOf(code)).toEqual(['Serve one file']);
  });
});

describe('a value that logic reads stays English', () => {
  test.each([
    ['compared letter by letter', 'for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;'],
    ['in a loop over characters', 'for (const c of a) if (c === b) return true;'],
    ['spread into characters', 'return [...a].some((c) => c === b);'],
    ['summed', 'return (b << 5) + a.charCodeAt(0);'],
    ['compared by a collator', 'return a.localeCompare(b) === 0;'],
    ['searched for what is not known', 'return a.startsWith(b);'],
  ])('%s', async (_way, body) => {
    const code =
      "import { same } from './far.js';\nexport function f(b) { const a = 'Front desk'; alert(a); return same(pass(pass(a)), b); }\nconst pass = (a) => [{ a }][0].a;";
    const source = await sourceAfter(code, { 'src/far.js': `export function same(a, b) { ${body} }` });
    expect(source).toContain("a = N_('Front desk'); alert(_(a));");
  });

  test('behind an import that does not resolve', async () => {
    const project = await migrated({
      'package.json': '{ "name": "app" }',
      'src/lib/index.js': "export const state = () => 'Not paid';\nexport const show = () => alert(state());",
      'src/main.js': "import { state } from '@shop';\nexport const isOpen = () => state() === 'Not paid';",
    });
    expect(project.read('src/lib/index.js')).toContain("N_('Not paid')");
  });
});

describe('what is no danger holds nothing', () => {
  test.each([
    ['a test of its type', 'if (!Buffer.isBuffer(a) && !isString(a)) return;'],
    ['a comparison with a constant that it cannot be', "const DONE = 'finished'; if (a === DONE) return;"],
    ['a change of its white space', "alert(a.replace('&nbsp;', ' ').replace(/\\s+/g, ' '));"],
    ['being split into lines', "a.split('\\n').forEach((line) => alert(line));"],
  ])('%s', async (_kind, test) => {
    expect(await marksOf(`export function f(n) { const a = \`Found \${n} books\`; ${test} alert(a); }`)).toEqual([
      'Found {n} books',
    ]);
  });

  test('what a module awaits is not load time', async () => {
    const code =
      "import { list } from 'kit';\nasync function main(n) { list([{ title: `Counting ${n} books` }]); }\nconst code = await main(2);";
    expect(await sourceAfter(code)).toContain("_('Counting {n} books')");
  });

  test.each(['e.stack', 'e', '`${e}`', 'String(e)'])('an error that is shown as %s is text', async (shown) => {
    const code = `export function f() { try { throw new Error('The desk is closed.'); } catch (e) { console.error(${shown}); } }`;
    expect(await marksOf(code, AS_COMMAND)).toEqual(['The desk is closed.']);
  });

  test('what a template of Lit shows is sure', async () => {
    const code =
      "import { html } from 'lit'; export function f() { const a = 'Front desk'; return html`<p>${a}</p>`; }";
    expect(messagesOf(proposed(await scanCode(code), 'sure'))).toEqual(['Front desk']);
  });

  test('a literal type is marked whole', async () => {
    const source = await sourceAfter(
      "const A = 'Front desk' as const;\nexport const f = () => alert(A);",
      {},
      'src/main.ts',
    );
    expect(source).toContain("N_('Front desk' as const)");
  });

  test('an enum is marked after its end, and looked up where it is shown', async () => {
    const code = "export enum Loan { Short = 'One week', Id = 'loan' }\nexport const f = () => alert(Loan.Short);\n";
    expect(await sourceAfter(code, {}, 'src/main.ts')).toContain(
      "Id = 'loan' }\nN_('One week');\nexport const f = () => alert(_(Loan.Short));",
    );
  });

  test('keys are marked only if they are listed and shown', async () => {
    const source = await sourceAfter(
      "const A = { 'Due date': 1 }, B = { 'Due time': 2 };\nexport const f = () => Object.keys(A).forEach((k) => alert(k, B[k]));",
    );
    expect(source).toContain("{ [N_('Due date')]: 1 }, B = { 'Due time': 2 }");
    expect(source).toContain('alert(_(k), B[k])');
  });

  test('an element that is built at load time is translated when it is rendered', async () => {
    const source = await sourceAfter("import 'react';\nexport const empty = <p>Nothing here</p>;");
    expect(source).toContain("<p>{whenShown(() => _('Nothing here'))}</p>");
  });

  test('the message of a schema is looked up where a form shows it', async () => {
    const project = await migrated({
      'src/schema.js':
        "import { z } from 'zod';\nexport const card = z.string().startsWith('Card no', { message: 'Type the whole number.' });",
      'src/main.jsx': "import 'react-hook-form';\nexport const A = ({ errors }) => <p>{errors.card?.message}</p>;",
    });
    expect(project.read('src/schema.js')).toMatch(/message: NC?_\(.*'Type the whole number.'\)/);
    expect(project.read('src/main.jsx')).toMatch(/\{C?_\(.*errors.card\?.message\)\}/);
  });

  test.each([
    [
      'children that are spread',
      "const B = ({ Tag, ...rest }) => <button {...rest} />; export const A = ({ a }) => <B>{a ?? 'ready'}</B>;",
    ],
    [
      'a directive of Lit',
      "import { html } from 'lit'; import { when } from 'lit/directives/when.js'; export const f = (a) => alert(when(a, () => 'ready'));",
    ],
  ])('%s are followed', async (_way, code) => {
    expect(await marksOf(code)).toEqual(['ready']);
  });
});

describe('what is shown comes back', () => {
  test.each([
    [
      'through a variable',
      "export function f(b) { b.textContent = 'Pause'; }\nexport function g(c) { const t = c.innerText.toLowerCase(); return t === 'pause'; }",
    ],
    [
      'through a selector',
      "export const A = () => <a title='Close' />;\nexport const g = () => $('[title=\"Close\"]');",
    ],
    [
      'as a key',
      "export function f(b) { b.textContent = 'Pause';\nb.onclick = (e) => load()[e.target.textContent](); }",
    ],
    [
      'from an element with an id',
      "export const f = () => $('#mode').text('Pause');\nexport const g = () => fetch(document.getElementById('mode').textContent);",
    ],
    [
      'in a listener of JSX',
      'export const A = () => <b onClick={pick}>Pause</b>;\nfunction pick(e) { localStorage.setItem(1, e.target.innerText); }',
    ],
    [
      'from a child process',
      "import { execSync } from 'child_process'; export const f = (n) => console.log(`Stored as ${n}`);\nexport const g = () => /Stored as (.*)/.exec(execSync('desk'));",
    ],
    [
      'in an error',
      "export const f = (run) => run(() => { const e = new Error('The card has expired.'); alert(e.message); throw e; });\nexport const g = (e) => e.message.includes('has expired');",
    ],
  ])('%s, and is held with the line', async (_way, code) => {
    const { changes } = await scanCode(code, AS_COMMAND);
    expect(changes.filter(({ level }) => level !== 'doubtful')).toMatchObject([
      { level: 'held', reason: expect.stringContaining('src/main.jsx:2') },
    ]);
  });

  test('a comparison with a label accepts it in either language', async () => {
    const project = await migrated({
      'package.json': COMMAND,
      'src/main.js': `const button = JSON.parse('{ "textContent": "Pause" }');
function toggle() {
  const wasPause = button.textContent === 'Pause';
  button.textContent = wasPause ? 'Resume' : 'Pause';
  process.stdout.write(JSON.stringify(wasPause) + button.textContent);
}
toggle(), toggle(), toggle();
`,
    });
    translate(project);
    expect(output(project, 'xx')).toBe('true«Resume»false«Pause»true«Resume»');
  });

  test('a label that is kept in order to be put back is translated', async () => {
    expect(await marksOf("export function f(b) { b.data('was', b.text()); b.text('Please wait'); }")).toEqual([
      'Please wait',
    ]);
  });

  test('a search goes over the labels as they are shown', async () => {
    const source = await sourceAfter(
      "const ALL = [{ label: 'Lend a book' }];\nexport const f = (query) => ALL.filter((a) => a.label.toLowerCase().includes(query)).map((a) => alert(a.label));",
    );
    expect(source).toContain('_(a.label).toLowerCase().includes(query)');
  });
});

describe('our own code does not break English', () => {
  test.each([
    ['a template', 'new Worker(`(${job})()`)'],
    ['toString', "new Blob(['(', job.toString(), ')()'])"],
    ['a page', 'page.evaluate(job)'],
    ['a wrapper', '((task) => page.$eval("p", task))(job)'],
    ['an extension', 'chrome.scripting.executeScript({ func: job })'],
  ])('a function that is sent as source through %s gets no marker', async (_way, sending) => {
    const project = await migrated({
      'src/job.js': "export function job(a) { alert('Counting now'); alert(a); }",
      'src/main.js': `import { job } from './job.js';\nconst T = ['All pages'];\nexport const f = (page) => [alert('Starting now'), job(T[0]), ${sending}];`,
    });
    expect(project.read('src/job.js')).not.toContain('_(');
    expect(project.read('src/main.js')).toContain("_('Starting now')");
  });

  test.each([
    ['beside a command', '{ "bin": "cli.js" }', "window.greet = function () { alert('Good morning'); };"],
    [
      'that logs, beside a command',
      '{ "bin": "cli.js" }',
      "app.greet = function (e) { console.log(1); e.textContent = 'Good morning'; };",
    ],
    [
      'that is a desktop program too',
      '{}',
      "window.greet = function () { if (window.nw) require('nw.gui'); alert('Good morning'); };",
    ],
    ['in a package of modules', '{ "type": "module" }', "function greet(e) { e.textContent = 'Good morning'; }"],
    [
      'that asks for Node',
      '{}',
      "function greet() { alert('Good morning'); }\ntry { module.exports = greet; } catch (e) {}",
    ],
  ])('a browser script %s gets no import', async (_kind, manifest, code) => {
    const source = await sourceAfter(code, { 'package.json': manifest }, 'src/page.js');
    expect(source).toContain("__('Good morning')");
    expect(source).not.toMatch(/require\('\.|import /);
  });
});

test.each([
  ['import defer', 'a.js', "import defer * as far from 'node:fs';"],
  ['accessor beside a decorated parameter', 'a.ts', 'class A { @b accessor c = 1; m(@d e: string) {} }'],
  ["Flow's as", 'a.js', '// @flow\nconst a = (b as ?{| c: string |});'],
  ["Flow's component", 'a.js', '// @flow\ncomponent A(b: string) { return <p>{b}</p>; }'],
])('%s parses', async (_syntax, name, code) => {
  const source = await sourceAfter(`${code}\nexport const f = () => alert('Größe ändern');`, {}, `src/${name}`);
  expect(source).toContain("alert(_('Größe ändern'))");
});
