// The library: scan a project, then apply the changes that you choose.
import path from 'node:path';
import type { Change, Choice } from './changes/change.ts';
import { planWrite, type Plan } from './changes/plan.ts';
import type { ScanResult } from './changes/scan-result.ts';
import { openProject } from './config/project.ts';
import { UserError } from './base/errors.ts';
import { scanProject, type Progress } from './scan/scan.ts';
import { wasWriteInterrupted } from './workspace/undo.ts';
import { writePlan } from './workspace/write.ts';

export type { Change, Choice, Entry, Level, Misuse, Step, Tweaks } from './changes/change.ts';
export type { Channel, CountedCause } from './changes/channels.ts';
export type { Location } from './base/location.ts';
export type { FileWrite } from './workspace/write.ts';
export type { Plan } from './changes/plan.ts';
export type { FailedFile } from './base/failure.ts';
export type { ScanResult } from './changes/scan-result.ts';
export type { Config } from './config/config.ts';
export { isAtLeast, LEVELS } from './changes/change.ts';
export { UserError };

export interface ScanOptions {
  /** Any folder of the project. The default is the working directory. */
  directory?: string;
  /** Files and folders, from `directory`. The default is all of it. */
  paths?: readonly string[];
  onProgress?: Progress;
}

/** Finds the changes at every level. It writes nothing, and takes no notice of a reviewer's decisions. */
export async function scan({ directory = '.', paths = ['.'], onProgress }: ScanOptions = {}): Promise<ScanResult> {
  const project = openProject(path.resolve(directory), paths);
  if (wasWriteInterrupted(project))
    throw new UserError(`A write in ${project.root} was interrupted. Run "gettextify undo" to roll it back.`);
  return scanProject(
    project,
    paths.map((given) => path.resolve(directory, given)),
    onProgress,
  );
}

/** What `apply` would write for these changes, imports and runtime included. */
export function plan(result: ScanResult, chosen: readonly (Change | Choice)[]): Plan {
  return planWrite(
    result,
    chosen.map((item) => ('change' in item ? item : { change: item })),
  );
}

/** Writes these changes, to all files or to none. `gettextify undo` takes them back. */
export function apply(result: ScanResult, chosen: readonly (Change | Choice)[]): Plan {
  const planned = plan(result, chosen);
  writePlan(result, planned);
  return planned;
}
