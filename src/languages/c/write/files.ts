import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../../../errors.ts';

/** The text of a file of the project, if there is such a file. */
export function readIfPresent(root: string, file: string): string | undefined {
  try {
    return fs.readFileSync(path.join(root, file), 'utf8');
  } catch (error) {
    if (/^E(NOENT|NOTDIR|ISDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
