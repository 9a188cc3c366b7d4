import type * as t from '@babel/types';
import { ANY_FIELD, ELEMENTS, NOWHERE, type Place } from '../../../flow/facts.ts';
import { REJECTION } from './builtin-methods.ts';
import { readCall } from './calls.ts';
import { readClass } from './classes.ts';
import { readArray, readObject } from './collections.ts';
import { readOperation } from './hazards/comparisons.ts';
import { readArguments, readFunction } from './functions.ts';
import { readElement } from './jsx.ts';
import { exportsOf } from './modules.ts';
import { assign, isGlobalObject, loadElement, loadItem } from './assignments.ts';
import { readComponentOptions } from './frameworks/reactivity.ts';
import { noteSchemaMessage } from './errors.ts';
import { createdTagOf } from './hazards/machine-data.ts';
import { noteReadProperty } from './hazards/read-back.ts';
import { noteCountedChildren } from './hazards/counted-children.ts';
import { isStringy } from './text/items.ts';
import type { Hint, Reader } from './reader.ts';
import { readPluralChoice, readString, readTaggedTemplate } from './text/strings.ts';
import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lastName,
  rangeOf,
  withoutTypes,
  type Member,
} from '../syntax.ts';

const NO_HINT: Hint = {};

/** Reads an expression whose value goes somewhere, so that a lookup may have to wrap it. */
export function readValue(reader: Reader, node: t.Node, hint: Hint = NO_HINT, style?: string): Place {
  if (node.type === 'Identifier') {
    const variable = readName(reader, node);
    if (variable < 0 || reader.resolve(node.name)?.isCode) return variable;
    const read = reader.place();
    reader.flow(variable, read);
    return reader.spot(read, node, style);
  }
  if (isMember(node)) return readMember(reader, node, true);
  return isCall(node) ? readCall(reader, node, hint, true) : readOther(reader, node, hint);
}

/** Reads an expression that is never wrapped: a receiver, a callee, an operand of a comparison. */
export function readHolder(reader: Reader, node: t.Node): Place {
  const inner = withoutTypes(node);
  if (inner.type === 'Identifier') return readName(reader, inner);
  if (isMember(inner)) return readMember(reader, inner, false);
  return isCall(inner) ? readCall(reader, inner, NO_HINT, false) : readOther(reader, inner, NO_HINT);
}

/** Reads an expression whose value is dropped, or only tested for truth. */
export function readEffect(reader: Reader, node: t.Node): void {
  if (node.type === 'LogicalExpression') {
    readEffect(reader, node.left);
    readEffect(reader, node.right);
  } else if (isMember(node) && !node.computed) readEffect(reader, node.object);
  else if (node.type !== 'StringLiteral') readHolder(reader, node);
}

/** The name of a property. An expression that computes it uses its value as a key. */
export function readKey(reader: Reader, key: t.Node, computed: boolean | undefined): string | undefined {
  const name = keyOf(key, computed);
  if (name === undefined) reader.use(readHolder(reader, key), 'data', 'a key', key);
  return name;
}

function readName(reader: Reader, node: t.Identifier): Place {
  if (node.name === 'undefined') return NOWHERE;
  if (node.name === 'arguments') return readArguments(reader, node);
  return exportsOf(reader, node) ?? reader.variable(node.name);
}

function readMember(reader: Reader, node: Member, isSpot: boolean): Place {
  const exported = exportsOf(reader, node);
  if (exported !== undefined) return exported;
  const field = readKey(reader, node.property, node.computed);
  if (field && isGlobalObject(reader, node.object)) {
    reader.global(dottedName(node.object));
    return reader.global(field);
  }
  const object = readHolder(reader, node.object);
  if (field === undefined && dottedName(node.object) === 'process.env')
    reader.use(
      node.property.type === 'Identifier' ? readName(reader, node.property) : NOWHERE,
      'name',
      'process.env',
      node,
    );
  if (isSpot && (field === 'stdout' || field === 'stderr') && dottedName(node.object) === 'process')
    return readStandardStream(reader, node);
  if (field === 'length' || node.computed) noteCountedChildren(reader, node, dottedName(node));
  if (field === 'length') {
    const before = reader.text.slice(Math.max(0, (node.start as number) - 40), node.start as number);
    // Padding and underlining want the length of what is shown.
    if (!/\.(repeat|padStart|padEnd)\([^()]*$/.test(before)) reader.use(object, 'inspected', '.length', node);
    return NOWHERE;
  }
  let place: Place;
  if (node.property.type === 'NumericLiteral') {
    reader.use(object, 'inspected', 'an index', node);
    place = loadElement(reader, object, field as string);
    reader.derive(object, place);
  } else if (field === undefined) place = loadComputed(reader, object, node.property);
  else {
    place = reader.load(object, field);
    place = noteReadProperty(reader, node, field, place);
    noteSchemaMessage(reader, node, place);
  }
  return isSpot ? reader.spot(place, node) : place;
}

function loadComputed(reader: Reader, object: Place, key: t.Node): Place {
  if (key.type === 'UpdateExpression' || (key.type === 'Identifier' && reader.resolve(key.name)?.isCounter))
    return loadItem(reader, object);
  if (key.type === 'BinaryExpression' && !isStringy(key)) return loadItem(reader, object, key.operator === '+');
  const mayBeIndex = key.type === 'Identifier' && /^([ijkn]|idx|at|pos|offset)$|[iI]ndex$|[pP]osition$/.test(key.name);
  return mayBeIndex ? loadItem(reader, object, true) : reader.load(object, ANY_FIELD);
}

/** A standard stream that is handed on is a display under whatever name it gets. */
function readStandardStream(reader: Reader, node: Member): Place {
  const written = reader.place();
  reader.use(written, 'display', `${dottedName(node)}.write()`, node);
  return reader.box('write', reader.receiver(written), node);
}

function readOther(reader: Reader, node: t.Node, hint: Hint): Place {
  switch (node.type) {
    case 'StringLiteral':
    case 'TemplateLiteral':
      return readString(reader, node, hint);
    case 'ThisExpression':
      return reader.frame.self();
    case 'Super':
      return reader.load(reader.frame.parentClass, 'prototype');
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return readFunction(reader, node, {
        name: (node.type === 'FunctionExpression' ? node.id?.name : undefined) ?? hint.name,
      });
    case 'ObjectExpression':
      return readComponentOptions(reader, node) ?? readObject(reader, node, hint);
    case 'ArrayExpression':
      return readArray(reader, node, hint);
    case 'JSXElement':
    case 'JSXFragment':
      readElement(reader, node);
      return NOWHERE;
    case 'BinaryExpression':
      return node.operator === '+' ? readString(reader, node, hint) : readOperation(reader, node);
    case 'LogicalExpression':
      if (node.operator !== '&&')
        return reader.join(readValue(reader, node.left, hint), readValue(reader, node.right, hint));
      readEffect(reader, node.left);
      return readValue(reader, node.right, hint);
    case 'ConditionalExpression':
      return readPluralChoice(reader, node, hint) ?? readConditional(reader, node, hint);
    case 'AssignmentExpression':
      return readAssignment(reader, node);
    case 'NewExpression':
      return readCall(reader, node, hint, false);
    case 'ClassExpression':
      return readClass(reader, node);
    case 'UnaryExpression':
    case 'UpdateExpression':
      readEffect(reader, node.argument);
      return NOWHERE;
    case 'AwaitExpression':
      return readAwait(reader, node);
    case 'YieldExpression':
      if (node.argument)
        reader.flow(
          node.delegate
            ? readHolder(reader, node.argument)
            : reader.box(ELEMENTS, readValue(reader, node.argument), node),
          reader.frame.returns,
        );
      return NOWHERE;
    case 'SequenceExpression':
      for (const expression of node.expressions.slice(0, -1)) readEffect(reader, expression);
      return readValue(reader, node.expressions.at(-1) as t.Node, hint);
    case 'SpreadElement':
      return loadItem(reader, readHolder(reader, node.argument));
    case 'TaggedTemplateExpression':
      return readTaggedTemplate(reader, node);
    default:
      return withoutTypes(node) === node ? NOWHERE : readCast(reader, node, hint);
  }
}

function readAwait(reader: Reader, node: t.AwaitExpression): Place {
  // What a module awaits is its main program, or comes after a language has been chosen.
  const isKept = reader.setting.isKept && !reader.isAtLoad();
  const [promise, value] = [reader.within({ isKept }, () => readHolder(reader, node.argument)), reader.place()];
  reader.flow(promise, value);
  reader.flow(reader.load(promise, REJECTION), reader.frame.throws);
  return reader.spot(value, node);
}

/** `as const` takes only a literal, so a marker has to go around the whole cast. */
function readCast(reader: Reader, node: t.Node, hint: Hint): Place {
  const inner = withoutTypes(node);
  const place = readValue(reader, inner, hint);
  const text = reader.facts.texts.at(-1);
  if (text?.place !== place || !/\bas\s+const$|^<const>/.test(reader.sourceOf(node))) return place;
  Object.assign(text, rangeOf(node));
  return place;
}

function readConditional(reader: Reader, node: t.ConditionalExpression, hint: Hint): Place {
  readEffect(reader, node.test);
  return reader.join(readValue(reader, node.consequent, hint), readValue(reader, node.alternate, hint));
}

function readAssignment(reader: Reader, { operator, left, right }: t.AssignmentExpression): Place {
  const target = dottedName(left);
  const name = lastName(target.replace(/(\.\?)+$/, ''));
  let value: Place;
  if (isFunction(right) && isMember(left) && lastName(dottedName(left.object)) === 'prototype') {
    value = readFunction(reader, right, { name, self: readHolder(reader, left.object) });
  } else {
    const isExported = /^(module\.)?exports\b/.test(target) || reader.setting.isExported;
    const table = reader.isAtLoad() ? reader.within({ isExported }, () => reader.tableAt(right, name)) : undefined;
    const tag = isCall(right) ? createdTagOf(right) : undefined;
    if (tag) reader.createdTags.set(target, tag);
    value = reader.within({ isKept: target !== 'process.exitCode', isExported, table }, () =>
      readValue(reader, right, { name, isHtml: /^(inner|outer)HTML$/.test(name) }),
    );
  }
  assign(reader, left, operator === '+=' ? reader.madeOf(value) : value);
  return value;
}
