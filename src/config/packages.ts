// What package.json says.
import fs from 'node:fs';
import path from 'node:path';
import { exports as exportsOf, imports as importsOf } from 'resolve.exports';
import type { Project } from './config.ts';
import { readHint } from '../workspace/encoding.ts';

export interface Package {
  /** Relative to the project's root; '.' for the root, with or without a package.json. */
  directory: string;
  name?: string;
  type?: string;
  hasBin: boolean;
  /** The files that the package's own name may lead to, best first. */
  entries: string[];
  dependencies: string[];
  manifest: Record<string, unknown>;
}

const packages = new WeakMap<Project['config'], Map<string, Package>>();

/** A folder's package.json, if it has one that parses. */
export function readManifest(folder: string): Record<string, unknown> | undefined {
  try {
    const manifest: unknown = JSON.parse(readHint(path.join(folder, 'package.json')));
    return typeof manifest === 'object' && manifest ? (manifest as Record<string, unknown>) : undefined;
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
  const manifest = readManifest(path.join(project.root, directory));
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
      manifest: manifest ?? {},
    };
  }
  known.set(directory, found);
  return found;
}

/** True if the package of a file, or one around it, declares or has installed a package of this name. */
export function isDependency(project: Project, file: string, name: string): boolean {
  const { directory, dependencies, manifest } = packageOf(project, file);
  const declared = [...dependencies, ...Object.keys(manifest.optionalDependencies ?? {})];
  if (declared.includes(name) || declared.includes(`@types/${name}`)) return true;
  if (/^[@\w]/.test(name) && fs.existsSync(path.join(project.root, directory, 'node_modules', name))) return true;
  return directory !== '.' && !directory.endsWith('..') && isDependency(project, directory, name);
}

/** The paths that `exports` or `imports` give for a specifier, under each set of conditions that a build may use. */
export function mappedPaths({ manifest }: Package, specifier: string, custom: readonly string[]): string[] {
  const conditions = [...custom, 'source', 'development'];
  const builds = [{ conditions }, {}, { require: true }, { browser: true }, { conditions: ['types'] }];
  return builds.flatMap((options) => {
    try {
      return (specifier.startsWith('#') ? importsOf : exportsOf)(manifest, specifier, options) ?? [];
    } catch {
      // The manifest has no such entry under these conditions.
      return [];
    }
  });
}
