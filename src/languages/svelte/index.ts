// Svelte's components. docs/svelte.md says what becomes of them.
import { messageOf } from '../../base/errors.ts';
import { kindOf } from '../../sources/kinds.ts';
import type { Host } from '../templates/host.ts';
import { adoptStyle } from '../templates/write/scripts.ts';
import { spellingIn } from '../templates/write/spelling.ts';
import { parseSvelte } from './parse.ts';
import { readSvelte } from './read/file.ts';
import { SVELTE_STYLE } from './write/style.ts';
import { support } from './write/support.ts';

export const svelte: Host = {
  read: readSvelte,
  link: (program) => adoptStyle(program, ({ file }) => kindOf(file) === 'svelte'),
  ...spellingIn(SVELTE_STYLE),
  support,
  verify(source, edited) {
    try {
      parseSvelte({ ...source, text: edited });
      return undefined;
    } catch (error) {
      return `the result ${messageOf(error)}`;
    }
  },
};
