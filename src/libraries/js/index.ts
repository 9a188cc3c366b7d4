import type { Library } from '../knowledge.ts';
import { argumentParsers, commandLine } from './command-line.ts';
import { componentKits } from './component-kits.ts';
import { dom } from './dom.ts';
import { frameworks } from './frameworks.ts';
import { gjs, shellMenus } from './gjs.ts';
import { jquery } from './jquery.ts';
import { language } from './language.ts';
import { loggers } from './loggers.ts';
import { otherI18n } from './other-i18n.ts';
import { services } from './services.ts';
import { toasts } from './toasts.ts';
import { vueAndSvelteKits } from './vue-kits.ts';

// A package's export is named as `package.export`, with `_` for `/` and `-`, and no `@`.
export const JS_LIBRARIES: readonly Library[] = [
  language,
  dom,
  jquery,
  vueAndSvelteKits,
  componentKits,
  toasts,
  frameworks,
  gjs,
  shellMenus,
  argumentParsers,
  commandLine,
  services,
  loggers,
  otherI18n,
];

/** A command's console is its user interface; anywhere else it is a log. */
export function consoleLibrary(isCommand: boolean): Library {
  return isCommand
    ? {
        displays: [
          'console.log',
          'console.info',
          'console.warn',
          'console.error',
          'console.group',
          'print',
          'printerr',
        ],
      }
    : {};
}
