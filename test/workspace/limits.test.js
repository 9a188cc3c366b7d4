// The limits that docs/limits.md states: all is well within them, and a file past them is refused by name.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, scratchProject } from '../support/project.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const js = (body) => `export function run(a) {\n  alert('Not found here');\n  ${body}\n}\n`;
const c = (body) => `#include <stdio.h>\nint run(int a) {\n  puts("Not found here");\n  ${body}\n  return 0;\n}\n`;
const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

const DEEP = {
  'arrays.js': (depth) => js(`return ${nested('[', 'a', ']', depth)};`),
  'callbacks.js': (depth) => js(nested('a(function () {', 'a();', '});', depth)),
  'elements.jsx': (depth) => js(`return ${nested('<div>', '{a}', '</div>', depth)};`),
  'calls.cpp': (depth) => c(`${nested('run(', 'a', ')', depth)};`),
};

function apply(files) {
  const project = scratchProject({ 'package.json': '{ "name": "app", "type": "module" }', ...files });
  return { project, ...project.gettextify('apply') };
}

describe('within the limits', () => {
  test.each([
    ...Object.entries(DEEP).map(([file, make]) => [file, make(100)]),
    ['sum.js', js(`alert(${times(2500, (index) => `'Part ${index} is ' + a`).join(' + ')});`)],
    [
      'stream.cpp',
      `#include <iostream>\n${c(`std::cout << ${times(2500, (index) => `"Part ${index} is " << a`).join(' << ')};`)}`,
    ],
    ['else-if.js', js(times(1000, (index) => `if (a === ${index}) a++;`).join('\nelse '))],
    ['else-if.c', c(times(1000, (index) => `if (a == ${index}) a++;`).join('\nelse '))],
    ['blocks.c', c(nested('if (a) {', 'a++;', '}', 400))],
    ['chain.js', js(`a${'.next()'.repeat(500)};`)],
  ])('%s is migrated', (file, text) => {
    const { project, status, stderr } = apply({ [file]: text });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(project.read(file)).toMatch(/_\(.Not found here.\)/);
  });

  test.each([
    ['table.js', (entries) => `const PLACES = [\n${entries}\n];\n${js('alert(PLACES[a]);')}`],
    ['table.c', (entries) => `static const char *PLACES[] = {\n${entries}\n};\n${c('puts(PLACES[a]);')}`],
  ])('all 50,000 entries of %s are marked', (file, make) => {
    const { project, status, stderr } = apply({
      [file]: make(times(50_000, (index) => `"Meeting room ${index}"`).join(',\n')),
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(project.read(file).match(/N_\("Meeting room/g).length).toBe(50_000);
    expect(project.read(file).includes('_(PLACES[a])')).toBe(true);
  });

  test('import and include cycles end', () => {
    const { project, status } = apply({
      'a.js':
        "export * from './b.js';\nexport { missing } from './b.js';\nexport const SIZES = ['Small cup', 'Large cup'];\n",
      'b.js': "export * from './a.js';\nexport { missing } from './a.js';\n",
      'main.js': `import { SIZES, missing, absent } from './b.js';\n${js('alert(SIZES[a]); missing(absent);')}`,
      'a.h': '#include "b.h"\n#define A(x) B(x)\n',
      'b.h': '#include "a.h"\n#define B(x) A(x)\n',
      'main.c': `#include "a.h"\n${c('A("Some words here");')}`,
    });
    expect(status).toBe(0);
    expect(project.read('main.js')).toContain('_(SIZES[a])');
    expect(project.read('main.c')).toContain('_("Not found here")');
  });

  test('a large bundle is counted, not read', () => {
    const { status, stdout, stderr } = apply({
      'app.js': '!function(e){var t=e.a;if(t)return alert("Not found here")}(window);'.repeat(300_000),
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain('minified (1)');
  });
});

test('files past the limits are refused by name, and the run goes on', () => {
  const files = Object.fromEntries(Object.entries(DEEP).map(([file, make]) => [file, make(5000)]));
  files['huge.js'] = js('a++;\n'.repeat(2_200_000));
  const { project, status, stderr } = apply({ ...files, 'sound.js': js('') });
  expect(status).toBe(0);
  expect(stderr.trimEnd().split('\n')).toEqual(
    Object.keys(files)
      .sort()
      .map((file) => expect.stringMatching(`^warning: ${file}(:\\d+)?: is (nested|larger than)`)),
  );
  for (const [file, text] of Object.entries(files)) expect(fs.statSync(project.path(file)).size).toBe(text.length);
  expect(project.read('sound.js')).toContain("_('Not found here')");
});

test('worker threads change nothing in the result', () => {
  // The padding puts each file in a batch of its own.
  const padding = `// ${'-'.repeat(80)}\n`.repeat(1300);
  const project = scratchProject(
    Object.fromEntries(
      times(4, (index) => [
        [`table${index}.js`, `${padding}export const SIZES = ['Small cup', 'Cup of size ${index}'];\n`],
        [
          `view${index}.jsx`,
          `${padding}import { SIZES } from './table${index}.js';\nexport const View = ({ a }) => <p title={SIZES[a]}>You have {a} cups</p>;\n`,
        ],
        [
          `main${index}.c`,
          `${padding}static const char *sizes[] = { "Small cup", "Large cup" };\n${c('puts(sizes[a]);')}`,
        ],
        [`broken${index}.js`, `${padding}if (`],
      ]).flat(),
    ),
  );
  const scan = (threads) =>
    project.run(process.execPath, [CLI, 'scan', '--format', 'json'], { GETTEXTIFY_THREADS: threads });
  const alone = scan('1');
  expect(JSON.parse(alone.stdout).changes.length).toBeGreaterThanOrEqual(16);
  expect(scan('3')).toMatchObject({ status: 0, stdout: alone.stdout, stderr: alone.stderr });
  expect(scan('many')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('GETTEXTIFY_THREADS must be a number'),
  });
});
