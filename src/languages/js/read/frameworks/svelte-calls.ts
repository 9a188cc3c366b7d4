// How values move through Svelte's stores, runes and contexts.
import type * as t from '@babel/types';
import { ELEMENTS, NOWHERE, RUN_TIME, type Place } from '../../../../flow/facts.ts';
import { Component, methodOf, readAs, resultOf } from './component-model.ts';
import { argumentsOf, declaration, firstOf, inject, provide, type Model, type Models } from './framework-calls.ts';
import type { Reader } from '../reader.ts';

/** Svelte's contract for a store: `subscribe`, and perhaps `set`. */
function storeOf(reader: Reader, value: Place, at: t.Node): Place {
  const [store, held, subscriber, updater] = [reader.instance(), reader.place(), reader.place(), reader.place()];
  reader.flow(value, held);
  reader.facts.lasting.push(held);
  resultOf(reader, subscriber, [held]);
  reader.flow(resultOf(reader, updater, [held]), held);
  for (const [method, parameter] of Object.entries({ subscribe: subscriber, set: held, update: updater }))
    reader.store(store, method, methodOf(reader, parameter), at);
  return store;
}

/** What a Svelte store gives to its subscribers. */
export function subscribed(reader: Reader, store: Place, value = reader.place()): Place {
  reader.call(reader.load(store, 'subscribe'), [methodOf(reader, value)], NOWHERE, false);
  return value;
}

const writable: Model = (call) => {
  const { reader, node } = call;
  const [initial = NOWHERE, start = NOWHERE] = argumentsOf(call);
  const store = storeOf(reader, initial, node);
  resultOf(reader, start, [reader.load(store, 'set')]);
  return store;
};

const derived: Model = (call) => {
  const { reader, node } = call;
  const [source = NOWHERE, compute = NOWHERE, initial = NOWHERE] = argumentsOf(call);
  const several = reader.box(ELEMENTS, subscribed(reader, reader.load(source, ELEMENTS)), node);
  const value = reader.place();
  const given = node.arguments[0]?.type === 'ArrayExpression' ? several : subscribed(reader, source);
  reader.flow(reader.join(initial, resultOf(reader, compute, [given, methodOf(reader, value)])), value);
  return storeOf(reader, value, node);
};

/** Svelte's gives a function that gets the value and one that sets it. React's has the same name. */
const createContext: Model = ({ reader, node }) => {
  if (reader.resolve('createContext')?.provider?.specifier !== 'svelte') return undefined;
  const [value, getter] = [reader.place(), reader.place()];
  reader.facts.functions.push({ place: getter, parameters: [], rest: NOWHERE, returns: value, throws: NOWHERE });
  const [setter, given] = [reader.place(), reader.place()];
  reader.facts.functions.push({ place: setter, parameters: [given], rest: NOWHERE, returns: given, throws: NOWHERE });
  reader.flow(given, value);
  const pair = reader.box('0', getter, node);
  reader.store(pair, '1', setter, node);
  return pair;
};

export const SVELTE_MODELS: Models = [
  ['writable readable', writable],
  ['derived', derived],
  ['get', (call) => subscribed(call.reader, firstOf(call))],
  ['setContext', provide],
  ['getContext', inject],
  ['createContext', createContext],
  ['createEventDispatcher', declaration],
  ['$props', ({ reader }) => Component.of(reader)?.props],
  ['$state $state.raw $state.snapshot $bindable', firstOf],
  ['$derived', (call) => readAs(call.reader, RUN_TIME, () => firstOf(call))],
  ['$derived.by', (call) => resultOf(call.reader, firstOf(call))],
];
