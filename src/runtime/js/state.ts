/** A parsed Plural-Forms expression: a number, 'n', or an operator and its operands. */
export type PluralRule = number | string | PluralRule[];
/** The content of a .json file that `gettextify compile` writes. */
export interface Catalog {
  version: number;
  plural: PluralRule;
  messages: { [key: string]: string | string[] };
}
/** The content of i18n-catalogs. `language` is that of a baked copy. */
export interface Compiled {
  version: number;
  domain: string;
  language?: string;
  catalogs: { [language: string]: string };
}
/** A language (`pt_BR`, `pt-BR`), or several by preference: a list, or the value of an Accept-Language header. */
export type Languages = string | readonly string[];
export type Loader = (language: string) => PromiseLike<unknown>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The hosts' own types may not be installed.
export type Untyped = any;

export const DOMAIN: string = 'messages';
export const IS_LIBRARY: boolean = false;
export const IS_SERVER_RENDERED: boolean = false;

interface Table<Value> {
  [key: string]: Value | undefined;
}
export interface Scope {
  getStore(): string[] | undefined;
  run<T>(languages: string[], work: () => T): T;
  enterWith(languages: string[] | undefined): void;
}
interface State {
  /** By domain, then language. JSON and readers turn into catalogs at their first use. */
  catalogs: Table<Table<Catalog | string | (() => string)>>;
  locations: Table<string | Loader>;
  application?: string | undefined;
  domain?: string | undefined;
  chosen?: string[] | undefined;
  detected?: string[] | undefined;
  scope?: Scope;
  changeListeners?: (() => void)[];
  lookupListeners?: (() => void)[];
}

export const host: Untyped = typeof globalThis === 'undefined' ? {} : globalThis;
// Every copy of this file in one program shares the language and the catalogs.
if (!host.__gettextify1) {
  Object.defineProperty(host, '__gettextify1', {
    value: { catalogs: Object.create(null), locations: Object.create(null) },
  });
}
export const state: State = host.__gettextify1;
if (!IS_LIBRARY) state.application = state.application || DOMAIN;

export function has(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** A module of Node.js, without the import that would trouble bundlers and browsers. */
export function builtin(name: string): Untyped {
  return host.process && host.process.getBuiltinModule ? host.process.getBuiltinModule(name) : undefined;
}
