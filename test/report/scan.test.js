import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/report/formats.ts';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';
import {
  AWKWARD_TEXTS,
  C_PROGRAM,
  decide,
  MANIFEST,
  projectOf,
  repositoryOf,
  SHOP,
  treeOf,
  withAwkwardTexts,
} from './support.js';

const statesOf = (report) =>
  Object.fromEntries(report.changes.flatMap(({ state, texts }) => texts.map(({ message }) => [message, state])));

test.for(FORMATS)(
  '%s writes nothing, is the same in another folder and locale, and owns up to what it did not read',
  (format) => {
    const [project, twin] = [projectOf(SHOP), projectOf(SHOP)];
    const listing = fs.readdirSync(project.root);
    const { status, stdout, stderr } = project.cli(['scan', '--format', format]);
    expect(status).toBe(0);
    expect(fs.readdirSync(project.root)).toEqual(listing);
    expect(treeOf(project)).toEqual(treeOf(twin));
    expect(twin.cli(['scan', '--format', format], { env: { LC_ALL: 'sv_SE.UTF-8', TZ: 'Asia/Tokyo' } }).stdout).toBe(
      stdout,
    );
    for (const admission of ['src/broken.js', '.astro is not read', 'held', 'rejected'])
      expect(format === 'diff' ? stderr : stdout).toContain(admission);
  },
);

describe('text', () => {
  test('lists each text by file, then the totals and the next steps', async () => {
    const project = projectOf(SHOP);
    await decide(project, 'rejected', 'Not for translation.');
    const { stdout } = project.cli(['scan', 'src']);
    expect(stdout).toMatch(/^src\/colors\.js\n +1:24 +sure +COLORS, 2 texts +is shown by alert\(\)\n/m);
    expect(stdout).toMatch(/\n +1:24 +"Dark red"\n +1:36 +"Light blue"\n.*src\/main\.js:5\n/);
    expect(stdout).toMatch(/\n +6:9 +sure +"Thank you, \{name\}!" /);
    expect(stdout).toMatch(/\n +3:16 +held +"Prices are from .* is built while the program loads/);
    expect(stdout).not.toContain('Not for translation.');
    expect(stdout).toContain(
      '3 changes proposed (3 sure), marking 4 texts in 2 files.\nRead 3 files. Not proposed: 1 doubtful, 1 held, 1 rejected.\n',
    );
    expect(stdout).toContain('gettextify apply src ');
  });

  test('names files from the working directory', () => {
    expect(projectOf(SHOP).cli(['scan', '..'], { folder: 'src/parts' }).stdout).toMatch(
      /^\.\.\/colors\.js\n[^]*\nfooter\.js\n/m,
    );
  });

  test('spells out control characters, and adds colour only when it is wanted', async () => {
    const project = await withAwkwardTexts(projectOf());
    const { stdout } = project.cli(['scan']);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).toContain('"Paint it \\u001b[31mred and \\u202ebackwards for now"');
    expect(project.cli(['scan'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[32msure');
  });

  test('says so when there is nothing', () => {
    expect(projectOf(MANIFEST).scan('text')).toMatch(/^No changes proposed\.\nRead 0 files\./);
  });
});

describe('diff', () => {
  const code = (text) => `export function show() {\n  alert('${text}');\n}\n`;
  const FILES = {
    ...SHOP,
    'src/crlf.js': code('Lines end twice.').replaceAll('\n', '\r\n'),
    'src/mixed.js': code('Lines end as they like.').replace('\n', '\r\n'),
    'src/no end.js': "export const show = () => alert('There is no last line end.');",
    'src/bom é.js': `\uFEFF${code('It starts with a mark.')}`,
    'src/latin.js': Buffer.from(`// Café\n${code('The shop is closed.')}`, 'latin1'),
    'src/wide.js': Buffer.from(`\uFEFF${code('Each letter is wide.')}`, 'utf16le'),
    'src/guess.js': "import { Tab } from 'tabs';\nexport const tab = () => Tab({ caption: 'Recent orders' });\n",
    'native/main.c': C_PROGRAM,
  };
  const nested = Object.fromEntries(Object.entries(FILES).map(([file, content]) => [`web app/${file}`, content]));

  function expectPatchedToEqualApplied(patched, applied, args, folder = '') {
    const original = treeOf(patched);
    const patch = projectOf({
      patch: patched.cli(['scan', '--format', 'diff', ...args], { folder, encoding: 'buffer' }).stdout,
    });
    patched.git('-C', patched.path(folder), 'apply', '--whitespace=nowarn', patch.path('patch'));
    expect(applied.cli(['apply', ...args], { folder }).status).toBe(0);
    expect(treeOf(patched)).toEqual(treeOf(applied));
    return Object.entries(treeOf(patched)).flatMap(([file, content]) => (content === original[file] ? [] : [file]));
  }

  test.for(['likely', 'sure', 'reviewed'])(
    'the patched tree equals the applied one at the level %s',
    async (level, context) => {
      needTools(context, 'git');
      const [patched, applied] = [projectOf(FILES), projectOf(FILES)];
      for (const project of [patched, applied]) fs.chmodSync(project.path('src/crlf.js'), 0o755);
      await decide(patched, 'rejected', 'Dark red');
      await decide(patched, 'accepted', 'free shipping');
      fs.cpSync(patched.path('.gettextify'), applied.path('.gettextify'), { recursive: true });
      const altered = expectPatchedToEqualApplied(patched, applied, ['--level', level]);
      expect(altered).toEqual(expect.arrayContaining(['gettextify.config.json', 'src/parts/footer.js']));
      for (const file of ['crlf', 'mixed', 'no end', 'bom é', 'latin', 'wide'])
        expect(altered.includes(`src/${file}.js`), file).toBe(level !== 'reviewed');
      expect(altered.includes('src/guess.js')).toBe(level === 'likely');
    },
  );

  test('and for a project in a folder of its repository', (context) => {
    expect(
      expectPatchedToEqualApplied(repositoryOf(context, nested), repositoryOf(context, nested), [], 'web app'),
    ).toContain('web app/native/main.c');
  });

  test('is empty when there is nothing to write', () => {
    expect(projectOf(SHOP).scan('diff', '--level', 'reviewed')).toBe('');
  });
});

describe('json', () => {
  test('gives every text a state, and splits a table whose entries differ in it', async () => {
    const project = projectOf(SHOP);
    await decide(project, 'rejected', 'Dark red');
    await decide(project, 'accepted', 'Your order was saved.');
    expect(statesOf(project.json())).toMatchObject({
      'Dark red': 'rejected',
      'Light blue': 'proposed',
      'Your order was saved.': 'proposed',
      'free shipping': 'undecided',
    });
    const reviewed = project.json('--level', 'reviewed');
    expect(statesOf(reviewed)).toMatchObject({
      'Dark red': 'rejected',
      'Light blue': 'undecided',
      'Your order was saved.': 'proposed',
    });
    expect(reviewed.summary).toMatchObject({
      proposed: { changes: 1, texts: 1, files: 1 },
      filesRead: 3,
      filesSkipped: 2,
      filesFailed: 1,
    });
    expect(new Set(reviewed.changes.map(({ id }) => id)).size).toBe(reviewed.changes.length);
  });

  test('gives the edits of a change in all its files', () => {
    const [table] = projectOf(SHOP).json().changes;
    expect(table.edits.map(({ before, after }) => [before, after])).toEqual([
      ["'Dark red'", "N_('Dark red')"],
      ["'Light blue'", "N_('Light blue')"],
      ['COLORS[id]', '_(COLORS[id])'],
    ]);
    expect(table.edits[2].location).toEqual({ file: 'src/main.js', line: 5, column: 9, endLine: 5, endColumn: 19 });
  });

  test('keeps texts as they are', async () => {
    expect(Object.keys(statesOf((await withAwkwardTexts(projectOf())).json()))).toEqual(
      expect.arrayContaining(AWKWARD_TEXTS),
    );
  });

  test('has no field that the manual leaves out', (context) => {
    const project = repositoryOf(context, MANIFEST);
    for (const [file, content] of Object.entries(SHOP)) project.write(file, content);
    project.write('src/wrong.js', "import { _ } from './i18n.js';\nexport const nothing = () => _('');\n");
    const fields = new Set();
    JSON.stringify(project.json('--since', 'HEAD'), (key, value) => fields.add(key) && value);
    const manual = fs.readFileSync(`${REPOSITORY}/docs/reports.md`, 'utf8');
    expect([...fields]).toEqual(expect.arrayContaining(['code', 'commit', 'created', 'endColumn']));
    expect([...fields].filter((field) => /^[a-z]/.test(field) && !manual.includes(`\`${field}\``))).toEqual([]);
  });
});

describe('github', () => {
  const annotationsOf = (output) =>
    output
      .trimEnd()
      .split('\n')
      .map((line) => {
        const [, severity, properties, message] = /^::(notice|warning|error) ([^:]*)::(.*)$/.exec(line);
        const pairs = properties.split(',').map((pair) => pair.split('=').map(decodeURIComponent));
        return { severity, ...Object.fromEntries(pairs), message: decodeURIComponent(message) };
      });

  test('each finding is one command, whatever its text and file are called', async () => {
    const [totals, ...annotations] = annotationsOf((await withAwkwardTexts(projectOf())).scan('github'));
    expect(totals.message).toContain(`${AWKWARD_TEXTS.length} changes proposed`);
    expect(annotations.filter(({ severity }) => severity !== 'notice').map(({ severity }) => severity)).toEqual(
      AWKWARD_TEXTS.map(() => 'warning'),
    );
    expect(annotations.at(-1)).toMatchObject({ severity: 'notice', file: 'src/held.js' });
    expect(annotations[0]).toMatchObject({
      file: 'src/a|b `c` @d, (e) <f>/show.c',
      line: '2',
      col: '8',
      title: 'gettextify: Unmarked text',
    });
    expect(annotations[6].message).toContain('100%0A more');
  });

  test('check gives errors, with paths from the top of the repository', (context) => {
    const project = repositoryOf(context, {
      'web/package.json': MANIFEST['package.json'],
      'web/a.js': "export const f = () => alert('Saved it all.');\n",
    });
    const { status, stdout } = project.cli(['check', '--format', 'github'], { folder: 'web' });
    expect([status, annotationsOf(stdout)[1]]).toMatchObject([1, { severity: 'error', file: 'web/a.js', line: '1' }]);
  });
});
