// A class is its constructor, with one object that stands for all of its instances.
import type * as t from '@babel/types';
import { ELEMENTS, NOWHERE, RUN_TIME, type Place } from '../../../flow/facts.ts';
import { readEffect, readHolder, readKey, readValue } from './expressions.ts';
import { describeFunction, type FunctionOptions } from './functions.ts';
import { defineElement } from './elements.ts';
import { dottedName, isCall } from '../syntax.ts';
import type { Reader } from './reader.ts';
import { hoistVariables, readBody } from './statements.ts';

/** GJS constructs through `_init`. */
const CONSTRUCTOR = /^(constructor|_init)$/;

export function readClass(reader: Reader, node: t.Class): Place {
  const parentClass = node.superClass ? readHolder(reader, node.superClass) : NOWHERE;
  const instance = reader.instance();
  const self = reader.place();
  reader.flow(instance, self);
  reader.load(parentClass, 'prototype', self);
  // React hands a component its props whether or not it has a constructor.
  const props = reader.place();
  if (node.superClass) reader.store(instance, 'props', props, node);
  const statics = reader.receiver(props);
  reader.store(statics, 'prototype', self, node);
  reader.facts.instances.push(statics);
  reader.facts.detail.bodies.push(statics, node.start as number, node.end as number);
  const whole = reader.place();
  reader.flow(statics, whole);

  reader.enterScope(node);
  if (node.type === 'ClassExpression' && node.id) reader.flow(whole, reader.declare(node.id.name, true).place);
  let hasConstructor = false;
  for (const member of node.body.body) {
    if (member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod') {
      const method = readMethod(reader, member, member.static ? statics : instance, {
        self: member.static ? statics : self,
        parentClass,
      });
      if (member.key.type === 'Identifier' && CONSTRUCTOR.test(member.key.name)) {
        reader.flow(method, whole);
        hasConstructor = true;
      }
    } else readField(reader, member, { statics, instance, self });
  }
  if (!hasConstructor) reader.flow(parentClass, whole);
  reader.leaveScope();
  for (const { expression } of node.decorators ?? []) {
    if (isCall(expression) && dottedName(expression.callee) === 'customElement')
      defineElement(reader, expression.arguments[0], whole);
  }
  // Decorators run while the class is defined, and what they are given is kept.
  for (const { decorators } of [node, ...node.body.body] as t.Class[])
    for (const { expression } of decorators ?? [])
      reader.within({ isKept: true }, () => readEffect(reader, expression));
  return whole;
}

export function readMethod(
  reader: Reader,
  node: t.ClassMethod | t.ClassPrivateMethod | t.ObjectMethod,
  object: Place,
  options: FunctionOptions,
): Place {
  const name = readKey(reader, node.key, node.computed);
  const fact = describeFunction(reader, node, { ...options, name });
  if (node.kind === 'set') reader.load(object, name ?? ELEMENTS, fact.parameters[0]);
  else reader.store(object, name ?? ELEMENTS, node.kind === 'get' ? fact.returns : fact.place, node);
  return fact.place;
}

function readField(
  reader: Reader,
  member: t.Node,
  { statics, instance, self }: Record<'statics' | 'instance' | 'self', Place>,
): void {
  const outer = reader.frame;
  if (member.type === 'StaticBlock') {
    reader.frame = { ...outer, self: () => statics };
    reader.enterScope(member);
    hoistVariables(reader, member);
    readBody(reader, member.body);
    reader.leaveScope();
  } else if (
    (member.type === 'ClassProperty' ||
      member.type === 'ClassPrivateProperty' ||
      member.type === 'ClassAccessorProperty') &&
    member.value
  ) {
    const { value } = member;
    const name = readKey(reader, member.key, 'computed' in member && member.computed);
    reader.frame = member.static ? { ...outer, self: () => statics } : { ...outer, owner: RUN_TIME, self: () => self };
    const table = member.static ? reader.tableAt(value, name) : undefined;
    const place = reader.within({ isKept: true, table }, () => readValue(reader, value, { name }));
    if (member.static && name === 'defaultProps') reader.store(instance, 'props', place, member);
    if (member.static && name === 'displayName') reader.use(place, 'log', '.displayName', member);
    else reader.store(member.static ? statics : instance, name ?? ELEMENTS, place, member);
  }
  reader.frame = outer;
}
