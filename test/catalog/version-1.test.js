// A project that the first release migrated, extracted and compiled.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { entriesOf, outputOf } from './support.js';

const COMPILED = ['mo', 'json'].map((extension) => `locale/pl/LC_MESSAGES/shop.${extension}`);

function oldProject() {
  const project = scratchProject();
  fs.cpSync(path.join(import.meta.dirname, 'fixtures/version-1'), project.root, { recursive: true });
  return project;
}

test('its PO files need no change, and compile to the same bytes', () => {
  const project = oldProject();
  const bytes = () => ['po/pl.po', 'po/shop.pot', ...COMPILED].map((file) => fs.readFileSync(project.path(file)));
  const before = bytes();
  fs.rmSync(project.path('locale'), { recursive: true });
  outputOf(project.gettextify('extract'));
  outputOf(project.gettextify('compile'));
  expect(bytes()).toEqual(before);
  expect(outputOf(project.run('node', ['src/main.js'], { LANGUAGE: 'pl' }))).toBe(
    'Witaj ponownie, Ann\n5 rzeczy razem\n',
  );
});

test('its MO file serves as a compendium', () => {
  const project = oldProject();
  fs.rmSync(project.path('po/pl.po'));
  outputOf(project.gettextify('add-language', 'pl', '--compendium', COMPILED[0]));
  expect(entriesOf(project, 'po/pl.po')['The till is closed'].translations).toEqual(['Kasa jest zamknięta']);
});
