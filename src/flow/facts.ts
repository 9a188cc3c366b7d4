// What a front end learns from one file. Plain data: it crosses threads, and no syntax tree survives in it.
import type { Range } from '../base/location.ts';
import type { LanguageName } from '../sources/kinds.ts';

/** Something that holds a value: a variable, a parameter, an expression. Numbered from 0 in each file. */
export type Place = number;
export const NOWHERE: Place = -1;

/** The index in `functions` of the function whose body holds some code, or one of the constants below. */
export type Owner = number;
export const LOAD_TIME: Owner = -1;
export const RUN_TIME: Owner = -2;
/** Once for each component. A translation that is made and kept here is not redrawn when the language changes. */
export const SETUP_TIME: Owner = -3;

/** The field that holds the elements of a collection. */
export const ELEMENTS = '[]';
/** Reads every field of an object, as `table[key]` does. */
export const ANY_FIELD = '*';

export type Role =
  /** Known to be shown to people. */
  | 'display'
  /** Code that cannot be seen, whose name suggests that it shows the value. */
  | 'named-display'
  | 'log'
  /** Compared, searched for or switched on. */
  | 'compared'
  /** Compared with the literal in `operand`, which matters only to a text that resembles it. */
  | 'matched'
  /** Measured, cut or searched in a way that suits any language, as code that lays out text does. */
  | 'inspected'
  /** A key, a path, a selector; stored or sent. */
  | 'data'
  /** The name of something outside the program, such as a folder. It has to be shown as it is, too. */
  | 'name'
  /** Code that cannot be seen, whose name suggests that it takes the value as data. */
  | 'named-data'
  /** Code that cannot be seen. */
  | 'unknown'
  /** The argument of an existing `_()`. The front end also derives the call's result from it. */
  | 'translated'
  /** Fills a placeholder of a sentence, as names and numbers do. */
  | 'slot';

/** Where a value ends up. */
export interface Use {
  place: Place;
  role: Role;
  /** What uses it, as a person would say: `console.log()`, `<img alt>`. */
  name: string;
  start: number;
  /**
   * The use also takes in the fields of an object. With `instances` it takes those of instances too, as
   * `JSON.stringify` does.
   */
  deep?: boolean | 'instances';
  /** In lower case. */
  operand?: string;
  /** An index in `calls`. The use stands only if no function of the project turns out to be the callee. */
  unlessResolved?: number;
}

/** An expression that can be wrapped in a lookup. Its place is its own: nothing else writes to it. */
export interface Spot extends Range {
  place: Place;
  owner: Owner;
  /** The language's note to itself on how to spell the lookup. */
  style?: string;
}

/** What a text looks like, from least to most like something that people read. */
export type Shape = 'identifier' | 'word' | 'capitals' | 'phrase' | 'title' | 'prose';

export interface Table {
  name: string;
  start: number;
  /** No other file can name it. */
  isLocal?: boolean;
}

/** The handing of a value to a channel: a parameter, a field, a column of a table, or the result of a function. */
export interface Handover extends Range {
  /** NOWHERE where the range only holds texts, as a call in an argument does. */
  place: Place;
  kind: 'argument' | 'field' | 'element' | 'variable' | 'result' | 'throw';
  /** As the reports and the configuration name it: `tell(2)`, `<Tab label>`, `commands[].help`. */
  channel: string;
  /** The function, component, table or variable. */
  owner: string;
  /** The name of the parameter or field. */
  label?: string;
  /** Of an argument, counted from 0. */
  position?: number;
  /** The names that the arguments before it start or end with, such as a log level or a player. */
  company?: string;
  /** It fills a placeholder of an earlier argument, which has words of its own or is a bare format. */
  fills?: 'message' | 'format';
  /** The function around it. */
  within?: string;
  table?: Table;
}

/** What a front end sees round a text that speaks against it. */
export type Clue =
  /** In code that runs only for debugging, or that some builds leave out. */
  | 'debugging'
  /** The message of an error that is thrown, or of a failed assertion. */
  | 'error'
  /** A part of some other string that is no sentence: a separator, a replacement, a piece of a path or a query. */
  | 'part'
  /** A name in a list of authors. */
  | 'credit';

export type TextKind = 'plain' | 'sentence' | 'plural' | 'markup';

/** Code that a translation could upset. A person may overrule it, for all the texts that it holds. */
export interface Hazard {
  file: string;
  start: number;
  /** The variable, field or function in the way. With `file`, it names the cause in the configuration. */
  name: string;
  /** Goes on from "The text": `may not fit into the 8 bytes of code`. The place is added to it. */
  reason: string;
}

/** An unmarked literal, or a whole sentence built of several. Its place is its own. */
export interface Text<Form = unknown> extends Range {
  place: Place;
  owner: Owner;
  /** Only a `plain` text can be stored with `N_()` and looked up later. */
  kind: TextKind;
  /** The msgid, with its placeholders. */
  message: string;
  /** The plural form, or the sentences of the other branches of a choice. */
  variants?: string[];
  /** The names in `message` that a reviewer may change. */
  placeholders?: string[];
  shape: Shape;
  /** The name of the function around it. It keeps ids apart where a file repeats a text. */
  within?: string;
  /** The variable, field, attribute or function that the text is handed to. */
  name?: string;
  /** The table that holds it. Texts of one file with the same `start` here make one change. */
  table?: Table;
  clue?: Clue;
  /** Why no edit can be spelled. Nobody can overrule this. */
  held?: string;
  hazards?: Hazard[];
  /** Where the file's format says who reads it, and there is no flow to judge by. */
  verdict?: { level: 'sure' | 'likely' | 'doubtful'; reason: string; channel?: string };
  notes?: string[];
  /** What the language needs in order to spell the edit. */
  form: Form;
}

/** A marker call that the source has already. Its place holds the call's result. */
export interface Marked extends Range {
  place: Place;
  owner: Owner;
  /** True for `N_()` and `NC_()`, which leave the lookup to the uses. */
  deferred: boolean;
  /** Absent when the argument is not a literal. */
  message?: string;
  plural?: string;
  context?: string;
  within?: string;
  /** The argument is a template or a concatenation, which no catalog can hold. */
  composed?: boolean;
}

export interface FieldAccess {
  object: Place;
  field: string;
  value: Place;
}

export interface Store extends FieldAccess {
  start: number;
}

export interface FunctionFact {
  /** The place that holds the function itself. */
  place: Place;
  parameters: Place[];
  /** Receives every argument past the parameters. */
  rest: Place;
  returns: Place;
  throws: Place;
}

export interface Call {
  callee: Place;
  arguments: Place[];
  result: Place;
  /** Receives what the callee throws. */
  throws: Place;
  owner: Owner;
  /** The result is kept in a variable or a table, or returned. Called so at load time, the callee is a factory. */
  kept?: boolean;
}

export interface FileFacts<Form = unknown, Detail = unknown> {
  file: string;
  language: LanguageName;
  placeCount: number;
  /** Pairs of places: the first one's value, unchanged, becomes the second one's. */
  flows: Place[];
  /** Pairs of places: the first one's text becomes part of the second one's, so a lookup there would miss. */
  derivations: Place[];
  /** Places with the same name are one place, in whatever file. */
  shared: [Place, string][];
  /** Places that outlive a call: variables of the module, statics. Fields always do. */
  lasting: Place[];
  /** Places that get a string from outside the program, such as its input. Results of unseen calls need no entry. */
  foreign: Place[];
  /** Places at which an object is created. */
  objects: Place[];
  /** The objects whose fields are their own business: code that gets one is not taken to read them. */
  instances: Place[];
  loads: FieldAccess[];
  stores: Store[];
  functions: FunctionFact[];
  calls: Call[];
  uses: Use[];
  /** An inner one comes before those round it. A use stands in where a front end gives none. */
  handovers: Handover[];
  spots: Spot[];
  texts: Text<Form>[];
  marked: Marked[];
  /** Literals that the file compares with or declares as types. An equal text elsewhere is probably that value. */
  dataWords: string[];
  /** What could not be followed, such as an import that does not resolve or code that does not parse. */
  warnings: { start: number; message: string }[];
  /** What the language needs in order to link files and to add imports. */
  detail: Detail;
}

export function emptyFacts<Form, Detail>(
  file: string,
  language: LanguageName,
  detail: Detail,
): FileFacts<Form, Detail> {
  return {
    file,
    language,
    detail,
    placeCount: 0,
    flows: [],
    derivations: [],
    shared: [],
    lasting: [],
    objects: [],
    instances: [],
    loads: [],
    stores: [],
    functions: [],
    calls: [],
    uses: [],
    handovers: [],
    spots: [],
    texts: [],
    marked: [],
    dataWords: [],
    foreign: [],
    warnings: [],
  };
}
