// How values move through the reactive state of Vue and Svelte.
import type * as t from '@babel/types';
import type { Place } from '../../../flow/facts.ts';
import type { CallNode } from '../syntax.ts';
import type { Hint, Reader } from './reader.ts';

/** Undefined if nothing was read. */
export const readReactiveCall: (reader: Reader, node: CallNode, dotted: string, hint: Hint) => Place | undefined = () =>
  undefined;

export const readComponentOptions: (reader: Reader, node: t.ObjectExpression) => Place | undefined = () => undefined;
