import path from 'node:path';
import { parseArgs } from 'node:util';
import { openProject } from '../config/project.ts';
import { catalogCommands } from './specs/catalog.ts';
import { reportCommands } from './specs/report.ts';
import { reviewCommands } from './specs/review.ts';

const COMMANDS = [...reportCommands, ...reviewCommands, ...catalogCommands];

export async function main([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) return 2;
  const options = Object.fromEntries(Object.entries(command.options).map(([key, { value }]) => [key, { type: value ? 'string' as const : 'boolean' as const }]));
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const paths = (positionals.length > 0 ? positionals : ['.']).map((given) => path.resolve(given));
  return (await command.load()).run({ project: openProject('.'), operands: positionals, paths, options: values });
}
