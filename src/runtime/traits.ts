// What a package's manifest and tools say about the runtime that suits it.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../config/config.ts';
import { isPublishedLibrary } from '../config/domain.ts';
import { packageOf } from '../config/packages.ts';
import type { RuntimeOptions } from './js.ts';

const RENDERING_FRAMEWORKS = [
  'next',
  'gatsby',
  '@remix-run/react',
  '@react-router/dev',
  '@tanstack/react-start',
  'vike',
];

/** The framework that renders the package's React pages on a server, if there is one. */
export function renderingFrameworkOf(project: Project, file: string): string | undefined {
  const { dependencies, manifest } = packageOf(project, file);
  const peers = Object.keys(manifest.peerDependencies ?? {});
  return RENDERING_FRAMEWORKS.find((name) => dependencies.includes(name) && !peers.includes(name));
}

export function traitsOf(
  project: Project,
  file: string,
): Pick<RuntimeOptions, 'isLibrary' | 'isServerRendered' | 'usesBiome'> {
  const { directory, manifest } = packageOf(project, file);
  const has = (name: string): boolean =>
    [directory, '.'].some((at) => fs.existsSync(path.join(project.root, at, name)));
  return {
    // For the root, the configuration says so.
    isLibrary: directory !== '.' && isPublishedLibrary(manifest),
    isServerRendered: renderingFrameworkOf(project, file) !== undefined,
    usesBiome: has('biome.json') || has('biome.jsonc'),
  };
}
