// An import leads to the file that TypeScript, Node or the configuration says.
import { expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { proposed, scanOf } from './support.js';

const json = JSON.stringify;
const options = (compilerOptions, rest) => json({ compilerOptions, ...rest });
const SHOWS = 'export const tell = (a) => alert(a);';
const LOGS = 'export const tell = (a) => console.debug(a);';
/** A namesake elsewhere keeps a guess by the end of the path from finding the file. */
const FILES = { 'src/ui/say.ts': SHOWS, 'src/old/ui/say.ts': LOGS };
const PATHS = { paths: { 'out/*': ['./src/ui/*'] } };
const INHERITED = options({ paths: { 'out/*': ['${configDir}/src/ui/*'] } });

function scanImport(specifier, files) {
  const main = `import { tell as f } from '${specifier}';\nexport const g = () => f('ready');`;
  return scanOf(scratchProject({ ...FILES, 'src/main.ts': main, ...files }));
}

test.each([
  ['imports of package.json', '#out/say.js', { 'package.json': json({ imports: { '#out/*': './src/ui/*' } }) }],
  [
    "a workspace's exports",
    '@app/ui/speech',
    { 'src/ui/package.json': json({ name: '@app/ui', exports: { './speech': { import: './say.ts' } } }) },
  ],
  [
    'exports that name built files',
    'kit/speech',
    {
      'src/kit/package.json': json({ name: 'kit', exports: { './speech': './dist/talk.js' } }),
      'src/kit/src/talk.ts': SHOWS,
    },
  ],
  [
    'paths in a referenced project',
    'out/say',
    {
      'tsconfig.json': json({ files: [], references: [{ path: './tools.json' }, { path: './app.json' }] }),
      'tools.json': options({ paths: { 'out/*': ['./src/old/ui/*'] } }, { include: ['tools'] }),
      'app.json': options(PATHS, { include: ['src'] }),
    },
  ],
  [
    'extends as an array',
    'out/say',
    { 'tsconfig.json': json({ extends: ['./a', './b'] }), 'a.json': options(PATHS), 'b.json': options({}) },
  ],
  [
    'extends as a package',
    'out/say',
    { 'tsconfig.json': json({ extends: 'base' }), 'node_modules/base/tsconfig.json': INHERITED },
  ],
  ['extends of a package that is not installed', 'out/say', { 'tsconfig.json': options(PATHS, { extends: 'base' }) }],
  [
    'a parent beside one that is missing',
    'out/say',
    { 'tsconfig.json': json({ extends: ['base', './a'] }), 'a.json': options(PATHS) },
  ],
  ['${configDir}', 'out/say', { 'tsconfig.json': json({ extends: './etc/a.json' }), 'etc/a.json': INHERITED }],
  ['paths with no dot and no baseUrl', 'out/say', { 'jsconfig.json': options({ paths: { 'out/*': ['src/ui/*'] } }) }],
  [
    'moduleSuffixes',
    './talk',
    { 'tsconfig.json': options({ moduleSuffixes: ['.ios', ''] }), 'src/talk.ios.ts': SHOWS, 'src/talk.ts': LOGS },
  ],
  [
    'the longest pattern',
    '@/ui/say',
    { 'tsconfig.json': options({ paths: { '@/*': ['./src/old/*'], '@/ui/*': ['./src/ui/*'] } }) },
  ],
  ['a folder beside a file', './talk/', { 'src/talk/index.ts': SHOWS, 'src/talk.ts': LOGS }],
  ['a file beside a folder', './talk', { 'src/talk/index.ts': LOGS, 'src/talk.ts': SHOWS }],
  ['.ts beside .tsx', './talk', { 'src/talk.ts': SHOWS, 'src/talk.tsx': LOGS }],
  ['an alias', '@out/say', { 'gettextify.config.json': json({ version: 1, aliases: { '@out': 'src/ui' } }) }],
])('%s', async (_setup, specifier, files) => {
  const result = await scanImport(specifier, files);
  expect(proposed(result, 'sure').map(({ entries }) => entries[0].message)).toEqual(['ready']);
  expect(result.warnings).toEqual([]);
});

test.each([
  ['@out/talk', {}],
  ['./gone', {}],
  ['out/talk', { 'tsconfig.json': '{ "compilerOptions": { "paths": 7' }],
  ['out/talk', { 'tsconfig.json': json({ extends: './tsconfig.json' }) }],
])('%s, which leads nowhere, is reported', async (specifier, files) => {
  expect((await scanImport(specifier, files)).warnings).toEqual([
    { file: 'src/main.ts', line: 1, message: expect.stringContaining(`"${specifier}"`) },
  ]);
});

test.each(['node:fs', 'kit/button', './logo.svg', './a.js?raw', '../outside.js', 'gi://Gtk', '#kit'])(
  '%s is not reported',
  async (specifier) => {
    const manifest = json({ dependencies: { kit: '1' }, imports: { '#kit': 'kit' } });
    expect((await scanImport(specifier, { 'package.json': manifest, 'outside.js': '' })).warnings).toEqual([]);
  },
);
