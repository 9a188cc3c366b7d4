import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { recoverUnfinishedWrite, undoLastWrite } from '../../src/workspace/undo.ts';
import { CLI, scratchProject } from '../support/project.js';
import { snapshot, SOURCES } from './support.js';

function runWithFault(project, command, fault, step, among = '') {
  const args = ['--import', path.join(import.meta.dirname, 'fault.js'), CLI, command];
  const result = project.run(process.execPath, args, { FAULT: fault, FAULT_STEP: String(step), FAULT_AMONG: among });
  return result.stderr.includes('fault injected') ? result : undefined;
}

/** A project, with how it looks before and after a whole write. */
function prepare() {
  const project = scratchProject(SOURCES);
  const before = snapshot(project.root);
  expect(project.gettextify('apply').status).toBe(0);
  const after = snapshot(project.root);
  undoLastWrite(project);
  expect(after).not.toEqual(before);
  return { project, before, after };
}

function stateOf(project, { before, after }) {
  const now = JSON.stringify(snapshot(project.root));
  return { [JSON.stringify(before)]: 'before', [JSON.stringify(after)]: 'after' }[now] ?? 'mixed';
}

/** Kills `apply` once the runtime, its catalogs and one source are in place. Returns that source. */
function killHalfWay(project) {
  runWithFault(project, 'apply', 'SIGKILL', 4, 'moves');
  return Object.keys(SOURCES).find((file) => project.read(file) !== SOURCES[file]);
}

test('a kill at any step of a write leaves whole files, and then all of the write or none', () => {
  const { project, ...states } = prepare();
  const seen = new Set();
  for (let step = 1; runWithFault(project, 'apply', 'SIGKILL', step); step++) {
    const now = snapshot(project.root);
    for (const file of Object.keys(SOURCES)) expect([states.before[file], states.after[file]]).toContain(now[file]);
    seen.add(stateOf(project, states));
    recoverUnfinishedWrite(project);
    if (stateOf(project, states) === 'after') undoLastWrite(project);
    expect(snapshot(project.root), `step ${step}`).toEqual(states.before);
    fs.rmSync(project.path('.gettextify'), { recursive: true, force: true });
  }
  expect([...seen]).toEqual(['before', 'mixed', 'after']);
});

test('a kill at any step of an undo is completed, or has not begun', () => {
  const { project, ...states } = prepare();
  project.gettextify('apply');
  const written = scratchProject();
  fs.cpSync(project.root, written.root, { recursive: true });
  const seen = new Set();
  for (let step = 1; runWithFault(project, 'undo', 'SIGKILL', step); step++) {
    seen.add(stateOf(project, states));
    recoverUnfinishedWrite(project);
    if (stateOf(project, states) === 'after') undoLastWrite(project);
    expect(snapshot(project.root), `step ${step}`).toEqual(states.before);
    fs.rmSync(project.path('.gettextify'), { recursive: true, force: true });
    fs.cpSync(written.root, project.root, { recursive: true });
  }
  expect([...seen]).toEqual(['after', 'mixed', 'before']);
});

test('a disk that fills at any step is named, and nothing stays written', () => {
  const { project, before } = prepare();
  let neededUndo = 0;
  for (let step = 1, result; (result = runWithFault(project, 'apply', 'stays-full', step)); step++) {
    expect(result.status).toBe(2);
    expect(result.stderr).toMatch(/Cannot .*: the disk is full/);
    expect(result.stderr).not.toMatch(/\n\s+at /);
    if (result.stderr.includes('then run "gettextify undo"')) {
      undoLastWrite(project);
      neededUndo++;
    }
    expect(snapshot(project.root, { withState: true }), `step ${step}`).toEqual(before);
  }
  expect(neededUndo).toBeGreaterThan(0);
});

test('the next apply rolls an interrupted write back, says so, and writes it whole', () => {
  const { project, after } = prepare();
  killHalfWay(project);
  const result = project.gettextify('apply');
  expect(result.stderr).toContain('an interrupted write was rolled back: 1 file restored');
  expect(snapshot(project.root)).toEqual(after);
});

test('an edit made after an interrupted write survives, and so does the content before it', () => {
  const { project } = prepare();
  const file = killHalfWay(project);
  const edited = `${project.read(file)}// mine\n`;
  project.write(file, edited);
  expect(project.gettextify('undo').stderr).toContain(`${file} was edited since`);
  expect(project.read(file)).toBe(edited);
  expect(project.read(`.gettextify/rescued/${file}`)).toBe(SOURCES[file]);
  expect(project.exists('src/i18n.js')).toBe(true);
});

test('Ctrl-C in the middle of a write lets it finish', () => {
  const { project, after } = prepare();
  expect(runWithFault(project, 'apply', 'SIGINT', 3, 'moves').stdout).toContain('Wrote 2 changes');
  expect(snapshot(project.root)).toEqual(after);
});
