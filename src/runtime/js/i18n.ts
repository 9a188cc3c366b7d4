// The runtime that is written into projects. scripts/runtime.js joins these files, in this order, into one module that
// exports these names. They keep to ES2015 syntax and to the types of lib.es5, because legacy projects have old tools.
export type { Catalog, Compiled, Languages, Loader, PluralRule } from './state.ts';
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
export { escapeHtml, format, formatConcat, formatParts } from './format.ts';
export { followRequests, getLanguage, getLanguages, setLanguage, withLanguage } from './languages.ts';
export { onLanguageChange, onLookup } from './listeners.ts';
import './language-names.ts';
export { addCatalog, addCompiled, bindtextdomain, loadLanguage } from './loading.ts';
import './lookup.ts';
