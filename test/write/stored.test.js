// fixtures/version-1 holds what the first release wrote: a review's configuration and decisions, then `apply`.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { keysOf, selectChanges } from '../../src/changes/decisions/select.ts';
import { DecisionStore, loadDecisions } from '../../src/changes/decisions/store.ts';
import { planWrite } from '../../src/changes/plan.ts';
import { defaultConfig } from '../../src/config/config.ts';
import { openProject } from '../../src/config/project.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { undoLastWrite } from '../../src/workspace/undo.ts';
import { scratchProject } from '../support/project.js';
import { snapshot } from './support.js';

const FIXTURE = path.join(import.meta.dirname, 'fixtures/version-1');
const stored = (file) => fs.readFileSync(path.join(FIXTURE, file), 'utf8');

function openStored(tree) {
  const scratch = scratchProject();
  fs.cpSync(path.join(FIXTURE, tree), scratch.root, { recursive: true });
  fs.cpSync(path.join(FIXTURE, 'state'), scratch.path('.gettextify'), { recursive: true });
  return openProject(scratch.root);
}

test('the configuration opens whole', () => {
  expect(openStored('before').config).toEqual({ ...defaultConfig('shop'), neverMark: ['Acme Stores'] });
});

test('the decisions open whole, and are saved again byte for byte', () => {
  const project = openStored('before');
  const { version, ...decisions } = JSON.parse(stored('state/decisions.json'));
  expect([version, Object.fromEntries(loadDecisions(project))]).toEqual([1, decisions]);
  new DecisionStore(project).update(new Map(Object.entries(decisions)));
  expect(fs.readFileSync(path.join(project.root, '.gettextify/decisions.json'), 'utf8')).toBe(
    stored('state/decisions.json'),
  );
});

test('texts have the ids that they had, so the decisions still hold', async () => {
  const project = openStored('before');
  const scan = await scanProject(project, [project.root]);
  const ids = scan.changes.flatMap((change) =>
    keysOf(change).map((key, index) => [key, change.entries[index]?.message ?? change.rule]),
  );
  expect(Object.fromEntries(ids)).toMatchObject(JSON.parse(stored('ids.json')));

  const { writes } = planWrite(scan, selectChanges(scan, loadDecisions(project), 'reviewed'));
  const cart = String(writes.find(({ file }) => file === 'src/cart.js').after);
  for (const kept of ["'basket', 'Your cart is empty'", "isOld) alert('Your", 'Goodbye, {person}!', 'Shown once'])
    expect(cart).toContain(kept);
});

test('the journal takes its write back', () => {
  const project = openStored('after');
  undoLastWrite(project);
  expect(snapshot(project.root)).toEqual(snapshot(openStored('before').root));
});
