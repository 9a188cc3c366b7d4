// Runs git, read-only and offline.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';

export interface GitResult {
  succeeded: boolean;
  output: Buffer;
  /** The first line that git wrote to standard error. */
  complaint: string;
}

export function runGit(directory: string, args: readonly string[], input?: string): GitResult {
  // A partial clone would fetch what it lacks, and `git status` would rewrite the index.
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    LC_ALL: 'C',
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: '',
    GIT_OPTIONAL_LOCKS: '0',
  };
  // Hooks get GIT_DIR alone, which makes git take any subfolder for the top of the work tree.
  if (!env.GIT_WORK_TREE) delete env.GIT_DIR;
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: directory, env, input, maxBuffer: Infinity });
  if (error && status === null) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return { succeeded: false, output: Buffer.alloc(0), complaint: isMissing ? 'git is not installed' : error.message };
  }
  return {
    succeeded: status === 0,
    output: stdout,
    complaint: stderr
      .toString()
      .split('\n')[0]
      .replace(/^(fatal|error): /, ''),
  };
}

/** Git's one-line answer, or undefined if it has none. */
export function askGit(directory: string, ...args: string[]): string | undefined {
  const { succeeded, output } = runGit(directory, args);
  return succeeded ? output.toString().trim() : undefined;
}

/** The fields that a git command prints with `-z`. */
export function gitFields(directory: string, ...args: string[]): string[] {
  const { succeeded, output, complaint } = runGit(directory, args);
  if (!succeeded) throw new UserError(`git ${args[0]} failed: ${complaint}`);
  return output.toString().split('\0').slice(0, -1);
}

/**
 * The real path of the work tree that holds a directory. It needs no git, so it also works where git distrusts the
 * owner.
 */
export function findWorkTree(directory: string): string | undefined {
  for (let folder = fs.realpathSync(directory); ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

/**
 * Turns paths from the project's root into paths from the top of its repository, by which git and code hosts name
 * files.
 */
export function repositoryPaths(root: string): (file: string) => string {
  const top = findWorkTree(root);
  const prefix = top ? path.relative(top, fs.realpathSync(root)).replaceAll(path.sep, '/') : '';
  return (file) => path.posix.join(prefix, file);
}
