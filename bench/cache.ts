// The folder, outside the repository, that holds other people's code: downloads, prepared trees and peers.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CACHE = path.resolve(process.env.CORPUS_CACHE ?? path.join(os.homedir(), '.cache', 'gettextify-corpus'));

/** The benchmarks run from dist/. */
export const CLI = path.join(import.meta.dirname, '../bin/gettextify.js');

/** Runs a set-up step in a folder, which is created if need be. */
export function runIn(folder: string, command: string, args: string[]): void {
  fs.mkdirSync(folder, { recursive: true });
  const { status, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr.trim()}`);
}

export function writeFile(file: string, text: string, encoding: BufferEncoding = 'utf8'): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, encoding);
}

export function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.lstatSync(path.join(folder, file)).isFile())
    .sort();
}
