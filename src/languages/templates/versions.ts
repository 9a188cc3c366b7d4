// Which release of a framework a file is compiled by.
import path from 'node:path';
import type { Project } from '../../config/config.ts';
import { readManifest } from '../../config/packages.ts';
import { ancestorsOf } from '../../workspace/paths.ts';

const known = new WeakMap<Project['config'], Map<string, number | undefined>>();

/**
 * As major.minor, from the nearest package that has it installed or asks for it. A range counts as its lowest
 * release.
 */
export function versionOf(project: Project, file: string, name: string): number | undefined {
  const versions = known.get(project.config) ?? new Map<string, number | undefined>();
  known.set(project.config, versions);
  const key = `${name} ${path.posix.dirname(file)}`;
  if (!versions.has(key)) {
    const folders = ancestorsOf(path.dirname(path.join(project.root, file)));
    const inProject = folders.slice(0, folders.indexOf(project.root) + 1);
    versions.set(key, inProject.map((folder) => versionIn(folder, name)).find(Boolean));
  }
  return versions.get(key);
}

function versionIn(folder: string, name: string): number | undefined {
  const { dependencies, devDependencies, peerDependencies } = readManifest(folder) ?? {};
  const asked = [dependencies, devDependencies, peerDependencies].map(
    (list) => (list as Record<string, unknown>)?.[name],
  );
  const given = [...asked, readManifest(path.join(folder, 'node_modules', name))?.version];
  const [, major, minor = '0'] =
    given.map((range) => /(?:^|[@^~=>\s])(\d+)(?:\.(\d+))?/.exec(String(range))).find(Boolean) ?? [];
  return major === undefined ? undefined : Number(major) + Math.min(Number(minor), 9) / 10;
}
