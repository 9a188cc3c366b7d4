// The runtime that is written into projects. scripts/runtime.js joins these files, in this order, into one module that
// exports these names. They keep to ES2015 syntax and to the types of lib.es5, because legacy projects have old tools.
export type { Catalog, Languages, Loader, PluralRule } from './state.ts';
export {
  _,
  C_,
  D_,
  dcgettext,
  dgettext,
  dngettext,
  dnpgettext,
  dpgettext,
  followApplication,
  gettext,
  L_,
  N_,
  NC_,
  ngettext,
  npgettext,
  pgettext,
  Q_,
  textdomain,
} from './markers.ts';
export { escapeHtml, format, formatConcat } from './format.ts';
export { getLanguages, setLanguage, withLanguage } from './languages.ts';
export { addCatalog, bindtextdomain, loadLanguage } from './loading.ts';
import './lookup.ts';
