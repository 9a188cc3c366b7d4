// Svelte's components. docs/svelte.md says what becomes of them.
import { kindOf } from '../../sources/kinds.ts';
import type { Host } from '../templates/host.ts';
import { adoptStyle } from '../templates/write/scripts.ts';
import { spellingIn } from '../templates/write/spelling.ts';
import { linkRoutes, readSvelte } from './read/file.ts';
import { SVELTE_STYLE } from './write/style.ts';
import { support } from './write/support.ts';
import { verify } from './write/verify.ts';

export const svelte: Host = {
  read: readSvelte,
  link(program) {
    adoptStyle(program, ({ file }) => kindOf(file) === 'svelte');
    linkRoutes(program);
  },
  ...spellingIn(SVELTE_STYLE),
  support,
  verify,
};
