// How values move through the state of Vue and Svelte: refs, stores, runes, events, injections and routes.
// They occur in plain modules as much as in components.
import type * as t from '@babel/types';
import { ANY_FIELD, ELEMENTS, NOWHERE, RUN_TIME, type Place } from '../../../flow/facts.ts';
import { constantOf, dottedName, keyOf, lastName, withoutTypes, type CallNode } from '../syntax.ts';
import {
  camelCase,
  Component,
  listenerOf,
  methodOf,
  pascalCase,
  readAs,
  refOf,
  resultOf,
  unwrapped,
} from './component-model.ts';
import { readHolder, readValue } from './expressions.ts';
import type { Hint, Reader } from './reader.ts';
import {
  entriesOf,
  providedAs,
  readComponentValue,
  readDefault,
  readOptions,
  readPiniaStore,
  readProps,
  unwrapFields,
} from './vue-options.ts';
import { readVuexCall, readVuexMap, readVuexStore, vuexStore } from './vuex.ts';

interface Call {
  reader: Reader;
  node: CallNode;
  hint: Hint;
}

/** Undefined if nothing was read. */
type Model = (call: Call) => Place | undefined;

const FRAMEWORK = /^(vue|vue-demi|vue-router|@vue\/[\w-]+|vuex|pinia|svelte(\/store)?|#imports|#app)$/;
const EMITTER = /^(this\.\$emit|\$emit|(ctx\.|context\.)?emits?|dispatch(er)?)$/;
/** As Vue 2 hands it to a render function. */
const RENDERER = /^(h|createElement|this\.\$createElement)$/;
const VUEX_CALL = /(^|store\.|context\.)(commit|dispatch)$/;
const DESTRUCTURING = /\{([\w\s,:$]+)\}\s*=\s*$/;
const OPTION = /^(methods|computed|props|watch|mounted|created|template|render|components|mixins)$/;

function argumentsOf({ reader, node, hint }: Call): Place[] {
  return node.arguments.map((argument) => readValue(reader, argument, { name: hint.name }));
}

function firstOf(call: Call): Place {
  return argumentsOf(call)[0] ?? NOWHERE;
}

/** What a value, a ref or a getter gives. */
function valueOf(reader: Reader, source: Place): Place {
  return reader.join(unwrapped(reader, source), resultOf(reader, source));
}

/** A key is a string, or a symbol that goes by its variable's name. */
function keyAt({ reader, node }: Call): Place {
  const [key] = node.arguments;
  return key ? providedAs(reader, constantOf(key) ?? lastName(dottedName(key))) : NOWHERE;
}

function restOf(call: Call): Place {
  return firstOf({ ...call, node: { ...call.node, arguments: call.node.arguments.slice(1) } });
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
  const [declaration] = node.arguments;
  const type = node.typeParameters?.params[0];
  const names = declaration
    ? readProps(reader, component, withoutTypes(declaration))
    : type && membersOf(type, component.types);
  if (!names || entriesOf(declaration).length < ((declaration as t.ObjectExpression)?.properties?.length ?? 0))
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
const render: Model = ({ reader, node }) => {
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

const register: Model = ({ reader, node }) => {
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

const MODELS = new Map<string, Model>(
  (
    [
      ['ref shallowRef', (call) => refOf(call.reader, firstOf(call), call.node)],
      [
        'reactive shallowReactive readonly shallowReadonly markRaw toRaw Vue.observable',
        (call) => {
          const object = firstOf(call);
          unwrapFields(call.reader, object, call.node.arguments[0]);
          return object;
        },
      ],
      ['computed', computed],
      ['unref toValue', (call) => valueOf(call.reader, firstOf(call))],
      ['toRefs storeToRefs', toRefs],
      ['toRef', toRef],
      ['watch', watch],
      ['provide setContext', (call) => (call.reader.flow(restOf(call), keyAt(call)), NOWHERE)],
      ['inject getContext', (call) => call.reader.join(keyAt(call), restOf(call))],
      ['defineProps', defineProps],
      ['$props', ({ reader }) => Component.of(reader)?.props],
      ['h', render],
      ['withDefaults', withDefaults],
      ['defineModel', defineModel],
      [
        'defineEmits defineOptions createEventDispatcher',
        (call) => (call.reader.within({ isVerbatim: true }, () => firstOf(call)), NOWHERE),
      ],
      ['defineComponent defineNuxtComponent createApp createSSRApp Vue Vue.extend Vue.mixin', defineComponent],
      [
        'defineAsyncComponent',
        ({ reader, node }) => node.arguments[0] && readComponentValue(reader, node.arguments[0]),
      ],
      ['Vue.component', register],
      [
        'Vue.filter',
        (call) => (
          call.reader.flow(restOf(call), globalFilter(call.reader, constantOf(call.node.arguments[0]))),
          NOWHERE
        ),
      ],
      [
        'defineStore',
        ({ reader, node }) => node.arguments[0] && readPiniaStore(reader, node.arguments[1] ?? node.arguments[0]),
      ],
      ['createRouter VueRouter', createRouter],
      ['Vuex.Store Vuex.createStore', ({ reader, node }) => readVuexStore(reader, node)],
      ['Vuex.useStore', ({ reader, node }) => vuexStore(reader, node)],
      ...['State', 'Getters', 'Mutations', 'Actions'].map((group): [string, Model] => [
        `Vuex.map${group}`,
        ({ reader, node }) => readVuexMap(reader, node, group.toLowerCase()),
      ]),
      ['useRoute', ({ reader }) => currentRoute(reader)],
      ['useRouter', ({ reader }) => currentRouter(reader)],
      ['writable readable', writable],
      ['derived', derived],
      ['get', (call) => subscribed(call.reader, firstOf(call))],
      ['$state $state.raw $state.snapshot $bindable', firstOf],
      ['$derived', (call) => readAs(call.reader, RUN_TIME, () => firstOf(call))],
      ['$derived.by', (call) => resultOf(call.reader, firstOf(call))],
    ] satisfies [string, Model][]
  ).flatMap(([names, model]) => names.split(' ').map((name) => [name, model] as const)),
);

/** The framework's own name for a callee. Nuxt and the compilers supply theirs with no import. */
function frameworkNameOf(reader: Reader, dotted: string): string | undefined {
  const dot = dotted.indexOf('.');
  const [root, rest] = dot < 0 ? [dotted, ''] : [dotted.slice(0, dot), dotted.slice(dot)];
  const binding = reader.resolve(root);
  if (!binding) return MODELS.has(dotted) && mayBeSupplied(reader, dotted) ? dotted : undefined;
  const { specifier = '', exported } = binding.provider ?? {};
  if (!FRAMEWORK.test(specifier)) return undefined;
  if (specifier === 'vuex') return `Vuex${exported === 'default' || exported === '*' ? '' : `.${exported}`}${rest}`;
  if (exported !== 'default' && exported !== '*') return exported + rest;
  if (specifier === 'vue-router' && rest === '') return 'VueRouter';
  return MODELS.has(`Vue${rest}`) ? `Vue${rest}` : rest.slice(1);
}

/** In a plain script, a free name may be a function of another script. */
function mayBeSupplied(reader: Reader, name: string): boolean {
  if (name.startsWith('Vue')) return true;
  return (
    name !== 'get' && name !== 'h' && (Component.of(reader) !== undefined || /^(import|export)\b/m.test(reader.text))
  );
}

function isRenderer(reader: Reader, name: string): boolean {
  const binding = reader.resolve(name);
  return !binding?.provider && !binding?.isCode && !/\.svelte$/i.test(reader.facts.file);
}

function readEmission(reader: Reader, node: CallNode, dotted: string): Place | undefined {
  const [component, event] = [Component.of(reader), constantOf(node.arguments[0])];
  const isSvelte = dotted.startsWith('dispatch');
  if (!component || event === undefined || isSvelte !== /\.svelte$/i.test(reader.facts.file)) return undefined;
  const values = node.arguments.slice(1).map((argument) => readValue(reader, argument));
  const given = isSvelte ? values.slice(0, 1).map((detail) => reader.box('detail', detail, node)) : values;
  component.hand(listenerOf(event), given, `the event ${event}`, node);
  return NOWHERE;
}

/** Undefined if the callee is none of these. Nothing has been read then. */
export function readReactiveCall(reader: Reader, node: CallNode, dotted: string, hint: Hint): Place | undefined {
  const emitted = EMITTER.test(dotted) ? readEmission(reader, node, dotted) : undefined;
  if (emitted !== undefined) return emitted;
  if (VUEX_CALL.test(dotted)) return readVuexCall(reader, node);
  if (RENDERER.test(dotted) && Component.of(reader) && isRenderer(reader, dotted))
    return render({ reader, node, hint });
  if (dotted === 'app.component') return register({ reader, node, hint });
  return MODELS.get(frameworkNameOf(reader, dotted) ?? '')?.({ reader, node, hint });
}

/** Reads an object that is evidently a component or a mixin. Undefined, with nothing read, for any other. */
export function readComponentOptions(reader: Reader, node: t.ObjectExpression): Place | undefined {
  if (Component.of(reader)?.options === node) return readOptions(reader, node);
  let signs = /mixin/i.test(reader.facts.file) ? 1 : 0;
  let hasState = false;
  for (const property of node.properties) {
    if (property.type === 'SpreadElement' || property.key.type !== 'Identifier') continue;
    const { name } = property.key;
    const type = property.type === 'ObjectMethod' ? 'FunctionExpression' : property.value.type;
    const isState =
      name === 'data'
        ? type.endsWith('FunctionExpression')
        : /^(computed|methods)$/.test(name) && type === 'ObjectExpression';
    hasState ||= isState;
    if (isState || OPTION.test(name)) signs++;
  }
  return hasState && signs > 1 ? readOptions(reader, node) : undefined;
}
