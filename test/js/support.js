import fs from 'node:fs';
import path from 'node:path';
import { po } from 'gettext-parser';
import { expect } from 'vitest';
import { apply, isAtLeast, scan } from '../../dist/index.js';
import { REPOSITORY, scratchProject } from '../support/project.js';

export const COMMAND = '{ "name": "app", "type": "module", "bin": "src/main.js" }';

export function scanOf(project) {
  return scan({ directory: project.root, paths: ['src'] });
}

export function proposed(result, level = 'likely') {
  return result.changes.filter((change) => isAtLeast(change.level, level));
}

/** Applies the changes at a level, and checks that none is dropped and that a second scan finds nothing more. */
export async function migrate(project, level = 'likely') {
  const before = await scanOf(project);
  expect(before.failed).toEqual([]);
  expect(apply(before, proposed(before, level)).dropped).toEqual([]);
  const after = await scanOf(project);
  expect(proposed(after, level).map(({ entries, location }) => `${location.file}: ${entries[0].message}`)).toEqual([]);
  expect(after.misuses).toEqual([]);
  return before;
}

export async function migrated(files) {
  const project = scratchProject(files);
  project.scan = await migrate(project);
  return project;
}

/** Compiles a language `xx` that puts every message between « and ». */
export function translate(project, wrap = (text) => text.replace(/^(\n*)([^]*?)(\n*)$/, '$1«$2»$3')) {
  expect(project.gettextify('extract', 'src').status).toBe(0);
  const catalog = po.parse(
    project.read(`po/${fs.readdirSync(project.path('po')).find((file) => file.endsWith('.pot'))}`),
  );
  for (const entry of Object.values(catalog.translations).flatMap(Object.values)) {
    if (entry.msgid) entry.msgstr = [entry.msgid, entry.msgid_plural].filter(Boolean).map(wrap);
    else delete entry.comments;
  }
  catalog.headers = {
    'Content-Type': 'text/plain; charset=UTF-8',
    Language: 'xx',
    'Plural-Forms': 'nplurals=2; plural=(n != 1);',
  };
  project.write('po/xx.po', po.compile(catalog));
  const compiled = project.gettextify('compile');
  expect(compiled.status, compiled.stderr).toBe(0);
}

export function output(project, language = '', main = 'src/main.js') {
  const { status, stdout, stderr } = project.run(process.execPath, [main], { LANGUAGE: language });
  expect(stderr).toBe('');
  expect(status).toBe(0);
  return stdout;
}

export function linkPackages(project) {
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), project.path('node_modules'));
}
