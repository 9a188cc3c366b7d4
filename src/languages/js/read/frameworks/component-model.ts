// A component of Vue or Svelte, as facts. Its parents store into one object of props, so a prop is one channel
// however often the component is used. Listeners and slots are functions among those props.
import type * as t from '@babel/types';
import { NOWHERE, type Owner, type Place } from '../../../../flow/facts.ts';
import type { Reader } from '../reader.ts';

/** The field of a component that holds its object of props. */
export const PROPS = '@props';
/** The field of a ref that holds its value. Unlike `value`, no other object has it. */
export const REF_VALUE = '@ref';

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_all, letter: string) => letter.toUpperCase());
}

export function pascalCase(name: string): string {
  return camelCase(name).replace(/^\w/, (letter) => letter.toUpperCase());
}

/** The field of a component that holds a function if the component reads this prop. */
export const takerOf = (prop: string): string => `@takes ${prop}`;
export const listenerOf = (event: string): string => `@on ${camelCase(event)}`;
export const slotOf = (name: string): string => `@slot ${name}`;
/** Where a component puts the value that a two-way binding brings back to the parent. */
export const boundValueOf = (prop: string): string => `@bound ${prop}`;

const beingRead = new WeakMap<Reader, Component>();

export class Component {
  /** What its parents import. It is called with any object that they spread on it. */
  readonly place: Place;
  readonly props: Place;
  /** `this`, in the options API. */
  readonly self: Place;
  /** What makes up `this`: the instance, its data and its mixins, but not those who use it as a mixin. */
  readonly members: Place;
  readonly instance: Place;
  /** The components that it registers for its template, by name. */
  readonly children = new Map<string, Place>();
  /** The types that its scripts declare, by name. */
  readonly types = new Map<string, t.Node>();
  /** Its own object of options, which the file's default export gives. */
  options?: t.Node;
  private readonly thing: Place;
  private readonly ownProps: Place;
  private readonly reader: Reader;
  private readonly at: t.Node;
  private readonly firstFacts: { flows: number; loads: number };

  constructor(reader: Reader, at: t.Node) {
    this.reader = reader;
    this.at = at;
    this.firstFacts = { flows: reader.facts.flows.length, loads: reader.facts.loads.length };
    [this.place, this.props, this.self, this.members] = [
      reader.place(),
      reader.place(),
      reader.place(),
      reader.place(),
    ];
    [this.ownProps, this.instance, this.thing] = [reader.object(), reader.instance(), reader.receiver(this.props)];
    reader.facts.instances.push(this.thing);
    reader.flow(this.thing, this.place);
    reader.flow(this.ownProps, this.props);
    reader.flow(this.instance, this.members);
    reader.flow(this.members, this.self);
    reader.store(this.thing, PROPS, this.ownProps, at);
    reader.store(this.thing, '@self', this.members, at);
    reader.store(this.instance, '$props', this.props, at);
  }

  /** The component whose code the reader is in. */
  static of(reader: Reader): Component | undefined {
    return beingRead.get(reader);
  }

  /** Reads its code. A prop that nothing in there reads falls through to an element, and is judged by its name. */
  read(readCode: () => void): void {
    const outer = beingRead.get(this.reader);
    beingRead.set(this.reader, this);
    readCode();
    if (outer) beingRead.set(this.reader, outer);
    else beingRead.delete(this.reader);
    if (outer === this) return;
    const taker = this.reader.receiver(NOWHERE);
    for (const prop of this.propsRead()) this.reader.store(this.thing, takerOf(prop), taker, this.at);
  }

  prop(name: string, into?: Place): Place {
    return this.reader.load(this.props, name, into);
  }

  setDefault(name: string, value: Place, at: t.Node): void {
    this.reader.store(this.ownProps, name, value, at);
  }

  /** Makes a variable the value of a prop that a parent may bind. */
  bind(name: string, variable: Place): void {
    this.prop(name, variable);
    this.reader.store(this.ownProps, boundValueOf(name), variable, this.at);
  }

  /** Hands values to the parents' function for an event or a slot. Where none is seen, their use is unknown. */
  hand(field: string, values: Place[], name: string, at: t.Node): void {
    const call = this.reader.call(this.prop(field), values, NOWHERE, false);
    for (const value of values) this.reader.use(value, 'unknown', name, at, true, call);
  }

  /** A mixin and its users share their props and their `this`. */
  mixIn(mixin: Place): void {
    const { reader } = this;
    reader.flow(mixin, this.place);
    reader.load(mixin, '@self', this.members);
    reader.store(mixin, '@user', this.self, this.at);
  }

  /** Lets the code of a mixin see the members of its users. */
  serveAsMixin(): void {
    this.reader.load(this.thing, '@user', this.self);
  }

  private propsRead(): Set<string> {
    const { flows, loads } = this.reader.facts;
    const holders = new Set([this.props]);
    for (let before = 0; holders.size > before;) {
      before = holders.size;
      for (let index = this.firstFacts.flows; index < flows.length; index += 2)
        if (holders.has(flows[index])) holders.add(flows[index + 1]);
    }
    const own = loads.slice(this.firstFacts.loads).filter(({ object }) => holders.has(object));
    return new Set(own.map(({ field }) => field));
  }
}

/** The result of calling what may be no function at all. Unlike that of unseen code, it is no outside data. */
export function resultOf(reader: Reader, callee: Place, args: Place[] = []): Place {
  const [holder, result] = [reader.instance(), reader.place()];
  reader.store(holder, '@callee', callee, { type: 'Noop', start: 0 });
  reader.call(reader.load(holder, '@callee'), args, result, false);
  return result;
}

/** A method of the framework's. A function that nothing calls would be taken to get outside data. */
export function methodOf(reader: Reader, parameter: Place): Place {
  const method = reader.receiver(parameter);
  reader.call(method, [], NOWHERE, false);
  return method;
}

/** A ref that holds a value. What is assigned to `.value` joins it. */
export function refOf(reader: Reader, value: Place, at: t.Node): Place {
  const [ref, held] = [reader.instance(), reader.place()];
  reader.flow(value, held);
  for (const field of ['value', REF_VALUE]) {
    reader.store(ref, field, held, at);
    reader.load(ref, field, held);
  }
  return ref;
}

/** The value of what may be a ref. */
export function unwrapped(reader: Reader, place: Place): Place {
  return reader.join(place, reader.load(place, REF_VALUE));
}

/** Reads code as if another owner ran it. */
export function readAs<Result>(reader: Reader, owner: Owner, read: () => Result): Result {
  const outer = reader.frame;
  reader.frame = { ...outer, owner };
  const result = read();
  reader.frame = outer;
  return result;
}
