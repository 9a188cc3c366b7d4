// The project's own Prettier. It runs in a process of its own, since its configuration and plugins are code.
import { fork, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Project } from '../../config/config.ts';
import { readManifest } from '../../config/packages.ts';
import { foldersAround } from '../../config/root.ts';
import { languageOf } from '../../sources/kinds.ts';
import { decodeSource, encodeLike } from '../../workspace/encoding.ts';
import { PATIENCE_MS, type Formatter, type RunningFormatter } from './formatter.ts';
import type { Answer, Job } from './prettier-worker.ts';

const CONFIG_NAME = /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+)$/;

export const prettier: Formatter = {
  name: 'Prettier',
  homeOf: ({ root }, file) =>
    languageOf(file) === 'c' ? undefined : foldersAround(root, file).find((folder) => usesPrettier(folder)),
  start(project, home) {
    const installed = foldersAround(project.root, path.relative(project.root, path.join(home, 'package.json')))
      .map((folder) => path.join(folder, 'node_modules/prettier/package.json'))
      .find((manifest) => fs.existsSync(manifest));
    return installed ? new PrettierProcess(project, home, path.dirname(installed)) : undefined;
  },
};

/** A Prettier that is only installed may belong to some dependency. */
function usesPrettier(folder: string): boolean {
  const { prettier: options, dependencies, devDependencies } = readManifest(folder) ?? {};
  if (options || [dependencies, devDependencies].some((list) => Object.hasOwn(list ?? {}, 'prettier'))) return true;
  try {
    return fs.readdirSync(folder).some((name) => CONFIG_NAME.test(name));
  } catch {
    // The write will create the folder.
    return false;
  }
}

class PrettierProcess implements RunningFormatter {
  private readonly project: Project;
  private readonly child: ChildProcess;
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private failure?: Answer;

  constructor(project: Project, home: string, installed: string) {
    this.project = project;
    const worker = fileURLToPath(new URL('./prettier-worker.js', import.meta.url));
    this.child = fork(worker, [installed], { cwd: home, execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    this.child.on('message', (answer: Answer) => this.waiting.shift()?.(answer));
    this.child.on('error', ({ message }) => this.fail(message));
    this.child.on('exit', () => this.fail('it ended without an answer'));
  }

  async format(file: string, bytes: Buffer): Promise<Buffer | undefined> {
    const { root, config } = this.project;
    const source = decodeSource(file, bytes, config.encoding);
    const job: Job = { path: path.join(root, file), text: source.text, folders: foldersAround(root, file) };
    const timer = setTimeout(() => this.stop(), PATIENCE_MS);
    const answer =
      this.failure ??
      (await new Promise<Answer>((resolve) => {
        this.waiting.push(resolve);
        this.child.send(job);
      }));
    clearTimeout(timer);
    if (answer.complaint !== undefined) throw new Error(answer.complaint);
    return answer.text === undefined ? undefined : encodeLike(source, answer.text);
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }

  private fail(complaint: string): void {
    this.failure ??= { complaint };
    for (const resolve of this.waiting.splice(0)) resolve(this.failure);
  }
}
