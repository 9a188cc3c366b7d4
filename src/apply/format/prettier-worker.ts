// Formats texts with the Prettier whose path it is given, version 2 or 3, and answers in the order of the jobs.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { readManifest } from '../../config/packages.ts';
import { flagsInScripts } from './prettier-flags.ts';

export interface Job {
  path: string;
  text: string;
  /** From the file's own folder up to the top of its repository. */
  folders: string[];
}

/** Empty for a file that Prettier ignores or does not know. */
export interface Answer {
  text?: string;
  complaint?: string;
}

const flags = flagsInScripts(readManifest(process.cwd())?.scripts);

async function format({ path: filepath, text, folders }: Job): Promise<Answer> {
  const prettier: typeof import('prettier') = createRequire(import.meta.url)(process.argv[2]);
  const ignorePaths = flags.ignorePaths ?? folders.map((folder) => path.join(folder, '.prettierignore'));
  for (const ignorePath of ignorePaths.filter((file) => fs.existsSync(file)))
    if ((await prettier.getFileInfo(filepath, { ignorePath })).ignored) return {};
  const configured = await prettier.resolveConfig(filepath, { config: flags.config, editorconfig: true });
  try {
    return { text: await prettier.format(text, { ...configured, ...flags.options, filepath }) };
  } catch (error) {
    if (messageOf(error).startsWith('No parser could be inferred')) return {};
    throw error;
  }
}

let turn = Promise.resolve();
process.on('message', (job: Job) => {
  turn = turn.then(async () => {
    process.send?.(await format(job).catch((error): Answer => ({ complaint: messageOf(error) })));
  });
});
