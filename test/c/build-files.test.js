// The changes to CMake, Meson and Automake files. test/apps/c-builds.test.js runs the builds.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { apply } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { migrate, scanOf } from './support.js';

const MAIN = { 'src/main.c': 'int main(void) { puts("Good morning to you"); }\n' };
const CMAKE = 'project(app C)\nadd_executable(app src/main.c)\n';
const edited = async (file, text, others = {}) =>
  (await migrate({ ...MAIN, ...others, [file]: text })).project.read(file);

test('CMake gets it before the block with the first target, past what only looks like one', async () => {
  const before = `PROJECT(app C)
#[[ add_library(old) ]]
MESSAGE("add_executable(not yet)")
FUNCTION(tool name)
    ADD_EXECUTABLE(\${name})
ENDFUNCTION()

`;
  const after = '# The program\nIF(UNIX)\n    ADD_SUBDIRECTORY(src)\nENDIF()\n';
  const text = await edited('CMakeLists.txt', before + after);
  expect(text.startsWith(`${before}# Translations.`)).toBe(true);
  expect(text.endsWith(`OPTIONAL)\n\n${after}`)).toBe(true);
  expect(text).toContain('\nADD_DEFINITIONS(-DLOCALEDIR=');
});

test.for([
  ['CMakeLists.txt', CMAKE],
  ['meson.build', "project('app', 'c')"],
  ['Makefile.am', 'bin_PROGRAMS = app'],
])('%s keeps its bytes and line ends, and undo takes the change back', async ([file, text]) => {
  const original = Buffer.from(`# J\xe4rvi\n${text}`.replaceAll('\n', '\r\n'), 'latin1');
  const { project } = await migrate({ ...MAIN, [file]: original });
  const written = fs.readFileSync(project.path(file), 'latin1');
  expect(written).toMatch(/^# J\xe4rvi\r\n[^]*\r\n\r\n# Translations[^]*LOCALEDIR/);
  expect(written).not.toMatch(/[^\r]\n/);
  expect(project.gettextify('undo').status).toBe(0);
  expect(fs.readFileSync(project.path(file)).equals(original)).toBe(true);
});

test('only what the build lacks is added', async () => {
  const defining = `${CMAKE}add_definitions(-DLOCALEDIR="/opt")\n`;
  expect((await edited('CMakeLists.txt', defining)).match(/LOCALEDIR=|install\(/g)).toEqual(['install(', 'LOCALEDIR=']);
  const complete = `${defining}add_subdirectory(po)\n`;
  expect(await edited('CMakeLists.txt', complete)).toBe(complete);
  const started = { 'src/main.c': MAIN['src/main.c'].replace('{', '{ textdomain("app");') };
  expect(await edited('CMakeLists.txt', CMAKE, started)).toBe(CMAKE);
});

test('a change to the build that was passed over is proposed again', async () => {
  const project = scratchProject({ ...MAIN, 'CMakeLists.txt': CMAKE });
  const first = await scanOf(project);
  apply(
    first,
    first.changes.filter(({ location }) => location.file === 'src/main.c').map((change) => ({ change })),
  );
  expect((await scanOf(project)).changes.map(({ location }) => location.file)).toEqual(['CMakeLists.txt']);
});

test.for([
  ['meson.build', "project('app', 'c'"],
  ['CMakeLists.txt', '\0\0\0\0\0\0'],
])('a broken %s is left alone, and the flag is named', async ([file, text]) => {
  const { project, plan } = await migrate({ ...MAIN, [file]: text });
  expect(project.read(file)).toBe(text);
  expect(plan.advice.join()).toContain('Compile with -DLOCALEDIR');
});
