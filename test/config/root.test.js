import { afterEach, expect, test, vi } from 'vitest';
import { openProject } from '../../src/config/project.ts';
import { scratchProject } from '../support/project.js';

afterEach(() => vi.unstubAllEnvs());

const PACKAGE = '{ "name": "app" }';
const MONOREPO = { '.git/HEAD': '', 'package.json': PACKAGE, 'ui/package.json': PACKAGE };

test.each([
  ['nothing marks it', {}, 'ui', [], 'ui'],
  ['nothing marks it, with a path', {}, 'ui', ['src'], 'ui'],
  ['a package', { 'ui/package.json': PACKAGE }, 'ui/src', [], 'ui'],
  ['a repository', { '.git/HEAD': '' }, 'ui/src', [], ''],
  ['a git worktree', { 'ui/.git': 'gitdir: elsewhere' }, 'ui/src', [], 'ui'],
  [
    'a package.json that only sets the type',
    { 'package.json': PACKAGE, 'ui/package.json': '{ "type": "module" }' },
    'ui/src',
    [],
    '',
  ],
  [
    'CMake',
    { 'ui/CMakeLists.txt': 'project(App C)', 'ui/src/CMakeLists.txt': 'add_executable(a a.c)' },
    'ui/src',
    [],
    'ui',
  ],
  ['recursive make', { Makefile: '', 'other/Makefile': '' }, 'other', [], ''],
  ['the whole of a monorepo', MONOREPO, '', ['ui/src'], ''],
  ['one package of a monorepo', MONOREPO, 'ui', [], 'ui'],
  ['a configuration above the package', { ...MONOREPO, 'gettextify.config.json': '{}' }, 'ui/src', [], ''],
  [
    'a configuration on the way to the path',
    { ...MONOREPO, 'ui/gettextify.config.json': '{}' },
    '',
    ['ui/src/a.js'],
    'ui',
  ],
  ['saved decisions', { 'ui/.gettextify/decisions.json': '' }, 'ui/src', [], 'ui'],
  ['a configuration outside the repository', { 'gettextify.config.json': '{}', 'ui/.git/HEAD': '' }, 'ui', [], 'ui'],
  ['a package below the working directory', { 'ui/package.json': PACKAGE }, '', ['ui/src'], 'ui'],
  [
    'a package beside the working directory',
    { 'ui/package.json': PACKAGE, 'other/package.json': PACKAGE },
    'other',
    ['../ui/src'],
    'ui',
  ],
  ['bare sources beside the working directory', {}, 'other', ['../ui/src/a.js'], 'ui'],
  ['paths in two packages', { ...MONOREPO, 'other/package.json': PACKAGE }, 'ui', ['src', '../other'], ''],
])('the root with %s', (_, files, directory, paths, root) => {
  const project = scratchProject({ 'ui/src/a.js': '', 'other/b.js': '', ...files });
  expect(openProject(project.path(directory), paths).root).toBe(project.path(root));
});

test('the home folder is not taken for the project', () => {
  const home = scratchProject({ '.git/HEAD': '', 'package.json': PACKAGE, 'site/a.js': '' });
  vi.stubEnv('HOME', home.root);
  expect(openProject(home.path('site')).root).toBe(home.path('site'));
});

test.each([
  [{ 'package.json': '\uFEFF{ "name": "@shop/front-end" }' }, 'front-end'],
  [{ 'package.json': PACKAGE, 'po/older.pot': '' }, 'older'],
  [{ 'configure.ac': 'AC_INIT([GNU hello], [2.1])' }, 'hello'],
  [{ 'meson.build': "project(\n  'viewer', 'c')" }, 'viewer'],
  [{ 'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.10)\nPROJECT(Paint CXX)' }, 'Paint'],
  [{ 'package.json': '{ broken' }, 'Cafe-menu'],
  [{ 'package.json': '{ "name": "../日本" }' }, 'Cafe-menu'],
  [{ 'package.json': PACKAGE, 'gettextify.config.json': '{ "domain": "chosen" }' }, 'chosen'],
])('the domain of %j', (files, domain) => {
  const project = scratchProject(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`Café menu/${file}`, text])),
  );
  expect(openProject(project.path('Café menu')).config.domain).toBe(domain);
});
