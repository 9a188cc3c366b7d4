// What the tsconfig.json or jsconfig.json that applies to a file says about its imports.
/* eslint-disable @typescript-eslint/no-require-imports */
import fs from 'node:fs';
import path from 'node:path';
import type { TsConfigJson, TsConfigResult } from 'get-tsconfig';
import { jsonc } from '../../../base/lazy.ts';
import { readHint } from '../../../workspace/encoding.ts';

export interface ImportSettings {
  /** The absolute paths that `paths` and `baseUrl` give for a specifier, best first. */
  pathsOf(specifier: string): string[];
  suffixes: readonly string[];
  conditions: readonly string[];
}

interface Tsconfig extends ImportSettings {
  includes(file: string): boolean;
  references: string[];
}

const NO_SETTINGS: ImportSettings = { pathsOf: () => [], suffixes: [''], conditions: [] };
const library = (): typeof import('get-tsconfig') => require('get-tsconfig');

export class Tsconfigs {
  private readonly root: string;
  private readonly byFile = new Map<string, Tsconfig | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  /** As an editor chooses: the nearest, unless a project that it refers to includes the file. */
  settingsOf(importer: string): ImportSettings {
    const file = path.join(this.root, importer);
    for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
      const nearest = this.at(path.join(folder, 'tsconfig.json')) ?? this.at(path.join(folder, 'jsconfig.json'));
      if (nearest) return this.referredFrom(nearest, file) ?? nearest;
      if (folder === this.root || folder === path.dirname(folder)) return NO_SETTINGS;
    }
  }

  private referredFrom(top: Tsconfig, file: string): ImportSettings | undefined {
    if (top.references.length === 0 || top.includes(file)) return undefined;
    const references = new Set(top.references);
    for (const reference of references) {
      const referred = this.at(reference);
      if (referred?.includes(file))
        return { ...referred, pathsOf: (specifier) => [...referred.pathsOf(specifier), ...top.pathsOf(specifier)] };
      for (const next of referred?.references ?? []) references.add(next);
    }
    return undefined;
  }

  private at(file: string): Tsconfig | undefined {
    if (!this.byFile.has(file)) {
      // Set first, so that a circle of `extends` ends.
      this.byFile.set(file, undefined);
      if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) this.byFile.set(file, this.read(file));
    }
    return this.byFile.get(file);
  }

  private read(file: string): Tsconfig | undefined {
    try {
      return describe({ path: file, config: library().parseTsconfig(file) });
    } catch {
      return this.readInPart(file);
    }
  }

  /** A fresh checkout lacks the packages and generated files that `extends` names, and the rest still counts. */
  private readInPart(file: string): Tsconfig | undefined {
    try {
      const text = readHint(file).replaceAll('${configDir}', '.');
      const { extends: extended = [], ...config } = jsonc().parse(text) as TsConfigJson;
      const parents = [extended]
        .flat()
        .flatMap((parent) => this.at(path.resolve(file, '..', parent.replace(/(\.json)?$/, '.json'))) ?? []);
      const compilerOptions = { baseUrl: config.compilerOptions?.paths && '.', ...config.compilerOptions };
      const own = describe({ path: file, config: { ...config, compilerOptions } });
      const all = [own, ...parents.reverse()];
      return { ...own, pathsOf: (specifier) => all.flatMap((each) => each.pathsOf(specifier)) };
    } catch {
      // The imports that needed it are reported as unresolved.
      return undefined;
    }
  }
}

function describe(tsconfig: TsConfigResult): Tsconfig {
  const { compilerOptions = {}, references = [] } = tsconfig.config;
  const { createFilesMatcher, createPathsMatcher } = library();
  // Bundlers apply the same paths to the JS files beside the TypeScript.
  const config = { ...tsconfig.config, compilerOptions: { ...compilerOptions, allowJs: true } };
  const matches = createFilesMatcher({ ...tsconfig, config }, true);
  return {
    pathsOf: createPathsMatcher(tsconfig) ?? NO_SETTINGS.pathsOf,
    suffixes: compilerOptions.moduleSuffixes ?? NO_SETTINGS.suffixes,
    conditions: compilerOptions.customConditions ?? [],
    includes: (file) => matches(file.replace(/\.(vue|svelte)$/, '.ts')) !== undefined,
    references: references.map((reference) =>
      path.resolve(tsconfig.path, '..', reference.path, reference.path.endsWith('.json') ? '' : 'tsconfig.json'),
    ),
  };
}
