import fs from 'node:fs';
import path from 'node:path';
import { messageOf, suggestion, UserError } from '../base/errors.ts';
import { ancestorsOf, isWithin } from '../workspace/paths.ts';

/** The absolute path of an operand. Throws a UserError, with the nearest path that exists, if there is no such file. */
export function resolveOperand(given: string): string {
  if (given === '') throw new UserError('A path is empty.');
  const absolute = path.resolve(given);
  let real: string;
  try {
    real = fs.realpathSync(absolute);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT' && code !== 'ENOTDIR') throw new UserError(`"${given}" cannot be read: ${messageOf(error)}`);
    throw new UserError(`"${given}" does not exist.${hintFor(given)}`);
  }
  // A shell's $PWD may reach the working directory through a link.
  return !isWithin(process.cwd(), absolute) && isWithin(process.cwd(), real) ? real : absolute;
}

function hintFor(given: string): string {
  if (given === '-') return ' Standard input is not read: name files or folders.';
  if (given.includes('*')) return ' Name files or folders; globs go under "include" in gettextify.config.json.';
  const absolute = path.resolve(given);
  const folder = ancestorsOf(absolute).find((candidate) => fs.existsSync(candidate)) as string;
  const [name, ...rest] = path.relative(folder, absolute).split(path.sep);
  let siblings: string[];
  try {
    siblings = fs.readdirSync(folder);
  } catch {
    return '';
  }
  const meant =
    siblings.find((sibling) => sibling.toLowerCase() === name.toLowerCase()) ??
    /"(.*)"/s.exec(suggestion(name, siblings))?.[1];
  if (!meant || meant === name) return '';
  const corrected = path.join(folder, meant, ...rest);
  return ` Did you mean "${path.isAbsolute(given) ? corrected : path.relative('.', corrected)}"?`;
}
