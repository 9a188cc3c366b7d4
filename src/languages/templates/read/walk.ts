// The state of one walk over a template.
import type * as t from '@babel/types';
import type { Place } from '../../../flow/facts.ts';
import type { Component } from '../../js/read/frameworks/component-model.ts';
import type { Reader } from '../../js/read/reader.ts';
import type { Quoted, Syntax } from '../syntax.ts';
import type { Element } from '../tree.ts';
import type { Spaces } from './spaces.ts';

export interface Walk {
  reader: Reader;
  component: Component;
  syntax: Syntax;
  spaces: Spaces;
  /** Grows by the sentences whose values move into an attribute. */
  quoted: Quoted[];
  /** What the tag of a component names. */
  resolve(element: Element): Place;
}

/** Takes a value that is shown as the content of an element. */
export type Sink = (place: Place, at: t.Node) => void;

/** The component that an element calls for. */
export interface Callee {
  place: Place;
  /** Its object of props. */
  props: Place;
  /** What it is given as rows. A library's slots get them back. */
  rows: Place;
}
