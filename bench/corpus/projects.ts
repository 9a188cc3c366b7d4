/** Which argument of a marker is the message. `plural` is (one, many, count), and `format` is (message, ...values). */
export type MarkerKind = 'first' | 'last' | 'plural' | 'format';
export type Markers = Record<string, MarkerKind>;

export interface CorpusProject {
  name: string;
  language: 'js' | 'c';
  /** A source package of Debian 12. */
  debian?: string;
  npm?: string;
  /** The folder of the sources in the package. */
  folder: string;
  /** The project's markers by callee. In C, those beyond the usual ones. */
  markers?: Markers;
}

const WORDPRESS: Markers = { __: 'first', _x: 'first', _n: 'plural', _nx: 'plural' };

export const PROJECTS: CorpusProject[] = [
  {
    name: 'cockpit',
    language: 'js',
    debian: 'cockpit',
    folder: 'pkg',
    markers: { _: 'last', C_: 'last', 'cockpit.gettext': 'last', 'cockpit.ngettext': 'plural' },
  },
  { name: 'wp-editor', language: 'js', npm: '@wordpress/editor@15.0.0', folder: 'src', markers: WORDPRESS },
  {
    name: 'wp-admin',
    language: 'js',
    debian: 'wordpress',
    folder: 'wp-admin/js',
    markers: { ...WORDPRESS, 'wp.i18n.__': 'first', 'wp.i18n._x': 'first', 'wp.i18n._n': 'plural' },
  },
  {
    name: 'gnome-shell',
    language: 'js',
    debian: 'gnome-shell',
    folder: 'js',
    markers: {
      _: 'first',
      N_: 'first',
      C_: 'last',
      NC_: 'last',
      'Gettext.gettext': 'first',
      ngettext: 'plural',
      'Gettext.ngettext': 'plural',
    },
  },
  { name: 'l3afpad', language: 'c', debian: 'l3afpad', folder: 'src' },
  { name: 'nano', language: 'c', debian: 'nano', folder: 'src' },
  { name: 'wget', language: 'c', debian: 'wget', folder: 'src' },
  { name: 'aptitude', language: 'c', debian: 'aptitude', folder: 'src', markers: { W_: 'first', P_: 'first' } },
];
