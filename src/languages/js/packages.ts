// The package.json nearest to a source file.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../language.ts';

export interface Package {
  /** Relative to the project's root; '.' for the root, with or without a package.json. */
  directory: string;
  name?: string;
  type?: string;
  hasBin: boolean;
  /** The files that the package's own name may lead to, best first. */
  entries: string[];
  dependencies: string[];
}

const packages = new WeakMap<Project['config'], Map<string, Package>>();

function readManifest(file: string): Record<string, unknown> | undefined {
  try {
    const manifest: unknown = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    return typeof manifest === 'object' && manifest ? manifest as Record<string, unknown> : undefined;
  } catch {
    // Node itself reports a broken manifest; here it only means that nothing is known.
    return undefined;
  }
}

export function packageOf(project: Project, file: string): Package {
  const known = packages.get(project.config) ?? new Map<string, Package>();
  packages.set(project.config, known);
  const directory = path.posix.dirname(file);
  let found = known.get(directory);
  if (found) return found;
  const manifest = readManifest(path.join(project.root, directory, 'package.json'));
  if (!manifest && directory !== '.' && !directory.endsWith('..')) found = packageOf(project, directory);
  else {
    const { name, type, bin, source, module, main, dependencies, devDependencies, peerDependencies } = manifest ?? {};
    found = {
      directory,
      name: typeof name === 'string' ? name : undefined,
      type: typeof type === 'string' ? type : undefined,
      hasBin: Boolean(bin),
      entries: [source, 'src/index', module, main, 'index'].filter((entry) => typeof entry === 'string'),
      dependencies: [dependencies, devDependencies, peerDependencies].flatMap((list) => Object.keys(list ?? {})),
    };
  }
  known.set(directory, found);
  return found;
}
