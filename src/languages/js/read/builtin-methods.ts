// How values move through the methods of arrays, maps, strings, promises and functions.
// The receiver's type is unknown, so each is told by its name alone.
import type * as t from '@babel/types';
import { ANY_FIELD, ELEMENTS, NOWHERE, type Place } from '../../../flow/facts.ts';
import { readBuiltinFunction } from './builtin-functions.ts';
import { readFunction } from './functions.ts';
import { readInvocation } from './calls.ts';
import { literalBehind, search } from './hazards/comparisons.ts';
import { wordsOfError } from './errors.ts';
import { readSearch, readTest } from './hazards/searches.ts';
import { noteStringified } from './hazards/sent-functions.ts';
import { loadElements, loadItem } from './assignments.ts';
import { readHolder, readValue } from './expressions.ts';
import type { Hint, Reader } from './reader.ts';
import { constantOf, dottedName, isFunction, keyOf, lastName, type CallNode, type Member } from '../syntax.ts';

/** A map is an array of entries. An entry has its value at index 1, and under this name, which no array has. */
export const MAP_VALUE = '@value';

/** A promise is its value, or else an object with the reason for its failure under this name. */
export const REJECTION = '@rejection';

export function rejected(reader: Reader, reason: Place, at: t.Node): Place {
  const failure = reader.instance();
  reader.store(failure, REJECTION, reason, at);
  return failure;
}

/** A receiver that a lookup may wrap, unless that would cut an optional chain in two, as in `_(a?.b).trim()`. */
export function readReceiver(reader: Reader, callee: Member, hint: Hint): Place {
  const isInChain = callee.type === 'OptionalMemberExpression' && callee.object.type.startsWith('Optional');
  return isInChain || callee.object.type === 'TSNonNullExpression'
    ? readHolder(reader, callee.object)
    : readValue(reader, callee.object, hint);
}

interface MethodCall {
  reader: Reader;
  node: CallNode;
  callee: Member;
  name: string;
  hint: Hint;
  isSpot: boolean;
}

type Method = (call: MethodCall) => Place | undefined;

const receiverOf = ({ reader, callee }: MethodCall): Place => readHolder(reader, callee.object);
const argumentsOf = ({ reader, node }: MethodCall, hint?: Hint): Place[] =>
  node.arguments.map((argument) => readValue(reader, argument, hint));
const asSpot = ({ reader, node, isSpot }: MethodCall, place: Place): Place =>
  isSpot ? reader.spot(place, node) : place;

/** The project may have a method of the same name, so the call is recorded as well. */
function alsoCall({ reader, name }: MethodCall, receiver: Place, args: Place[], result = NOWHERE): void {
  reader.call(reader.load(receiver, name), args, result);
}

/** A function whose `this` is given with it, as by `.bind(this)`. */
function readBound(reader: Reader, node: t.Node, self: Place, { name }: Hint): Place {
  return node.type === 'FunctionExpression' ? readFunction(reader, node, { name, self }) : readHolder(reader, node);
}

function iterating(
  resultOf: (reader: Reader, array: Place, element: Place, returned: Place, at: t.Node) => Place,
): Method {
  return (call) => {
    const { reader, node, callee } = call;
    // Underscore, jQuery and React.Children take the collection as their first argument.
    const utility =
      /^(_|\$|jQuery|lodash|(React\.)?Children)$/.test(dottedName(callee.object)) && node.arguments.length > 1;
    const receiver = receiverOf(call);
    const hint = { name: call.hint.name };
    const isBound = node.arguments.length === 2 && node.arguments[1].type === 'ThisExpression' && !utility;
    const args = isBound ? [readBound(reader, node.arguments[0], reader.frame.self(), hint)] : argumentsOf(call, hint);
    // jQuery's `find` and `filter` take a selector.
    if (!utility) reader.use(args[0] ?? NOWHERE, 'data', `.${call.name}()`, node);
    const [array, callback] = utility ? args : [receiver, args[0]];
    const element = utility || call.name === 'each' ? reader.load(array, ANY_FIELD) : loadElements(reader, array);
    if (call.name === 'forEach') reader.load(element, MAP_VALUE, element);
    const returned = reader.place();
    const isSecond = /^reduce/.test(call.name) || (call.name === 'each' && dottedName(callee.object) !== '_');
    reader.call(
      callback ?? NOWHERE,
      isSecond ? [reader.join(returned, args[utility ? 2 : 1] ?? NOWHERE), element] : [element],
      returned,
    );
    if (!isFunction(node.arguments[0])) alsoCall(call, receiver, args);
    return resultOf(reader, array, element, returned, node);
  };
}

const searching: Method = ({ reader, node, callee, name }) => readSearch(reader, node, callee, name);
const testing: Method = ({ reader, node, callee, name }) => readTest(reader, node, callee, name);

/** The result is the receiver's text in another form, so a lookup has to come before. */
const reshaping: Method = (call) => {
  const { reader, callee, node } = call;
  const text = readReceiver(reader, callee, call.hint);
  if (call.name !== 'toString') return reader.madeOf(text, ...argumentsOf(call));
  if (node.arguments.length === 0) noteStringified(reader, callee.object, text, true);
  for (const encoding of argumentsOf(call)) reader.use(encoding, 'data', '.toString()', node);
  const own = reader.place();
  alsoCall(call, text, [], own);
  return reader.madeOf(text, own, wordsOfError(reader, callee.object));
};

const PLACEHOLDER_SIGN = /^.\(?\\{0,2}[%{$]/;
const MARKS_ALONE = /^.\[?[&<>"'\\]+[ntrs]?\]?\+?.g?$/;
const ENTITY = /^.&#?\w+;.g?$/;
const WHITE_SPACE = /^.\[?( |\\[stn]|\\u00a0)+\]?[+*]?.g?$/i;
const LINE_END = /^.(\\r\??)?\\n.g?$/;

/** Filling in a placeholder, escaping a mark or taking lines apart works on a translation too. */
function isHarmless(reader: Reader, pattern: t.Node): boolean {
  const named = reader.resolve(dottedName(pattern))?.pattern ?? literalBehind(reader, pattern);
  const source = reader.sourceOf(named.type === 'NewExpression' ? (named.arguments[0] ?? named) : named);
  return [PLACEHOLDER_SIGN, MARKS_ALONE, ENTITY, LINE_END].some((kind) => kind.test(source));
}

const replacing: Method = (call) => {
  const { reader, node, callee, hint } = call;
  if (node.arguments.length !== 2) return undefined;
  const text = readReceiver(reader, callee, hint);
  const [sought, put] = node.arguments;
  const isSpacing = WHITE_SPACE.test(reader.sourceOf(sought)) && /^\s+$/.test(constantOf(put) ?? '');
  search(
    reader,
    isSpacing || isHarmless(reader, sought) ? NOWHERE : text,
    callee.object,
    node.arguments[0],
    '.replace()',
  );
  return reader.madeOf(text, readValue(reader, node.arguments[1]));
};

const CHECKSUM = /<<|\^|\*\s*3[13]\b|hash|sum\b|crc|seed/i;

const cutting: Method = (call) => {
  const receiver = receiverOf(call);
  const { reader, node, callee, name } = call;
  const isLayout = name === 'split' && node.arguments.length === 1 && isHarmless(reader, node.arguments[0]);
  for (const argument of isLayout ? [] : node.arguments)
    search(reader, receiver, callee.object, argument, `.${name}()`);
  if (
    /^c(harCode|odePoint)At$/.test(name) &&
    CHECKSUM.test(reader.text.slice((node.start as number) - 60, (node.end as number) + 30))
  )
    reader.use(receiver, 'data', 'a checksum', node);
  if (name === 'split') return reader.box(ELEMENTS, reader.madeOf(receiver), node);
  return name === 'slice'
    ? reader.join(reader.madeOf(receiver), reader.box(ELEMENTS, loadElements(reader, receiver), node))
    : reader.madeOf(receiver);
};

const adding: Method = (call) => {
  const { reader, node, callee } = call;
  if (call.name === 'add' && node.arguments.length !== 1) return undefined;
  const array = receiverOf(call);
  const args = argumentsOf(call, { name: lastName(dottedName(callee.object)) });
  for (const value of args) reader.store(array, ELEMENTS, value, node);
  if (call.name === 'add') alsoCall(call, array, args);
  return call.name === 'splice' ? array : NOWHERE;
};

const taking: Method = (call) => {
  argumentsOf(call);
  return asSpot(call, loadItem(call.reader, receiverOf(call)));
};

const joining: Method = (call) => {
  const { reader, callee, node } = call;
  if (node.arguments.length > 1) return undefined;
  const array =
    callee.object.type === 'ArrayExpression' ? readValue(reader, callee.object, call.hint) : receiverOf(call);
  const elements = loadElements(reader, array);
  for (const separator of node.arguments) readValue(reader, separator);
  const takesMap =
    callee.type === 'MemberExpression' && /^(Identifier|(Member|Call|Array)Expression)$/.test(callee.object.type);
  return reader.madeOf(takesMap ? reader.spot(elements, callee.object, 'each') : elements);
};

const sorting: Method = (call) => {
  const { reader, node } = call;
  const array = receiverOf(call);
  const element = loadElements(reader, array);
  if (node.arguments.length === 0) reader.use(element, 'compared', '.sort()', node);
  else reader.call(argumentsOf(call)[0], [element, element], NOWHERE);
  return array;
};

const keyed: Method = (call) => {
  const { reader, node, name } = call;
  if (node.arguments.length !== (name === 'set' ? 2 : 1) || node.arguments[0].type === 'ObjectExpression')
    return undefined;
  const map = receiverOf(call);
  const key = readHolder(reader, node.arguments[0]);
  const value =
    name === 'set' ? readValue(reader, node.arguments[1], { name: keyOf(node.arguments[0], true) }) : NOWHERE;
  const result = reader.place();
  reader.use(key, 'data', `.${name}()`, node);
  reader.use(value, 'unknown', '.set()', node, true);
  alsoCall(call, map, [key, value], result);
  const entry = reader.load(map, ELEMENTS);
  if (name === 'get') reader.load(entry, MAP_VALUE, result);
  else if (name === 'set') for (const field of [MAP_VALUE, '1']) reader.store(entry, field, value, node);
  else reader.use(entry, 'compared', `.${name}()`, node);
  return asSpot(call, result);
};

const continuing: Method = (call) => {
  const { reader, name } = call;
  const promise = receiverOf(call);
  const result = reader.place();
  const rejection = reader.load(promise, REJECTION);
  const callbacks = argumentsOf(call, { name: call.hint.name });
  callbacks.forEach((callback, index) =>
    reader.call(callback, name === 'finally' ? [] : [name === 'then' && index === 0 ? promise : rejection], result),
  );
  if (name !== 'then') reader.flow(promise, result);
  else if (callbacks.length === 1) reader.flow(rejected(reader, rejection, call.node), result);
  return result;
};

const invoking: Method = ({ reader, node, callee, name, hint }) => {
  const [self, ...rest] = node.arguments;
  // Some libraries have a `call` that takes the name of a remote method.
  if (!self || /^(String|Template)Literal$/.test(self.type)) return undefined;
  const owner = readHolder(reader, self);
  if (name === 'bind' && rest.length === 0) return readBound(reader, callee.object, owner, hint);
  const args =
    name === 'apply'
      ? rest.map((argument) => ({ ...argument, type: 'SpreadElement', argument }) as t.SpreadElement)
      : rest;
  const dotted = dottedName(callee.object);
  const plain = { ...node, callee: callee.object, arguments: args } as CallNode;
  const result =
    readBuiltinFunction(reader, plain, dotted, hint) ??
    readInvocation(reader, plain, readHolder(reader, callee.object), dotted, reader.knowledge.ofCall(dotted));
  return name === 'bind' ? NOWHERE : result;
};

const METHODS = new Map<string, Method>(
  (
    [
      ['map', iterating((reader, _array, _element, returned, at) => reader.box(ELEMENTS, returned, at))],
      [
        'flatMap',
        iterating((reader, _array, _element, returned, at) =>
          reader.box(ELEMENTS, reader.join(returned, reader.load(returned, ELEMENTS)), at),
        ),
      ],
      ['forEach each some every findIndex findLastIndex', iterating(() => NOWHERE)],
      ['filter', iterating((_reader, array) => array)],
      ['find findLast', iterating((_reader, _array, element) => element)],
      ['reduce reduceRight', iterating((_reader, _array, _element, returned) => returned)],
      ['includes indexOf lastIndexOf startsWith endsWith localeCompare match matchAll search', searching],
      ['toUpperCase toLowerCase toLocaleUpperCase toLocaleLowerCase normalize toString', reshaping],
      ['trim trimStart trimEnd padStart padEnd repeat', reshaping],
      ['replace replaceAll', replacing],
      ['slice substring substr split charAt charCodeAt codePointAt', cutting],
      ['push unshift splice add', adding],
      ['pop shift at', taking],
      ['test exec', testing],
      ['join', joining],
      ['sort toSorted', sorting],
      ['get set has', keyed],
      ['then catch finally', continuing],
      ['call apply bind', invoking],
      [
        'concat',
        (call) =>
          call.reader.box(
            ELEMENTS,
            call.reader.join(
              ...[receiverOf(call), ...argumentsOf(call, call.hint)].flatMap((part) => [
                call.reader.madeOf(part),
                call.reader.load(part, ELEMENTS),
              ]),
            ),
            call.node,
          ),
      ],
      ['reverse toReversed entries', (call) => (call.node.arguments.length === 0 ? receiverOf(call) : undefined)],
      [
        'keys',
        (call) => {
          if (call.node.arguments.length > 0) return undefined;
          const { reader, node } = call;
          return reader.box(ELEMENTS, reader.load(reader.load(receiverOf(call), ELEMENTS), '0'), node);
        },
      ],
      [
        'flat values',
        (call) => {
          const elements = call.reader.load(receiverOf(call), ELEMENTS);
          argumentsOf(call);
          return call.reader.box(
            ELEMENTS,
            call.reader.join(elements, call.reader.load(elements, call.name === 'flat' ? ANY_FIELD : MAP_VALUE)),
            call.node,
          );
        },
      ],
      [
        'setState',
        (call) => {
          const [self, [update = NOWHERE]] = [receiverOf(call), argumentsOf(call)];
          const state = call.reader.place();
          call.reader.flow(update, state);
          call.reader.call(update, [call.reader.load(self, 'state')], state);
          call.reader.store(self, 'state', state, call.node);
          return NOWHERE;
        },
      ],
    ] satisfies [string, Method][]
  ).flatMap(([names, method]) => names.split(' ').map((name) => [name, method] as const)),
);

/** Undefined if the method is not one of the language's. Nothing has been read then. */
export function readBuiltinMethod(
  reader: Reader,
  node: CallNode,
  callee: Member,
  hint: Hint,
  isSpot: boolean,
): Place | undefined {
  const name = keyOf(callee.property, callee.computed) ?? '';
  return node.type === 'NewExpression' ? undefined : METHODS.get(name)?.({ reader, node, callee, name, hint, isSpot });
}
