// Vuex. Its state, getters and handlers are reached by name from any file, so the modules of a store count as one.
import type * as t from '@babel/types';
import { ANY_FIELD, NOWHERE, type Place } from '../../../../flow/facts.ts';
import { constantOf, dottedName, type CallNode } from '../../syntax.ts';
import { resultOf } from './component-model.ts';
import { readHolder, readValue } from '../expressions.ts';
import type { Reader } from '../reader.ts';
import { entriesOf } from './vue-options.ts';

const GETTER = /\bgetters(?:\.(\w+)|\[['"]([\w/]+)['"]\])/g;
/** An import of it, or an action that takes `commit` from its context. */
const VUEX_SIGN = /['"]vuex['"]|\(\{[\w\s,]*\bcommit\b[\w\s,]*\}[,)]/;
const HANDLER_NAME = /^[\w/]+$/;

/** The definitions of the store and of its modules. */
function modulesOf(reader: Reader): Place {
  return reader.global('vuex modules');
}

function stateOf(reader: Reader): Place {
  return reader.global('vuex state');
}

/** `cart/total` is `total`. */
function memberOf(reader: Reader, group: string, name: string): Place {
  return reader.load(reader.load(modulesOf(reader), group), name.slice(name.lastIndexOf('/') + 1));
}

function getterOf(reader: Reader, name: string): Place {
  return resultOf(reader, memberOf(reader, 'getters', name), [stateOf(reader)]);
}

/** The store, with those of its getters that the file names. */
export function vuexStore(reader: Reader, at: t.Node): Place {
  const [store, getters] = [reader.instance(), reader.instance()];
  for (const [, name, path] of reader.text.matchAll(GETTER))
    reader.store(getters, name ?? path, getterOf(reader, name ?? path), at);
  reader.store(store, 'state', stateOf(reader), at);
  reader.store(store, 'getters', getters, at);
  return store;
}

export function readVuexStore(reader: Reader, node: CallNode): Place | undefined {
  const [options] = node.arguments;
  if (!options) return undefined;
  const [root, modules, state, byName] = [
    readHolder(reader, options),
    modulesOf(reader),
    stateOf(reader),
    reader.object(),
  ];
  const children = reader.load(modules, 'modules');
  reader.flow(root, modules);
  reader.load(children, ANY_FIELD, modules);
  const stateIn = (module: Place): Place => {
    const given = reader.load(module, 'state');
    return reader.join(given, resultOf(reader, given));
  };
  reader.flow(stateIn(modules), state);
  reader.flow(byName, state);
  const listed = entriesOf(options).find(({ name }) => name === 'modules')?.value;
  for (const { name } of entriesOf(listed)) reader.store(byName, name, stateIn(reader.load(children, name)), node);
  const context = reader.box('state', state, node);
  resultOf(reader, reader.load(reader.load(modules, 'mutations'), ANY_FIELD), [state]);
  resultOf(reader, reader.load(reader.load(modules, 'actions'), ANY_FIELD), [context]);
  if (entriesOf(options).some(({ name }) => name === 'plugins'))
    reader.use(state, 'unknown', 'a plugin of the store', node, true);
  return vuexStore(reader, node);
}

/** A function that hands its argument to the mutation or the action of a name. */
function handlerOf(reader: Reader, group: string, name: string, at: t.Node): Place {
  const payload = reader.place();
  const call = reader.call(memberOf(reader, group, name), [NOWHERE, payload], NOWHERE, false);
  reader.use(payload, 'unknown', `${name} of the store`, at, true, call);
  return reader.receiver(payload);
}

/** `mapState`, `mapGetters`, `mapMutations` and `mapActions` give an object of members. */
export function readVuexMap(reader: Reader, node: CallNode, group: string): Place | undefined {
  const list = node.arguments.at(-1);
  if (list?.type !== 'ArrayExpression' && list?.type !== 'ObjectExpression') return undefined;
  const members = reader.instance();
  const names = list.type === 'ArrayExpression' ? list.elements.filter((element) => element !== null) : [];
  for (const { name, value } of [
    ...names.map((value) => ({ name: constantOf(value) ?? '', value })),
    ...entriesOf(list),
  ]) {
    const source = constantOf(value);
    let member: Place;
    if (source === undefined)
      member = resultOf(reader, readValue(reader, value.type === 'ObjectMethod' ? asFunction(value) : value), [
        stateOf(reader),
      ]);
    else if (group === 'state') member = reader.load(stateOf(reader), source);
    else member = group === 'getters' ? getterOf(reader, source) : handlerOf(reader, group, source, value);
    reader.store(members, name, member, value);
  }
  return members;
}

function asFunction(method: t.ObjectMethod): t.Node {
  return { ...method, type: 'FunctionExpression', id: null } as t.Node;
}

/** Reads `commit('name', value)` and `dispatch('name', value)`. Undefined, with nothing read, for another library's. */
export function readVuexCall(reader: Reader, node: CallNode): Place | undefined {
  const dotted = dottedName(node.callee);
  const [name, payload] = [constantOf(node.arguments[0]), node.arguments[1]];
  const isVuex = dotted.includes('$store.') || reader.mentions(VUEX_SIGN);
  if (!isVuex || name === undefined || !HANDLER_NAME.test(name) || !payload) return undefined;
  const handler = handlerOf(reader, dotted.endsWith('commit') ? 'mutations' : 'actions', name, node);
  const value = readValue(reader, payload, { name: name.slice(name.lastIndexOf('/') + 1) });
  reader.call(handler, [value], NOWHERE, false);
  const result = reader.place();
  reader.call(readHolder(reader, node.callee), [NOWHERE, value], result);
  const channel = `${dotted.slice(dotted.lastIndexOf('.') + 1)}('${name}', 2)`;
  const [start, end] = [payload.start as number, payload.end as number];
  reader.facts.handovers.push({
    place: value,
    start,
    end,
    kind: 'argument',
    channel,
    owner: name,
    position: 1,
    within: reader.frame.name,
  });
  return result;
}
