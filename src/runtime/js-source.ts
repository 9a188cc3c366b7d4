// The runtime's source. What stands between « and » is TypeScript only, so one text gives the .js, the .ts and the .d.ts.
// It keeps to ES2015 syntax and to the types of lib.es5, because legacy projects build with old tools.
import type { Config } from '../config/config.ts';
import { CATALOGS_END, CATALOGS_START } from '../sources/stamp.ts';

const TYPES = `«/** A parsed Plural-Forms expression: a number, 'n', or an operator and its operands. */
export type PluralRule = number | string | PluralRule[];
/** The content of a .json file that \`gettextify compile\` writes. */
export interface Catalog { version: number; plural: PluralRule; messages: { [key: string]: string | string[] } }
/** A language (\`pt_BR\`, \`pt-BR\`), or several by preference: a list, or the value of an Accept-Language header. */
export type Languages = string | readonly string[];
export type Loader = (language: string) => PromiseLike<unknown>;

»`;

const STATE = `«interface Table<Value> { [key: string]: Value | undefined }
interface State {
  /** By domain, then language. JSON and readers turn into catalogs at their first use. */
  catalogs: Table<Table<Catalog | string | (() => string)>>;
  locations: Table<string | Loader>;
  application?: string | undefined;
  domain?: string | undefined;
  chosen?: string[] | undefined;
  detected?: string[] | undefined;
  scope?: { getStore(): string[] | undefined; run<T>(languages: string[], work: () => T): T };
}

»const host«: any» = typeof globalThis === 'undefined' ? {} : globalThis;
// Every copy of this file in one program shares the language and the catalogs.
if (!host.__gettextify1) {
  Object.defineProperty(host, '__gettextify1', { value: { catalogs: Object.create(null), locations: Object.create(null) } });
}
const state«: State» = host.__gettextify1;
`;

const APPLICATION = `state.application = state.application || DOMAIN;

function ownDomain()«: string» {
  return state.domain || DOMAIN;
}
`;

const LIBRARY = `let followsApplication = false;

/** Keeps this library untranslated whenever the application has no catalog for the language, as g_dgettext does. */
export function followApplication(follow«?: boolean»)«: void» {
  followsApplication = follow !== false;
}

function ownDomain()«: string» {
  const application = state.domain || state.application;
  if (!followsApplication || !application) return DOMAIN;
  const languages = currentLanguages();
  const catalogs = state.catalogs[application] || {};
  return /^en(?![a-z])/.test(languages[0] || '') || languages.some((language) => has(catalogs, language)) ? DOMAIN : '';
}
`;

const MARKERS = String.raw`
/** Translates a text. Anything else, and any text without a translation, comes back as it is. */
export function _«<T>»(text«: T»)«: T» {
  return translate(ownDomain(), text);
}

/** Marks a text for extraction only. Pass it to _() where it is shown. */
export function N_«<T>»(text«: T»)«: T» {
  return text;
}

/** Translates a text whose meaning depends on a context. */
export function C_«<T>»(context«: string», text«: T»)«: T» {
  return translate(ownDomain(), text, context);
}

/** Marks a text in a context for extraction only. Pass it to C_() where it is shown. */
export function NC_«<T>»(_context«: string», text«: T»)«: T» {
  return text;
}

/** Translates 'context|text'. The context is never shown. */
export function Q_(text«: string»)«: string» {
  const bar = typeof text === 'string' ? text.indexOf('|') : -1;
  if (bar < 0) return _(text);
  const prefix = text.slice(0, bar + 1);
  const found = find(ownDomain(), text, 1) || C_(text.slice(0, bar), text.slice(bar + 1));
  return found.indexOf(prefix) === 0 ? found.slice(prefix.length) : found;
}

/** Translates in the application's domain. */
export function D_«<T>»(text«: T»)«: T» {
  return translate(textdomain(), text);
}

/** Translates in this code's own domain, or else in the application's. */
export function L_«<T>»(text«: T»)«: T» {
  return typeof text === 'string' && find(ownDomain(), text, 1) ? _(text) : D_(text);
}

export function gettext«<T>»(text«: T»)«: T» {
  return _(text);
}

/** The form of a text that suits the number n. */
export function ngettext(one«: string», many«: string», n«: unknown»)«: string» {
  return find(ownDomain(), one, n) || (n === 1 ? one : many);
}

export function pgettext«<T>»(context«: string», text«: T»)«: T» {
  return C_(context, text);
}

export function npgettext(context«: string», one«: string», many«: string», n«: unknown»)«: string» {
  return find(ownDomain(), context + '\x04' + one, n) || (n === 1 ? one : many);
}

export function dgettext«<T>»(domain«: string | null», text«: T»)«: T» {
  return translate(domain || textdomain(), text);
}

export function dngettext(domain«: string | null», one«: string», many«: string», n«: unknown»)«: string» {
  return find(domain || textdomain(), one, n) || (n === 1 ? one : many);
}

export function dpgettext«<T>»(domain«: string | null», context«: string», text«: T»)«: T» {
  return translate(domain || textdomain(), text, context);
}

export function dnpgettext(domain«: string | null», context«: string», one«: string», many«: string», n«: unknown»)«: string» {
  return find(domain || textdomain(), context + '\x04' + one, n) || (n === 1 ? one : many);
}

/** Like dgettext, in the languages of another locale category, such as 'LC_TIME'. */
export function dcgettext(domain«: string | null», text«: string», category«: string»)«: string» {
  return find(domain || textdomain(), text, 1, getLanguages(category)) || text;
}

/** Fills each {name} of a message, converting as a template literal does. */
export function format(message«: string», values«: object»)«: string» {
  return fill(message, values, (value) => ''.concat(value));
}

/** Fills each {name} of a message, converting as + does. */
export function formatConcat(message«: string», values«: object»)«: string» {
  return fill(message, values, (value) => '' + value);
}

/** Keeps a translation from adding markup, or from ending the attribute that the given quote encloses. */
export function escapeHtml(text«: string», quote«?: string»)«: string» {
  const escaped = text.replace(/</g, '&lt;');
  return quote ? escaped.split(quote).join(quote === '"' ? '&quot;' : '&#39;') : escaped;
}
`;

const LANGUAGES = String.raw`
/** The languages that are searched, the most wanted first, each followed by its variants. The last is 'C'. */
export function getLanguages(category«?: string»)«: string[]» {
  const languages = currentLanguages();
  return category && languages === state.detected ? detect(category) : languages.slice();
}

/** Switches the language. With no argument, goes back to that of the environment or the browser. */
export function setLanguage(languages«?: Languages»)«: void» {
  state.chosen = languages ? preferred(languages) : undefined;
  state.detected = undefined;
}

/** Runs work in a language of its own. Under Node.js that includes what it awaits, so each request can have one. */
export function withLanguage«<T>»(languages«: Languages | undefined», work«: () => T»)«: T» {
  const hooks = builtin('async_hooks') || host;
  if (!state.scope && hooks.AsyncLocalStorage) state.scope = new hooks.AsyncLocalStorage();
  const wanted = languages ? preferred(languages) : currentLanguages();
  if (state.scope) return state.scope.run(wanted, work);
  const outer = state.chosen;
  state.chosen = wanted;
  try {
    return work();
  } finally {
    state.chosen = outer;
  }
}

/** Returns the application's domain, after setting it if one is given. */
export function textdomain(domain«?: string | null»)«: string» {
  if (typeof domain === 'string') state.domain = domain;
  return state.domain || state.application || DOMAIN;
}

/**
 * Says where a domain's <language>/LC_MESSAGES/<domain>.json files are. Node.js reads those of a directory when it
 * needs them. Those under a URL, and those that a function loads, wait for loadLanguage().
 */
export function bindtextdomain(domain«: string», location«: string | Loader»)«: void» {
  const fs = builtin('fs');
  if (!fs || typeof location !== 'string' || /^https?:/.test(location)) {
    state.locations[domain] = location;
  } else if (fs.existsSync(location)) {
    const directory = fs.realpathSync(location);
    for (const language of fs.readdirSync(directory)) {
      const file = catalogPath(directory, language, domain);
      if (fs.existsSync(file)) addCatalog(language, () => fs.readFileSync(file, 'utf8'), domain);
    }
  }
}

/** Loads the catalogs of a language, by default the current one. Resolves to whether there is any. */
export function loadLanguage(languages«?: Languages»)«: Promise<boolean>» {
  const download = (url«: string») => host.fetch(url).then((response«: any») => response.json());
  const wanted = (languages ? preferred(languages) : currentLanguages()).slice(0, -1);
  const jobs«: unknown[]» = [];
  Object.keys(state.locations).forEach((domain) => wanted.forEach((language) => {
    const location = state.locations[domain] || '';
    if (has(state.catalogs[domain] || {}, language)) return;
    jobs.push(host.Promise.resolve()
      .then(() => (typeof location === 'string' ? download(catalogPath(location, language, domain)) : location(language)))
      .then((loaded«: any») => (loaded.default || loaded).messages && addCatalog(language, loaded.default || loaded, domain))
      .catch(() => { /* Most variants of a language have no catalog. */ }));
  }));
  const isLoaded = (language«: string») => Object.keys(state.catalogs).some((domain) => has(state.catalogs[domain] || {}, language));
  return host.Promise.all(jobs).then(() => wanted.some(isLoaded));
}

/** Adds a compiled catalog: an object, its JSON, or a function that returns its JSON. */
export function addCatalog(language«: string», catalog«: Catalog | string | (() => string)», domain«?: string»)«: void» {
  const name = domain || DOMAIN;
  const catalogs = state.catalogs[name] || (state.catalogs[name] = Object.create(null));
  catalogs[posixName(language)] = catalog;
}
`;

const INTERNALS = String.raw`
function translate«<T>»(domain«: string», text«: T», context«?: string»)«: T» {
  if (typeof text !== 'string' || text === '') return text;
  return (find(domain, context === undefined ? text : context + '\x04' + text, 1) || text)« as T»;
}

function find(domain«: string», key«: string», n«: unknown», languages«?: string[]»)«: string | undefined» {
  const catalogs = state.catalogs[domain];
  if (!catalogs) return undefined;
  for (const language of languages || currentLanguages()) {
    const catalog = catalogs[language] && (catalogs[language] = opened(catalogs[language]));
    if (!catalog || !has(catalog.messages, key)) continue;
    const forms = catalog.messages[key] || '';
    return typeof forms === 'string' ? forms : forms[evaluate(catalog.plural, Math.abs(Number(n)))] || forms[0];
  }
  return undefined;
}

/** A damaged catalog, or one in a later format, leaves the program untranslated rather than broken. */
function opened(source«: any»)«: Catalog | undefined» {
  try {
    const content = typeof source === 'function' ? source() : source;
    const catalog = typeof content === 'string' ? JSON.parse(content) : content;
    return catalog.version === 1 && catalog.messages ? catalog : undefined;
  } catch (_error) {
    return undefined;
  }
}

function evaluate(rule«: any», n«: number»)«: number» {
  if (typeof rule !== 'object') return rule === 'n' ? n : rule;
  const a = evaluate(rule[1], n);
  if (rule[0] === '?') return evaluate(a ? rule[2] : rule[3], n);
  if (rule[0] === '!') return +!a;
  const b = evaluate(rule[2], n);
  switch (rule[0]) {
    case '||': return +!!(a || b);
    case '&&': return +!!(a && b);
    case '==': return +(a === b);
    case '!=': return +(a !== b);
    case '<': return +(a < b);
    case '>': return +(a > b);
    case '<=': return +(a <= b);
    case '>=': return +(a >= b);
    case '+': return a + b;
    case '-': return a < b ? a - b + Math.pow(2, 64) : a - b;
    case '*': return a * b;
    case '/': return Math.floor(a / b);
    default: return a % b;
  }
}

function currentLanguages()«: string[]» {
  return (state.scope && state.scope.getStore()) || state.chosen || state.detected || (state.detected = detect('LC_MESSAGES'));
}

function detect(category«: string»)«: string[]» {
  const env = (host.process && host.process.env) || {};
  const setting = env.LANGUAGE || env.LC_ALL || env[category] || env.LANG;
  if (setting) return withVariants(setting.split(':'));
  const browser = host.navigator || {};
  return preferred(browser.languages && browser.languages.length > 0 ? browser.languages : browser.language || []);
}

/** English needs no catalog, so someone who ranks it above a language never gets that language. */
function preferred(languages«: Languages»)«: string[]» {
  const weight = (item«: string») => Number(item.split(/;\s*q=/)[1] || 1);
  const items = typeof languages === 'string' ? languages.split(/[,:]/, 20) : languages;
  const names = items.filter((item) => weight(item) > 0).sort((a, b) => weight(b) - weight(a)).map((item) => item.replace(/;.*/, '').trim());
  const isEnglish = (name«: string») => /^en(?![a-z])/i.test(name);
  return withVariants(names.filter((name, at) => isEnglish(name) || !names.slice(0, at).some(isEnglish)));
}

/** fr_BE.UTF-8@euro gives itself, fr_BE@euro, fr.UTF-8@euro, fr@euro, fr_BE.UTF-8, fr_BE, fr.UTF-8 and fr. */
function withVariants(names«: string[]»)«: string[]» {
  const variants«: string[]» = [];
  for (const name of names) {
    if (/^(C|POSIX)(\.|$)/.test(name)) break;
    const parts = /^([a-z]+)(_\w+)?(\.[\w-]+)?(@\w+)?$/i.exec(posixName(name));
    if (!parts) continue;
    for (let mask = 7; mask >= 0; mask--) {
      const variant = [parts[1], mask & 2 ? parts[2] : '', mask & 1 ? parts[3] : '', mask & 4 ? parts[4] : ''].join('');
      if (variants.indexOf(variant) < 0 && (mask & 4 ? parts[4] : true) && (mask & 2 ? parts[2] : true)) variants.push(variant);
    }
  }
  return variants.concat('C');
}

/** pt-br is pt_BR, sr-Latn is sr@latin, and zh-Hant is zh_TW. */
function posixName(name«: string»)«: string» {
  const tag = /^([a-z]{2,3})(?:[-_](latn|cyrl|hans|hant))?(?:[-_]([a-z]{2}|\d{3}))?(?:-[\w-]+)?$/.exec(name.toLowerCase());
  if (!tag) return name;
  const region = tag[3] || (tag[2] === 'hans' ? 'cn' : tag[2] === 'hant' ? 'tw' : '');
  return tag[1] + (region ? '_' + region.toUpperCase() : '') + (tag[2] === 'latn' ? '@latin' : tag[2] === 'cyrl' ? '@cyrillic' : '');
}

function fill(message«: string», values«: any», convert«: (value: any) => string»)«: string» {
  return message.replace(/\{([^{}]+)\}/g, (whole, name) => (has(values, name) ? convert(values[name]) : whole));
}

function has(object«: object», key«: string»)«: boolean» {
  return Object.prototype.hasOwnProperty.call(object, key);
}

function catalogPath(location«: string», language«: string», domain«: string»)«: string» {
  return [location.replace(/\/$/, ''), language, 'LC_MESSAGES', domain + '.json'].join('/');
}

/** A module of Node.js, without the import that would trouble bundlers and browsers. */
function builtin(name«: string»)«: any» {
  return host.process && host.process.getBuiltinModule ? host.process.getBuiltinModule(name) : undefined;
}

${CATALOGS_START}
${CATALOGS_END}
`;

export function runtimeSource(config: Config): string {
  const domain = `const DOMAIN = '${config.domain.replace(/['\\]/g, '\\$&')}';\n\n`;
  return [TYPES, domain, STATE, config.library ? LIBRARY : APPLICATION, MARKERS, LANGUAGES, INTERNALS].join('');
}
