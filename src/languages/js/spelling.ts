// What spelling an edit takes: the form of each text, and the layout of its file.
import type { Range } from '../../base/location.ts';
import type { Part } from '../../changes/edit.ts';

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
