// `prettier --check .` would object to the journal and the decisions, and reads no ignore file below its own folder.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../config/config.ts';
import { readTextIfPresent } from '../../workspace/files.ts';
import { withLock } from '../../workspace/lock.ts';
import { PRETTIER_SHIELD, replaceStateFile, STATE_FOLDER } from '../../workspace/state-folder.ts';
import { DECISIONS_FILE } from '../../changes/decisions/format.ts';
import { prettier } from './prettier.ts';

/** Prettier takes every JSON file to have the pragma, but not every YAML file. */
export const SHIELD_OPTIONS =
  '# Keeps Prettier away from the files of this folder.\nparser: yaml\nrequirePragma: true\n';

/** Does nothing in a project that has no Prettier, or no state folder. */
export function hideStateFromPrettier(project: Project): void {
  const { root } = project;
  if (!fs.existsSync(path.join(root, STATE_FOLDER)) || !prettier.homeOf(project, 'package.json')) return;
  withLock(root, () => {
    if (!fs.existsSync(path.join(root, STATE_FOLDER, PRETTIER_SHIELD)))
      replaceStateFile(root, PRETTIER_SHIELD, SHIELD_OPTIONS);
    const ignored = readTextIfPresent(root, `${STATE_FOLDER}/.gitignore`);
    // It is committed where the decisions are.
    if (ignored && !ignored.includes(PRETTIER_SHIELD) && fs.existsSync(path.join(root, DECISIONS_FILE)))
      replaceStateFile(root, '.gitignore', `${ignored}!${PRETTIER_SHIELD}\n`);
  });
}
