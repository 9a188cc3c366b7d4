// What the JS front end keeps of a file for spelling edits and adding imports.
import type { Part } from '../../changes/edit.ts';
import type { Config } from '../../config/config.ts';
import type { FileFacts, Place } from '../../flow/facts.ts';
import type { Range } from '../../base/location.ts';

/** A literal that is wrapped as it stands. */
export interface LiteralForm {
  kind: 'literal';
  /** It goes straight into HTML, so its translation is escaped. */
  isHtml?: boolean;
}

/** Text of JSX, which becomes a string between braces. */
export interface JsxTextForm {
  kind: 'jsx-text';
  /** The spaces around an only child, which stay in one string with it. */
  padding?: [string, string];
}

export type Segment = string | { value: number; tag?: 'open' | 'close' | 'empty' };

export interface Leaf {
  message: Segment[];
  plural?: { message: Segment[]; count: Part[] };
}

export type Branch = Leaf | { test: Part[]; consequent: Branch; alternate: Branch };

export interface Value {
  name: string;
  parts: Part[];
}

export type Formatter = 'format' | 'formatConcat' | 'formatJsx' | 'formatParts';

export interface SentenceForm {
  kind: 'sentence';
  tree: Branch;
  values: Value[];
  formatter: Formatter;
  /** The code around the new expression, such as the braces of JSX. */
  before: string;
  after: string;
  /** A conditional cannot stand here without parentheses. */
  isOperand: boolean;
  /** For text in HTML: the quote of its attribute, or '' between tags. */
  escape?: string;
  /** A literal that becomes a concatenation where that needs parentheses. */
  enclose?: Range;
}

export type Form = LiteralForm | JsxTextForm | SentenceForm;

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

export interface AmdModule {
  /** Just inside the list of dependencies; absent if there is no list. */
  dependencies?: { at: number; isEmpty: boolean };
  factory: Range;
  firstParameter?: Range & { name: string };
  /** Where a statement can go, after any directives. */
  body: number;
}

export interface Layout {
  /** Past the shebang, the licence and the directives. */
  top: number;
  /** Past the imports that open the file. */
  afterImports?: number;
  semicolons: boolean;
  /** The file declares with `var` alone, so it may have to run as ES5. */
  isOldStyle: boolean;
  amd?: AmdModule;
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
  /** Literals compared with text that is read back from the page. */
  readBack: {
    text: string;
    start: number;
    /** `.value` and `.title` may be those of any object. */ isVague?: boolean;
  }[];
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
