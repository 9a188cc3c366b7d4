// What the files were at the commit where the current work left another branch.
import { UserError } from '../base/errors.ts';
import { askGit, gitFields, runGit } from './git.ts';

const REGULAR_FILE = /^100/;

/** The merge base of HEAD and a revision. Where there is none, the error says what to fetch. */
export function mergeBase(root: string, revision: string): string {
  const shallowness = runGit(root, ['rev-parse', '--is-shallow-repository']);
  if (!shallowness.succeeded) throw new UserError(`--since needs a git repository: ${shallowness.complaint}.`);
  const isShallow = shallowness.output.toString().trim() === 'true';
  if (!commitOf(root, 'HEAD'))
    throw new UserError('--since needs a commit to compare with, and this branch has none yet.');

  const commit = commitOf(root, revision);
  if (!commit) {
    const problem = `--since: "${revision}" is not a commit in this ${isShallow ? 'shallow clone' : 'repository'}.`;
    throw new UserError(
      `${problem} ${isShallow ? 'Fetch it' : 'Check the name, or fetch it'}: ${fetchAdvice(root, revision, isShallow)}`,
    );
  }
  const base = askGit(root, 'merge-base', 'HEAD', commit);
  if (base) return base;
  if (!isShallow) throw new UserError(`--since: "${revision}" and HEAD have no commit in common.`);
  throw new UserError(
    `--since: this shallow clone ends before HEAD meets "${revision}". Fetch the history: ${fetchAdvice(root, revision, true)}`,
  );
}

function commitOf(root: string, revision: string): string | undefined {
  const object = revision.startsWith('-') ? undefined : askGit(root, 'rev-parse', '--quiet', '--verify', revision);
  return object && askGit(root, 'rev-parse', '--quiet', '--verify', `${object}^{commit}`);
}

function fetchAdvice(root: string, revision: string, isShallow: boolean): string {
  const remotes = askGit(root, 'remote')?.split('\n').filter(Boolean) ?? [];
  const name = revision.replace(/[~^].*/, '');
  const named = remotes.find((remote) => name.startsWith(`${remote}/`));
  const remote = named ?? (remotes.includes('origin') ? 'origin' : (remotes[0] ?? 'origin'));
  const words = ['git fetch', ...(isShallow ? ['--unshallow'] : []), remote];
  // A clone of one branch fetches no other unless it is named.
  if (named) words.push(`${name.slice(named.length + 1)}:refs/remotes/${name}`);
  else if (/^[\da-f]{40,64}$/.test(name)) words.push(name);
  else if (/^(?!HEAD$|[\da-f]{7,}$)\w[\w./-]*$/.test(name) && !commitOf(root, name)) words.push(`${name}:${name}`);
  const inCi = isShallow
    ? '\nIn GitHub Actions, give actions/checkout "fetch-depth: 0". In GitLab CI, set "GIT_DEPTH: 0".'
    : '';
  return `\n\n  ${words.join(' ')}\n${inCi}`.trimEnd();
}

/** The files under `root` that may differ from a commit, each with its blob there. A file that is new has none. */
export function filesChangedSince(root: string, commit: string): Map<string, string | undefined> {
  const changed = new Map<string, string | undefined>(
    gitFields(root, 'ls-files', '-z', '--others', '--exclude-standard').map((file) => [file, undefined]),
  );
  const fields = gitFields(
    root,
    'diff-index',
    '-z',
    '--raw',
    '--no-abbrev',
    '--no-renames',
    '--relative',
    '--ignore-submodules',
    commit,
    '--',
  );
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, , oldBlob] = fields[index].slice(1).split(' ');
    changed.set(fields[index + 1], REGULAR_FILE.test(oldMode) ? oldBlob : undefined);
  }
  return changed;
}

/** The contents of blobs of a commit, in the order of their ids. */
export function readBlobs(root: string, commit: string, ids: readonly string[]): Buffer[] {
  if (ids.length === 0) return [];
  const { output } = runGit(root, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let at = 0;
  return ids.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
    if (size === undefined) {
      throw new UserError(
        `--since: this clone lacks files of commit ${commit.slice(0, 12)}. In a partial clone, this fetches them:\n\n  git diff --stat ${commit}`,
      );
    }
    at = start + Number(size) + 1;
    return output.subarray(start, at - 1);
  });
}
