// Links to lines on the host of the repository.
import { askGit, repositoryPaths, runGit } from './git.ts';

/** Undefined for a file that the host does not have as it is now. */
export type Linker = (file: string, line?: number) => string | undefined;

export function linkerFor(root: string): Linker {
  const commit = askGit(root, 'rev-parse', '--quiet', '--verify', 'HEAD');
  const home = commit && repositoryPage(askGit(root, 'config', '--get', 'remote.origin.url'), process.env);
  if (!home) return () => undefined;
  const listed = (...args: string[]): string[] => runGit(root, args).output.toString().split('\0');
  const committed = new Set(listed('ls-files', '-z', '--full-name'));
  for (const entry of listed('status', '-z', '--porcelain', '--no-renames', '--untracked-files=no', '.'))
    committed.delete(entry.slice('XY '.length));
  const fromTop = repositoryPaths(root);
  return (file, line) => {
    if (!committed.has(fromTop(file))) return undefined;
    return `${home}/blob/${commit}/${encodePath(fromTop(file))}${line ? `#L${line}` : ''}`;
  };
}

/**
 * The address that `/blob/…` follows, from a remote on GitHub or GitLab or else from their CI. It never holds the
 * remote's credentials.
 */
export function repositoryPage(remote: string | undefined, env: NodeJS.ProcessEnv): string | undefined {
  const [, scheme, host, port = '', name] =
    /^(?:(\w+):\/\/)?(?:[^/]*@)?([\w.-]+)(:\d+(?=\/))?[:/]\/?([\w./-]+?)(?:\.git)?\/?$/.exec(remote ?? '') ?? [];
  const page = scheme?.startsWith('http') ? `${scheme}://${host}${port}/${name}` : `https://${host}/${name}`;
  if (/^github\.(com$|.+\.)/.test(host ?? '')) return page;
  if (/^gitlab\.(com$|.+\.)/.test(host ?? '')) return `${page}/-`;
  if (env.GITHUB_SERVER_URL && env.GITHUB_REPOSITORY) return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
  return env.CI_PROJECT_URL ? `${env.CI_PROJECT_URL}/-` : undefined;
}

/** A path as part of a URL. Parentheses are escaped too, because they would end a Markdown link. */
export function encodePath(file: string): string {
  return encodeURIComponent(file).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}
