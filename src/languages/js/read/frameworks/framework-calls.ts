// What the models of Vue's and Svelte's functions share.
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import { constantOf, dottedName, lastName, type CallNode } from '../../syntax.ts';
import { readValue } from '../expressions.ts';
import type { Hint, Reader } from '../reader.ts';
import { providedAs } from './vue-options.ts';

export interface Call {
  reader: Reader;
  node: CallNode;
  hint: Hint;
}

/** Undefined if nothing was read. */
export type Model = (call: Call) => Place | undefined;
/** By the names of the functions, with spaces between them. */
export type Models = [names: string, model: Model][];

export function argumentsOf({ reader, node, hint }: Call): Place[] {
  return node.arguments.map((argument) => readValue(reader, argument, { name: hint.name }));
}

export function firstOf(call: Call): Place {
  return argumentsOf(call)[0] ?? NOWHERE;
}

/** A key is a string, or a symbol that goes by its variable's name. */
function keyAt({ reader, node }: Call): Place {
  const [key] = node.arguments;
  return key ? providedAs(reader, constantOf(key) ?? lastName(dottedName(key))) : NOWHERE;
}

export function restOf(call: Call): Place {
  return firstOf({ ...call, node: { ...call.node, arguments: call.node.arguments.slice(1) } });
}

export function provide(call: Call): Place {
  const value = restOf(call);
  call.reader.flow(value, keyAt(call));
  return value;
}

export function inject(call: Call): Place {
  return call.reader.join(keyAt(call), restOf(call));
}

/** The arguments are names, and no text. */
export function declaration(call: Call): Place {
  call.reader.within({ isVerbatim: true }, () => argumentsOf(call));
  return NOWHERE;
}
