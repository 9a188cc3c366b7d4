// A template, in a form that Vue and Svelte share. Its code is Babel's nodes, at their true offsets.
import type * as t from '@babel/types';
import type { Range } from '../../base/location.ts';

export interface TextNode extends Range {
  kind: 'text';
  /** Without entities, and with its white space as written. */
  value: string;
}

/** An expression whose value is shown. */
export interface Output extends Range {
  kind: 'output';
  expression: t.Node;
  isHtml?: boolean;
  /** It is no JavaScript, as with a filter of Vue 2, so it cannot move into a call. */
  isFixed?: boolean;
}

export interface Comment extends Range {
  kind: 'comment';
}

export interface Element extends Range {
  kind: 'element';
  tag: string;
  /** An `outlet` is `<slot>`. A `group` leaves no element in the page. */
  type: 'native' | 'component' | 'outlet' | 'group';
  /** What gives the component, where its tag does not. */
  component?: t.Node;
  attributes: Attribute[];
  children: TemplateNode[];
  /** The compiler leaves its content alone, or another library translates it. */
  isVerbatim?: boolean;
  /** It would not work the same inside a loop or a slot. */
  isPinned?: boolean;
}

/** How a name of a template gets its value from the source of its scope. */
export interface Binding {
  pattern: t.Node;
  takes: 'element' | 'value' | 'rejection' | 'nothing';
}

/** A loop, or one branch of a condition. */
export interface Scope extends Range {
  kind: 'scope';
  source?: t.Node;
  bindings: Binding[];
  /** Code whose value is only tested, or tells the rows of a loop apart. */
  tests: t.Node[];
  children: TemplateNode[];
}

/** `v-if` or `{#if}`. The last branch has no test if it is an `else`. */
export interface Condition extends Range {
  kind: 'condition';
  branches: Scope[];
}

/** Content that another piece of code shows, with values of its own: the content of a slot, or a snippet. */
export interface Snippet extends Range {
  kind: 'snippet';
  /** `slot` if it is for that slot of the component around it, and `variable` if code can name it. */
  as: 'slot' | 'variable';
  name: string;
  parameters: t.Node[];
  children: TemplateNode[];
}

/** Declarations, and calls that show a snippet. */
export interface Statements extends Range {
  kind: 'statements';
  body: t.Statement[];
}

export type TemplateNode = TextNode | Output | Comment | Element | Scope | Condition | Snippet | Statements;

/** The range is the whole attribute's. */
export type Attribute = Range & { name: string } & (
    | { kind: 'literal'; value: string }
    | { kind: 'bound'; expression: t.Node; isShorthand?: boolean; isFixed?: boolean }
    /** Svelte's `title="Hello {name}"`. */
    | { kind: 'mixed'; parts: (TextNode | Output)[] }
    /** `v-model`, `.sync` and `bind:`. */
    | { kind: 'two-way'; expression: t.Node; event?: string }
    | { kind: 'spread'; expression: t.Node }
    /** With no handler, the event is passed on to the parent. */
    | { kind: 'listener'; handler?: t.Node }
    /** `action` is the function that gets the value, if code names one. */
    | { kind: 'directive'; expression: t.Node; action?: t.Node }
    | { kind: 'test'; expression: t.Node }
  );

export function literalAttribute({ attributes }: Element, name: string): string | undefined {
  const found = attributes.find((attribute) => attribute.name === name);
  if (found?.kind === 'mixed') return found.parts.map((part) => (part.kind === 'text' ? part.value : ' ')).join('');
  return found?.kind === 'literal' ? found.value : undefined;
}

export function hasAttribute({ attributes }: Element, name: string): boolean {
  return attributes.some((attribute) => attribute.name === name);
}

export function childrenOf(node: TemplateNode): readonly TemplateNode[] {
  if (node.kind === 'condition') return node.branches;
  return 'children' in node ? node.children : [];
}

export function descendantsOf(nodes: readonly TemplateNode[]): TemplateNode[] {
  const all = [...nodes];
  for (const node of all) for (const child of childrenOf(node)) all.push(child);
  return all;
}

/** White space as HTML knows it. A no-break space is none. */
export function isBlank(node: TemplateNode): boolean {
  return node.kind === 'text' && !/[^ \t\r\n\f]/.test(node.value);
}

export function identifier(name: string, { start, end }: Range): t.Identifier {
  return { type: 'Identifier', name, start, end };
}

/** A stand-in for a node of the template, for the verbs that record where something happens. */
export function nodeAt({ start, end }: Range): t.Node {
  return { type: 'Noop', start, end };
}
