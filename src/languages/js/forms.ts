// What the JS front end keeps of a file for spelling edits and adding imports.
import type { Config } from '../../config/config.ts';
import type { FileFacts, Place } from '../../flow/facts.ts';
import type { Range } from '../../base/location.ts';
import type { Form, Layout } from './spelling.ts';

export type * from './spelling.ts';

export type ModuleSystem = 'esm' | 'commonjs' | 'amd' | 'script';

/** Where a file gets a marker or helper from. With no specifier it is a global. */
export interface Provider {
  specifier?: string;
  /** The name that the module exports, or `default`. */
  exported: string;
  /** The marker is this member of the export. */
  member?: string;
  /** The project's file that the specifier leads to. */
  file?: string;
  /** How a plain script gets it, such as `wp.i18n.__`. */
  expression?: string;
  /** It is a helper that an earlier run wrote into the file. */
  isInline?: boolean;
}

/** How a file uses a name that an edit might want. */
export interface NameUse {
  /** The marker or helper that the name means, if it is one. */
  helper?: string;
  /** It looks like a marker, but nothing calls it as one. */
  needsCall?: boolean;
  /** Where it means that. A global means it everywhere. */
  scope?: Range;
  provider?: Provider;
  /** The scopes in which it means something else. */
  shadows: Range[];
}

export interface Import {
  specifier: string;
  place: Place;
  start: number;
  /** It brings only types, so no value passes through it. */
  isType?: boolean;
  /** Set by `link`. */
  file?: string;
}

/** A literal that is compared with text read back from the page. */
export interface ReadBack {
  text: string;
  start: number;
  /** The operator or method. */
  name: string;
  /** It is searched for. */
  isPart?: boolean;
  isAnyCase?: boolean;
  /** The field that is read, if it may be that of any object, as `value` may. */
  field?: string;
}

export interface Detail {
  /** Absent until `link` if the file's own syntax does not tell. */
  moduleSystem?: ModuleSystem;
  /** The object of the file's exports. */
  module: Place;
  imports: Import[];
  /** Lists of imported names, with the offset at which another can go. */
  importLists: { specifier: string; end: number }[];
  /** The names of default and namespace imports. */
  wholeImports: (Provider & { local: string })[];
  topLevel: [name: string, place: Place][];
  /** The markers among the exports, and those that it makes global. */
  exportedMarkers: string[];
  globalMarkers: string[];
  /** The free names that tell what runs the file: `require`, `process`, `imports` and the like. */
  hostNames: string[];
  names: Record<string, NameUse>;
  readBack: ReadBack[];
  /** What is written to an element that any file can find, by the name of the place that its readers share. */
  pageWrites: { place: Place; name: string }[];
  /** Words that are searched for. `isError` if in the message of an error. */
  sought: { phrase: string; start: number; name: string; isError: boolean }[];
  /** The names of the objects whose keys are listed. */
  listed: string[];
  /** Where the messages of errors start. */
  errors: number[];
  /** Values whose source is sent to run elsewhere, if they are functions. */
  sent: { place: Place; start: number; name: string }[];
  /** For each function and class: its place, its start and its end. */
  bodies: number[];
  quote: string;
  layout: Layout;
  /** Set by `link`. */
  conventions?: Conventions;
}

/** How the whole project spells its markers. */
export interface Conventions {
  config: Config;
  /** The gettext that the project has already, or a preset's, by helper. Empty when the generated runtime serves. */
  providers: Record<string, Provider>;
  /** The helpers' names that some plain script has for something else. */
  takenGlobals: Set<string>;
}

export type JsFacts = FileFacts<Form, Detail>;
