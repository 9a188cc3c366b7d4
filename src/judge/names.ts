// What a name suggests about the strings that go to it, for code that cannot be seen and as evidence.
import { anyOf } from '../base/regexps.ts';
import type { Role } from '../flow/facts.ts';
import * as vocabulary from './vocabulary.ts';

export type Kind = 'debugging' | 'log' | 'exceptions' | 'errors' | 'text' | 'data';

const FOR_MACHINES = anyOf([
  /^(auth|authorization|oauth|http|request|response|req|res|csp|cookie|signature|file) headers?$/,
  /^(system|llm|ai|model|user) prompts?$/,
  /^(justify|align|place) content$/,
]);
const OPENS_A_TEXT = /^(label|title|text|message|msg|tooltip|help|helper)$/;
/** `logprintf` and `errorlog`, but not `login` or `dialog`. */
const RUN_TOGETHER_LOG = /^v?log(?!in|o|ic)|(?<!dia|cata|ana|pro|epi|back|b)log$/;
const EXCEPTION = anyOf([
  /[a-z_](Exception|EXCEPTION)|^[A-Z]\w*Error$/,
  /^(std::)?((runtime|logic|range|length|domain)_error|invalid_argument)$/,
]);

export const wordsOfName = remembered((name) =>
  (name.match(/[A-Z]+(?![a-z])|utf8|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase()),
);

/** For a variable, a field or an attribute. The last word says what it is, as `titleId` is an id. */
export const roleOfName = remembered((name): Role => {
  const words = wordsOfName(name);
  const [before = '', last = ''] = [words.at(-2), words.at(-1)];
  const isDataAttribute = name.startsWith('data-');
  if (FOR_MACHINES.test(`${before} ${last}`)) return 'named-data';
  if (isAmong(vocabulary.TEXT_NOUNS, last)) return isDataAttribute && last === 'content' ? 'unknown' : 'named-display';
  if (isDataAttribute || isAmong(vocabulary.DATA_NOUNS, last)) return 'named-data';
  if (last === 'name' || last === 'names') {
    if (vocabulary.FOR_PEOPLE.has(before)) return 'named-display';
    return vocabulary.DATA_NOUNS.has(before) && before !== 'action' ? 'named-data' : 'unknown';
  }
  return words.length > 1 && OPENS_A_TEXT.test(words[0]) ? 'named-display' : 'unknown';
});

/** For the arguments of a method, whose name starts with a verb. */
export const roleOfCallee = remembered((dotted): Role => {
  const own = wordsOfName(dotted.slice(dotted.lastIndexOf('.') + 1));
  const telling = [wordsOfName(dotted).at(-own.length - 1), own[0], own.at(-1)].map((word) => word ?? '');
  const { DEBUGGING_WORDS, DIAGNOSTIC_WORDS, LOGGING_WORDS } = vocabulary;
  if (telling.some((word) => LOGGING_WORDS.has(word) || DEBUGGING_WORDS.has(word) || DIAGNOSTIC_WORDS.has(word)))
    return 'log';
  if (vocabulary.SHOWING_VERBS.has(own[0])) return 'named-display';
  return vocabulary.DATA_VERBS.has(own[0]) ? 'named-data' : roleOfName(own.join(' '));
});

/** For a name with prefixes and suffixes, as C has. The last telling word decides: `error_file` is a file. */
export const roleOfTellingWord = remembered((name): Role => {
  if (isLogName(name)) return 'log';
  const { DATA_WORDS, SHOWING_WORDS } = vocabulary;
  const word = wordsOfName(name).findLast((one) => isAmong(SHOWING_WORDS, one) || isAmong(DATA_WORDS, one));
  if (!word) return 'unknown';
  return isAmong(SHOWING_WORDS, word) ? 'named-display' : 'data';
});

/** For developers only, wherever it prints. */
export const isDebugName = remembered((name) =>
  wordsOfName(name).some((word) => vocabulary.DEBUGGING_WORDS.has(word) || /^(debug|dbg)/.test(word)),
);

export const isLogName = remembered(
  (name) => isDebugName(name) || wordsOfName(name).some((word) => vocabulary.LOGGING_WORDS.has(word)),
);

export const isBuilderName = remembered((name) =>
  wordsOfName(name).some((word) => vocabulary.BUILDING_WORDS.has(word) || /printf|strdup/.test(word)),
);

/** All that a name may mean. Evidence is weighed, so this guesses more boldly than the roles do. */
export const kindsOfName = remembered((name): Kind[] => {
  const words = wordsOfName(name);
  const kinds: Kind[] = [];
  if (isDebugName(name) || words.some((word) => word.includes('debug'))) kinds.push('debugging', 'log');
  else if (isLogName(name) || words.some((word) => RUN_TOGETHER_LOG.test(word))) kinds.push('log');
  if (EXCEPTION.test(name)) kinds.push('exceptions');
  if (kinds.length === 0 && words.some((word) => vocabulary.ERROR_WORDS.has(word))) kinds.push('errors');
  const roles = [roleOfName(name), roleOfTellingWord(name)];
  if (roles.includes('named-display')) kinds.push('text');
  if (roles.some((role) => role.endsWith('data'))) kinds.push('data');
  return kinds;
});

function isAmong(nouns: ReadonlySet<string>, word: string): boolean {
  return nouns.has(word) || nouns.has(word.replace(/s$/, '')) || nouns.has(word.replace(/es$/, ''));
}

function remembered<Answer>(compute: (name: string) => Answer): (name: string) => Answer {
  const answers = new Map<string, Answer>();
  return (name) => {
    let answer = answers.get(name);
    if (answer === undefined) answers.set(name, (answer = compute(name)));
    return answer;
  };
}
