// clang-format, for the C and C++ files that have a style file above them.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { foldersAround } from '../../config/root.ts';
import { languageOf } from '../../sources/kinds.ts';
import { PATIENCE_MS, type Formatter } from './formatter.ts';

const STYLE_FILES = ['.clang-format', '_clang-format'];
const PROGRAM_NAME = /^clang-format(?:-(\d+))?(?:\.exe)?$/;

export const clangFormat: Formatter = {
  name: 'clang-format',
  homeOf: ({ root }, file) =>
    languageOf(file) === 'c'
      ? foldersAround(root, file).find((folder) => STYLE_FILES.some((name) => fs.existsSync(path.join(folder, name))))
      : undefined,
  start({ root }, home) {
    const program = findProgram([
      path.join(home, 'node_modules/.bin'),
      ...(process.env.PATH ?? '').split(path.delimiter),
    ]);
    return program ? { format: (file, bytes) => run(program, path.join(root, file), bytes), stop() {} } : undefined;
  },
};

/** The one with no version in its name, or else the newest. */
function findProgram(folders: readonly string[]): string | undefined {
  const found = folders.flatMap((folder) =>
    namesIn(folder).flatMap((name) => {
      const match = PROGRAM_NAME.exec(name);
      return match ? [{ program: path.resolve(folder, name), version: Number(match[1] ?? Number.MAX_VALUE) }] : [];
    }),
  );
  return found.sort((a, b) => b.version - a.version)[0]?.program;
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

function run(program: string, absolute: string, bytes: Buffer): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program,
      ['--style=file', `--assume-filename=${absolute}`],
      { encoding: 'buffer', maxBuffer: Infinity, timeout: PATIENCE_MS },
      (error, stdout, stderr) => {
        if (error) reject(new Error(String(stderr).trim() || error.message));
        // Some versions print nothing for a file that .clang-format-ignore names.
        else resolve(stdout.length > 0 ? stdout : undefined);
      },
    );
    // One that refuses its style file does not read its input.
    child.stdin?.on('error', () => {}).end(bytes);
  });
}
