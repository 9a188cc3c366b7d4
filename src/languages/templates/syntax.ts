// What tells the template languages apart once they are parsed, and what is kept of a component for spelling its edits.
import type { Range } from '../../base/location.ts';
import type { FileFacts } from '../../flow/facts.ts';
import type { Detail, Form, JsFacts } from '../js/forms.ts';
import type { Code } from './code.ts';
import type { TemplateNode } from './tree.ts';

/** A parsed component. */
export interface Parsed {
  code: Code;
  template: TemplateNode[];
  /** Every comment of the markup, those beside the template too. */
  comments: Range[];
  /** The values of attributes that hold code, for a language that needs their quotes escaped. */
  quoted: Quoted[];
}

export interface Quoted extends Range {
  /** Empty if it has no quotes. */
  quote: string;
}

/** An element in a sentence. Its content, if the sentence runs through it, gives way to the translation's. */
export interface InlineElement extends Range {
  name: string;
  content?: Range;
}

/** The white space that a compiler drops, as far as marking a text changes it. */
export interface Spacing {
  /** White space alone at the start or the end of an element goes, though that of a text stays. */
  dropsBlankEdges: boolean;
  /** White space between two elements goes if it has a line break. */
  dropsBreaks: boolean;
  /** The white space at the start and at the end of a text goes where its element starts or ends. */
  trims: [start: boolean, end: boolean];
  /** The text keeps its line breaks, so CSS may show them. */
  keepsLines: boolean;
}

export interface Syntax {
  spacing: Spacing;
  /** The code round an expression that is shown. */
  output: [before: string, after: string];
  /** The code round an expression that is an attribute's value. */
  attribute(name: string): [before: string, after: string];
  /** Whether a sentence with elements in it can be spelled, given the code of its values and whole elements. */
  allowsElements(values: string, elements: string): boolean;
  /** Why no text of this template can be marked. */
  held?: string;
}

/** How a text of a template is spelled, besides what the JS front end knows. */
export interface Setting {
  before: string;
  after: string;
  /** The elements that the sentence has in it. */
  elements?: InlineElement[];
  /** The spaces on its two sides that the compiler would drop, and that have to be spelled out. */
  spaces?: [boolean, boolean];
  /** Where its `<option>` gets the English text as a value. */
  valueAt?: number;
}

export type TemplateForm = Form & { setting?: Setting };

export interface ComponentDetail {
  scripts: Range[];
  /** The script that takes imports. */
  home?: Range;
  isTyped: boolean;
  version: number;
  quoted: Quoted[];
}

export type ComponentFacts<Own = unknown> = FileFacts<TemplateForm, Detail & { component: ComponentDetail & Own }>;

export function componentOf<Own>(facts: JsFacts): ComponentDetail & Own {
  return (facts as ComponentFacts<Own>).detail.component;
}

export function hasOtherGettext({ detail }: JsFacts): boolean {
  return Object.keys(detail.conventions?.providers ?? {}).length > 0;
}

/** The style of a spot that is a whole attribute, whose name is the variable's too. */
export const SHORTHAND = 'shorthand-attribute';
