// Migrates C and C++ programs, builds them, and runs them in a made-up Finnish.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { po } from 'gettext-parser';
import { expect } from 'vitest';
import { apply, isAtLeast, scan } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

export function filesIn(folder) {
  return Object.fromEntries(
    fs.readdirSync(folder).map((file) => [`src/${file}`, fs.readFileSync(path.join(folder, file))]),
  );
}

export function scanOf(project) {
  return scan({ directory: project.root, paths: ['src'] });
}

const chosenIn = (result) => result.changes.filter(({ level }) => isAtLeast(level, 'likely'));

/** Applies the default level, and checks that nothing was dropped and that a second scan has nothing to add. */
export async function migrate(files, tweaks) {
  const project = scratchProject(files);
  const result = await scanOf(project);
  expect(result.failed).toEqual([]);
  const plan = apply(
    result,
    chosenIn(result).map((change) => ({ change, tweaks })),
  );
  expect(plan.dropped).toEqual([]);
  const again = await scanOf(project);
  expect(chosenIn(again).map(({ location, reason }) => `${location.file}:${location.line} ${reason}`)).toEqual([]);
  expect(again.misuses).toEqual([]);
  return { project, result, plan };
}

/** The migrated text of a single file. */
export async function migrated(code, file = 'src/a.c', others = {}) {
  return (await migrate({ [file]: code, ...others })).project.read(file);
}

/** Why each held text is held, by its message. */
export function heldIn({ changes }) {
  return Object.fromEntries(
    changes
      .filter(({ level }) => level === 'held')
      // Of two texts with one message, that for people counts.
      .toSorted((a, b) => Number(Boolean(b.isDoubtful)) - Number(Boolean(a.isDoubtful)))
      .flatMap(({ entries, reason }) => entries.map(({ message }) => [message, reason])),
  );
}

export function sh(project, command, env) {
  const { status, stdout, stderr } = project.run('sh', ['-c', command], { ASAN_OPTIONS: 'detect_leaks=0', ...env });
  expect(status, `${command}\n${stderr}`).toBe(0);
  return stdout;
}

/** Puts every message between « and », and returns the environment that selects those translations. */
export function translate(context, project) {
  needTools(context, 'localedef');
  expect(project.gettextify('extract', 'src').status).toBe(0);
  const catalog = po.parse(
    project.read(`po/${fs.readdirSync(project.path('po')).find((file) => file.endsWith('.pot'))}`),
  );
  const quote = (text) => text.replace(/^([^]*?)(\n*)$/, '«$1»$2');
  for (const entry of Object.values(catalog.translations).flatMap(Object.values)) {
    if (entry.msgid) entry.msgstr = [entry.msgid, entry.msgid_plural].filter(Boolean).map(quote);
    else delete entry.comments;
  }
  catalog.headers = {
    'Content-Type': 'text/plain; charset=UTF-8',
    Language: 'fi',
    'Plural-Forms': 'nplurals=2; plural=(n != 1);',
  };
  project.write('po/fi.po', po.compile({ ...catalog, charset: 'utf-8' }));
  expect(project.gettextify('compile').status).toBe(0);
  return { LC_ALL: 'fi_FI.UTF-8', LOCPATH: finnishLocale() };
}

let locales;

function finnishLocale() {
  if (!locales) {
    locales = fs.mkdtempSync(path.join(os.tmpdir(), 'gettextify-locale-'));
    execFileSync('localedef', ['-i', 'fi_FI', '-f', 'UTF-8', path.join(locales, 'fi_FI.UTF-8')]);
  }
  return locales;
}

export function removeLocale() {
  if (locales) fs.rmSync(locales, { recursive: true });
}
