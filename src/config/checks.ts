// What each key of the configuration accepts. config.schema.json says the same to editors.
import path from 'node:path';
import { messageOf, suggestion } from '../base/errors.ts';
import { parsePattern } from './patterns.ts';
import { isSourceEncoding } from '../workspace/codecs.ts';
import { AUDIENCES, CONFIG_VERSION, defaultConfig, type Config } from './config.ts';

/** Where in the file a fault is, and the rest of a sentence about that place. */
export interface Fault {
  at: (string | number)[];
  problem: string;
}

type Check = (value: unknown) => Fault | undefined;

const COMMON_ENCODINGS = [
  'utf-8',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-15',
  'latin1',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gbk',
  'big5',
];
const RESERVED_WORDS = new Set(
  `auto await bool break case catch char class const continue default delete do double else enum export extern false
  float for function goto if import in int let long new null return short static struct switch template this throw
  true try typeof var void while with yield`.split(/\s+/),
);
/** What other tools call these keys, which no spelling distance finds. */
const SYNONYMS = new Map([
  ['ignore', 'exclude'],
  ['ignores', 'exclude'],
  ['files', 'include'],
  ['input', 'include'],
  ['charset', 'encoding'],
  ['textdomain', 'domain'],
  ['keywords', 'markers'],
  ['podir', 'poDirectory'],
  ['localedir', 'localeDirectory'],
]);

const fault = (problem: string): Fault => ({ at: [], problem });
const within = (step: string | number, inner: Fault): Fault => ({ ...inner, at: [step, ...inner.at] });

function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

function text(problemOf: (value: string) => string | undefined = () => undefined): Check {
  return (value) => {
    if (typeof value !== 'string') return fault(`must be a string, not ${show(value)}.`);
    const problem = value === '' ? 'must not be empty.' : problemOf(value);
    return problem ? fault(problem) : undefined;
  };
}

function listOf(check: Check): Check {
  return (value) => {
    if (!Array.isArray(value))
      return fault(`must be a list, not ${show(value)}.${typeof value === 'string' ? ` Write [${show(value)}].` : ''}`);
    for (const [index, item] of value.entries()) {
      const inner = check(item);
      if (inner) return within(index, inner);
    }
    return undefined;
  };
}

function objectOf(checks: Record<string, Check>): Check {
  const keys = Object.keys(checks);
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return fault(`must be an object, not ${show(value)}.`);
    for (const [key, item] of Object.entries(value)) {
      const inner = keys.includes(key) ? checks[key](item) : fault(`is not a key.${hintForKey(key, keys)}`);
      if (inner) return within(key, inner);
    }
    return undefined;
  };
}

function mapOf(check: Check): Check {
  return (value) => objectOf(Object.fromEntries(Object.keys(value ?? {}).map((key) => [key, check])))(value);
}

function hintForKey(key: string, keys: string[]): string {
  const folded = key.toLowerCase().replace(/[-_ ]/g, '');
  const meant = keys.find((known) => known.toLowerCase() === folded || known === SYNONYMS.get(folded));
  return suggestion(meant ?? key, keys) || ` The keys are ${keys.filter((known) => known !== '$schema').join(', ')}.`;
}

function oneOf(...choices: string[]): Check {
  return text((value) =>
    choices.includes(value)
      ? undefined
      : `must be one of ${choices.join(', ')}, not ${show(value)}.${suggestion(value.toLowerCase(), choices)}`,
  );
}

const glob = text((value) => {
  if (value.startsWith('!'))
    return 'cannot start with "!". List what to read under "include", and what to leave out under "exclude".';
  if (/\\[\w*]/.test(value)) return `must use forward slashes. Write ${show(value.replaceAll('\\', '/'))}.`;
  return value.length > 1000 ? 'is too long for a glob.' : undefined;
});

const pattern = text((value) => {
  try {
    parsePattern(value);
    return undefined;
  } catch (error) {
    return `is wrong: ${messageOf(error)}`;
  }
});

const textOrExpression = text((value) => {
  const [, body, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(value) ?? [];
  if (!body) return undefined;
  if (/^[ims]*g[ims]*$/.test(flags)) return 'has the flag g. An expression here takes only i, m, s and u.';
  try {
    if (/^[imsu]*$/.test(flags)) new RegExp(body, flags);
    return undefined;
  } catch (error) {
    return `is wrong: ${messageOf(error)}.`;
  }
});

const markerName = text((value) =>
  /^[A-Za-z_$][\w$]*$/.test(value) && !RESERVED_WORDS.has(value)
    ? undefined
    : `must be a name that a function can have, like "tr", not ${show(value)}.`,
);

const markers: Check = (value) => {
  const inner = objectOf({ translate: markerName, defer: markerName })(value);
  if (inner) return inner;
  const { translate, defer } = { ...defaultConfig('').markers, ...(value as object) };
  return translate === defer ? fault(`needs two different names, but both are "${defer}".`) : undefined;
};

const folder = text((value) =>
  path.win32.isAbsolute(value) || value.includes('\\')
    ? "must be a path from the project's root, with forward slashes."
    : undefined,
);

const version: Check = (value) => {
  if (!Number.isInteger(value) || (value as number) < 1)
    return fault(`must be the number ${CONFIG_VERSION}, not ${show(value)}.`);
  return (value as number) > CONFIG_VERSION
    ? fault(`is ${value}, but this gettextify reads only version ${CONFIG_VERSION}. Upgrade gettextify.`)
    : undefined;
};

export const CHECKS: Record<keyof Config | '$schema', Check> = {
  $schema: text(),
  version,
  domain: text((value) =>
    /^\w[\w.+@-]*$/.test(value)
      ? undefined
      : `names files, so it takes only ASCII letters, digits and _ . + @ -, not ${show(value)}.`,
  ),
  include: listOf(glob),
  exclude: listOf(glob),
  displays: listOf(pattern),
  logs: listOf(pattern),
  data: listOf(pattern),
  neverMark: listOf(textOrExpression),
  channels: mapOf(oneOf(...AUDIENCES)),
  overrule: listOf(text()),
  aliases: mapOf(folder),
  markers,
  importFrom: text((value) =>
    /['"\\\r\n]/.test(value)
      ? 'must be a package name or a path with forward slashes, like "./src/i18n.js".'
      : undefined,
  ),
  header: text((value) =>
    /^(<[^<>"\r\n]+>|"[^<>"\r\n]+"|[^<>"\r\n]+)$/.test(value)
      ? undefined
      : 'must be written as after #include, like "<glib/gi18n.h>".',
  ),
  preset: oneOf('runtime', 'wordpress', 'ttag', 'gjs'),
  library: (value) => (typeof value === 'boolean' ? undefined : fault(`must be true or false, not ${show(value)}.`)),
  console: oneOf('auto', 'display', 'log'),
  encoding: text((value) => {
    if (/^(utf|ucs)-?(16|32|2|4)/i.test(value))
      return 'is for files that are neither UTF-8 nor UTF-16, which are both recognised without it.';
    return isSourceEncoding(value)
      ? undefined
      : `is ${show(value)}, which is not a known encoding.${suggestion(value.toLowerCase(), COMMON_ENCODINGS)}`;
  }),
  poDirectory: folder,
  localeDirectory: folder,
};

/** The first fault of a parsed configuration. The version comes first, as a newer one may have any keys. */
export function faultOf(stored: unknown): Fault | undefined {
  const storedVersion = (stored as Partial<Config> | null)?.version;
  const inner = storedVersion === undefined ? undefined : version(storedVersion);
  return inner ? within('version', inner) : objectOf(CHECKS)(stored);
}
