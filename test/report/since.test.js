import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { C_PROGRAM, MANIFEST, PLAIN_ENV, projectOf, repositoryOf } from './support.js';

const BASE = {
  ...MANIFEST,
  'src/colors.js':
    "export const COLORS = ['Dark red', 'Light blue'];\nexport const SIZES = ['small box', 'large box'];\n",
  'src/main.js': `import { _ } from './i18n.js';
import { COLORS } from './colors.js';

const TITLE = _('An old mistake');

export function show(id, name) {
  alert('Your order was saved.');
  alert(COLORS[id]);
  alert(\`Thank you, \${name}!\`);
  alert(_('Marked long ago.'));
  alert(TITLE);
}
`,
};

const edit = (project, file, from, to) => project.write(file, project.read(file).replaceAll(from, to));

function newIn(project, { revision = 'main', folder } = {}) {
  const { status, stdout, stderr } = project.cli(['check', '--since', revision, '--format', 'json'], { folder });
  expect(stderr).not.toContain('gettextify:');
  const { changes, misuses } = JSON.parse(stdout);
  const found = [
    ...changes
      .filter(({ state }) => state === 'proposed')
      .flatMap(({ texts }) => texts.map(({ message, location }) => `${location.line} ${message}`)),
    ...misuses.map(({ kind, location }) => `${location.line} ${kind}`),
  ];
  expect(status).toBe(Number(found.length > 0));
  return found;
}

test.for([
  ['nothing', [], () => {}],
  [
    'an added text',
    ['8 Come again soon.'],
    (project) => edit(project, 'src/main.js', '  alert(COLORS', "  alert('Come again soon.');\n  alert(COLORS"),
  ],
  [
    'an untracked file',
    ['1 Brand new text.'],
    (project) => project.write('src/né w.js', "export const f = () => alert('Brand new text.');\n"),
  ],
  [
    'a copy of an old text, above it',
    ['7 Your order was saved.'],
    (project) => edit(project, 'src/main.js', 'name) {\n', "name) {\n  if (id) confirm('Your order was saved.');\n"),
  ],
  [
    'a new entry of an old table',
    ['1 Pale green'],
    (project) => edit(project, 'src/colors.js', "['Dark", "['Pale green', 'Dark"),
  ],
  [
    'a removed marker',
    ['10 Marked long ago.'],
    (project) => edit(project, 'src/main.js', "_('Marked long ago.')", "'Marked long ago.'"),
  ],
  ['a new misuse', ['11 empty'], (project) => edit(project, 'src/main.js', 'alert(TITLE)', "alert(TITLE, _(''))")],
  [
    'an old table that a new file shows',
    ['2 small box', '2 large box'],
    (project) =>
      project.write(
        'src/sizes.js',
        "import { SIZES } from './colors.js';\nexport const f = (id) => alert(SIZES[id]);\n",
      ),
  ],
  [
    'a text that is marked in one file and added to another',
    ['1 Your order was saved.'],
    (project) => {
      edit(project, 'src/main.js', "'Your order was saved.'", "_('Your order was saved.')");
      project.write('src/other.js', "export const f = () => alert('Your order was saved.');\n");
    },
  ],
  [
    'reformatting and renaming',
    [],
    (project) => {
      for (const [from, to] of [
        ["'", '"'],
        ['  ', '\t'],
        ['\n', '\r\n'],
        ['show', 'display'],
        ['name', 'customer'],
      ])
        edit(project, 'src/main.js', from, to);
    },
  ],
  ['a moved file', [], (project) => project.git('mv', 'src/main.js', 'src/start.js')],
])('what is new after %s', ([, expected, work], context) => {
  const project = repositoryOf(context, BASE);
  work(project);
  expect(newIn(project)).toEqual(expected);
});

test('the comparison is with the merge base, not with the tip', (context) => {
  const project = repositoryOf(context, { ...BASE, 'main.c': C_PROGRAM });
  project.git('branch', 'feature');
  edit(project, 'src/main.js', "alert('Your order was saved.');", '');
  project.commit();
  project.git('switch', '--quiet', 'feature');
  edit(project, 'main.c', '\treturn', '\tputs("All is done.");\n\treturn');
  project.commit();
  expect(newIn(project)).toEqual(['9 All is done.']);
  expect(project.scan('text', '--since', 'main')).toMatch(
    /1 change proposed since main .*\n.*\nLeft out \d+ findings that commit \w+ had already/,
  );
  expect(project.scan('diff', '--since', 'main')).not.toMatch(/src\/main\.js|N_\("Not started/);
});

test('in a folder of a repository, and in another encoding', (context) => {
  const wide = (body) =>
    Buffer.from(`\uFEFFexport function f() {\n  alert('The café is closed.');\n${body}}\n`, 'utf16le');
  const project = repositoryOf(context, { 'web/package.json': MANIFEST['package.json'], 'web/a.js': wide('') });
  project.write('web/a.js', wide("  alert('Come again soon.');\n"));
  expect(newIn(project, { folder: 'web' })).toEqual(['3 Come again soon.']);
});

describe('a clone that lacks the merge base is told what to fetch', () => {
  function cloneOf(context, ...options) {
    const origin = repositoryOf(context, BASE);
    origin.git('config', 'uploadpack.allowFilter', 'true');
    origin.git('switch', '--quiet', '--create', 'feature');
    edit(origin, 'src/main.js', 'Your order', 'The order');
    origin.commit();
    const clone = projectOf({});
    const { status, stderr } = clone.run('git', ['clone', '--quiet', ...options, `file://${origin.root}`, '.'], {
      ...PLAIN_ENV,
      GIT_NO_LAZY_FETCH: '0',
    });
    expect(status, stderr).toBe(0);
    return clone;
  }

  test.for([
    [
      'shallow, of one branch',
      ['--depth=1'],
      'origin/main',
      'git fetch --unshallow origin main:refs/remotes/origin/main',
    ],
    [
      'shallow, of all branches',
      ['--depth=1', '--no-single-branch'],
      'origin/main',
      'git fetch --unshallow origin main:refs/remotes/origin/main',
    ],
    ['shallow, with a local name', ['--depth=1'], 'main', 'git fetch --unshallow origin main:main'],
    ['shallow, with an ancestor', ['--depth=1'], 'HEAD~1', 'git fetch --unshallow origin\n'],
    ['whole, of one branch', ['--single-branch'], 'origin/main', 'git fetch origin main:refs/remotes/origin/main'],
    ['partial', ['--filter=blob:none'], 'origin/main', 'git diff --stat'],
  ])('%s', ([, options, revision, advice], context) => {
    const clone = cloneOf(context, ...options);
    const { status, stdout, stderr } = clone.cli(['check', '--since', revision]);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(advice);
    clone.git(.../^ {2}git (.*)$/m.exec(stderr)[1].split(' '));
    expect(newIn(clone, { revision })).toEqual(['7 The order was saved.']);
  });
});

test('other faults are named', (context) => {
  const project = repositoryOf(context, BASE);
  const failure = (revision, env) => {
    const { status, stderr } = project.cli(['scan', `--since=${revision}`], { env });
    expect(status).toBe(2);
    return stderr;
  };
  expect(failure('mian')).toContain('"mian" is not a commit in this repository');
  expect(failure('--all')).toContain('"--all" is not a commit');
  expect(failure('main', { PATH: project.root })).toContain('git is not installed');
  project.git('checkout', '--quiet', '--orphan', 'apart');
  expect(failure('main')).toContain('this branch has none yet');
  project.write('README', 'A history of its own.');
  project.commit();
  expect(failure('main')).toContain('no commit in common');
  fs.rmSync(project.path('.git'), { recursive: true });
  expect(failure('main')).toContain('--since needs a git repository');
});
