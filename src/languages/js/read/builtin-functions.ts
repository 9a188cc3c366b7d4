// How values move through the language's global functions, formatters, and React's hooks.
import { anyOf } from '../../../base/regexps.ts';
import { ANY_FIELD, ELEMENTS, NOWHERE, type Place } from '../../../flow/facts.ts';
import { MAP_VALUE, readReceiver, rejected } from './builtin-methods.ts';
import { readEffect, readHolder, readValue } from './expressions.ts';
import { readError, wordsOfError } from './errors.ts';
import { noteStringified } from './hazards/sent-functions.ts';
import { defineElement } from './elements.ts';
import { looksLikeHtml } from './text/html-runs.ts';
import { moduleNamed, readAmdCall } from './modules.ts';
import { assign, loadElement, loadElements, loadItem } from './assignments.ts';
import { keysOf } from './text/names-as-text.ts';
import { createsElement, createStore, HOOKS, readCreateElement } from './frameworks/react.ts';
import { isStringy } from './text/items.ts';
import type { Hint, Reader } from './reader.ts';
import { constantOf, dottedName, isCall, isFunction, isMember, lastName, type CallNode } from '../syntax.ts';

const OWN_HELPER = /(i18n)?[fF]ormat(Concat|Jsx|Parts|Text|Children)?\d*|(i18nS|s)plitText\d*|(i18nE|e)scapeHtml\d*/;
const OTHER_FORMATTER = /v?sprintf|escape(HTML|Attribute)?|decodeEntities|createInterpolateElement/;
const FORMATTER = new RegExp(`^(${OWN_HELPER.source}|${OTHER_FORMATTER.source})$`);
const COLOURS = /^(chalk|kleur|colors|pc|picocolors|ansis)(\.\w+)+$/;

const FORMATS_VALUES = /^(date-fns|dayjs|moment|luxon|numeral|dateformat|fecha|d3|timeago|@formkit\/tempo)\b/;
/** Runs of one letter each, as in `MMMM d, yyyy`. */
const DATE_PATTERN = /^(([A-Za-z])\2*o?([^A-Za-z]+|$))+$/;
const NAMESPACE = /^((\$|jQuery|YAHOO|Ext|Y)\.)?namespace$|^Ext\.ns$|^goog\.provide$/;
const COLOUR_PACKAGE = /['"](chalk|kleur|colors|colorette|picocolors|ansis|ansi-colors|yoctocolors)(\/\w+|-cjs)?['"]/;
/** They ask what a value is, not what it says. */
const TYPE_TEST = anyOf([
  /^(Buffer|ArrayBuffer|Number|(util\.)?types|util)\.is(?!Deep|Encoding)[A-Z]\w*$/,
  /(^|\.)is(String|Array|(Plain)?Object\w*|Function|Nil|Null|Undefined|Number|Boolean|Promise|ValidElement|Empty)$/,
]);

export type Builtin = (reader: Reader, args: Place[], node: CallNode) => Place;

const first: Builtin = (_reader, args) => args[0] ?? NOWHERE;

const nothing: Builtin = () => NOWHERE;

/** Calls each callback with the items of the first argument, and gives what they return. */
const rendering: Builtin = (reader, [items = NOWHERE, ...callbacks], node) => {
  const [item, rendered] = [reader.load(items, ANY_FIELD), reader.place()];
  callbacks.forEach((callback, index) => {
    const isKey = callbacks.length === 2 && index === 0 && dottedName(node.callee) === 'repeat';
    reader.call(callback, [item], isKey ? NOWHERE : rendered);
  });
  return rendered;
};

const LIT_DIRECTIVES: Record<string, Builtin> = {
  ifDefined: first,
  live: first,
  cache: first,
  unsafeHTML: first,
  until: (reader, args) => reader.join(...args),
  keyed: (_reader, args) => args[1] ?? NOWHERE,
  when: rendering,
  map: rendering,
  repeat: rendering,
  guard: rendering,
};

function importedBuiltin(reader: Reader, { callee, arguments: args }: CallNode, name: string): Builtin | undefined {
  const specifierOf = (local: string): string => reader.resolve(local)?.provider?.specifier ?? '';
  if (Object.hasOwn(LIT_DIRECTIVES, name))
    return /^lit(-html)?\//.test(specifierOf(name)) ? LIT_DIRECTIVES[name] : undefined;
  // TypeScript has it as `create<State>()(setUp)`.
  const creator = isCall(callee) ? dottedName(callee.callee) : name;
  if (creator === 'create' && args.length === 1 && specifierOf(creator) === 'zustand') return createStore;
  return /^(persist|devtools|immer)$/.test(name) && specifierOf(name).startsWith('zustand/') ? first : undefined;
}

function entriesOf(reader: Reader, key: Place, value: Place, node: CallNode): Place {
  const entry = reader.box('1', value, node);
  reader.store(entry, '0', key, node);
  reader.store(entry, MAP_VALUE, value, node);
  return reader.box(ELEMENTS, entry, node);
}

/** The values of an array of `[key, value]` pairs. */
function valuesOfPairs(reader: Reader, pairs: Place | undefined, node: CallNode): Place {
  const pair = reader.load(pairs ?? NOWHERE, ANY_FIELD);
  reader.use(reader.load(pair, '0'), 'data', 'a key', node);
  return loadElement(reader, pair, '1');
}

const merging: Builtin = (reader, args, node) => {
  const target = node.arguments[0];
  if (target?.type === 'Identifier') assign(reader, target, reader.join(...args.slice(1)));
  else if (target?.type !== 'ObjectExpression')
    for (const source of args.slice(1)) reader.use(source, 'unknown', 'Object.assign()', node, true);
  return reader.join(...args);
};

const BUILTINS = new Map<string, Builtin>(
  (
    [
      ['Object.freeze Object.seal Object.create Promise.resolve Promise.all structuredClone Set', first],
      ['Children.toArray Children.only useCallback memo forwardRef', first],
      [
        'String',
        (reader, [value], node) => {
          if (value === undefined) return NOWHERE;
          noteStringified(reader, node.arguments[0], value, true);
          return reader.madeOf(value, wordsOfError(reader, node.arguments[0]));
        },
      ],
      [
        'customElements.define',
        (reader, [, elementClass = NOWHERE], node) => {
          defineElement(reader, node.arguments[0], elementClass);
          return NOWHERE;
        },
      ],
      [
        'Number parseInt parseFloat Number.parseInt Number.parseFloat Buffer.byteLength',
        (reader, [text = NOWHERE], node) => {
          reader.use(text, 'inspected', `${dottedName(node.callee)}()`, node);
          return NOWHERE;
        },
      ],
      ['Boolean', nothing],
      ['Object.keys', (reader, _args, node) => reader.box(ELEMENTS, keysOf(reader, node.arguments[0]), node)],
      ['Object.assign $.extend jQuery.extend _.extend _.assign _.defaults', merging],
      [
        'Object.values',
        (reader, [object = NOWHERE], node) => reader.box(ELEMENTS, reader.load(object, ANY_FIELD), node),
      ],
      [
        'Object.entries',
        (reader, [object = NOWHERE], node) =>
          entriesOf(reader, keysOf(reader, node.arguments[0]), reader.load(object, ANY_FIELD), node),
      ],
      ['Object.fromEntries', (reader, [pairs], node) => reader.box(ELEMENTS, valuesOfPairs(reader, pairs, node), node)],
      [
        'Map WeakMap',
        (reader, [pairs = NOWHERE], node) =>
          entriesOf(reader, reader.load(loadElements(reader, pairs), '0'), valuesOfPairs(reader, pairs, node), node),
      ],
      ['Array', (reader, args, node) => reader.box(ELEMENTS, reader.join(...args), node)],
      [
        'Array.from',
        (reader, [source = NOWHERE, mapper], node) => {
          if (mapper === undefined) return reader.join(source, reader.box(ELEMENTS, reader.madeOf(source), node));
          const mapped = reader.place();
          reader.call(mapper, [loadItem(reader, source)], mapped);
          return reader.box(ELEMENTS, mapped, node);
        },
      ],
      [
        'Promise',
        (reader, [executor = NOWHERE], node) => {
          const [value, reason] = [reader.place(), reader.place()];
          reader.call(executor, [reader.receiver(value), reader.receiver(reason)], NOWHERE);
          return reader.join(value, rejected(reader, reason, node));
        },
      ],
      ['Promise.reject', (reader, [reason = NOWHERE], node) => rejected(reader, reason, node)],
      ...Object.entries(HOOKS),
      [
        'GObject.registerClass',
        (reader, args, node) => {
          for (const metadata of args.slice(0, -1)) reader.use(metadata, 'data', 'GObject.registerClass()', node, true);
          return args.at(-1) ?? NOWHERE;
        },
      ],
    ] satisfies [string, Builtin][]
  ).flatMap(([names, builtin]) => names.split(' ').map((name) => [name, builtin] as const)),
);

/** Undefined if the callee is none of these. Nothing has been read then. */
export function readBuiltinFunction(reader: Reader, node: CallNode, dotted: string, hint: Hint): Place | undefined {
  const specifier = dotted === 'require' || node.callee.type === 'Import' ? constantOf(node.arguments[0]) : undefined;
  if (specifier !== undefined) {
    if (dotted === 'require') reader.variable(dotted);
    return moduleNamed(reader, specifier, node);
  }
  if (dotted === 'define' || dotted === 'require' || dotted === 'requirejs') return readAmdCall(reader, node, dotted);
  const path = NAMESPACE.test(dotted) && node.arguments.length === 1 ? constantOf(node.arguments[0]) : undefined;
  if (path && /^[\w$]+(\.[\w$]+)*$/.test(path)) return readNamespace(reader, path, node);
  if (createsElement(reader, node, dotted)) return readCreateElement(reader, node);
  if (dotted === '$' || dotted === 'jQuery') return readJquery(reader, node, dotted);
  if (/^([A-Z]\w*)?(Error|Exception)$/.test(lastName(dotted))) return readError(reader, node);
  if (lastName(dotted) === 'styleText' && node.arguments.length > 1) {
    reader.use(readValue(reader, node.arguments[0]), 'data', 'styleText()', node, true);
    return reader.madeOf(readValue(reader, node.arguments[1], hint));
  }
  if (FORMATTER.test(lastName(dotted)) || isColour(reader, dotted)) return readFormatter(reader, node, hint);
  const builtin =
    TYPE_TEST.test(dotted) && node.arguments.length === 1 && !isFunction(node.arguments[0])
      ? nothing
      : (BUILTINS.get(dotted.startsWith('React.') ? dotted.slice('React.'.length) : dotted) ??
        importedBuiltin(reader, node, dotted));
  return builtin?.(
    reader,
    node.arguments.map((argument) => readValue(reader, argument, { name: hint.name })),
    node,
  );
}

/** `namespace('app.views')` makes the global `app.views` if need be, and gives it. */
function readNamespace(reader: Reader, path: string, node: CallNode): Place {
  readEffect(reader, node.callee);
  let [parent, name] = [NOWHERE, ''];
  for (const part of path.split('.')) {
    name = name ? `${name}.${part}` : part;
    const object = reader.global(name);
    reader.facts.objects.push(object);
    if (parent >= 0) reader.store(parent, part, object, node);
    parent = object;
  }
  return parent;
}

/** `chalk.bold.red`, or a `red` that comes from such a package. */
function isColour(reader: Reader, dotted: string): boolean {
  if (COLOURS.test(dotted)) return true;
  if (!reader.mentions(COLOUR_PACKAGE) || /(hex|rgb|ansi256|keyword|supportsColor)$/i.test(dotted)) return false;
  return COLOUR_PACKAGE.test(`'${reader.resolve(dotted.split('.', 1)[0])?.provider?.specifier}'`);
}

function readJquery(reader: Reader, node: CallNode, dotted: string): Place {
  reader.variable(dotted);
  node.arguments.forEach((argument, index) => {
    const code = /Literal$|^Binary/.test(argument.type) ? reader.sourceOf(argument) : undefined;
    const role = code !== undefined && looksLikeHtml(code) ? 'display' : 'data';
    reader.use(
      readValue(reader, argument),
      code !== undefined && index === 0 ? role : 'unknown',
      `${dotted}()`,
      node,
      true,
    );
  });
  return NOWHERE;
}

/** The result is made of the format and the values, whichever of them is the receiver. */
function readFormatter(reader: Reader, node: CallNode, hint: Hint): Place | undefined {
  const receiver = isMember(node.callee) ? node.callee.object : undefined;
  const pattern = constantOf(node.arguments[0]);
  const hasTextReceiver = receiver !== undefined && /Literal$|^(Binary|Conditional)/.test(receiver.type);
  // `date.format('MMMM Do')` takes a pattern, in which letters are not words.
  if (
    pattern !== undefined &&
    node.arguments.length === 1 &&
    !hasTextReceiver &&
    /ormat$/.test(reader.sourceOf(node.callee)) &&
    !/[%${]/.test(pattern)
  )
    return undefined;
  const origin = reader.resolve(dottedName(receiver ?? node.callee))?.provider?.specifier ?? '';
  const isPatternSecond =
    !isStringy(node.arguments[0] ?? node) && DATE_PATTERN.test(constantOf(node.arguments[1]) ?? '');
  if (FORMATS_VALUES.test(origin) || (isPatternSecond && !hasTextReceiver)) {
    readEffect(reader, node.callee);
    for (const argument of node.arguments)
      reader.use(readValue(reader, argument), 'data', 'the pattern of a date or a number', argument);
    return NOWHERE;
  }
  const parts = [isMember(node.callee) ? readReceiver(reader, node.callee, hint) : NOWHERE];
  if (!receiver) readEffect(reader, node.callee);
  node.arguments.forEach((argument, index) => {
    if (argument.type !== 'ObjectExpression') {
      parts.push(readValue(reader, argument, index === 0 && !hasTextReceiver ? { ...hint, isHtml: false } : {}));
      return;
    }
    for (const property of argument.properties) {
      if (property.type === 'ObjectMethod') continue;
      const value =
        property.type === 'SpreadElement'
          ? reader.load(readHolder(reader, property.argument), ANY_FIELD)
          : readValue(reader, property.value, {}, property.shorthand ? 'shorthand' : undefined);
      reader.use(value, 'slot', 'a sentence', property);
      parts.push(value);
    }
  });
  return reader.madeOf(...parts);
}
