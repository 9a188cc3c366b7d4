import { parseArgs } from 'node:util';
import { suggestion, UserError } from '../base/errors.ts';
import type { Command, Invocation, Option } from './command.ts';

export type Arguments = Pick<Invocation, 'operands' | 'options' | 'lists'>;

/** Reads a command's arguments. `commands` serves to say where a misplaced option belongs. */
export function parseArguments(command: Command, args: string[], commands: readonly Command[]): Arguments {
  const types = Object.entries(command.options).map(([name, { value }]) => [
    name,
    { type: value ? 'string' : 'boolean' },
  ]);
  // Not strict: its own messages offer no suggestions.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const parsed: Arguments = { operands: [], options: {}, lists: {} };
  for (const token of tokens) {
    if (token.kind === 'positional') parsed.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const typed = args[token.index].split('=')[0];
    if (!typed.startsWith('--') || !Object.hasOwn(command.options, token.name))
      throw unknownOption(typed, command, commands);
    const isNextOption = !token.inlineValue && token.value?.startsWith('--');
    parsed.options[token.name] = valueOf(typed, command.options[token.name], isNextOption ? undefined : token.value);
    if (command.options[token.name].repeats) (parsed.lists[token.name] ??= []).push(String(token.value));
  }
  if (!command.operands && parsed.operands.length > 0)
    throw new UserError(`${command.name} takes no arguments, but was given "${parsed.operands[0]}".`);
  return parsed;
}

function valueOf(flag: string, { value, choices }: Option, given: string | undefined): string | boolean {
  if (!value) {
    if (given !== undefined) throw new UserError(`${flag} takes no value.`);
    return true;
  }
  if (!given)
    throw new UserError(`${flag} needs a value: ${choices ? `one of ${choices.join(', ')}` : `${flag} ${value}`}.`);
  if (choices && !choices.includes(given)) {
    throw new UserError(`${flag} must be one of ${choices.join(', ')}, not "${given}".${nearest(given, choices)}`);
  }
  return given;
}

function unknownOption(typed: string, command: Command, commands: readonly Command[]): UserError {
  const name = typed.replace(/^-+/, '');
  const owners = commands.filter(({ options }) => Object.hasOwn(options, name));
  const flags = [...Object.keys(command.options), 'help', 'version'].map((option) => `--${option}`);
  let hint = nearest(`--${name}`, flags);
  if (owners.length > 0 && !owners.includes(command))
    hint = ` It belongs to ${new Intl.ListFormat('en-GB').format(owners.map((owner) => owner.name))}.`;
  else if (!hint && name === 'dry-run') hint = ' "gettextify scan" is the dry run.';
  return new UserError(`${command.name} has no option ${typed}.${hint || ` See "gettextify ${command.name} --help".`}`);
}

/** A suggestion that prefers swapped letters and abbreviations, which edit distance overrates. */
export function nearest(word: string, known: readonly string[]): string {
  const lower = word.toLowerCase();
  const lettersOf = (text: string): string => [...text.toLowerCase()].sort().join('');
  const meant =
    known.find((candidate) => lettersOf(candidate) === lettersOf(lower)) ??
    known.find((candidate) => candidate.startsWith(lower));
  return suggestion(meant ?? lower, known);
}
