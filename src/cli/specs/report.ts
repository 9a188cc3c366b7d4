import type { Command, Option } from '../command.ts';
import { FORMATS } from '../../report/formats.ts';

const format: Option = { description: 'The form of the report (default: text)', value: 'FORMAT', choices: FORMATS };
const since: Option = {
  description: 'Report only what is new since the merge base with this git revision',
  value: 'REV',
};

export const reportCommands: Command[] = [
  {
    name: 'scan',
    operands: '[paths]',
    summary: 'Report what apply would change, and write nothing',
    options: {
      format,
      level: {
        description: 'The lowest level to propose unreviewed (default: likely)',
        value: 'LEVEL',
        choices: ['reviewed', 'sure', 'likely'],
      },
      since,
    },
    examples: [
      'gettextify scan src',
      'gettextify scan --format html > report.html',
      'gettextify scan --level sure --format diff | git apply',
    ],
    load: () => import('../commands/scan.ts'),
  },
  {
    name: 'check',
    operands: '[paths]',
    summary: 'Exit with 1 on unmarked text or a wrong use of a marker',
    options: { format, since },
    examples: ['gettextify check', 'gettextify check --since origin/main --format github'],
    load: () => import('../commands/check.ts'),
  },
];
