/**
 * Which argument of a marker is the message. `plural` is (one, many, count), and `format` is (message, ...values).
 * The `named` ones end in an object of values for `{name}`.
 */
export type MarkerKind = 'first' | 'last' | 'plural' | 'format' | 'named' | 'named plural';
export type Markers = Record<string, MarkerKind>;

export const LANGUAGES = ['js', 'c', 'qt', 'vue', 'ui'] as const;
export type CorpusLanguage = (typeof LANGUAGES)[number];

export interface CorpusProject {
  name: string;
  language: CorpusLanguage;
  /** A source package of Debian 12. */
  debian?: string;
  npm?: string;
  /** The package has its sources only inside its source maps. */
  sourceMaps?: boolean;
  /** The folder of the sources in the package. */
  folder: string;
  /** The project's markers by callee. In C, those beyond the usual ones. */
  markers?: Markers;
  /** A pattern for the files to leave out, such as generated code and the project's own gettext runtime. */
  exclude?: string;
  /** Patterns, each with its replacement, for the traces of markers that stripping leaves. */
  replace?: Record<string, string>;
  /** It helps to fit the weights, and has a mean of its own. */
  isExtra?: boolean;
}

const WORDPRESS: Markers = { __: 'first', _x: 'first', _n: 'plural', _nx: 'plural' };

const JUPYTER: Markers = Object.fromEntries(
  ['trans', 'this._trans', 'this.trans', 'props.trans'].flatMap((bundle) => [
    [`${bundle}.__`, 'format'],
    [`${bundle}._n`, 'plural'],
  ]),
);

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
  {
    name: 'converse',
    language: 'js',
    npm: 'converse.js@14.0.0',
    folder: 'src',
    exclude: String.raw`(^|/)(dist/|types/|i18n\b)`,
    markers: { __: 'format', '_converse.__': 'format', ___: 'first', '_converse.___': 'first' },
    replace: {
      [String.raw`^ *const \{[ _,]+\} = _converse;\n`]: '',
      [String.raw`(?<=const \{ )__, `]: '',
      "(?<!=|=\")\\$\\{'([^'`\\\\]*)'\\}": '$1',
      [String.raw`\bi18n_(?=\w)`]: 's_',
    },
  },
  fromDebian('l3afpad'),
  fromDebian('nano'),
  fromDebian('wget'),
  fromDebian('aptitude', { markers: { W_: 'first', P_: 'first' } }),
  fromDebian('mousepad', { folder: 'mousepad' }),
  fromDebian('tar'),
  fromDebian('supertux', {
    exclude: String.raw`^(scripting/wrapper|util/gettext)\.`,
    markers: { __: 'plural' },
    replace: { '^#include "util/gettext.hpp".*\\n': '' },
  }),
  fromDebian('geeqie', { exclude: String.raw`^intl\.h`, replace: { '^#include "intl.h".*\\n': '' } }),
  fromDebian('dnsmasq', { replace: { '^#define gettext_noop.*\\n': '' } }),
  fromDebian('pioneers', { folder: '.' }),
  fromDebian('hexchat'),
  fromDebian('thunar', { folder: 'thunar' }),
  fromDebian('make', { debian: 'make-dfsg', exclude: String.raw`^gettext\.h` }),
  fromDebian('aria2'),
  fromDebian('freedroid', { debian: 'freedroidrpg', markers: { D_: 'first', L_: 'first' } }),
  fromDebian('inkscape', { language: 'ui', folder: 'share/ui' }),
  fromDebian('gnome-cc', { language: 'ui', debian: 'gnome-control-center', folder: 'panels' }),
  fromDebian('keepassxc', { language: 'qt', exclude: '^thirdparty/' }),
  fromNextcloud('nc-vue', '@nextcloud/vue@9.13.0', 'src', {
    '^<docs>[^]*</docs>\\n': '',
    [String.raw`(?<== )t\(('.*')\)`]: '$1',
    [String.raw`(?<=\w)Translated\b`]: 'Value',
  }),
  fromNextcloud('nc-dialogs', '@nextcloud/dialogs@7.5.0', 'lib'),

  extraFromNpm('wp-blocks', '@wordpress/block-library@9.0.0', WORDPRESS),
  extraFromNpm('woocommerce', '@woocommerce/components@12.0.0', WORDPRESS),
  extraFromNpm('jupyter-nb', '@jupyterlab/notebook-extension@4.6.4', JUPYTER),
  extraFromNpm('jupyter-fb', '@jupyterlab/filebrowser@4.1.0', JUPYTER),
  extraFromNpm('ckeditor', '@ckeditor/ckeditor5-table@41.4.2', { t: 'first', 'this.t': 'first', 'editor.t': 'first' }),
  fromDebian('psmisc', { isExtra: true, exclude: String.raw`^i18n\.h`, replace: { '^#include "i18n.h".*\\n': '' } }),
  fromDebian('findutils', { isExtra: true, folder: '.', exclude: '^(?!(find|xargs|locate|lib)/)' }),
  fromDebian('apt-private', { isExtra: true, debian: 'apt', folder: 'apt-private' }),
];

function fromDebian(name: string, rest: Partial<CorpusProject> = {}): CorpusProject {
  return { name, language: 'c', debian: name, folder: 'src', ...rest };
}

function fromNextcloud(name: string, npm: string, folder: string, more: Record<string, string> = {}): CorpusProject {
  const replace = { [String.raw`^\s*[nt],\n`]: '', ...more };
  const markers: Markers = { t: 'named', n: 'named plural' };
  return { name, language: 'vue', npm, folder, sourceMaps: true, exclude: String.raw`(^|/)l10n\.`, markers, replace };
}

function extraFromNpm(name: string, npm: string, markers: Markers): CorpusProject {
  return { name, language: 'js', npm, folder: 'src', markers, isExtra: true };
}
