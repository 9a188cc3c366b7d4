import type { Library } from '../knowledge.ts';

/** Text that another i18n library has in hand already. */
export const otherI18n: Library = {
  data: [
    't',
    '$t',
    '.t',
    '.$t',
    'i18n',
    'i18n.*',
    'translate',
    '.translate',
    'formatMessage',
    '.formatMessage',
    'defineMessage',
    'defineMessages',
    '.getMessage',
    'lit_localize.msg',
  ],
};
