import type { Command } from '../command.ts';

export const catalogCommands: Command[] = [
  {
    name: 'extract',
    operands: '[paths]',
    summary: 'Write the marked texts to po/<domain>.pot and merge them into po/*.po',
    options: { keywords: { description: 'Only print the options with which xgettext finds the same markers' } },
    examples: [
      'gettextify extract src',
      'gettextify extract po/POTFILES.in',
      'xgettext $(gettextify extract --keywords) src/*.c',
    ],
    load: () => import('../commands/extract.ts'),
  },
  {
    name: 'add-language',
    operands: '<languages>',
    summary: 'Start a catalog for each language, and list it in LINGUAS',
    options: {
      'plural-forms': {
        description: 'The Plural-Forms header, for a language whose rule is not built in',
        value: 'RULE',
      },
      compendium: {
        description: 'PO or MO files whose translations fill the new catalog',
        value: 'FILE…',
        repeats: true,
      },
    },
    examples: [
      'gettextify add-language fi pt_BR',
      'gettextify add-language fi --compendium /usr/share/locale/fi/LC_MESSAGES/*.mo',
      'gettextify add-language tlh --plural-forms "nplurals=1; plural=0;"',
    ],
    load: () => import('../commands/add-language.ts'),
  },
  {
    name: 'compile',
    summary: 'Check po/*.po and turn them into the catalogs that programs load',
    options: { lazy: { description: 'Keep the catalogs out of the JS runtime; the program loads the .json files' } },
    examples: ['gettextify compile', 'gettextify compile --lazy'],
    load: () => import('../commands/compile.ts'),
  },
  {
    name: 'status',
    summary: 'Show how much of each language is translated',
    options: { format: { description: 'How to print it (default: text)', value: 'FORMAT', choices: ['text', 'json'] } },
    examples: ['gettextify status', 'gettextify status --format json'],
    load: () => import('../commands/status.ts'),
  },
  {
    name: 'pseudo',
    summary: 'Write an accented, longer language that shows what is not marked',
    options: { language: { description: 'The name to give it (default: en_XA)', value: 'LANGUAGE' } },
    examples: ['gettextify pseudo && gettextify compile && LANGUAGE=en_XA node src/main.js'],
    load: () => import('../commands/pseudo.ts'),
  },
  {
    name: 'bake',
    summary: 'Copy the project with one language written into its sources',
    options: {
      language: { description: 'The language to write in', value: 'LANGUAGE' },
      out: { description: 'The folder for the copy', value: 'DIR' },
    },
    examples: ['gettextify bake --language fi --out build/fi'],
    load: () => import('../commands/bake.ts'),
  },
  {
    name: 'runtime',
    summary: 'Upgrade the generated i18n.js, i18n.ts or i18n.h',
    options: {
      diff: { description: 'Only show what would change' },
      force: { description: 'Replace an edited file too, and keep a copy of it' },
    },
    examples: ['gettextify runtime', 'gettextify runtime --diff'],
    load: () => import('../commands/runtime.ts'),
  },
];
