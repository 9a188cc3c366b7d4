// The generated files that a project has.
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE, type Project } from '../config/config.ts';
import { SourceError, UserError } from '../base/errors.ts';
import { readSource } from '../workspace/encoding.ts';
import { findSources } from '../sources/find.ts';
import { ancestorsOf } from '../workspace/paths.ts';
import type { Source } from '../workspace/source.ts';
import { readStamp, RUNTIME_VERSION } from '../sources/stamp.ts';

const GENERATED_NAME = /(^|\/)[^/]*i18n[^/]*\.([cm]?[jt]s|h)$/;
/** A copy that a build made is not the source. */
const COPIES = new Set([
  'generated',
  'ignored by git',
  'minified',
  'vendored',
  'in a hidden folder',
  'link to another source',
  'test',
]);

export function findGeneratedFiles(project: Project): Source[] {
  const { files, skipped } = findSources(project, [project.root]);
  const candidates = [...files, ...skipped.filter(({ reason }) => !COPIES.has(reason)).map(({ file }) => file)];
  return candidates
    .filter((file) => GENERATED_NAME.test(file) && !isInOtherProject(project, file))
    .sort()
    .flatMap((file) => {
      const source = readIfSource(project, file);
      const stamp = source && readStamp(source.text);
      if (!source || !stamp) return [];
      if (stamp.version > RUNTIME_VERSION)
        throw new UserError(`${file} comes from a newer gettextify. Upgrade gettextify.`);
      return [source];
    });
}

/** The JS runtime itself, rather than its declarations, its JSX part or the C header. */
export function isJsRuntime({ file }: Source): boolean {
  return !/-(jsx|catalogs|vue|svelte|page)\.|\.d\.[cm]?ts$|\.h$/.test(path.basename(file));
}

export function readIfSource(project: Project, file: string): Source | undefined {
  try {
    return readSource(project, file);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function isInOtherProject({ root }: Project, file: string): boolean {
  const folders = ancestorsOf(path.dirname(path.join(root, file)));
  return folders.slice(0, folders.indexOf(root)).some((folder) => fs.existsSync(path.join(folder, CONFIG_FILE)));
}
