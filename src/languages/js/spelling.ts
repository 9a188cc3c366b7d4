// What spelling an edit takes: the form of each text, and the layout of its file.
import type { Range } from '../../base/location.ts';
import type { Part } from '../../changes/edit.ts';

/** A literal that is wrapped as it stands. */
export interface LiteralForm {
  kind: 'literal';
  /** It goes straight into HTML, so its translation is escaped. */
  isHtml?: boolean;
  /** It is the key of an object, and becomes a computed one. */
  isKey?: boolean;
  /** It cannot be a call, as in an enum, so a statement at this offset marks it. */
  markAt?: number;
  /** It is compared with a label that is read back from the page, which may or may not have been translated. */
  comparison?: { whole: Range; other: Range; isNegated: boolean };
}

/** Text of JSX, which becomes a string between braces. */
export interface JsxTextForm {
  kind: 'jsx-text';
  /** The spaces around an only child, which stay in one string with it. */
  padding?: [string, string];
  /** Its element is built at load time, so the lookup waits until that is shown. */
  isLazy?: boolean;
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
  isLazy?: boolean;
  /** Its pieces stay children of their own, as a component may count them. */
  isChildren?: boolean;
  /** It stands in both branches of an `if`, which gives way to the one statement that is kept. */
  merged?: { whole: Range; kept: Range };
  /** For the variables and helpers whose words it has taken in. See releases.ts. */
  releases?: string[];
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

/** An import or a `require` among those that open a file. Its range takes in the comments above it. */
export interface ImportLine extends Range {
  specifier: string;
  /** The names between its braces. */
  names: (Range & { name: string })[];
  isType: boolean;
  /** It is there for its effect, so its place says nothing about the order of the others. */
  isBare: boolean;
  /** A blank line stands before it. */
  hasGap: boolean;
}

/** A piece of what a helper returns: text, or an argument with what stands in for a missing one. */
export type HelperPiece = string | { parameter: number; fallback?: HelperPiece[] };

/** How code tells one from many. */
export interface CountRule {
  /** `n === 1`, `n == 1`, `n > 1` or `n >= 2`, or the opposite of one of them. */
  relation: 'strict' | 'loose' | '> 1' | '>= 2';
  /** The test holds for one. */
  isOneFirst: boolean;
}

/** A function like `plural(n, 'file')`. */
export interface PluralHelper {
  name: string;
  isDefault: boolean;
  /** The position of the count among its parameters. */
  count: number;
  test: CountRule;
  one: HelperPiece[];
  many: HelperPiece[];
}

export interface Layout {
  /** Set for a page and the scripts that it loads: the folder that the browser can reach. */
  servedFrom?: string;
  pluralHelpers?: PluralHelper[];
  imports?: ImportLine[];
  /** The file writes `{a}` and not `{ a }`. Absent until `link` if the file does not tell. */
  hasTightBraces?: boolean;
  /** Past the shebang, the licence and the directives. */
  top: number;
  /** Past the imports that open the file. */
  afterImports?: number;
  semicolons: boolean;
  /** The file declares with `var` alone, so it may have to run as ES5. */
  isOldStyle: boolean;
  amd?: AmdModule;
}
