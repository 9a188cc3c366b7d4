// The elements that a script creates, finds or fills in.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { constantOf, dottedName, lastName, type CallNode } from '../syntax.ts';
import { createdTagOf } from './hazards/machine-data.ts';
import { elementOf, EVENT_TARGET } from './hazards/read-back.ts';
import type { Binding, Reader } from './reader.ts';

/** Notes the element that a variable is declared with, if a call gives one. */
export function describeElement(reader: Reader, binding: Binding, name: string, call: CallNode): void {
  if (
    !/^(\$|jQuery|querySelector|getElementById|createElement|appendTo|addClass|attr)$/.test(
      lastName(dottedName(call.callee)),
    )
  )
    return;
  binding.tag = createdTagOf(call);
  if (binding.tag) reader.page.targets.add(name);
  else binding.element = elementOf(reader, call);
}

/** Links the properties that a template sets on a custom element to the instances of its class. */
export function defineElement(reader: Reader, tag: t.Node | undefined, elementClass: Place): void {
  const name = constantOf(tag);
  if (name?.includes('-')) reader.load(elementClass, 'prototype', reader.global(`element ${name}`));
}

/** A value in HTML that is no part of a sentence. `tag` is what is open before it, as `<a href="`. */
export function useHole(
  reader: Reader,
  place: Place,
  at: t.Node,
  tag: string | undefined,
  prefix: string | undefined,
  attribute: string | undefined,
  isShown: boolean,
): void {
  // Lit takes a flag after `?` and a listener after `@`.
  if (place === NOWHERE || prefix === '?' || prefix === '@') return;
  if (!tag) reader.page.writes.push({ place, element: EVENT_TARGET, part: 'text' });
  const custom = /^<(\w+-[\w-]+)/.exec(tag ?? '')?.[1];
  const name = tag ? `${attribute ?? 'a tag'} in HTML` : 'HTML';
  if (!custom || !attribute || /^(class|id|style|slot|data-.*)$/.test(attribute))
    return reader.use(place, isShown ? 'named-display' : 'data', name, at);
  reader.store(reader.global(`element ${custom}`), attribute, place, at);
  if (isShown) reader.use(place, 'named-display', name, at);
}
