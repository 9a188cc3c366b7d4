import { expect, test } from 'vitest';
import { COMMAND, migrate, migrated, output, translate } from '../js/support.js';
import { calls, indexed, judged, sentences } from './support.js';

const command = (main) => ({ 'package.json': COMMAND, 'src/main.js': main });

test("a lookup that the user's data passes finds only the texts of its table", async () => {
  const project = await migrated(
    command(`const shelves = [{ title: 'Fiction' }, { title: 'Poetry' }];
      shelves.push({ title: process.env.SHELF ?? decodeURI('%51uit') });
      function show() {
        for (const shelf of shelves) console.log(shelf.title);
        console.log('Quit');
      }
      show();`),
  );
  translate(project);
  expect(output(project, 'xx')).toBe('«Fiction»\n«Poetry»\nQuit\n«Quit»\n');
});

test('no lookup goes into a function that all texts pass', async () => {
  const { project, changeOf } = await judged(
    command(`const draw = (text) => console.log(text);
      export function f(saved) {
        ${calls(sentences(30), (text) => `draw(${text});`)}
        const mode = 'Quiet mode';
        check(mode, saved);
      }
      function check(value, saved) {
        if (value === saved) draw(value);
      }`),
  );
  expect(changeOf(sentences(1)[0]).entries[0].action).toBe('translate');
  await migrate(project);
  expect(project.read('src/main.js')).toContain('console.log(text)');
  expect(project.read('src/main.js')).toContain('draw(_(value))');
});

test('two plurals with one singular get a context, and check finds a pair that has none', async () => {
  const project = await migrated(
    command(`const lent = (n) => console.log(n === 1 ? 'One book' : \`\${n} books are lent\`);
      const lost = (n) => console.log(n === 1 ? 'One book' : \`\${n} books are lost\`);
      lent(2);
      lost(3);`),
  );
  translate(project);
  expect(output(project, 'xx')).toBe('«2 books are lent»\n«3 books are lost»\n');

  const { result } = await judged({
    'src/a.c': 'void f(int n) { printf(ngettext("One", "%d lent", n), n); printf(ngettext("One", "%d lost", n), n); }',
  });
  expect(result.misuses.map(({ kind }) => kind)).toEqual(['plural-clash']);
});

test('a text that was marked earlier gets its lookup', async () => {
  const project = await migrated({
    'src/a.c': '#include <glib/gi18n.h>\nconst char *hint = N_("Press any key");\nvoid f(void) { puts(hint); }\n',
  });
  expect(project.read('src/a.c')).toContain('hint = N_("Press any key");\nvoid f(void) { puts(_(hint)); }');
});

test('a function is followed though only its prototype says static', async () => {
  const { changeOf } = await judged({
    'src/a.c':
      'static void say(const char *);\nvoid f(void) { say("ready"); }\nvoid say(const char *word) { puts(word); }',
  });
  expect(changeOf('ready')).toMatchObject({ level: 'sure', reason: 'is shown by puts()' });
});

test('a table that nothing looks up is said to stay English', async () => {
  const { changeOf } = await judged({ 'src/a.js': "export const HINTS = { title: 'Drag a card to move it' };" });
  expect(changeOf('Drag a card to move it')).toMatchObject({
    level: 'likely',
    staysEnglish: 'no use of it could be traced',
  });
});

test('a word that has to be typed is held', async () => {
  const { changeOf } = await judged({
    'src/a.jsx': `export const Wipe = ({ answer }) => <p><input placeholder="wipe it all" />{answer === 'wipe it all' && <hr />}</p>;`,
  });
  expect(changeOf('wipe it all')).toMatchObject({
    level: 'held',
    reason: expect.stringMatching(/typed.* at src\/a.jsx:1$/),
  });
});

test('holds with one cause are counted once, name their place, and go when it is overruled', async () => {
  const { result, changeOf } = await judged(
    command(`export function report(name, last) {
        const line = last ? \`Moved \${name} to the attic\` : \`Left \${name} in the hall\`;
        console.log(line);
        return line === last;
      }`),
  );
  expect(result.causes).toMatchObject([{ id: '=== of line in src/main.js', count: 2, location: { line: 4 } }]);
  expect(changeOf('Left {name} in the hall').reason).toContain('compared, as line, by === at src/main.js:4');
  const freed = indexed(result.rejudge({ channels: {}, overrule: [result.causes[0].id], neverMark: [] }));
  expect(freed.result.causes).toEqual([]);
  expect(freed.result.warnings).toEqual([]);
  const { warnings } = result.rejudge({
    channels: { 'tel(1)': 'log' },
    overrule: ['lines in src/main.js'],
    neverMark: [],
  });
  expect(warnings.map(({ message }) => message)).toEqual([
    'no text that was read goes to the channel "tel(1)"',
    '"lines in src/main.js" under "overrule" holds no text',
  ]);
  expect(freed.isMarked('Left {name} in the hall')).toBe(true);
});
