// Vue's single-file components. docs/vue.md says what becomes of them.
import { kindOf } from '../../sources/kinds.ts';
import type { Host } from '../templates/host.ts';
import { adoptStyle } from '../templates/write/scripts.ts';
import { spellingIn } from '../templates/write/spelling.ts';
import { linkPlugin } from './plugin.ts';
import { readVue } from './read/file.ts';
import { VUE_STYLE } from './write/style.ts';
import { support } from './write/support.ts';
import { verify } from './write/verify.ts';

export const vue: Host = {
  read: readVue,
  link(program) {
    adoptStyle(program, ({ file }) => kindOf(file) === 'vue');
    linkPlugin(program);
  },
  ...spellingIn(VUE_STYLE),
  support,
  verify,
};
