// Scratch projects, and the built command run inside them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const REPOSITORY = path.join(import.meta.dirname, '../..');
export const CLI = path.join(REPOSITORY, 'bin/gettextify.js');

/** Lays out `files` (text or bytes by path) in a folder that is removed when the test ends. */
export function scratchProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'gettextify-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const project = {
    root,
    path: (file) => path.join(root, file),
    exists: (file) => fs.existsSync(project.path(file)),
    read: (file) => fs.readFileSync(project.path(file), 'utf8'),
    write(file, content) {
      fs.mkdirSync(path.dirname(project.path(file)), { recursive: true });
      fs.writeFileSync(project.path(file), content);
    },
    /** Returns `{ status, stdout, stderr }`. */
    run: (command, args = [], env = {}) =>
      spawnSync(command, args, {
        cwd: root,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        env: { ...process.env, LC_ALL: 'C.UTF-8', LANGUAGE: '', ...env },
      }),
    gettextify: (...args) => project.run(process.execPath, [CLI, ...args]),
  };
  for (const [file, content] of Object.entries(files)) project.write(file, content);
  return project;
}

/** Gives a scratch project a Prettier of its own, and returns the project. */
export function installPrettier(project) {
  const installed = JSON.stringify(path.join(REPOSITORY, 'node_modules/prettier'));
  project.write('node_modules/prettier/package.json', '{}');
  project.write('node_modules/prettier/index.js', `module.exports = require(${installed});`);
  return project;
}
