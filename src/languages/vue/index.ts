// Vue's single-file components. docs/vue.md says what becomes of them.
import { messageOf } from '../../base/errors.ts';
import { kindOf } from '../../sources/kinds.ts';
import type { Host } from '../templates/host.ts';
import { adoptStyle } from '../templates/write/scripts.ts';
import { spellingIn } from '../templates/write/spelling.ts';
import { parseVue } from './parse.ts';
import { linkPlugin } from './plugin.ts';
import { readVue } from './read/file.ts';
import { VUE_STYLE } from './write/style.ts';
import { support } from './write/support.ts';

export const vue: Host = {
  read: readVue,
  link(program) {
    adoptStyle(program, ({ file }) => kindOf(file) === 'vue');
    linkPlugin(program);
  },
  ...spellingIn(VUE_STYLE),
  support,
  verify(source, edited) {
    try {
      parseVue({ ...source, text: edited }, false);
      return undefined;
    } catch (error) {
      return `the result ${messageOf(error)}`;
    }
  },
};
