import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ancestorsOf, isWithin } from '../workspace/paths.ts';
import { CONFIG_FILE } from './config.ts';
import { declaredName } from './domain.ts';
import { readManifest } from './packages.ts';

const SOURCE_FOLDER = /^(src|source|sources)$/i;

const has = (folder: string, ...names: string[]): boolean =>
  names.some((name) => fs.existsSync(path.join(folder, name)));
const isRepository = (folder: string): boolean => has(folder, '.git', '.hg');

/** The root of the project that a command run in `directory` on `paths` is about. All are absolute. */
export function findRoot(directory: string, paths: readonly string[]): string {
  const start = paths.length > 0 ? commonFolder(paths) : directory;
  const candidates = candidatesFrom(start, directory);
  const configured = candidates.find((folder) => has(folder, CONFIG_FILE, '.gettextify'));
  if (configured) return configured;
  // In a monorepo, where the command is run decides between a package and the whole.
  const tops = candidates.filter(isTop);
  const top = tops.find((folder) => isWithin(folder, directory)) ?? tops[0];
  if (top) return top;
  // Each folder may have a makefile of its own, so only the highest one is a sign.
  const weakTops = candidates.filter((folder) => has(folder, 'package.json', 'Makefile', 'makefile', 'GNUmakefile'));
  const weakTop = weakTops.find((folder) => !weakTops.includes(path.dirname(folder)));
  if (weakTop && isWithin(weakTop, directory)) return weakTop;
  if (isWithin(directory, start)) return directory;
  return weakTop ?? (SOURCE_FOLDER.test(path.basename(start)) ? path.dirname(start) : start);
}

/** Where a tool's configuration for a file may be: its own folder first, and last the top of its repository. */
export function foldersAround(root: string, file: string): string[] {
  const below = ancestorsOf(path.dirname(path.join(root, file))).filter((folder) => isWithin(root, folder));
  return [...new Set([...below, ...candidatesFrom(root, root)])];
}

/**
 * The folders from `start` up to its repository. A stray package.json in the home or the temporary folder is no
 * project.
 */
function candidatesFrom(start: string, directory: string): string[] {
  const candidates: string[] = [];
  for (const folder of ancestorsOf(start)) {
    const isShared = folder === os.homedir() || folder === os.tmpdir() || folder === path.dirname(folder);
    if (isShared && folder !== start && !(folder === directory && has(folder, CONFIG_FILE))) break;
    candidates.push(folder);
    if (isRepository(folder)) break;
  }
  return candidates;
}

function isTop(folder: string): boolean {
  // A package.json that only sets "type" marks a folder within a package.
  const isPackage = Object.keys(readManifest(folder) ?? {}).some((key) => key !== 'type');
  const isBuiltFromSrc = has(folder, 'Makefile') && has(folder, 'src');
  return (
    isPackage ||
    isBuiltFromSrc ||
    isRepository(folder) ||
    has(folder, 'configure.ac', 'po/POTFILES.in') ||
    declaredName(folder) !== undefined
  );
}

function commonFolder(paths: readonly string[]): string {
  const folders = paths.map((given) =>
    fs.statSync(given, { throwIfNoEntry: false })?.isDirectory() ? given : path.dirname(given),
  );
  return (
    ancestorsOf(folders[0]).find((candidate) => folders.every((folder) => isWithin(candidate, folder))) ?? folders[0]
  );
}
