// From arguments to a running command. Help and the version do not load this.
import fs from 'node:fs';
import path from 'node:path';
import { openProject } from '../config/project.ts';
import { UserError } from '../base/errors.ts';
import { isWithin } from '../workspace/paths.ts';
import { wasWriteInterrupted } from '../workspace/undo.ts';
import { nearest, parseArguments } from './arguments.ts';
import type { Command } from './command.ts';
import { resolveOperand } from './operands.ts';
import { restrainOptimiser } from './optimiser.ts';

/** Runs the command that `args` name, or else the default one. Resolves to the exit code. */
export async function runCommand(commands: readonly Command[], args: string[]): Promise<number> {
  const named = commands.find(({ name }) => name === args[0]);
  if (!named) refuseStrayCommand(commands, args);
  const command = named ?? defaultCommand(commands, args);
  const { operands, options, lists } = parseArguments(command, named ? args.slice(1) : args, commands);

  const takesPaths = /path|file/i.test(command.operands ?? '');
  const given = operands.map((operand) => (takesPaths ? resolveOperand(operand) : path.resolve(operand)));
  const directory = process.cwd();
  const project = openProject(directory, takesPaths ? given : []);
  if (project.root !== directory && (process.stderr.isTTY || !isWithin(project.root, directory))) {
    process.stderr.write(`The project's root is ${project.root}\n`);
  }
  if (!/^(review|apply|undo)$/.test(command.name) && wasWriteInterrupted(project)) {
    process.stderr.write(
      'warning: a write was interrupted, so the sources may be half migrated. "gettextify undo" rolls it back.\n',
    );
  }
  const { run } = await command.load();
  // Last, because Node's own modules lose their compiled code once a flag has changed.
  restrainOptimiser();
  return run({ project, operands, paths: given.length > 0 ? given : [directory], options, lists });
}

export function unknownCommand(commands: readonly Command[], word: string): UserError {
  const names = commands.map(({ name }) => name);
  return new UserError(
    `"${word}" is not a command.${nearest(word, names) || ` The commands are ${names.join(', ')}.`}`,
  );
}

/** Explains a word that is no path and was meant as a command. */
function refuseStrayCommand(commands: readonly Command[], args: string[]): void {
  const names = commands.map(({ name }) => name);
  const [first = ''] = args;
  if (/^[a-z]+$/i.test(first) && !fs.existsSync(first)) {
    const hint = nearest(first, [...names, ...fs.readdirSync('.')]) || ` The commands are ${names.join(', ')}.`;
    throw new UserError(`"${first}" is neither a command nor a path.${hint}`);
  }
  const late = args.find((word) => names.includes(word) && !fs.existsSync(word));
  if (late)
    throw new UserError(
      `The command comes first: gettextify ${late} ${args.filter((word) => word !== late).join(' ')}`,
    );
}

/** `review` in a terminal, unless an option that only `scan` has asks for a report. */
function defaultCommand(commands: readonly Command[], args: string[]): Command {
  const [scan, review] = ['scan', 'review'].map((name) => commands.find((command) => command.name === name) as Command);
  if (!process.stdin.isTTY || !process.stdout.isTTY) return scan;
  const flags = args.filter((word) => word.startsWith('--')).map((word) => word.slice(2).split('=')[0]);
  return flags.some((flag) => flag in scan.options && !(flag in review.options)) ? scan : review;
}
