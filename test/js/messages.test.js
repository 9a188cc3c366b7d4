// Translators get whole messages, and the program says in English what it said.
import { expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { COMMAND, migrate, output, scanOf } from './support.js';

const messagesOf = ({ changes }, isHeld = false) =>
  changes
    .filter(({ level }) => (level === 'held') === isHeld)
    .flatMap(({ entries }) => entries.map(({ message, variants }) => [message, ...variants].join(' | ')));

/** Migrates `show(n)`, and checks that it prints the same for several counts. */
async function migrated(code, others = {}) {
  const main = `${code}\nfor (const n of [0, 1, 2]) show(n, [1, 2].slice(0, n));\n`;
  const project = scratchProject({ 'package.json': COMMAND, 'src/main.js': main, ...others });
  const english = output(project);
  const messages = messagesOf(await migrate(project));
  expect(output(project), project.read('src/main.js')).toBe(english);
  return { messages, source: project.read('src/main.js') };
}

const scanned = (code) => scanOf(scratchProject({ 'package.json': COMMAND, 'src/main.js': code }));

test('branches that differ only in their text become one plural', async () => {
  const { messages, source } = await migrated(`function left(list) {
  if (list.length > 1) return list.length + ' seats are left';
  return 'One seat is left';
}
function show(n, list) {
  if (n === 0) {
    console.log('Nobody has called');
  } else if (n !== 1) {
    console.log(\`\${n} people have called\`);
  } else {
    console.log('Somebody has called');
  }
  console.log(left(list));
  if (n === 1) console.log('The light is on'); else console.log('The light is off');
  if (n === 1) console.log('One row was read'); else process.stdout.write(\`\${n} rows were read\`);
}`);
  expect(messages.filter((message) => message.includes('|'))).toEqual([
    'One seat is left | {count} seats are left',
    'Somebody has called | {n} people have called',
  ]);
  expect(source).toContain("} else console.log(format(ngettext('Somebody");
});

test('a suffix in a variable joins its sentences, and the variable goes with its last use', async () => {
  const { messages, source } = await migrated(`function show(n, list) {
  const s = n === 1 ? '' : 's';
  const noun = list.length > 1 ? 'copies' : 'copy';
  console.log(\`We kept \${list.length} \${noun} for you\`);
  console.log(\`Found \${n} book\${s} here\`);
  console.log('Lent ' + n + ' map' + s);
  const ending = n === 1 ? '' : 's';
  n += 1;
  console.log(\`Had some card\${ending} before\`);
}`);
  expect(messages).toEqual([
    'We kept {count} copy for you | We kept {count} copies for you',
    'Found {n} book here | Found {n} books here',
    'Lent {n} map | Lent {n} maps',
    'Had some card{ending} before',
  ]);
  expect(source.match(/const \w+ =/g)).toEqual(['const ending =']);
});

test("the project's helper gives way to plurals, in its own file and in others", async () => {
  const { messages, source } = await migrated(
    `import { inflect, other } from './words.js';

const counted = (n, word) => \`\${n} \${word}\${n === 1 ? '' : 's'}\`;

function show(n, list) {
  console.log(\`Moved \${counted(n, 'crate')} and \${counted(list.length, 'bag')} today\`);
  console.log(\`Met \${n} \${inflect('child', n, 'children')}\`, other);
  console.log(\`Saw \${n} \${inflect('dog', n)}\`);
}`,
    {
      'src/words.js': `export const other = 1;
export function inflect(word, count, many) {
  if (count > 1) return many ?? word + 's';
  return word;
}`,
    },
  );
  expect(messages.sort()).toEqual([
    'Met {n} child | Met {n} children',
    'Moved {n} crate and {count} today | Moved {n} crates and {count} today',
    'Saw {n} dog | Saw {n} dogs',
    '{count} bag | {count} bags',
  ]);
  expect(source).toMatch(/^import \{ other \} from '.\/words.js';\nimport .*i18n.js';\n\nfunction show/);
});

test('an import that only a plural helper needed goes, and its module still runs', async () => {
  const helper = "export const plural = (n, word) => (n === 1 ? word : word + 's');\n";
  const main =
    "import { plural } from './words.js';\n\nconst show = (n) => console.log(`Sold ${n} ${plural(n, 'pie')}`);";
  expect((await migrated(main, { 'src/words.js': helper })).source).not.toContain('words.js');
  const loud = await migrated(main, { 'src/words.js': `${helper}console.log(1);\n` });
  expect(loud.source).toContain("import './words.js';");
});

test('a plural or an ordinal that English makes by gluing letters on is held, with its pieces', async () => {
  const result = await scanned(`const ENDINGS = { 1: 'st', 2: 'nd', 3: 'rd' };
function picked(count, noun) { console.log(\`\${count} \${noun}\${count > 1 ? 's' : ''} picked\`); }
function came(n) { console.log(\`You came \${n}\${ENDINGS[n] ?? 'th'}\`); }
function none(kind) { console.log(\`There are no \${kind}s here\`); }
function got(n) { let line = \`You got \${n} point\`; if (n !== 1) line += 's'; console.log(line); }
function took(seconds) { console.log(\`It took \${seconds}s in all\`); }
picked(2, 'ripe plum'); came(2); none('green pear'); took(1);`);
  expect(messagesOf(result)).toEqual(['It took {seconds}s in all']);
  expect(messagesOf(result, true)).toEqual(
    expect.arrayContaining([
      '{count} {noun} picked | {count} {noun}s picked',
      'There are no {kind}s here',
      'You got {n} point',
    ]),
  );
});

test('a placeholder is named for its value, and not for its colour', async () => {
  const result = await scanned(`import chalk, { red } from 'chalk';
import { styleText } from 'node:util';
export function show(host, port) {
  console.log(\`Asked \${chalk.bold.cyan(\`<\${host}>\`)} on \${styleText('green', port)} about it\`);
  console.log(\`Now run \${red('npm ci')} at \${chalk.hex('#f80')(':' + port)} or \${chalk.dim\`\${host}\`}\`);
}`);
  expect(messagesOf(result)).toEqual(
    expect.arrayContaining(['Asked {host} on {port} about it', 'Now run {npmCi} at {port} or {host}']),
  );
});

test('a message of HTML has characters for entities, and no indentation unless line breaks show', async () => {
  const result = await scanned(`import { html } from 'lit';
export const view = (n) => html\`<p>Salt &amp; pepper
      cost&nbsp;\${n} &lt; less</p>\`;
export const fill = (box) => { box.innerHTML = \`<div>Two lines
      of text</div>\`; };
export const poem = (box) => { box.innerHTML = \`<div style="white-space: pre">Two lines
  of verse</div>\`; };`);
  expect(messagesOf(result)).toEqual([
    'Salt & pepper cost\u00a0{n} < less',
    'Two lines of text',
    'Two lines\n  of verse',
  ]);
});

test("a named button's value is a label in a form that a script handles, and held in one that is sent", async () => {
  const result = await scanned(`import { html } from 'lit';
export const view = (save, label = 'Keep it') => html\`
  <form @submit=\${save}><input type="submit" name="a" value="Join now"><input type="submit" name="b" value=\${label}></form>
  <form action="/vote"><input type="submit" name="vote" value="Vote yes"></form>\`;`);
  expect([messagesOf(result).sort(), messagesOf(result, true)]).toEqual([['Join now', 'Keep it'], ['Vote yes']]);
});
