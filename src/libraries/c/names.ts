// What a name suggests, for code that cannot be seen.
import type { Role } from '../../flow/facts.ts';
import { patterns } from './library.ts';

const DEBUGGING = new Set(patterns('debug dbg trace assert assertion debugf tracef'));
const LOGGING = new Set(patterns('log logf logger logging syslog dump'));
const SHOWING = new Set(patterns(`
  error err errno errorf warn warning fatal die message msg label title subtitle text tooltip tip hint print println puts show display dialog
  dialogs notice notify prompt alert button checkbutton radiobutton menu caption description desc descr usage help ask confirm say report
  progress heading markup banner status statusbar comments summary question blurb doc explanation reason
`));
const DATA = new Set(patterns(`
  key keys lookup find cmp compare equal equals match matches open path file filename dir exec sql query config conf cfg setting settings pref prefs
  property prop attr attribute signal connect icon style font regex pattern parse send hash xml json get has is exists env action id type url uri
  cmd command binding bindings accel mime ext extension charset encoding color colour token keyword tag stock
`));
const BUILDING = /printf|^(str)?n?dup$|strdup|^(format|fmt|concat|strconcat|escape|transcode|convert|utf8|quote|compose|join|str|string|wstring|ustring|trim|wrap)$/;

const wordsByName = new Map<string, string[]>();

function wordsOf(name: string): string[] {
  let words = wordsByName.get(name);
  if (!words) wordsByName.set(name, words = (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? []).map((word) => word.toLowerCase()));
  return words;
}

/** For developers only, wherever it prints. */
export function isDebugName(name: string): boolean {
  return wordsOf(name).some((word) => DEBUGGING.has(word) || /^(debug|dbg)/.test(word));
}

export function isLogName(name: string): boolean {
  return isDebugName(name) || wordsOf(name).some((word) => LOGGING.has(word));
}

export function isBuilderName(name: string): boolean {
  return wordsOf(name).some((word) => BUILDING.test(word));
}

/** The last telling word decides: `error_file` is a file, and `file_error` an error. */
export function roleOfName(name: string): Role {
  if (isLogName(name)) return 'log';
  const telling = wordsOf(name).findLast((word) => [word, word.replace(/s$/, '')].some((form) => SHOWING.has(form) || DATA.has(form)));
  if (!telling) return 'unknown';
  return SHOWING.has(telling) || SHOWING.has(telling.replace(/s$/, '')) ? 'named-display' : 'data';
}

/** The points that a variable's, field's or parameter's name gives to the text in it. */
export function biasOfName(name: string): number {
  const role = roleOfName(name);
  if (role === 'unknown') return 0;
  return role === 'named-display' ? 1 : -1;
}
