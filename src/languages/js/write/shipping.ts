// Which files `npm pack` takes, going by the `files` of package.json.
import { posix } from 'node:path';
import { jsonc, picomatch } from '../../../base/lazy.ts';
import type { Package } from '../../../config/packages.ts';

/** Tests paths from the project's root. Undefined if the package ships everything. */
export function shippingTestOf({ directory, manifest }: Package): ((file: string) => boolean) | undefined {
  const { files, main, bin } = manifest;
  if (!Array.isArray(files)) return undefined;
  const entries = [main, ...(typeof bin === 'object' && bin ? Object.values(bin) : [bin])];
  const rules = [...files, ...entries]
    .filter((pattern) => typeof pattern === 'string')
    .map((pattern) => {
      const glob = pattern.replace(/^!?(\.?\/)?|\/$/g, '') || '.';
      return { takes: !pattern.startsWith('!'), matches: picomatch()(glob === '.' ? '**' : [glob, `${glob}/**`]) };
    });
  return (file) => rules.findLast(({ matches }) => matches(posix.relative(directory, file)))?.takes ?? false;
}

/** The text of a package.json with more paths at the end of its `files`, laid out like the last one. */
export function withShipped(text: string, paths: readonly string[]): string {
  const root = jsonc().parseTree(text);
  const list = root && jsonc().findNodeAtLocation(root, ['files']);
  if (!list) return text;
  const last = list.children?.at(-1);
  const end = last ? last.offset + last.length : list.offset + 1;
  const separator = `,${/\r?\n[ \t]*$/.exec(text.slice(0, last?.offset ?? 0))?.[0] ?? ' '}`;
  return (
    text.slice(0, end) +
    (last ? separator : '') +
    paths.map((path) => JSON.stringify(path)).join(separator) +
    text.slice(end)
  );
}
