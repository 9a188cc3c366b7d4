// How values move through the functions of Vue, Vue Router, Pinia and Vuex.
import type * as t from '@babel/types';
import { ANY_FIELD, ELEMENTS, NOWHERE, type Place } from '../../../../flow/facts.ts';
import { constantOf, dottedName, keyOf, withoutTypes } from '../../syntax.ts';
import { camelCase, Component, methodOf, pascalCase, refOf, resultOf, unwrapped } from './component-model.ts';
import { readHolder, readValue } from '../expressions.ts';
import {
  argumentsOf,
  declaration,
  firstOf,
  inject,
  provide,
  restOf,
  type Model,
  type Models,
} from './framework-calls.ts';
import type { Reader } from '../reader.ts';
import {
  entriesOf,
  readComponentValue,
  readDefault,
  readOptions,
  readPiniaStore,
  readProps,
  unwrapFields,
} from './vue-options.ts';
import { readVuexMap, readVuexStore, vuexStore } from './vuex.ts';

const DESTRUCTURING = /\{([\w\s,:$]+)\}\s*=\s*$/;

/** What a value, a ref or a getter gives. */
function valueOf(reader: Reader, source: Place): Place {
  return reader.join(unwrapped(reader, source), resultOf(reader, source));
}

const computed: Model = (call) => {
  const { reader, node } = call;
  const [given, value] = [firstOf(call), reader.place()];
  reader.flow(resultOf(reader, reader.join(given, reader.load(given, 'get'))), value);
  const ref = refOf(reader, value, node);
  resultOf(reader, reader.load(given, 'set'), [reader.load(ref, 'value')]);
  return ref;
};

/** Only the pattern that takes the result says which fields become refs. */
const toRefs: Model = (call) => {
  const { reader, node } = call;
  const source = firstOf(call);
  const start = node.start as number;
  const names = DESTRUCTURING.exec(reader.text.slice(Math.max(0, start - 1000), start))?.[1];
  if (names === undefined) return source;
  const refs = reader.object();
  for (const [name] of names.matchAll(/(?<=^\s*|,\s*)[\w$]+/g)) {
    const ref = refOf(reader, unwrapped(reader, reader.load(source, name)), node);
    reader.store(refs, name, ref, node);
  }
  return refs;
};

const toRef: Model = ({ reader, node }) => {
  const [source, key] = node.arguments;
  if (!source) return undefined;
  const [place, field] = [readHolder(reader, source), constantOf(key)];
  return refOf(reader, valueOf(reader, field === undefined ? place : reader.load(place, field)), node);
};

const watch: Model = (call) => {
  const { reader, node } = call;
  const [source = NOWHERE, callback = NOWHERE] = argumentsOf(call);
  const value =
    node.arguments[0]?.type === 'ArrayExpression'
      ? reader.box(ELEMENTS, valueOf(reader, reader.load(source, ANY_FIELD)), node)
      : valueOf(reader, source);
  resultOf(reader, callback, [value, value]);
  return NOWHERE;
};

/** Vue's `props` has only what is declared, and the rest falls through. */
const defineProps: Model = ({ reader, node }) => {
  const component = Component.of(reader);
  if (!component) return undefined;
  const [given] = node.arguments;
  const type = node.typeParameters?.params[0];
  const names = given ? readProps(reader, component, withoutTypes(given)) : type && membersOf(type, component.types);
  if (!names || entriesOf(given).length < ((given as t.ObjectExpression)?.properties?.length ?? 0))
    return component.props;
  const declared = reader.object();
  for (const name of names) reader.store(declared, name, component.prop(name), node);
  return declared;
};

/** The names in a type of props. Undefined if another file has a part of it. */
function membersOf(type: t.Node | undefined, types: ReadonlyMap<string, t.Node>): string[] | undefined {
  if (type?.type === 'TSTypeReference') type = types.get(type.typeName.type === 'Identifier' ? type.typeName.name : '');
  if (type?.type === 'TSTypeAliasDeclaration') type = type.typeAnnotation;
  let members = type?.type === 'TSTypeLiteral' ? type.members : undefined;
  if (type?.type === 'TSInterfaceDeclaration' && !type.extends?.length) members = type.body.body;
  return members?.flatMap((member) => ('key' in member && keyOf(member.key, false)) || []).map(camelCase);
}

/** `h(tag, props, children)`, of which the props may be left out. */
export const render: Model = ({ reader, node }) => {
  const [tag, ...rest] = node.arguments;
  if (!tag) return undefined;
  const name = `<${constantOf(tag) ?? dottedName(tag)}>`;
  const component = constantOf(tag) === undefined ? readHolder(reader, tag) : NOWHERE;
  rest.forEach((argument, index) => {
    const isProps = index === 0 && (rest.length > 1 || argument.type === 'ObjectExpression');
    const value = readValue(reader, argument);
    const call = isProps ? reader.call(component, [value], NOWHERE, false) : undefined;
    reader.use(value, isProps ? 'unknown' : 'display', name, argument, true, call);
    if (!isProps) reader.use(resultOf(reader, reader.load(value, ANY_FIELD)), 'display', name, argument);
  });
  return NOWHERE;
};

const withDefaults: Model = ({ reader, node }) => {
  const component = Component.of(reader);
  const [props, defaults] = node.arguments;
  if (!component || defaults?.type !== 'ObjectExpression') return undefined;
  for (const entry of entriesOf(defaults)) readDefault(reader, component, entry);
  return readHolder(reader, props);
};

const defineModel: Model = ({ reader, node }) => {
  const component = Component.of(reader);
  if (!component) return undefined;
  const name = camelCase(constantOf(node.arguments[0]) ?? 'modelValue');
  const fallback = entriesOf(node.arguments.at(-1)).find((entry) => entry.name === 'default');
  if (fallback) readDefault(reader, component, { ...fallback, name });
  const ref = refOf(reader, component.prop(name), node);
  component.bind(name, reader.load(ref, 'value'));
  return ref;
};

const defineComponent: Model = ({ reader, node }) => {
  const [options] = node.arguments;
  if (options?.type !== 'ObjectExpression') return undefined;
  return readOptions(reader, options);
};

/** Where a component that needs no import is found. */
export function globalComponent(reader: Reader, name: string): Place {
  return reader.global(`component ${pascalCase(name)}`);
}

export function globalFilter(reader: Reader, name: string | undefined): Place {
  return name === undefined ? NOWHERE : reader.global(`filter ${name}`);
}

export const register: Model = ({ reader, node }) => {
  const [name, value] = [constantOf(node.arguments[0]), node.arguments[1]];
  if (name === undefined || !value) return undefined;
  const component = value.type === 'ObjectExpression' ? readOptions(reader, value) : readComponentValue(reader, value);
  reader.flow(component, globalComponent(reader, name));
  return component;
};

/** Any route of the application, since which one is current is known only at run time. */
export function currentRoute(reader: Reader): Place {
  return reader.global('current route');
}

export function currentRouter(reader: Reader): Place {
  return reader.global('current router');
}

const createRouter: Model = (call) => {
  const { reader, node } = call;
  const [options, record, route, router] = [firstOf(call), reader.place(), reader.instance(), reader.instance()];
  reader.load(reader.load(options, 'routes'), ELEMENTS, record);
  reader.load(reader.load(record, 'children'), ELEMENTS, record);
  for (const field of ['name', 'path', 'redirect', 'alias'])
    reader.use(reader.load(record, field), 'data', `the ${field} of a route`, node, true);
  for (const field of ['name', 'meta']) reader.store(route, field, reader.load(record, field), node);
  const records = reader.box(ELEMENTS, record, node);
  reader.store(route, 'matched', records, node);
  reader.store(router, 'options', options, node);
  reader.store(router, 'currentRoute', reader.join(route, refOf(reader, route, node)), node);
  const guard = reader.place();
  for (const hook of ['beforeEach', 'afterEach', 'beforeResolve'])
    reader.store(router, hook, methodOf(reader, guard), node);
  resultOf(reader, guard, [route, route]);
  reader.flow(route, currentRoute(reader));
  reader.flow(router, currentRouter(reader));
  return router;
};

const reactive: Model = (call) => {
  const object = firstOf(call);
  unwrapFields(call.reader, object, call.node.arguments[0]);
  return object;
};

const filter: Model = (call) => {
  call.reader.flow(restOf(call), globalFilter(call.reader, constantOf(call.node.arguments[0])));
  return NOWHERE;
};

export const VUE_MODELS: Models = [
  ['ref shallowRef', (call) => refOf(call.reader, firstOf(call), call.node)],
  ['reactive shallowReactive readonly shallowReadonly markRaw toRaw Vue.observable', reactive],
  ['computed', computed],
  ['unref toValue', (call) => valueOf(call.reader, firstOf(call))],
  ['toRefs storeToRefs', toRefs],
  ['toRef', toRef],
  ['watch', watch],
  ['provide', provide],
  ['inject', inject],
  ['h', render],
  ['defineProps', defineProps],
  ['withDefaults', withDefaults],
  ['defineModel', defineModel],
  ['defineEmits defineOptions', declaration],
  ['defineComponent defineNuxtComponent createApp createSSRApp Vue Vue.extend Vue.mixin', defineComponent],
  ['defineAsyncComponent', ({ reader, node }) => node.arguments[0] && readComponentValue(reader, node.arguments[0])],
  ['Vue.component', register],
  ['Vue.filter', filter],
  ['createRouter VueRouter', createRouter],
  ['useRoute', ({ reader }) => currentRoute(reader)],
  ['useRouter', ({ reader }) => currentRouter(reader)],
  [
    'defineStore',
    ({ reader, node }) => node.arguments[0] && readPiniaStore(reader, node.arguments[1] ?? node.arguments[0]),
  ],
  ['Vuex.Store Vuex.createStore', ({ reader, node }) => readVuexStore(reader, node)],
  ['Vuex.useStore', ({ reader, node }) => vuexStore(reader, node)],
  ...['State', 'Getters', 'Mutations', 'Actions'].map((group): Models[number] => [
    `Vuex.map${group}`,
    ({ reader, node }) => readVuexMap(reader, node, group.toLowerCase()),
  ]),
];
