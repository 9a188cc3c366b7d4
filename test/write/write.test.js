import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { undoLastWrite } from '../../src/workspace/undo.ts';
import { writePlan } from '../../src/workspace/write.ts';
import { CLI, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { snapshot, SOURCES } from './support.js';

const planOf = (...writes) => ({
  writes: writes.map(([file, before, after]) => ({
    file,
    before: before && Buffer.from(before),
    after: Buffer.from(after),
  })),
});
const lockOf = (pid) => `.gettextify/lock.${pid}.${encodeURIComponent(os.hostname())}`;

describe('writing', () => {
  test('keeps modes and symbolic links, and so does undo', () => {
    const project = scratchProject({ 'run.js': 'a', 'real/target.js': 'b' });
    fs.chmodSync(project.path('run.js'), 0o751);
    fs.symlinkSync('real/target.js', project.path('link.js'));
    const before = snapshot(project.root);
    writePlan(project, planOf(['run.js', 'a', 'A'], ['link.js', 'b', 'B'], ['new/deep/i18n.js', undefined, 'C']));
    expect(snapshot(project.root)).toMatchObject({ 'run.js': '751 A', 'link.js': 'link to real/target.js' });
    expect(project.read('real/target.js') + project.read('new/deep/i18n.js')).toBe('BC');
    undoLastWrite(project);
    expect(snapshot(project.root, { withState: true })).toEqual(before);
  });

  test.for([
    ['has changed since the scan', ['b.js', 'older', 'B']],
    ['has changed since the scan', ['deleted.js', 'b', 'B']],
    ['is in the way of a new file', ['b.js', undefined, 'B']],
    ['is in the way of a new file', ['dangling.js', undefined, 'B']],
    ['is the same file as a.js', ['link.js', 'a', 'B']],
    ['is read-only', ['locked.js', 'c', 'C']],
    ['is outside the project', ['../b.js', undefined, 'B']],
  ])('writes nothing if one file %s', ([obstacle, write]) => {
    const project = scratchProject({ 'a.js': 'a', 'b.js': 'b', 'locked.js': 'c' });
    fs.chmodSync(project.path('locked.js'), 0o444);
    fs.symlinkSync('a.js', project.path('link.js'));
    fs.symlinkSync('nowhere.js', project.path('dangling.js'));
    const before = snapshot(project.root);
    expect(() => writePlan(project, planOf(['a.js', 'a', 'A'], write))).toThrow(`${write[0]} ${obstacle}`);
    expect(snapshot(project.root, { withState: true })).toEqual(before);
  });

  test('waits for a live lock and then names it, but clears a dead one', () => {
    const project = scratchProject({ 'a.js': 'a', [lockOf(process.ppid)]: '' });
    expect(() => writePlan(project, planOf(['a.js', 'a', 'A']))).toThrow(`delete ${lockOf(process.ppid)}`);
    expect(project.read('a.js')).toBe('a');
    fs.renameSync(project.path(lockOf(process.ppid)), project.path(lockOf(spawnSync(process.execPath, ['-v']).pid)));
    writePlan(project, planOf(['a.js', 'a', 'A']));
    expect(fs.readdirSync(project.path('.gettextify'))).toEqual(['.gitignore', 'last-write.json']);
  });
});

describe('undo', () => {
  test('refuses, and restores nothing, where it would destroy a later edit', () => {
    const project = scratchProject({ 'a.js': 'a', 'b.js': 'b' });
    writePlan(project, planOf(['a.js', 'a', 'A'], ['b.js', 'b', 'B'], ['c.js', undefined, 'C']));
    project.write('c.js', 'mine');
    const edited = snapshot(project.root, { withState: true });
    expect(project.gettextify('undo')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('c.js has changed since the write'),
    });
    expect(snapshot(project.root, { withState: true })).toEqual(edited);
  });

  test('passes over files that are back as they were, and keeps a new folder that is in use', () => {
    const project = scratchProject({ 'a.js': 'a', 'b.js': 'b' });
    writePlan(project, planOf(['a.js', 'a', 'A'], ['b.js', 'b', 'B'], ['lib/c.js', undefined, 'C']));
    project.write('a.js', 'a');
    project.write('lib/mine.js', 'mine');
    expect(undoLastWrite(project)).toEqual({ restored: ['b.js'], removed: ['lib/c.js'], edited: [] });
    expect(project.read('lib/mine.js')).toBe('mine');
  });

  test.for([
    ['{"version":2}', 'has format version 2'],
    ['{"version":1,"files":[', 'is damaged'],
    ['null', 'is damaged'],
    ['{"version":1,"folders":[],"files":[{"file":"../a.js","after":""}]}', 'is damaged'],
  ])('refuses the journal %s', ([journal, message]) => {
    expect(() => undoLastWrite(scratchProject({ '.gettextify/last-write.json': journal }))).toThrow(
      `last-write.json ${message}`,
    );
  });
});

describe('apply', () => {
  test('is undone byte for byte, even after a second run that had nothing to write', () => {
    const project = scratchProject(SOURCES);
    const before = snapshot(project.root);
    expect(project.gettextify('apply').stdout).toContain('Wrote 2 changes to 3 files.');
    expect(project.read('src/show.js')).toContain('\talert(_(COLORS[id]));\r\n');
    expect(project.gettextify('apply').stdout).toContain('Nothing to write.');
    expect(project.gettextify('undo').stdout).toContain('Restored 3 files.');
    expect(snapshot(project.root, { withState: true })).toEqual(before);
    expect(project.gettextify('undo')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no write to undo'),
    });
  });

  test('drops a table whole when one of its uses is in a read-only file', () => {
    const project = scratchProject(SOURCES);
    fs.chmodSync(project.path('src/show.js'), 0o444);
    const result = project.gettextify('apply');
    expect(result).toMatchObject({
      status: 0,
      stderr: 'warning: src/colors.js:1: not written: src/show.js is read-only\n',
    });
    expect(project.read('src/colors.js')).toBe(SOURCES['src/colors.js']);
    expect(project.read('src/save.js')).toContain("_('Your café is saved')");
  });

  test('writes once when several runs start together', async () => {
    const project = scratchProject(SOURCES);
    project.gettextify('apply');
    const once = snapshot(project.root);
    undoLastWrite(project);
    const runs = await Promise.allSettled(
      [1, 2, 3, 4].map(() => promisify(execFile)(process.execPath, [CLI, 'apply'], { cwd: project.root })),
    );
    expect(runs.filter(({ value }) => value?.stdout.startsWith('Wrote'))).toHaveLength(1);
    expect(snapshot(project.root)).toEqual(once);
  });

  test('keeps its journal out of git', (context) => {
    needTools(context, 'git');
    const project = scratchProject(SOURCES);
    project.run('git', ['init', '-q']);
    project.gettextify('apply');
    const { stdout } = project.run('git', ['status', '--porcelain', '--untracked-files=all', '--ignored']);
    expect(stdout).toContain('!! .gettextify/last-write.json');
    expect(stdout).not.toContain('?? .gettextify');
  });
});
