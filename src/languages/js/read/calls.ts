// Calls: of markers, of the language's own functions, of known libraries, and of the project's code.
import type * as t from '@babel/types';
import { ANY_FIELD, NOWHERE, type Place, type Role, type Use } from '../../../flow/facts.ts';
import { ruleOfArgument, type ArgumentRule } from '../../../libraries/knowledge.ts';
import { readBuiltinFunction } from './builtin-functions.ts';
import { readBuiltinMethod } from './builtin-methods.ts';
import { readObject } from './collections.ts';
import { readHolder, readKey, readValue } from './expressions.ts';
import { readFunction } from './functions.ts';
import { markerOf, readMarkerCall } from './marker-calls.ts';
import { roleOfCallee, roleOfName } from '../../../judge/names.ts';
import { isGlobalObject, loadElements } from './assignments.ts';
import { readReactiveCall } from './frameworks/reactivity.ts';
import { readSchemaCall, wordsOfError } from './errors.ts';
import { isCodeElement, isOwnValue, isRunner, OWN_VALUE } from './hazards/machine-data.ts';
import { elementOf, notePageCall } from './hazards/read-back.ts';
import { noteSendingCall } from './hazards/sent-functions.ts';
import { noteCountedChildren } from './hazards/counted-children.ts';
import { isStringy } from './text/items.ts';
import { readSelection } from './frameworks/react.ts';
import type { Hint, Reader } from './reader.ts';
import {
  constantOf,
  dottedName,
  isCall,
  isFunction,
  isMember,
  lastName,
  withoutTypes,
  type CallNode,
} from '../syntax.ts';
import { noteArgument } from './channels.ts';

const HTML_SINK = /^(html|insertAdjacentHTML)$/;
/** Methods whose first argument names what the second sets. */
const KEYED_SETTER = /^(setAttribute|attr|prop|set_property|setProperty)$/;

const REPLIES = /^(send|end|write)$/;
const RESPONSE = /(^|\.)(res|response|reply|socket|sock|ws|conn|connection)$/;
const FILLS_ELEMENT = /^(text|html|append|appendChild|prepend|replaceChildren)$/;
/** A function that is named for what it gives says nothing about what it takes. */
const GIVES_A_STRING = /^(?!set|add|show|update|render|print|display).*(Headers?|String|Body|Content|Html|HTML)$/;

export function readCall(reader: Reader, node: CallNode, hint: Hint, isSpot: boolean): Place {
  const callee = withoutTypes(node.callee);
  const dotted = dottedName(callee);
  noteCountedChildren(reader, node, dotted);
  const marker = markerOf(reader, node, dotted);
  if (marker) return readMarkerCall(reader, node, marker, dotted);
  const immediate = isMember(callee) && /^\?\.(call|apply)$/.test(dotted) ? callee.object : callee;
  if (isFunction(immediate))
    return readImmediateCall(reader, immediate, node.arguments.slice(immediate === callee ? 0 : 1));

  const rules = rulesFor(reader, dotted);
  const builtin =
    readReactiveCall(reader, node, dotted, hint) ??
    readSchemaCall(reader, node, lastName(dotted)) ??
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
  const [selector] = node.arguments;
  const isSelection = node.arguments.length === 1 && isFunction(selector) && /^use\w*Store$/.test(dotted);
  const result = isSelection
    ? readSelection(reader, target, selector)
    : readInvocation(reader, node, target, dotted, rules);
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

  const isReply = isMember(node.callee) && REPLIES.test(method) && RESPONSE.test(elementOf(reader, node.callee.object));
  const isCode = FILLS_ELEMENT.test(method) && isMember(node.callee) && isCodeElement(reader, node.callee.object);

  node.arguments.forEach((argument, index) => {
    let known = key === undefined ? knownRole(reader, node, rules, index) : roleOfKeyedArgument(reader, key, index);
    if (isCode) known = 'data';
    else if (isReply && index === 0) known = roleOfReply(reader, argument);
    const fields = rules.filter((rule) => rule.field && rule.first <= index && index <= rule.last);
    const role = known ?? (rules.length > 0 ? 'unknown' : guessRole(reader, node, dotted, index));
    const isNamed = known || !(isLoneWord(argument) || GIVES_A_STRING.test(method));
    const hint = { name: isNamed ? (key ?? method) : undefined, isHtml: HTML_SINK.test(method) };
    const place =
      fields.length > 0
        ? readOptions(reader, argument, fields, name, unlessResolved)
        : readValue(reader, isCode ? insideTextNode(argument) : argument, hint);
    if (role === 'display') reader.use(wordsOfError(reader, argument), role, name, node, false, unlessResolved);
    reader.use(place, role, name, node, dotted === 'JSON.stringify' ? 'instances' : true, unlessResolved);
    noteArgument(reader, place, node, index, dotted, index > 0 ? key : undefined);
    if (role === 'name')
      reader.use(reader.load(loadElements(reader, place), ANY_FIELD), role, name, node, false, unlessResolved);
    if (role === 'unknown' && argument.type === 'Identifier' && place >= 0) notePassed(reader, argument.name);
    if (isReply && known === 'unknown') reader.use(reader.load(place, ANY_FIELD), 'data', name, node, true);
    places.push(place);
    if (argument.type === 'SpreadElement') places.push(place, place);
  });
  linkEvent(reader, node, method, places);
  if (places[0] >= 0 && isOwnValue(reader, node, method)) reader.use(places[0], 'data', OWN_VALUE, node);
  notePageCall(reader, node, method, places, result);
  noteSendingCall(reader, node, dotted, method, places);
  return result;
}

/** Notes that the use just recorded takes a parameter, unless its name says that it is for people. */
function notePassed(reader: Reader, name: string): void {
  const place = reader.resolve(name)?.place ?? NOWHERE;
  const isParameter = reader.facts.functions[reader.frame.owner]?.parameters.includes(place);
  if (isParameter && roleOfName(name) !== 'named-display') reader.passed.push([place, reader.facts.uses.at(-1) as Use]);
}

/** A page or a sentence that is sent is for people. A word or an object is for a program. */
function roleOfReply(reader: Reader, body: t.Node): Role {
  if (body.type === 'ObjectExpression') return 'data';
  return !isStringy(body) || /<\w|\p{L} \S+ \S/u.test(reader.sourceOf(body)) ? 'unknown' : 'data';
}

function insideTextNode(node: t.Node): t.Node {
  return (isCall(node) && dottedName(node.callee).endsWith('.createTextNode') && node.arguments[0]) || node;
}

/** A method that many libraries have is a display only on the right receiver, or for what is evidently a phrase. */
function knownRole(reader: Reader, node: CallNode, rules: readonly ArgumentRule[], index: number): Role | undefined {
  const rule = ruleOfArgument(rules, index);
  if (rule?.role !== 'display') return rule?.role;
  // Given a description too, yargs takes its first argument for the syntax of a command.
  if (index === 0 && node.arguments.length > 1 && lastName(dottedName(node.callee)) === 'usage') return 'data';
  if (!rule.receivers || !isMember(node.callee)) return rule.role;
  const argument = node.arguments[index];
  const isPhrase = /Literal$|^Binary/.test(argument.type) && /\p{L} +\p{L}/u.test(reader.sourceOf(argument));
  const isAfterFlag = index > 0 && /^[-<[]/.test(constantOf(node.arguments[0]) ?? '');
  const receiver = elementOf(reader, node.callee.object);
  const origin = reader.resolve(receiver)?.provider?.specifier ?? receiver;
  return isPhrase || isAfterFlag || rule.receivers.test(origin) ? rule.role : 'unknown';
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
    return /button|btn|submit|save|publish/i.test(reader.sourceOf(node.callee)) ? 'named-display' : 'unknown';
  // The DOM and jQuery append a text; FormData and its kin append a key and a value.
  if (/\.(append|prepend|before|after|replaceWith)$/.test(dotted)) {
    // D3 appends the name of a tag.
    if (isLoneWord(node.arguments[index])) return 'unknown';
    return node.arguments.length === 2 && /^[\w[\]-]+$/.test(constantOf(node.arguments[0]) ?? '')
      ? 'named-data'
      : 'named-display';
  }
  // `onError(text)` calls a listener; it is `on('error')` that takes a name.
  if (/^on[A-Z]/.test(lastName(dotted))) return 'unknown';
  const [role, argument] = [roleOfCallee(dotted), node.arguments[index]];
  if (role === 'unknown' && /^(arg[sv]|cmd|command|flags)$|Args$/.test(dottedName(argument))) return 'named-data';
  if (role === 'unknown' && argument.type === 'ArrayExpression' && isRunner(lastName(dotted))) return 'named-data';
  if (role === 'named-display' && (isLoneWord(argument) || GIVES_A_STRING.test(lastName(dotted)))) return 'unknown';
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
