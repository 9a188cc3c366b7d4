// Gives each JS runtime of a project its catalogs.
import fs from 'node:fs';
import path from 'node:path';
import type { FailedFile } from '../base/failure.ts';
import type { Project } from '../config/config.ts';
import { packageOf } from '../config/packages.ts';
import { embeddedCatalogs, isGeneratedRuntime, readStamp } from '../sources/stamp.ts';
import type { Source } from '../workspace/source.ts';
import type { Replacement } from '../workspace/staging.ts';
import { catalogsFileOf, compiledText, variantOf, readCompiled, withEmbedded, type Compiled } from './compiled.ts';
import { findGeneratedFiles, isJsRuntime, readIfSource } from './installed.ts';

export interface RuntimeCatalog {
  language: string;
  /** The runtime's JSON for the messages that pass the test, which gets the files that use each. */
  jsonOf(isWanted: (users: readonly string[]) => boolean): string;
}

export interface CatalogOptions {
  /** The languages that keep the catalog that they have, as their .po file could not be read. */
  kept?: readonly string[];
  /** The language that a baked copy starts in. */
  language?: string;
}

export function runtimeCatalogFiles(
  project: Project,
  catalogs: readonly RuntimeCatalog[],
  { kept = [], language }: CatalogOptions = {},
): { files: Replacement[]; failed: FailedFile[] } {
  const runtimes = findGeneratedFiles(project).filter(isJsRuntime);
  const homeOf = (file: string): string => packageOf(project, file).directory;
  const homes = new Set(runtimes.map(({ file }) => homeOf(file)));
  const files: Replacement[] = [];
  const failed: FailedFile[] = [];
  for (const runtime of runtimes) {
    const target = targetOf(project, runtime);
    if ('message' in target) {
      failed.push(target);
      continue;
    }
    // A package with no runtime of its own may use any other's.
    const isServed = (user: string): boolean => homeOf(user) === homeOf(runtime.file) || !homes.has(homeOf(user));
    const isWanted = (users: readonly string[]): boolean => users.length === 0 || users.some(isServed);
    const old = kept.length > 0 ? readCompiled(target.old).catalogs.filter(([name]) => kept.includes(name)) : [];
    const fresh = catalogs.map((catalog): [string, string] => [catalog.language, catalog.jsonOf(isWanted)]);
    files.push({ file: target.file, bytes: Buffer.from(target.textOf({ catalogs: [...fresh, ...old], language })) });
  }
  return { files, failed };
}

interface Target {
  file: string;
  old: string;
  textOf(compiled: Compiled): string;
}

function targetOf(project: Project, { file, text, bom }: Source): Target | FailedFile {
  if (readStamp(text)?.version === 1) {
    if (embeddedCatalogs(text) !== undefined)
      return { file, old: text, textOf: (compiled) => (bom ? '\uFEFF' : '') + withEmbedded(text, compiled) };
    const remedy = '"gettextify runtime --force" restores it';
    return { file, message: `has lost its gettextify-catalogs marks, so no catalog was put in it; ${remedy}` };
  }
  const target = catalogsFileOf(file);
  const exists = fs.existsSync(path.join(project.root, target));
  const old = (exists && readIfSource(project, target)?.text) || '';
  if (exists && !isGeneratedRuntime(old))
    return {
      file: target,
      message: `is where the catalogs of ${file} go, but gettextify did not write it; move it away`,
    };
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const textOf = (compiled: Compiled): string =>
    compiledText(compiled, project.config.domain, variantOf(file, text)).replaceAll('\n', lineEnd);
  return { file: target, old, textOf };
}
