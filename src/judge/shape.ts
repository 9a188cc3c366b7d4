import type { Shape } from '../flow/facts.ts';
import { anyOf } from '../base/regexps.ts';

/** Scripts with no capitals, some with no spaces either. Code is hardly ever written in them. */
const UNCASED_LETTER = /\p{Lo}/u;
const ADDRESS = anyOf([
  /^([a-z][\w+.-]*:\/\/|mailto:|data:|www\.|[.~]{0,2}\/[\w.-])\S*$/, // a URL or a path
  /^\S+@\S+\.\w+$/, // a mail address
  /^\(?[a-z][\w-]+(\.[a-z][\w-]+)+\)?$/, // a host or a file
]);
const SHORTCUT = /^<?(Ctrl|Control|Alt|Shift|Cmd|Command|CmdOrCtrl|CommandOrControl|Meta|Super|Primary)[+>-]\S+$/i;
const QUERY = /^(SELECT\b.*\bFROM|INSERT INTO|UPDATE\b.*\bSET|DELETE FROM|(CREATE|DROP|ALTER) (TABLE|INDEX|VIEW))\b/s;
const CODE = anyOf([
  /^[{[]\s*"/, // JSON
  /\)\s*(=>|\{)|^(const|var|let) [\w{].* = |\w\);(\s|$)|^#!/, // a script
  /(^|\n)\[[A-Z]\w+\](\n.*=|\n?$)/, // a section of an INI file
  /^(sudo|ssh|git|npm|npx|curl|docker|systemctl|journalctl) [-\w $]+$/, // a command line
  /^- \w+: .*\n +\w+:/, // YAML
  /^[a-z-]+: ?[^ ]*;|[{;]\s*[a-z-]+: ?[^;\n]+;/, // CSS
]);
const DATE_PATTERN = /^(?=.*(YY|yy|MM|DD|HH|mm))([YyMDdHhmsSAaZE]{1,4}o?([-/:., T]+|$)){2,}$/;
const WORD = /^[("'“‘«¿¡[*_&]*\p{L}[\p{L}\p{M}'’_&]*([-–/]\p{L}+)*(\(s\))?[)"'”’»\].,:;!?…*]*$/u;
const RUN_OF_WORDS = /^(?!\s*(#|\/\/|\/?\*|<)).*\p{Ll}{2},? \p{Ll}+ \p{Ll}{2,}/u;
const FEWEST_LINES_OF_A_PAGE = 5;
const JOINED_WORDS = /\p{Ll}\p{Lu}|\p{L}_\p{L}.*_|^\p{Ll}+_\p{L}|\p{Lu}_\p{Lu}/u;

/**
 * What a text looks like, or undefined if it cannot be for people wherever it goes.
 * Pass the literal words alone, with a space in place of each placeholder.
 */
export function shapeOf(words: string): Shape | undefined {
  // Most literals are one ASCII token, and need none of the tests below.
  if (/^[a-z][a-z\d]*([-_][\w-]+|[A-Z]\w*)$/.test(words) && /[a-z]{2}/i.test(words) && !SHORTCUT.test(words))
    return 'identifier';
  const text = words.replace(/&(nbsp|times|[lr]aquo|[mn]dash|hellip|middot|bull|amp|lt|gt|[lr]arr|#\w+);/g, ' ').trim();
  if (UNCASED_LETTER.test(text)) return 'prose';
  if (!/\p{L}[_&]?\p{L}/u.test(text) || ADDRESS.test(text) || SHORTCUT.test(text) || QUERY.test(text)) return undefined;
  if (/^\d+(st|nd|rd|th)$/.test(text)) return 'word';
  if (isMostlyProse(text)) return 'prose';
  if (CODE.test(text) || DATE_PATTERN.test(text)) return 'identifier';
  const tokens = text.split(/\s+/).filter((token) => /\p{L}/u.test(token));
  const plain = tokens.filter((token) => WORD.test(token) && !JOINED_WORDS.test(token));
  if (tokens.length === 1) return plain.length === 1 ? shapeOfWord(plain[0]) : 'identifier';
  const isCapitalised = plain[0] === tokens[0] && /^\P{L}*\p{Lu}/u.test(tokens[0]);
  const simple = plain.filter((token) => !/^\P{L}*\p{Ll}+[-/]/u.test(token));
  if (simple.length * (isCapitalised ? 3 : 2) < tokens.length || !simple.some((token) => /\p{L}{2}/u.test(token)))
    return 'identifier';
  if (!/\p{Ll}/u.test(text)) return 'capitals';
  return isCapitalised || simple.length >= 4 || (simple.length >= 2 && /\p{L}[.!?…]$/u.test(text)) ? 'prose' : 'phrase';
}

/** A page of help stays one, though it quotes a little code. */
export function isMostlyProse(text: string): boolean {
  if (!text.includes('\n')) return false;
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const prose = lines.filter((line) => RUN_OF_WORDS.test(line));
  return lines.length >= FEWEST_LINES_OF_A_PAGE && prose.join('').length * 2.5 > lines.join('').length;
}

function shapeOfWord(word: string): Shape {
  if (!/\p{Ll}/u.test(word)) return 'capitals';
  if (/^\P{L}*\p{Lu}/u.test(word)) return 'title';
  return /^[_&*[]|\p{L}[-/_]\p{L}/u.test(word) ? 'identifier' : 'word';
}
