// What a name suggests, for code that cannot be seen.
import type { Role } from '../../flow/facts.ts';
import { patterns } from '../../libraries/c/library.ts';

const DEBUGGING = new Set(patterns('debug dbg trace assert assertion debugf tracef'));
const LOGGING = new Set(patterns('log logf logger logging syslog dump'));
const SHOWING = new Set(
  patterns(`
  error err errno errorf warn warning fatal die message msg label title subtitle text tooltip tip hint print println puts show display dialog
  dialogs notice notify prompt alert button checkbutton radiobutton menu caption description desc descr usage help ask confirm say report
  progress heading markup banner status statusbar comments summary question blurb doc explanation reason
`),
);
const DATA = new Set(
  patterns(`
  key keys lookup find cmp compare equal equals match matches open path file filename dir exec sql query config conf cfg setting settings pref prefs
  property prop attr attribute signal connect icon style font regex pattern parse send hash xml json get has is exists env action id type url uri
  cmd command binding bindings accel mime ext extension charset encoding color colour token keyword tag stock
`),
);
const BUILDING =
  /printf|^(str)?n?dup$|strdup|^(format|fmt|concat|strconcat|escape|transcode|convert|utf8|quote|compose|join|str|string|wstring|ustring|trim|wrap)$/;

interface Meaning {
  isDebug: boolean;
  isBuilder: boolean;
  role: Role;
}

const meanings = new Map<string, Meaning>();

function meaningOf(name: string): Meaning {
  let meaning = meanings.get(name);
  if (meaning) return meaning;
  meaning = { isDebug: false, isBuilder: false, role: 'unknown' };
  let isLog = false;
  for (const spelled of name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*/g) ?? []) {
    const word = spelled.toLowerCase();
    const singular = word.endsWith('s') ? word.slice(0, -1) : word;
    meaning.isDebug ||= DEBUGGING.has(word) || word.startsWith('debug') || word.startsWith('dbg');
    meaning.isBuilder ||= BUILDING.test(word);
    isLog ||= LOGGING.has(word);
    if (SHOWING.has(word) || SHOWING.has(singular)) meaning.role = 'named-display';
    else if (DATA.has(word) || DATA.has(singular)) meaning.role = 'data';
  }
  if (isLog || meaning.isDebug) meaning.role = 'log';
  meanings.set(name, meaning);
  return meaning;
}

/** For developers only, wherever it prints. */
export function isDebugName(name: string): boolean {
  return meaningOf(name).isDebug;
}

export function isLogName(name: string): boolean {
  return meaningOf(name).role === 'log';
}

export function isBuilderName(name: string): boolean {
  return meaningOf(name).isBuilder;
}

/** The last telling word decides: `error_file` is a file, and `file_error` an error. */
export function roleOfName(name: string): Role {
  return meaningOf(name).role;
}

/** The points that a variable's, field's or parameter's name gives to the text in it. */
export function biasOfName(name: string): number {
  const role = roleOfName(name);
  if (role === 'unknown') return 0;
  return role === 'named-display' ? 1 : -1;
}
