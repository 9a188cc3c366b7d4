import fs from 'node:fs';
import path from 'node:path';

export function findTool(name) {
  return process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));
}

/** Skips the test, with the reason, when something that it needs is absent. In CI it fails instead. */
export function need(context, isPresent, what) {
  if (isPresent) return;
  if (process.env.CI) throw new Error(`${what} is not installed`);
  context.skip(`${what} is not installed`);
}

export function needTools(context, ...names) {
  for (const name of names) need(context, findTool(name), name);
}
