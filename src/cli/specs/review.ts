import type { Command } from '../command.ts';

export const reviewCommands: Command[] = [
  {
    name: 'apply',
    operands: '[paths]',
    summary: 'Write the accepted changes, and the undecided ones at a level or above',
    options: { level: { description: 'The lowest level to write unreviewed (default: likely)', value: 'LEVEL', choices: ['reviewed', 'sure', 'likely'] } },
    examples: ['gettextify apply src', 'gettextify apply src --level sure'],
    load: () => import('../commands/apply.ts'),
  },
];
