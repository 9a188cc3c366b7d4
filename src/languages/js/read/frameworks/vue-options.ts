// Vue's options API, the declarations of props, and Pinia's stores: objects whose parts all become members of `this`.
import type * as t from '@babel/types';
import { ANY_FIELD, LOAD_TIME, NOWHERE, SETUP_TIME, type Place } from '../../../../flow/facts.ts';
import { constantOf, isFunction, keyOf, withoutTypes } from '../../syntax.ts';
import { noteEntry } from '../channels.ts';
import { camelCase, Component, pascalCase, readAs, REF_VALUE, resultOf } from './component-model.ts';
import { readHolder, readValue } from '../expressions.ts';
import { describeFunction } from '../functions.ts';
import type { Reader } from '../reader.ts';

/** A property with a known name. A method is its own value. */
export interface Entry {
  name: string;
  value: t.Node;
  node: t.Node;
}

export function entriesOf(node: t.Node | undefined): Entry[] {
  const object = node && withoutTypes(node);
  if (object?.type !== 'ObjectExpression') return [];
  return object.properties.flatMap((property) => {
    const name = property.type === 'SpreadElement' ? undefined : keyOf(property.key, property.computed);
    const value = property.type === 'ObjectProperty' ? withoutTypes(property.value) : property;
    return name === undefined ? [] : { name, value, node: property };
  });
}

/** Reads what `entriesOf` leaves out, and returns the objects that it brings in. */
function readRest(reader: Reader, node: t.Node): Place {
  if (node.type !== 'ObjectExpression') return readHolder(reader, node);
  const named = new Set(entriesOf(node).map((entry) => entry.node));
  const properties = node.properties.filter((property) => !named.has(property));
  return properties.length > 0 ? readHolder(reader, { ...node, properties }) : NOWHERE;
}

function isCode(node: t.Node): node is t.Function {
  return isFunction(node) || node.type === 'ObjectMethod';
}

/** Reads a function with `this`. One that is wrapped, as in `debounce(function () {…})`, has it too. */
function readMember(reader: Reader, node: t.Node, name: string, self: Place): Place {
  if (isCode(node)) return describeFunction(reader, node, { name, self }).place;
  const wrapped = node.type === 'CallExpression' ? node.arguments[0] : undefined;
  if (node.type !== 'CallExpression' || !isFunction(wrapped)) return readValue(reader, node, { name });
  readHolder(reader, { ...node, arguments: node.arguments.slice(1) });
  return readMember(reader, wrapped, name, self);
}

/** The result of a function that runs once for each instance, such as `data` or `setup`. */
export function readSetUp(reader: Reader, node: t.Node, name: string, self: Place, args: Place[]): Place {
  if (!isCode(node)) {
    const value = readHolder(reader, node);
    return reader.join(value, resultOf(reader, value, args));
  }
  const { texts, spots, functions } = reader.facts;
  const [firstText, firstSpot, index] = [texts.length, spots.length, functions.length];
  const result = resultOf(reader, readMember(reader, node, name, self), args);
  for (const fact of [...texts.slice(firstText), ...spots.slice(firstSpot)])
    if (fact.owner === index) fact.owner = SETUP_TIME;
  const body = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node.body;
  unwrapFields(reader, result, body?.type === 'ReturnStatement' ? body.argument : body);
  return result;
}

/** The fields of a reactive object give the values of the refs in them. `literal` has their names. */
export function unwrapFields(reader: Reader, object: Place, literal: t.Node | null | undefined): void {
  for (const { name, value, node } of entriesOf(literal ?? undefined)) {
    if (value.type !== 'Identifier' && value.type !== 'CallExpression') continue;
    const field = reader.load(object, name);
    reader.store(object, name, reader.load(field, REF_VALUE), node);
  }
}

/** Reads `['title']` or `{ title: { default: 'Untitled' } }`, and returns the names. */
export function readProps(reader: Reader, component: Component, node: t.Node): string[] {
  if (node.type === 'ArrayExpression') return node.elements.flatMap((name) => constantOf(name) ?? []).map(camelCase);
  reader.use(readRest(reader, node), 'unknown', 'props', node, true);
  return entriesOf(node).map(({ name: written, value }) => {
    const name = camelCase(written);
    for (const part of entriesOf(value)) {
      if (part.name === 'default') readDefault(reader, component, { ...part, name });
      else if (part.name === 'validator')
        resultOf(reader, readMember(reader, part.value, part.name, NOWHERE), [component.prop(name)]);
    }
    return name;
  });
}

/** Compilers lift defaults out of the component, so they are made while the program loads. */
export function readDefault(reader: Reader, component: Component, { name, value, node }: Entry): void {
  const place = readAs(reader, LOAD_TIME, () =>
    reader.within({ table: undefined }, () =>
      isCode(value) ? readSetUp(reader, value, name, NOWHERE, []) : readValue(reader, value, { name }),
    ),
  );
  noteEntry(reader, place, value, 'props', name);
  component.setDefault(name, place, node);
}

function readMethods(reader: Reader, node: t.Node, instance: Place, self: Place): void {
  reader.flow(readRest(reader, node), self);
  for (const { name, value, node: at } of entriesOf(node))
    reader.store(instance, name, readMember(reader, value, name, self), at);
}

function readGetters(reader: Reader, node: t.Node, instance: Place, self: Place): void {
  reader.flow(readRest(reader, node), self);
  for (const entry of entriesOf(node)) {
    const accessors = entry.value.type === 'ObjectExpression' ? entriesOf(entry.value) : [{ ...entry, name: 'get' }];
    for (const { name, value, node: at } of accessors) {
      const accessor = readMember(reader, value, entry.name, self);
      if (name === 'set') resultOf(reader, accessor, [reader.load(self, entry.name)]);
      else reader.store(instance, entry.name, resultOf(reader, accessor, [self]), at);
    }
  }
}

function readWatchers(reader: Reader, node: t.Node, self: Place): void {
  readRest(reader, node);
  for (const { name, value } of entriesOf(node)) {
    const watched = name.split('.').reduce((object, field) => reader.load(object, field), self);
    const handler = entriesOf(value).find((part) => part.name === 'handler')?.value ?? value;
    const method = constantOf(handler);
    const callee = method === undefined ? readMember(reader, handler, name, self) : reader.load(self, method);
    resultOf(reader, callee, [watched, watched]);
  }
}

/** Where `provide` puts a value and `inject` finds it, in whatever file. */
export function providedAs(reader: Reader, key: string): Place {
  return reader.global(`provided ${key}`);
}

function readInjections(reader: Reader, node: t.Node, instance: Place): void {
  const names = node.type === 'ArrayExpression' ? node.elements.flatMap((name) => constantOf(name) ?? []) : [];
  for (const name of names) reader.store(instance, name, providedAs(reader, name), node);
  for (const { name, value } of entriesOf(node)) {
    const key = constantOf(entriesOf(value).find((part) => part.name === 'from')?.value ?? value) ?? name;
    reader.store(instance, name, providedAs(reader, key), node);
  }
}

function readProvisions(reader: Reader, node: t.Node, self: Place): void {
  const provided = readSetUp(reader, node, 'provide', self, []);
  const body = isCode(node) && node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node;
  for (const { name } of entriesOf((body?.type === 'ReturnStatement' ? body.argument : body) ?? undefined))
    reader.load(provided, name, providedAs(reader, name));
}

function readOption(reader: Reader, component: Component, { name, value, node }: Entry): void {
  const { instance, self, members } = component;
  switch (name) {
    case 'props':
      for (const prop of readProps(reader, component, value)) reader.store(instance, prop, component.prop(prop), node);
      return;
    case 'data':
    case 'asyncData':
      return reader.flow(readSetUp(reader, value, name, self, [self]), members);
    case 'setup':
      return reader.flow(readSetUp(reader, value, name, NOWHERE, [component.props]), members);
    case 'render':
      // A functional component of Vue 2 has its props in the second argument.
      return void resultOf(reader, readMember(reader, value, name, self), [
        NOWHERE,
        reader.box('props', component.props, node),
      ]);
    case 'computed':
      return readGetters(reader, value, instance, self);
    case 'methods':
    case 'filters':
      return readMethods(reader, value, instance, self);
    case 'watch':
      return readWatchers(reader, value, self);
    case 'components':
      readRest(reader, value);
      for (const child of entriesOf(value))
        component.children.set(pascalCase(child.name), readComponentValue(reader, child.value));
      return;
    case 'mixins':
      return component.mixIn(reader.load(readHolder(reader, value), ANY_FIELD));
    case 'extends':
      return component.mixIn(readHolder(reader, value));
    case 'inject':
      return readInjections(reader, value, instance);
    case 'provide':
      return readProvisions(reader, value, self);
    case 'name':
    case 'emits':
    case 'el':
    case 'layout':
    case 'middleware':
      return void reader.within({ isVerbatim: true }, () => readMember(reader, value, name, self));
    default:
      reader.use(readMember(reader, value, name, self), 'unknown', `the option ${name}`, node, true);
  }
}

/** A component, or a function that imports one. */
export function readComponentValue(reader: Reader, node: t.Node): Place {
  const value = readHolder(reader, node);
  return isFunction(node) ? reader.load(resultOf(reader, value, []), 'default') : value;
}

export function readOptions(reader: Reader, node: t.ObjectExpression): Place {
  const current = Component.of(reader);
  const component = current?.options === node ? current : new Component(reader, node);
  if (component !== current) component.serveAsMixin();
  reader.within({ table: undefined }, () =>
    component.read(() => {
      component.mixIn(readRest(reader, node));
      for (const entry of entriesOf(node)) readOption(reader, component, entry);
    }),
  );
  return component.place;
}

/** `defineStore(id, definition)` gives a function that returns the store. */
export function readPiniaStore(reader: Reader, definition: t.Node): Place {
  const [instance, self, place] = [reader.instance(), reader.place(), reader.place()];
  reader.flow(instance, self);
  reader.within({ table: undefined }, () => {
    if (definition.type !== 'ObjectExpression') reader.flow(readSetUp(reader, definition, 'store', NOWHERE, []), self);
    for (const { name, value } of entriesOf(definition)) {
      if (name === 'state') reader.flow(readSetUp(reader, value, name, NOWHERE, []), self);
      else if (name === 'getters') readGetters(reader, value, instance, self);
      else if (name === 'actions') readMethods(reader, value, instance, self);
      else if (name === 'persist') reader.use(self, 'data', 'a store that is saved', value, true);
    }
  });
  reader.facts.functions.push({ place, parameters: [], rest: NOWHERE, returns: self, throws: NOWHERE });
  return place;
}
