import path from 'node:path';
import { type Project, defaultConfig, type Config } from './config.ts';
import { defaultDomain, isPublishedLibrary } from './domain.ts';
import { readManifest } from './packages.ts';
import { findRoot } from './root.ts';
import { readStoredConfig } from './stored.ts';

/**
 * The project that a directory belongs to, with its configuration or the defaults.
 * Where `paths` lead into another project, it is that one. Throws a UserError for a faulty configuration.
 */
export function openProject(directory: string, paths: readonly string[] = []): Project {
  const root = findRoot(
    path.resolve(directory),
    paths.map((given) => path.resolve(directory, given)),
  );
  const found = readStoredConfig(root)?.stored;
  const isNewLibrary = !found && isPublishedLibrary(readManifest(root));
  const stored = found ?? { library: isNewLibrary };
  const defaults = defaultConfig(stored.domain ?? defaultDomain(root, isNewLibrary));
  return { root, config: { ...defaults, ...stored, markers: { ...defaults.markers, ...stored.markers } } };
}

/** The configuration file that the first write creates. */
export function initialConfigText({ version, domain, library }: Config): string {
  return `${JSON.stringify({ version, domain, library: library || undefined }, null, 2)}\n`;
}
