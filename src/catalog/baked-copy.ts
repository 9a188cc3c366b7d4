// Writes the baked copy of a project, and never into a folder that holds anything else.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Project } from '../config/config.ts';
import { ancestorsOf, isWithin } from '../workspace/paths.ts';
import { attempt } from '../workspace/files.ts';

/** Lists what was copied, so that the next bake can replace it and leave a build's own files alone. */
const MANIFEST = '.gettextify-baked';
const MANIFEST_HEADING = 'gettextify bake 1';
const NEVER_COPIED = new Set(['node_modules', '.git', '.hg', '.svn', '.gettextify']);

export function checkDestination({ root }: Project, out: string): void {
  if (!fs.existsSync(out)) return;
  if (!fs.statSync(out).isDirectory()) throw new UserError(`${out} is a file. --out names a folder.`);
  if (isWithin(fs.realpathSync(out), fs.realpathSync(root)))
    throw new UserError(`${out} holds the project itself. --out names a folder for the copy.`);
  if (fs.readdirSync(out).length > 0 && !fs.existsSync(path.join(out, MANIFEST)))
    throw new UserError(`${out} is not empty, and no bake wrote it. Name a new folder.`);
}

/** Copies the project, with `changed` in the place of its files. Returns how many files it wrote. */
export function writeCopy({ root }: Project, out: string, changed: ReadonlyMap<string, Buffer>): number {
  return attempt(`write ${out}`, () => {
    fs.mkdirSync(out, { recursive: true });
    removeEarlierCopy(out);
    fs.writeFileSync(path.join(out, MANIFEST), `${MANIFEST_HEADING}\n`);
    // Inside the project, the copy must not be committed, nor scanned as if it were more sources.
    const hidden = isWithin(root, out) ? [['.gitignore', Buffer.from('*\n')] as const] : [];
    const contents = new Map([...changed, ...hidden]);
    const files = [...new Set([...filesUnder(root, ''), ...contents.keys()])];
    fs.appendFileSync(path.join(out, MANIFEST), files.map((file) => `${file}\n`).join(''));
    for (const file of files) copy(root, out, file, contents.get(file));
    return files.length;
  });
}

function removeEarlierCopy(out: string): void {
  const manifest = path.join(out, MANIFEST);
  if (!fs.existsSync(manifest)) return;
  const [heading, ...files] = fs.readFileSync(manifest, 'utf8').split(/\r?\n/).filter(Boolean);
  if (heading !== MANIFEST_HEADING)
    throw new UserError(`${out} was baked by another version of gettextify. Remove it first.`);
  const realOut = fs.realpathSync(out);
  for (const file of files.map((name) => path.resolve(out, name))) {
    const folder = ancestorsOf(path.dirname(file)).find((candidate) => fs.existsSync(candidate)) as string;
    if (isWithin(realOut, fs.realpathSync(folder))) fs.rmSync(file, { force: true });
  }
}

function filesUnder(root: string, folder: string): string[] {
  const entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  if (folder !== '' && entries.some(({ name }) => name === MANIFEST)) return [];
  return entries
    .filter(({ name }) => !NEVER_COPIED.has(name) && name !== MANIFEST)
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(root, file);
      return entry.isFile() || entry.isSymbolicLink() ? [file] : [];
    });
}

function copy(root: string, out: string, file: string, content: Buffer | undefined): void {
  const [from, to] = [path.join(root, file), path.join(out, file)];
  const stats = fs.lstatSync(from, { throwIfNoEntry: false });
  fs.mkdirSync(path.dirname(to), { recursive: true });
  if (content) {
    fs.writeFileSync(to, content, { mode: stats?.mode });
  } else if (stats?.isSymbolicLink()) {
    // A link into the project points into the copy; any other keeps its target.
    const target = path.resolve(path.dirname(from), fs.readlinkSync(from));
    fs.symlinkSync(isWithin(root, target) ? path.relative(path.dirname(from), target) || '.' : target, to);
  } else {
    fs.copyFileSync(from, to);
    // make would otherwise take configure for older than its sources, and a copied object file for newer than its own.
    if (stats) fs.utimesSync(to, stats.atime, stats.mtime);
  }
}
