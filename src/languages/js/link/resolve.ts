// Finds the scanned file that an import names: by path, tsconfig `paths`, workspace package, or a bundler's search path.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import { jsonc } from '../../../base/lazy.ts';
import type { Project } from '../../../config/config.ts';
import { packageOf, type Package } from '../../../config/packages.ts';

const SOURCE_EXTENSION = /\.([cm]?[jt]s|[jt]sx)$/i;
const MOST_EXTENDS = 8;

interface Aliases {
  base?: string;
  paths: [pattern: string, targets: string[]][];
}

interface Tsconfig {
  extends?: unknown;
  compilerOptions?: { baseUrl?: unknown; paths?: Record<string, unknown> };
}

export class Resolver {
  /** By path with no extension; a folder stands for its index. */
  private readonly files = new Map<string, string>();
  private readonly pathsByName: ReadonlyMap<string, string[]>;
  private readonly exact: ReadonlySet<string>;
  private readonly packages = new Map<string, Package>();
  private readonly aliases = new Map<string, Aliases>();
  private readonly project: Project;

  constructor(project: Project, files: readonly string[]) {
    this.project = project;
    this.exact = new Set(files);
    const stems = files.map((file) => file.replace(SOURCE_EXTENSION, ''));
    stems.forEach((stem, index) => {
      if (posix.basename(stem) === 'index') this.files.set(posix.dirname(stem), files[index]);
    });
    stems.forEach((stem, index) => this.files.set(stem, files[index]));
    this.pathsByName = groupBy(this.files.keys(), (stem) => posix.basename(stem));
    for (const file of files) {
      const found = packageOf(project, file);
      if (found.name) this.packages.set(found.name, found);
    }
  }

  resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return this.at(posix.join(posix.dirname(importer), specifier));
    if (isBuiltin(specifier)) return undefined;
    const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]*)\/?(.*)$/.exec(specifier) ?? [];
    const found = this.byAlias(specifier, importer) ?? this.inPackage(name, subpath);
    return (
      found ??
      (packageOf(this.project, importer).dependencies.includes(name) ? undefined : this.byEnding(specifier, importer))
    );
  }

  private at(path: string): string | undefined {
    return this.exact.has(path) ? path : this.files.get(path.replace(/\/$/, '').replace(SOURCE_EXTENSION, ''));
  }

  private first(paths: string[]): string | undefined {
    return paths.map((path) => this.at(path)).find(Boolean);
  }

  private inPackage(name: string, subpath: string): string | undefined {
    const found = this.packages.get(name);
    const entries = subpath ? [subpath, `src/${subpath}`] : (found?.entries ?? []);
    return found && this.first(entries.map((entry) => posix.join(found.directory, entry)));
  }

  private byAlias(specifier: string, importer: string): string | undefined {
    const { base, paths } = this.aliasesIn(posix.dirname(importer));
    const candidates = paths.flatMap(([pattern, targets]) => {
      const [prefix, suffix] = pattern.split('*');
      if (suffix === undefined) return pattern === specifier ? targets : [];
      const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
      return specifier.startsWith(prefix) && specifier.endsWith(suffix)
        ? targets.map((target) => target.replace('*', () => middle))
        : [];
    });
    return this.first(base === undefined ? candidates : [...candidates, posix.join(base, specifier)]);
  }

  /** Bundlers and AMD loaders search folders that only their configuration knows, so one file that ends so is taken. */
  private byEnding(specifier: string, importer: string): string | undefined {
    const ending = specifier.replace(/^([@~#]\/|\/|resource:\/+)/, '').replace(SOURCE_EXTENSION, '');
    const matches = (this.pathsByName.get(posix.basename(ending)) ?? []).filter((stem) =>
      `/${stem}`.endsWith(`/${ending}`),
    );
    const file = matches.length === 1 ? this.files.get(matches[0]) : undefined;
    return file === importer ? undefined : file;
  }

  private aliasesIn(directory: string): Aliases {
    let aliases = this.aliases.get(directory);
    if (!aliases) {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => this.readTsconfig(posix.join(directory, name), 0))
        .find(Boolean);
      aliases =
        own ??
        (directory === '.' || directory.endsWith('..') ? { paths: [] } : this.aliasesIn(posix.dirname(directory)));
      this.aliases.set(directory, aliases);
    }
    return aliases;
  }

  private readTsconfig(file: string, depth: number): Aliases | undefined {
    const absolute = join(this.project.root, file);
    if (depth > MOST_EXTENDS || !fs.statSync(absolute, { throwIfNoEntry: false })?.isFile()) return undefined;
    const config = (jsonc().parse(fs.readFileSync(absolute, 'utf8').replace(/^\uFEFF/, '')) ?? {}) as Tsconfig;
    const directory = posix.dirname(file);
    const parents = [config.extends].flat().filter((parent) => typeof parent === 'string');
    const inherited = parents
      .map((parent) => this.readTsconfig(posix.join(directory, parent.replace(/(\.json)?$/, '.json')), depth + 1))
      .findLast(Boolean);
    const { baseUrl, paths } = config.compilerOptions ?? {};
    const base = typeof baseUrl === 'string' ? posix.join(directory, baseUrl) : inherited?.base;
    const targetsOf = (targets: unknown): string[] =>
      [targets].flat().map((target) => posix.join(base ?? directory, String(target)));
    return {
      base,
      paths: paths
        ? Object.entries(paths).map(([pattern, targets]) => [pattern, targetsOf(targets)])
        : (inherited?.paths ?? []),
    };
  }
}
