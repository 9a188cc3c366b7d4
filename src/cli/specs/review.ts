import type { Command, Option } from '../command.ts';

export const DEFAULT_VERIFY_RUNS = 100;

const WRITING: Record<string, Option> = {
  verify: {
    description: 'Run this build or test command before and after, and leave out the changes that make it fail',
    value: 'COMMAND',
  },
  'verify-runs': { description: `The most runs to spend on that (default: ${DEFAULT_VERIFY_RUNS})`, value: 'N' },
  'verify-timeout': {
    description: 'A run fails after this many seconds (default: ten times the first run, and at least 600)',
    value: 'N',
  },
  'no-format': { description: "Do not run the project's formatter, such as Prettier or clang-format" },
};

export const reviewCommands: Command[] = [
  {
    name: 'review',
    operands: '[paths]',
    summary: 'Accept or reject the changes in a terminal, then write them',
    options: WRITING,
    examples: ['gettextify review', 'gettextify review src/settings'],
    load: () => import('../commands/review.ts'),
  },
  {
    name: 'apply',
    operands: '[paths]',
    summary: 'Write what is accepted, and what is undecided at a level or above',
    options: {
      level: {
        description: 'The lowest level to write unreviewed (default: likely)',
        value: 'LEVEL',
        choices: ['reviewed', 'sure', 'likely'],
      },
      ...WRITING,
    },
    examples: ['gettextify apply src', 'gettextify apply src --level sure', 'gettextify apply --verify "npm test"'],
    load: () => import('../commands/apply.ts'),
  },
  {
    name: 'undo',
    summary: 'Restore the files as they were before the last write',
    options: {},
    examples: ['gettextify undo'],
    load: () => import('../commands/undo.ts'),
  },
  {
    name: 'decisions',
    operands: '[paths]',
    summary: 'List or clear the saved decisions',
    options: {
      only: { description: 'Only the decisions of one kind', value: 'KIND', choices: ['accepted', 'rejected'] },
      clear: { description: 'Forget them, so that review asks again' },
    },
    examples: ['gettextify decisions --only rejected', 'gettextify decisions src/settings --clear'],
    load: () => import('../commands/decisions.ts'),
  },
];
