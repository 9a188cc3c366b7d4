// The folder in which a project keeps its decisions, its lock and its undo journal.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from './files.ts';

export const STATE_FOLDER = '.gettextify';

export const PRETTIER_SHIELD = '.prettierrc';
/** They only serve the other files. */
const AUXILIARIES = ['.gitignore', PRETTIER_SHIELD];

const GITIGNORE = '# Only the decisions are meant to be committed.\n*\n!decisions.json\n!.gitattributes\n';

/** Replaces a file of the state folder in one step, so that no reader sees half of it. Call it under the lock. */
export function replaceStateFile(root: string, name: string, content: string | Buffer, { flush = false } = {}): void {
  const folder = path.join(root, STATE_FOLDER);
  const temporary = path.join(folder, 'next.tmp');
  attempt(`write ${STATE_FOLDER}/${name}`, () => {
    try {
      const gitignore = path.join(folder, '.gitignore');
      if (!fs.statSync(gitignore, { throwIfNoEntry: false })?.size) fs.writeFileSync(gitignore, GITIGNORE);
      fs.writeFileSync(temporary, content, { flush });
      const target = path.join(folder, name);
      fs.renameSync(temporary, fs.existsSync(target) ? fs.realpathSync(target) : target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** Removes the state folder if nothing of worth is in it, so that an undone write leaves no trace. */
export function tidyStateFolder(root: string): void {
  const folder = path.join(root, STATE_FOLDER);
  try {
    if (fs.readdirSync(folder).some((name) => !AUXILIARIES.includes(name))) return;
    for (const name of AUXILIARIES) fs.rmSync(path.join(folder, name), { force: true });
    fs.rmdirSync(folder);
  } catch {
    // Another run has just begun to use the folder, or has removed it.
  }
}
