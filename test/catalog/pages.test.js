// Plain HTML pages. test/apps/html.test.js runs one.
import { expect, test } from 'vitest';
import { parseTree } from '../../src/languages/html/tree.ts';
import { piecesOf, runsOf } from '../../src/runtime/js/page-runs.ts';
import { seededRandom } from '../support/random.js';
import { scanned } from './scans.js';
import { appProject, entriesOf, outputOf, poOf } from './support.js';

const page = (body, head = '') =>
  `<!doctype html>\n<html>\n<head>\n  <meta charset="utf-8">\n${head}</head>\n<body>\n${body}\n</body>\n</html>\n`;

test('whole sentences, labels and readable attributes are marked, and nothing else', async () => {
  const { marked } = await scanned({
    'a.html': page(
      `<p>Read <a href="/x" title="Opens a tab">the <b>full</b>
         terms</a> or press <kbd>Esc</kbd>.<br>Thanks<br>a lot.</p>
       <nav><a href="/">Home</a> | <a href="/about">About us</a></nav>
       <button><i class="material-icons">delete forever</i> Remove</button>
       <div>Before <ul><li><span id="left-count">3</span> days left</li></ul> After it</div>
       <img src="a b.png" alt="A cat"><input type="submit" value="Send"><input value="Some default">
       <pre>Not this</pre><p translate="no">Nor this</p><p data-i18n="key">Nor that</p><p>12:30 &times; 4</p>
       <textarea placeholder="Your note">Typed text</textarea>`,
      '<title>My notes</title><meta name="description" content="All my notes"><link rel="stylesheet" title="Dark one">',
    ),
  });
  expect(marked).toEqual([
    'My notes',
    'All my notes',
    'Read <a>the <b>full</b> terms</a> or press <kbd/>.',
    'Thanks<br/>a lot.',
    'Opens a tab',
    'Home',
    'About us',
    'Remove',
    'Before',
    'After it',
    '{leftCount} days left',
    'A cat',
    'Send',
    'Your note',
  ]);
});

test('apply adds attributes and script tags alone, and a second run has nothing to do', () => {
  const before = page(
    '<h1 class=big>Hello there</h1>\n<select><option>Any size</select>\n<img alt=Kitten />',
  ).replaceAll('\n', '\r\n');
  const project = appProject({ 'server.js': 'module.exports = 1;', 'site/a.html': before });
  outputOf(project.gettextify('apply'));
  expect(project.read('site/a.html')).toBe(
    before
      .replace(
        '</head>',
        `${['-catalogs', '', '-page'].map((name) => `  <script src="i18n${name}.js"></script>\r\n`).join('')}$&`,
      )
      .replace(/class=big|alt=Kitten/g, (attribute) => `${attribute} data-gettext${attribute[0] === 'a' ? '-alt' : ''}`)
      .replace('<option', '$& value="Any size" data-gettext'),
  );
  expect(['site/i18n.js', 'site/i18n-page.js'].map(project.exists)).toEqual([true, true]);
  outputOf(project.gettextify('check'));
  expect(outputOf(project.gettextify('runtime'))).not.toMatch(/upgraded/i);
});

test('scripts and handlers are one program with the files that they load', async () => {
  const { written, at } = await scanned({
    'a.html': page(
      `<button onclick="alert('Say &quot;hi&quot; &amp; go'); show(0)">?</button><i onclick=alert('Unquoted')></i>
<script src="b.js"></script>
<script>
  function show(index) { if (MODES[index] === 'Full screen') go(); alert(MODES[index]); }
</script>
<script type="module">const MODES = 1; alert('From a module');</script>`,
    ),
    'b.js': "var MODES = ['Full screen', 'Small window'];\n",
  });
  const files = written();
  expect(String(files['b.js'])).toContain("[N_('Full screen'), N_('Small window')]");
  expect(String(files['a.html'])).toMatch(
    /<script>\n +var __ = [^]*alert\(__\('Say &quot;hi&quot; &amp; go'\)\)[^]*\[index\] === 'Full[^]*alert\(__\(MODES\[index\]\)\)[^]*__\('From a module'\)/,
  );
  expect(at('held')).toEqual(['Unquoted']);
});

test.each([
  [
    "document.querySelectorAll('.key').forEach((key) => key.addEventListener('click', () => press(key.textContent)))",
    '',
  ],
  ["$('#keys').on('click', 'button', function () { press($(this).text()); })", ''],
  ["const keys = document.getElementById('keys'); keys.onclick = (event) => press(event.target.innerText);", ''],
  [
    "for (const key of document.getElementsByClassName('key')) key.addEventListener('click', hit); function hit() { press(this.innerHTML); }",
    '',
  ],
  ['function hit(key) { press(key.textContent); }', 'onclick="hit(this)"'],
  ['', 'onclick="press(this.textContent)"'],
  ["if (some.thing.textContent === 'Clear') reset();", ''],
])('a label is held where it is read back: %s %s', async (script, handler) => {
  const body = `<h1>Calculator</h1><div id="keys"><button class="key" ${handler}>Clear</button></div><script src="a.js"></script>`;
  const { marked, at } = await scanned({ 'a.html': page(body), 'a.js': script });
  expect([marked, at('held')]).toEqual([['Calculator'], ['Clear']]);
});

test('so is a value that a form sends, a title that a style selects, and a sentence with wrong nesting', async () => {
  const { marked, at } = await scanned({
    'a.html': page(
      '<input type=submit name=action value=Delete><a title="Close">x</a><p>One <b>two <i>three</b> four</i></p>',
      '<style>[title="Close"] { color: red }</style>',
    ),
  });
  expect([marked, at('held').length]).toEqual([[], 3]);
});

test.each([
  '<p>Hello {{ user.name }}</p>',
  '{% if a %}<p>Hello there</p>{% endif %}',
  '<p>Hello there</p><script>var a = <%= a %>;</script>',
  '<p>Hello there</p><?php echo 1 ?>',
  '<p th:text="${a}">Hello there</p>',
  '<p ng-if="a">Hello there</p>',
])('a template is reported and left alone: %s', async (body) => {
  const { scan } = await scanned({ 'a.html': page(body) });
  expect([scan.changes, scan.failed]).toEqual([[], []]);
  expect(scan.warnings).toEqual([{ file: 'a.html', line: 7, message: expect.stringContaining('left alone') }]);
});

test('syntax that is only shown, fragments, manuals, ignore comments and broken scripts', async () => {
  const { scan, marked, at } = await scanned({
    'a.html': page('<p>Write <code>{{ name }}</code> here</p>\n<!-- gettextify-ignore -->\n<div><p>Not this</p></div>'),
    'bad.html': page('<script>\nlet let;</script>'),
    'docs/b.html': page('<p>The manual</p>'),
    'main.js': '',
    'part.html': '<li>A row</li>',
  });
  expect([marked, at('doubtful')]).toEqual([['Write <code/> here'], ['The manual']]);
  expect([scan.failed, scan.warnings]).toMatchObject([[{ file: 'bad.html', line: 8 }], [{ file: 'part.html' }]]);
});

test('a text is held where the page declares another charset than it is read in', async () => {
  const files = {
    'a.html': Buffer.from('<meta charset="iso-8859-2"><p>Visit \xa3\xf3d\xbc</p><p>Go home</p>', 'latin1'),
  };
  expect((await scanned(files)).marked).toEqual(['Go home']);
  expect((await scanned(files, { encoding: 'iso-8859-2' })).marked).toEqual(['Visit Łódź', 'Go home']);
});

test('contexts and comments reach the template, and bake writes the page in its own encoding', async () => {
  const html = '<title>Café</title>\n<p>Open <a title="The door" href="x">it</a></p>';
  const { project, written } = await scanned({ 'a.html': Buffer.from(html, 'latin1') });
  for (const [file, bytes] of Object.entries(written({ context: 'door', comment: 'A -- verb' })))
    project.write(file, bytes);
  project.write('po/pl.po', poOf({ 'door::Open <a>it</a>': '<a>Je</a> <otwórz', 'door::The door': '"Drzwi"' }));
  outputOf(project.gettextify('extract'));
  expect(entriesOf(project, 'po/app.pot')['door::Café'].notes).toEqual(['TRANSLATORS: A - - verb']);
  outputOf(project.gettextify('bake', '--language', 'pl', '--out', 'out'));
  expect(project.read('out/a.html').replace(/<!--.*?-->/g, '')).toContain(
    '<p><a title="&quot;Drzwi&quot;" href="x">Je</a> &lt;otw&#243;rz</p>',
  );
});

test('whatever an element holds, each message of it has each of its elements once', () => {
  const random = seededRandom(4);
  const leaves = ['Some words', ' ', '\n', '7', '<br>', '<input id="a-b">', '<code>x</code>', '<hr>', '<!-- c -->'];
  const content = (depth) =>
    Array.from({ length: random.below(5) }, () => {
      const [tag, more] = [random.pick(['b', 'span', 'em']), random.pick(['', '', ' id="a-b"', ' translate="no"'])];
      return depth > 0 && random.chance(0.3) ? `<${tag}${more}>${content(depth - 1)}</${tag}>` : random.pick(leaves);
    }).join('');
  const runs = Array.from({ length: 2000 }, () => runsOf(parseTree(`<div>${content(3)}</div>`).elements[3])).flat();
  for (const { message, parts } of runs) {
    expect(piecesOf(message, parts), message).toBeDefined();
    if (parts.length > 0) expect(piecesOf(message + parts[0].opener, parts), message).toBeUndefined();
  }
  expect(runs.filter(({ parts }) => parts.length > 1).length).toBeGreaterThan(10);
});
