// What the reader of a page leaves for the linker and the writer.
import type { Range } from '../../base/location.ts';
import type { Text } from '../../flow/facts.ts';
import type { JsFacts } from '../js/forms.ts';

/** An element, as far as a selector can tell. */
export interface Selectable {
  /** It tells the element from all others. */
  start: number;
  tag: string;
  attributes: Record<string, string>;
}

/** Static text, which an attribute marks. */
export interface StaticForm {
  kind: 'static';
  /** The attribute whose value it is. Absent for the content of an element. */
  attribute?: string;
  /** Where the element starts, and where its start tag takes another attribute. */
  element: number;
  at: number;
  /** The value of an `<option>` that had only its text for one. */
  value?: string;
  /** The element, and those round it. */
  lineage: Selectable[];
  /** The elements that the message runs through. */
  inner: Selectable[];
}

export interface ScriptTag {
  /** The `src` of a script, or what an inline module imports. */
  address: string;
  isModule: boolean;
  /** The scanned file that it leads to. Set by `link`. */
  file?: string;
}

export interface PageDetail {
  scripts: ScriptTag[];
  /** It has code of its own that runs before the modules do. */
  hasClassicCode: boolean;
  /** The code in attributes. */
  handlers: (Range & { quote: string; element: Selectable })[];
  /** Where a script element can go so that it runs before the others. */
  scriptsAt: number;
  /** A `<base>` changes what a relative address means. */
  hasBase: boolean;
  /** Set by `link`, where the page names its scripts from the server's root: the folder of that root. */
  webRoot?: string;
  /** Set by `link`: why the page is probably not one that the runtime should go into. */
  doubt?: string;
}

/** Undefined for a file that is left alone. */
export function pageOf({ detail }: JsFacts): PageDetail | undefined {
  return (detail as { page?: PageDetail }).page;
}

export function isStatic(text: Text): text is Text<StaticForm> {
  return (text.form as StaticForm).kind === 'static';
}
