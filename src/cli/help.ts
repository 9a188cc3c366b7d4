import type { Command } from './command.ts';

const WIDTH = 80;
const HELP_ROW: Row = ['-h, --help', 'Show this help'];

type Row = [term: string, description: string];

export function overview(commands: readonly Command[]): string {
  return sections(
    'gettextify adds gettext markers to JavaScript, TypeScript, C and C++.',
    'Usage:\n' +
      table([
        ['gettextify [paths]', 'review in a terminal, otherwise scan'],
        ['gettextify <command> --help', "Show a command's options and examples"],
      ]),
    'Commands:\n' + table(commands.map((command) => [synopsis(command), command.summary])),
    'Options:\n' + table([HELP_ROW, ['-v, --version', 'Show the version']]),
    examples(commands.flatMap((command) => command.examples.slice(0, 1))),
    'Settings are optional, and live in gettextify.config.json.\nExit status: 0 for success, 1 when check finds something, 2 for an error.',
  );
}

export function commandHelp(command: Command): string {
  const rows = Object.entries(command.options).map(([name, { description, value, choices }]): Row => [
    value ? `--${name} ${value}` : `--${name}`,
    choices ? `${description.replace(/\.$/, '')}. One of: ${choices.join(', ')}` : description,
  ]);
  return sections(
    `Usage: gettextify ${synopsis(command)}${rows.length > 0 ? ' [options]' : ''}`,
    wrap(command.summary, WIDTH).join('\n'),
    'Options:\n' + table([...rows, HELP_ROW]),
    examples(command.examples),
  );
}

function synopsis({ name, operands }: Command): string {
  return operands ? `${name} ${operands}` : name;
}

function examples(lines: readonly string[]): string {
  return ['Examples:', ...lines].join('\n  ');
}

function sections(...parts: string[]): string {
  return `${parts.join('\n\n')}\n`;
}

function table(rows: readonly Row[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  return rows
    .map(
      ([term, description]) =>
        `  ${term}`.padEnd(indent) + wrap(description, WIDTH - indent).join(`\n${' '.repeat(indent)}`),
    )
    .join('\n');
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
