// Calls: of markers, of the language's own functions, of known libraries, and of the project's code.
import type * as t from '@babel/types';
import { ANY_FIELD, NOWHERE, type Place, type Role } from '../../../flow/facts.ts';
import { roleOfArgument, type ArgumentRule } from '../../../libraries/knowledge.ts';
import { readBuiltinFunction } from './builtin-functions.ts';
import { readBuiltinMethod } from './builtin-methods.ts';
import { readObject } from './collections.ts';
import { readHolder, readKey, readValue } from './expressions.ts';
import { readFunction } from './functions.ts';
import { markerOf, readMarkerCall } from './marker-calls.ts';
import { roleOfCallee, roleOfName } from '../../../judge/names/js.ts';
import { isGlobalObject } from './assignments.ts';
import { readReactiveCall } from './reactivity.ts';
import type { Hint, Reader } from './reader.ts';
import { constantOf, dottedName, isFunction, isMember, lastName, withoutTypes, type CallNode } from '../syntax.ts';
import { noteArgument } from './channels.ts';

const HTML_SINK = /^(html|insertAdjacentHTML)$/;
/** Methods whose first argument names what the second sets. */
const KEYED_SETTER = /^(setAttribute|attr|prop|set_property|setProperty)$/;

export function readCall(reader: Reader, node: CallNode, hint: Hint, isSpot: boolean): Place {
  const callee = withoutTypes(node.callee);
  const dotted = dottedName(callee);
  const marker = markerOf(reader, node, dotted);
  if (marker) return readMarkerCall(reader, node, marker, dotted);
  const immediate = isMember(callee) && /^\?\.(call|apply)$/.test(dotted) ? callee.object : callee;
  if (isFunction(immediate))
    return readImmediateCall(reader, immediate, node.arguments.slice(immediate === callee ? 0 : 1));

  const rules = rulesFor(reader, dotted);
  const builtin =
    readReactiveCall(reader, node, dotted, hint) ??
    readBuiltinFunction(reader, node, dotted, hint) ??
    (rules.length === 0 && isMember(callee) ? readBuiltinMethod(reader, node, callee, hint, isSpot) : undefined);
  if (builtin !== undefined) return builtin;

  let target: Place;
  if (callee.type === 'Super') target = reader.frame.parentClass;
  else if (isMember(callee) && !isGlobalObject(reader, callee.object)) {
    target = reader.load(
      readHolder(reader, callee.object),
      readKey(reader, callee.property, callee.computed) ?? ANY_FIELD,
    );
  } else target = readHolder(reader, callee);
  const result = readInvocation(reader, node, target, dotted, rules);
  if (node.type === 'NewExpression') reader.load(target, 'prototype', result);
  return isSpot ? reader.spot(result, node) : result;
}

function readImmediateCall(reader: Reader, callee: t.Function, args: readonly t.Node[]): Place {
  // The factory of a UMD wrapper is an argument, and runs at once too.
  const places = args.map((argument) =>
    isFunction(argument) ? readFunction(reader, argument, { isImmediate: true }) : readValue(reader, argument),
  );
  const result = reader.place();
  reader.call(readFunction(reader, callee, { isImmediate: true }), places, result);
  return result;
}

/** By the name as written, or else by the package and export that its first part was imported as. */
function rulesFor(reader: Reader, dotted: string): readonly ArgumentRule[] {
  const dot = dotted.indexOf('.');
  const provider = reader.resolve(dot < 0 ? dotted : dotted.slice(0, dot))?.provider;
  const rules = reader.knowledge.ofCall(dotted);
  if (rules.length > 0 || !provider?.specifier) return rules;
  const exported = /^(default|\*)$/.test(provider.exported) ? '' : `.${provider.exported}`;
  return reader.knowledge.ofCall(
    provider.specifier.replace(/^node:|\/promises$|^@/g, '').replace(/[/-]/g, '_') +
      exported +
      (dot < 0 ? '' : dotted.slice(dot)),
  );
}

/** Passes the arguments to the project's function if `target` holds one, or else judges them by the callee's name. */
export function readInvocation(
  reader: Reader,
  node: CallNode,
  target: Place,
  dotted: string,
  rules: readonly ArgumentRule[],
): Place {
  const result = reader.place();
  const places: Place[] = [];
  const call = reader.call(target, places, result);
  const method = lastName(dotted);
  const name = dotted.includes('?') || dotted.startsWith('this.') ? `.${method}()` : `${dotted}()`;
  const key = KEYED_SETTER.test(method) && node.arguments.length === 2 ? constantOf(node.arguments[0]) : undefined;
  // The user's word holds even for a function that the project defines.
  const unlessResolved = reader.configured.ofCall(dotted).length > 0 ? undefined : call;

  node.arguments.forEach((argument, index) => {
    const known = key === undefined ? roleOfArgument(rules, index) : roleOfKeyedArgument(reader, key, index);
    const fields = rules.filter((rule) => rule.field && rule.first <= index && index <= rule.last);
    const role = known ?? (rules.length > 0 ? 'unknown' : guessRole(reader, node, dotted, index));
    const hint = { name: known || !isLoneWord(argument) ? (key ?? method) : undefined, isHtml: HTML_SINK.test(method) };
    const place =
      fields.length > 0
        ? readOptions(reader, argument, fields, name, unlessResolved)
        : readValue(reader, argument, hint);
    reader.use(place, role, name, node, dotted === 'JSON.stringify' ? 'instances' : true, unlessResolved);
    noteArgument(reader, place, node, index, dotted, index > 0 ? key : undefined);
    places.push(place);
    if (argument.type === 'SpreadElement') places.push(place, place);
  });
  linkEvent(reader, node, method, places);
  return result;
}

/** What is emitted under a name reaches every listener of that name, whichever the emitter. */
function linkEvent(reader: Reader, node: CallNode, method: string, [, ...rest]: Place[]): void {
  const event =
    rest.length > 0 && /^(on|once|addListener|emit|trigger)$/.test(method) ? constantOf(node.arguments[0]) : undefined;
  if (event === undefined) return;
  const listeners = reader.global(`event ${event}`);
  if (method === 'emit' || method === 'trigger') reader.call(listeners, rest, NOWHERE);
  else reader.flow(rest[0], listeners);
}

/** Whatever a function's name promises, a lower-case word among its arguments is as likely a kind or an id. */
function isLoneWord(argument: t.Node): boolean {
  return argument.type === 'StringLiteral' && /^[a-z]+$/.test(argument.value);
}

function guessRole(reader: Reader, node: CallNode, dotted: string, index: number): Role {
  if (lastName(dotted) === 'update' && /create(Hash|Hmac|Sign|Cipher)/.test(reader.sourceOf(node.callee)))
    return 'data';
  // jQuery's `.val()` sets the label of a button, and the data of any other field.
  if (lastName(dotted) === 'val')
    return /button|btn|submit/i.test(reader.sourceOf(node.callee)) ? 'named-display' : 'unknown';
  // The DOM and jQuery append a text; FormData and its kin append a key and a value.
  if (/\.(append|prepend|before|after|replaceWith)$/.test(dotted)) {
    // D3 appends the name of a tag.
    if (isLoneWord(node.arguments[index])) return 'unknown';
    return node.arguments.length === 2 && /^[\w[\]-]+$/.test(constantOf(node.arguments[0]) ?? '')
      ? 'named-data'
      : 'named-display';
  }
  const role = roleOfCallee(dotted);
  if (role === 'named-display' && isLoneWord(node.arguments[index])) return 'unknown';
  // Most such functions take a key and then anything, but some send or store all that they get.
  return role === 'named-data' && index > 0 && !/event$|\b(track|send|post|save)/i.test(lastName(dotted))
    ? 'unknown'
    : role;
}

function roleOfKeyedArgument(reader: Reader, key: string, index: number): Role {
  return index === 0
    ? 'data'
    : (reader.knowledge.ofAttribute('*', key) ??
        (roleOfName(key) === 'named-display' ? 'named-display' : 'named-data'));
}

/** An object of options, some of whose fields a library is known to use. */
function readOptions(
  reader: Reader,
  argument: t.Node,
  rules: readonly ArgumentRule[],
  name: string,
  call: number | undefined,
): Place {
  if (argument.type !== 'ObjectExpression') {
    const place = readValue(reader, argument);
    for (const { field, role } of rules)
      reader.use(reader.load(place, field as string), role, name, argument, true, call);
    return place;
  }
  return readObject(reader, argument, {}, (field, value, at) => {
    const rule = rules.find((candidate) => candidate.field === field);
    if (rule) reader.use(value, rule.role, `${name.slice(0, -1)}{ ${field} })`, at, true);
    return rule !== undefined;
  });
}
