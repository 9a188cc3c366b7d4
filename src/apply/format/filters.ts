// The formatters that are programs from standard input to standard output.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { foldersAround } from '../../config/root.ts';
import { languageOf } from '../../sources/kinds.ts';
import { ancestorsOf } from '../../workspace/paths.ts';
import { PATIENCE_MS, type Formatter } from './formatter.ts';

const CLANG_FORMAT = /^clang-format(?:-(\d+))?(?:\.exe)?$/;
const SCRIPT_OR_JSON = /\.([cm]?[jt]s|[jt]sx|json)$/i;

interface Filter {
  name: string;
  advice?: string;
  configNames: string[];
  takes(file: string): boolean;
  find(home: string): string | undefined;
  argumentsFor(absolute: string): string[];
}

export const clangFormat = formatterOf({
  name: 'clang-format',
  configNames: ['.clang-format', '_clang-format'],
  takes: (file) => languageOf(file) === 'c',
  find: (home) => installed(home, 'clang-format') ?? clangFormatOnPath(),
  argumentsFor: (absolute) => ['--style=file', `--assume-filename=${absolute}`],
});

export const biome = formatterOf({
  name: 'Biome',
  advice: 'Add "!.gettextify" to its files.includes, or it checks the journal and the decisions too.',
  configNames: ['biome.json', 'biome.jsonc'],
  takes: (file) => SCRIPT_OR_JSON.test(file),
  find: (home) => installed(home, 'biome'),
  argumentsFor: (absolute) => ['format', `--stdin-file-path=${absolute}`],
});

export const oxfmt = formatterOf({
  name: 'oxfmt',
  configNames: ['.oxfmtrc.json', '.oxfmtrc.jsonc'],
  takes: (file) => SCRIPT_OR_JSON.test(file),
  find: (home) => installed(home, 'oxfmt'),
  argumentsFor: (absolute) => [`--stdin-filepath=${absolute}`],
});

function formatterOf({ name, advice, configNames, takes, find, argumentsFor }: Filter): Formatter {
  const isHome = (folder: string): boolean => configNames.some((config) => fs.existsSync(path.join(folder, config)));
  return {
    name,
    advice,
    homeOf: ({ root }, file) => (takes(file) ? foldersAround(root, file).find(isHome) : undefined),
    start({ root }, home) {
      const program = find(home);
      if (!program) return undefined;
      return { format: (file, bytes) => run(program, argumentsFor(path.join(root, file)), home, bytes), stop() {} };
    },
  };
}

function installed(home: string, name: string): string | undefined {
  return ancestorsOf(home)
    .map((folder) => path.join(folder, 'node_modules/.bin', name))
    .find((program) => fs.existsSync(program));
}

/** The one with no version in its name, or else the newest. */
function clangFormatOnPath(): string | undefined {
  const found = (process.env.PATH ?? '').split(path.delimiter).flatMap((folder) =>
    namesIn(folder).flatMap((name) => {
      const match = CLANG_FORMAT.exec(name);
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

function run(program: string, args: string[], cwd: string, bytes: Buffer): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const options = { cwd, encoding: 'buffer', maxBuffer: Infinity, timeout: PATIENCE_MS } as const;
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(String(stderr).trim() || error.message));
      // Some print nothing for a file that they are told to ignore.
      else resolve(stdout.length > 0 ? stdout : undefined);
    });
    // One that refuses its configuration does not read its input.
    child.stdin?.on('error', () => {}).end(bytes);
  });
}
