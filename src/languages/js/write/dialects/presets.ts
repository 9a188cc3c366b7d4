// The dialects of other libraries. What a preset leaves out is spelled as for the gettext family.
import type { Config } from '../../../../config/config.ts';
import type { Dialect } from './dialect.ts';
import { TTAG } from './ttag.ts';
import { WORDPRESS } from './wordpress.ts';

const GJS: Partial<Dialect> = {
  providers: {
    _: { specifier: 'gettext', exported: 'gettext', expression: 'imports.gettext.gettext' },
    ngettext: { specifier: 'gettext', exported: 'ngettext', expression: 'imports.gettext.ngettext' },
    C_: { specifier: 'gettext', exported: 'pgettext', expression: 'imports.gettext.pgettext' },
  },
};

export const PRESETS: Partial<Record<Config['preset'], Partial<Dialect>>> = {
  gjs: GJS,
  ttag: TTAG,
  wordpress: WORDPRESS,
};
