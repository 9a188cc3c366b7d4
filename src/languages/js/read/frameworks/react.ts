// How values move through React without JSX: its hooks, `createElement`, and the stores of zustand.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import { roleOfName } from '../../../../judge/names.ts';
import { constantOf, lastName, type CallNode } from '../../syntax.ts';
import type { Builtin } from '../builtin-functions.ts';
import { readObject } from '../collections.ts';
import { readHolder, readValue } from '../expressions.ts';
import { VERBATIM_TAGS } from '../text/html-runs.ts';
import type { Reader } from '../reader.ts';

/** The field of a context that holds what its providers give. */
export const CONTEXT_VALUE = '@context';
const ELEMENT_LIBRARY = /^(p?react|@wordpress\/element|hyperapp|mithril)(\/|$)/;

function pairOf(reader: Reader, state: Place, setter: Place, node: CallNode): Place {
  const pair = reader.box('0', state, node);
  reader.store(pair, '1', reader.receiver(setter), node);
  return pair;
}

export const HOOKS: Record<string, Builtin> = {
  useState(reader, [initial = NOWHERE], node) {
    const state = reader.place();
    reader.flow(initial, state);
    reader.call(state, [state], state);
    return pairOf(reader, state, state, node);
  },
  useReducer(reader, [reducer = NOWHERE, initial = NOWHERE], node) {
    const [state, action] = [reader.place(), reader.place()];
    reader.flow(initial, state);
    reader.call(reducer, [state, action], state);
    return pairOf(reader, state, action, node);
  },
  useMemo(reader, [compute = NOWHERE]) {
    const value = reader.place();
    reader.call(compute, [], value);
    return value;
  },
  useEffect: () => NOWHERE,
  useLayoutEffect: () => NOWHERE,
  useRef: (reader, [initial = NOWHERE], node) => (initial < 0 ? NOWHERE : reader.box('current', initial, node)),
  createContext: (reader, [initial = NOWHERE], node) => reader.box(CONTEXT_VALUE, initial, node),
  useContext: (reader, [context = NOWHERE]) => reader.load(context, CONTEXT_VALUE),
};

/** zustand's `create()` gives a hook, which takes a selector or gives the whole state. */
export const createStore: Builtin = (reader, [setUp = NOWHERE], node) => {
  const state = reader.place();
  const functionGiving = (returns: Place, parameters: Place[] = []): Place => {
    const place = reader.place();
    reader.facts.functions.push({ place, parameters, rest: NOWHERE, returns, throws: NOWHERE });
    return place;
  };
  const [setter, getter] = [reader.receiver(state), functionGiving(state)];
  reader.call(setUp, [setter, getter], state, false);
  reader.call(state, [state], state, false);
  const hook = functionGiving(state);
  reader.store(hook, 'getState', getter, node);
  reader.store(hook, 'setState', setter, node);
  return hook;
};

/** `useStore((state) => state.title)` gives what its selector takes from the whole state. */
export function readSelection(reader: Reader, hook: Place, selector: t.Node): Place {
  const [state, selected] = [reader.place(), reader.place()];
  reader.call(hook, [], state);
  reader.call(readValue(reader, selector), [state], selected);
  return selected;
}

export function createsElement(reader: Reader, node: CallNode, dotted: string): boolean {
  if (node.arguments.length < 2) return false;
  if (lastName(dotted) === 'createElement') return /^(React\.|preact\.|(wp\.)?element\.)?createElement$/.test(dotted);
  if (dotted !== 'h' && dotted !== 'm' && dotted !== 'el' && dotted !== 'e') return false;
  return (
    ELEMENT_LIBRARY.test(reader.resolve(dotted)?.provider?.specifier ?? '') || reader.mentions(ALIASES_CREATE_ELEMENT)
  );
}

const ALIASES_CREATE_ELEMENT = /\b(h|e|el) = (React|preact|(wp\.)?element)\.(createElement|h)\b/;

/** The same as an element of JSX. */
export function readCreateElement(reader: Reader, { arguments: [type, attributes, ...rest] }: CallNode): Place {
  const tag = constantOf(type)?.replace(/[.#[].*/, '');
  const [own, props] = [reader.object(), reader.place()];
  reader.flow(own, props);
  const call = tag === undefined ? reader.call(readHolder(reader, type), [props], NOWHERE, false) : undefined;
  const label = tag ?? reader.sourceOf(type).slice(0, 40);
  const hasAttributes = !/^(String|Template)Literal$|^ArrayExpression$/.test(attributes.type);
  if (attributes.type === 'ObjectExpression') {
    const given = readObject(reader, attributes, {}, (field, value, at) => {
      const guess = tag === undefined || /^on/.test(field) ? roleOfName(field) : 'data';
      reader.use(value, reader.knowledge.ofAttribute(label, field) ?? guess, `<${label} ${field}>`, at, true, call);
      return false;
    });
    reader.flow(given, props);
  } else if (hasAttributes) {
    const given = readValue(reader, attributes);
    reader.flow(given, props);
    reader.use(given, 'unknown', `<${label}>`, attributes, true, call);
  }
  for (const child of hasAttributes ? rest : [attributes, ...rest]) {
    const place = readValue(reader, child);
    const shown = tag === undefined ? 'named-display' : 'display';
    reader.store(own, 'children', place, child);
    reader.use(place, VERBATIM_TAGS.has(label) ? 'data' : shown, `<${label}>`, child, true, call);
  }
  return NOWHERE;
}
