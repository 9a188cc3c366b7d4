import { currentLanguages, getLanguages } from './languages.ts';
import { find, translate } from './lookup.ts';
import { DOMAIN, has, IS_LIBRARY, state } from './state.ts';

/** Translates a text. Anything else, and any text without a translation, comes back as it is. */
export function _<T>(text: T): T {
  return translate(ownDomain(), text);
}

/** Marks a text for extraction only. Pass it to _() where it is shown. */
export function N_<T>(text: T): T {
  return text;
}

/** Translates a text whose meaning depends on a context. */
export function C_<T>(context: string, text: T): T {
  return translate(ownDomain(), text, context);
}

/** Marks a text in a context for extraction only. Pass it to C_() where it is shown. */
export function NC_<T>(_context: string, text: T): T {
  return text;
}

/** Translates 'context|text'. The context is never shown. */
export function Q_(text: string): string {
  const bar = typeof text === 'string' ? text.indexOf('|') : -1;
  if (bar < 0) return _(text);
  const prefix = text.slice(0, bar + 1);
  const found = find(ownDomain(), text, 1) || C_(text.slice(0, bar), text.slice(bar + 1));
  return found.indexOf(prefix) === 0 ? found.slice(prefix.length) : found;
}

/** Translates in the application's domain. */
export function D_<T>(text: T): T {
  return translate(textdomain(), text);
}

/** Translates in this code's own domain, or else in the application's. */
export function L_<T>(text: T): T {
  return typeof text === 'string' && find(ownDomain(), text, 1) ? _(text) : D_(text);
}

export function gettext<T>(text: T): T {
  return _(text);
}

/** The form of a text that suits the number n. */
export function ngettext(one: string, many: string, n: unknown): string {
  return find(ownDomain(), one, n) || (n === 1 ? one : many);
}

export function pgettext<T>(context: string, text: T): T {
  return C_(context, text);
}

export function npgettext(context: string, one: string, many: string, n: unknown): string {
  return find(ownDomain(), context + '\x04' + one, n) || (n === 1 ? one : many);
}

export function dgettext<T>(domain: string | null, text: T): T {
  return translate(domain || textdomain(), text);
}

export function dngettext(domain: string | null, one: string, many: string, n: unknown): string {
  return find(domain || textdomain(), one, n) || (n === 1 ? one : many);
}

export function dpgettext<T>(domain: string | null, context: string, text: T): T {
  return translate(domain || textdomain(), text, context);
}

export function dnpgettext(domain: string | null, context: string, one: string, many: string, n: unknown): string {
  return find(domain || textdomain(), context + '\x04' + one, n) || (n === 1 ? one : many);
}

/** Like dgettext, in the languages of another locale category, such as 'LC_TIME'. */
export function dcgettext(domain: string | null, text: string, category: string): string {
  return find(domain || textdomain(), text, 1, getLanguages(category)) || text;
}

/** Returns the application's domain, after setting it if one is given. */
export function textdomain(domain?: string | null): string {
  if (typeof domain === 'string') state.domain = domain;
  return state.domain || state.application || DOMAIN;
}

let followsApplication = false;

/** Keeps a library untranslated whenever the application has no catalog for the language, as g_dgettext does. */
export function followApplication(follow?: boolean): void {
  followsApplication = follow !== false;
}

function ownDomain(): string {
  if (!IS_LIBRARY) return state.domain || DOMAIN;
  const application = state.domain || state.application;
  if (!followsApplication || !application) return DOMAIN;
  const languages = currentLanguages();
  const catalogs = state.catalogs[application] || {};
  const isEnglish = /^en(?![a-z])/.test(languages[0] || '');
  return isEnglish || languages.some((language) => has(catalogs, language)) ? DOMAIN : '';
}
