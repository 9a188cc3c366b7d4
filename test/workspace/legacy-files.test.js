// The built command on files as old projects really have them.
import fs from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { CLI, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

const PACKAGE = { 'package.json': '{ "name": "app", "type": "module" }' };
const warning = (text) => `export function warn() {\n  alert('${text}');\n}\n`;

function applied(files, ...args) {
  const project = scratchProject({ ...PACKAGE, ...files });
  expect(project.gettextify('apply', ...args)).toMatchObject({ status: 0, stderr: '' });
  return project;
}

const SAMPLES = {
  jsx: `// © Müller
import { open } from './open.js';

const SIZES = ['Small cup', 'Large cup'];
export function Order({ size, name }) {
  /* déjà vu */ alert('The order was sent.');
  return <p title="Your order" onClick={open}>{SIZES[size]}<b>Thank you, {name}!</b></p>;
}
`,
  c: `/* © Müller */
#include <stdio.h>

static const char *sizes[] = { "Small cup", "Large cup" };
void order(int size) {
  /* déjà vu */ printf("The order was sent.\\n");
  puts(sizes[size]);
}
`,
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const FORMS = {
  bom: (text) => iconv.encode(text, 'utf8', { addBOM: true }),
  utf16le: (text) => iconv.encode(crlf(text), 'utf16le', { addBOM: true }),
  utf16be: (text) => iconv.encode(text, 'utf16be', { addBOM: true }),
  unmarked: (text) => iconv.encode(text, 'utf16le'),
  latin1: (text) => iconv.encode(text, 'latin1'),
  windows: (text) => Buffer.from(crlf(text).replace('Müller', '\x93\x80\x81\x94'), 'latin1'),
  crlf: (text) => Buffer.from(crlf(text)),
  mixed: (text) => Buffer.from(text.replace(/(Müller.*|sent.*)\n/g, '$1\r\n')),
  tabs: (text) => Buffer.from(text.replace(/^ {2}/gm, '\t')),
  unterminated: (text) => Buffer.from(text.trimEnd()),
  astral: (text) => Buffer.from(text.replace('déjà vu', '😀 漢字 e\u0301')),
};

describe.each(Object.entries(SAMPLES))('a .%s file', (extension, sample) => {
  const file = `src/order.${extension}`;
  let clean;

  test.each(Object.entries(FORMS))('saved as %s gives the bytes that a clean one gives', (_, save) => {
    clean ??= applied({ [file]: sample }).read(file);
    expect(clean).toMatch(/N_\(.Small cup.\)[^]*_\(.The order was sent[^]*_\(sizes\[size\]\)/i);
    expect(fs.readFileSync(applied({ [file]: save(sample) }).path(file)).toString('latin1')).toBe(
      save(clean).toString('latin1'),
    );
  });
});

describe('a legacy encoding', () => {
  test.each([
    ['a.js', "export function warn() {\n  alert('The café is shut.');\n  alert('The bar is open.');\n}\n"],
    ['a.c', '#include <stdio.h>\nvoid warn(void) {\n  puts("The café is shut.");\n  puts("The bar is open.");\n}\n'],
  ])('holds the non-ASCII text of %s, and says why', (file, text) => {
    const project = applied({ [file]: Buffer.from(text, 'latin1') });
    const after = fs.readFileSync(project.path(file), 'latin1');
    expect(after).toMatch(/_\(.The bar is open/);
    expect(after).toMatch(/(alert|puts)\(.The café is shut/);
    const held = JSON.parse(project.gettextify('scan', '--format', 'json').stdout).changes.filter(
      ({ level }) => level === 'held',
    );
    expect(held.map(({ reason }) => reason)).toEqual([expect.stringMatching(/windows-1252|encoding|UTF-8/i)]);
  });

  test('is set in the configuration', () => {
    // In Shift JIS, the second byte of 表 is a backslash.
    const text = '#include <stdio.h>\nvoid warn(void) {\n  // 表\n  puts("The bar is open.");\n}\n';
    const project = applied({
      'gettextify.config.json': '{ "encoding": "shift_jis" }',
      'a.c': iconv.encode(text, 'shift_jis'),
    });
    expect(iconv.decode(fs.readFileSync(project.path('a.c')), 'shift_jis')).toContain(
      '// 表\n  puts(_("The bar is open."));',
    );
  });
});

test.each([
  [
    'flow.js',
    "// @flow\ntype Id = {| id: ?number |};\nexport function warn<T>(id: Id): void { alert('Not found here'); }",
  ],
  ['untagged-flow.js', "import type { Id } from './id';\nexport const warn = (id: ?Id) => alert('Not found here');"],
  [
    'legacy-decorators.ts',
    "@Component({})\nexport class A { constructor(@Inject(B) b: B) {} @bound warn() { alert('Not found here'); } }",
  ],
  ['decorators.js', "export @sealed class A { @tracked accessor n = 0; warn() { alert('Not found here'); } }"],
  ['jsx.js', 'export const Empty = () => <p>Not found here</p>;'],
  [
    'sloppy.cjs',
    "if (!window) return;\nvar mode = 0755, escape = '\\033', let = 1;\nfunction warn() { with (Math) { floor(PI); } alert('Not found here'); }",
  ],
  ['old.c', '#include <stdio.h>\nwarn(code, name)\n  int code;\n  char *name;\n{\n  puts("Not found here");\n}\n'],
  [
    'class.h',
    '#include <iostream>\nnamespace ui { template <class T> class A { public: void warn() const { std::cout << "Not found here"; } }; }\n',
  ],
  ['LOUD.JS', warning('Not found here')],
  ['LOUD.TSX', 'export const Empty = (props: { id?: number }) => <p>Not found here</p>;'],
  ['LOUD.C', '#include <stdio.h>\nvoid warn(void) { puts("Not found here"); }\n'],
  ["mes données/l'écran #1.js", warning('Not found here')],
])('%s is migrated', (name, text) => {
  expect(applied({ [`src/${name}`]: text }).read(`src/${name}`)).toMatch(/_\(.Not found here.\)/);
});

test('a file with several names, in a loop of links, is edited once and stays linked', () => {
  const project = scratchProject({ ...PACKAGE, 'src/real.js': warning('Not found here') });
  fs.symlinkSync('..', project.path('src/loop'));
  fs.symlinkSync('real.js', project.path('src/alias.js'));
  expect(project.gettextify('apply', 'src/alias.js', 'src')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('src/real.js')).toContain("alert(_('Not found here'))");
  expect(fs.readlinkSync(project.path('src/alias.js'))).toBe('real.js');
});

describe('permissions', () => {
  /** Root ignores file modes, unless it gives that power up. */
  function applyAsUser(context, project) {
    if (process.getuid() !== 0) return project.gettextify('apply');
    needTools(context, 'setpriv');
    return project.run('setpriv', ['--bounding-set=-dac_override,-dac_read_search', process.execPath, CLI, 'apply']);
  }

  test('what cannot be read is named, and the run goes on', (context) => {
    const project = scratchProject({
      ...PACKAGE,
      'a.js': warning('Not found here'),
      'secret.js': '',
      'locked/b.js': '',
    });
    for (const file of ['secret.js', 'locked']) fs.chmodSync(project.path(file), 0);
    const { stdout, stderr } = applyAsUser(context, project);
    fs.chmodSync(project.path('locked'), 0o700);
    expect(stderr).toBe('warning: secret.js: cannot be read: permission denied\n');
    expect(stdout).toContain('folder cannot be read');
    expect(project.read('a.js')).toContain("_('Not found here')");
  });

  test('a read-only file is named and left as it is', (context) => {
    const project = scratchProject({ ...PACKAGE, 'frozen.js': warning('Not found here') });
    fs.chmodSync(project.path('frozen.js'), 0o444);
    expect(applyAsUser(context, project).stderr).toMatch(/frozen\.js.*read-only/);
    expect(project.read('frozen.js')).toBe(warning('Not found here'));
  });
});

test('a file that does not parse is named with its line, and the table that it uses stays', () => {
  const files = {
    'broken.js': "import { SIZES } from './sizes.js';\nalert('Not found here');\nif (SIZES[0] {\n",
    'sizes.js': "export const SIZES = ['Small cup', 'Large cup'];\nexport const show = (size) => alert(SIZES[size]);\n",
  };
  const project = scratchProject({ ...PACKAGE, ...files, 'sound.js': warning('The bar is open.') });
  expect(project.gettextify('apply')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: broken\.js:3: does not parse.*\n$/),
  });
  for (const [file, text] of Object.entries(files)) expect(project.read(file)).toBe(text);
  expect(project.read('sound.js')).toContain("_('The bar is open.')");
});
