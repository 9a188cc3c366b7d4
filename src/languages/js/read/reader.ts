// The state of one walk over a file, and the verbs with which the walk records facts.
import type * as t from '@babel/types';
import {
  LOAD_TIME,
  NOWHERE,
  type Clue,
  type Owner,
  type Place,
  type Role,
  type Table,
  type Text,
  type Use,
} from '../../../flow/facts.ts';
import type { Range } from '../../../base/location.ts';
import type { Knowledge } from '../../../libraries/knowledge.ts';
import type { MarkerShape } from '../../../libraries/markers.ts';
import type { Form, JsFacts, NameUse, Provider } from '../forms.ts';
import { INLINE_SIGN, isHelperName } from '../helpers.ts';
import type { Page } from './hazards/read-back.ts';
import { callsUnderscoreMethods } from '../marker-names.ts';

/** Holds whatever an object has under any number. It is spelled as one, so that it counts among the elements. */
export const NUMBERED = '00';

export interface Binding {
  place: Place;
  /** Where it was imported from. */
  provider?: Provider;
  /** A function or a class: reading it never gives a text. */
  isCode?: boolean;
  /** It is declared as a function or a class, or with one as its value. */
  isFunction?: boolean;
  /** It is declared with a number, as the counter of a loop is. */
  isCounter?: boolean;
  /** The string or regular expression that a constant is. */
  literal?: t.Node;
  /** The `new RegExp()` that it is declared with. */
  pattern?: t.NewExpression;
  /** It takes the items of a list in turn. */
  isItem?: boolean;
  /** The selector that found the element that it holds, or the tag that it was created with. */
  element?: string;
  tag?: string;
}

export interface Scope {
  bindings: Map<string, Binding>;
  range: Range;
  parent?: Scope;
}

/** The function being read. */
export interface Frame {
  owner: Owner;
  name?: string;
  returns: Place;
  throws: Place;
  /** The place of `this`, made when first asked for. */
  self(): Place;
  /** The class that `super` names. */
  parentClass: Place;
}

/** Where in a statement the walk is. A function body starts afresh. */
export interface Setting {
  table?: Table;
  /** Inside an initialiser, an assignment or a return. */
  isKept?: boolean;
  isExported?: boolean;
  /** Inside `<code>` or `translate="no"`. */
  isVerbatim?: boolean;
}

/** What a value is handed to. */
export interface Hint {
  name?: string;
  clue?: Clue;
  isHtml?: boolean;
  /** The object that stands for this literal and its siblings in a table. */
  row?: Place;
}

/** What is known of names before a file is read. */
export interface Vocabulary {
  knowledge: Knowledge;
  /** The part of the knowledge that comes from the configuration. */
  configured: Knowledge;
  markers: ReadonlyMap<string, MarkerShape>;
}

export class Reader {
  readonly facts: JsFacts;
  readonly text: string;
  readonly comments: readonly t.Comment[];
  readonly knowledge: Knowledge;
  readonly configured: Knowledge;
  readonly markers: ReadonlyMap<string, MarkerShape>;
  readonly globals = new Map<string, Place>();
  readonly exportedNames = new Set<string>();
  readonly hasInlineHelpers: boolean;
  readonly page: Page = { reads: [], writes: [], targets: new Set() };
  /** The parameters that are given to unseen code, with those uses. */
  readonly passed: [Place, Use][] = [];
  /** The tags of the elements that fields and globals are given. */
  readonly createdTags = new Map<string, string>();
  private readonly mentioned = new Map<RegExp, boolean>();
  private underscoreHasMethods?: boolean;
  /** Single quotes less double quotes. */
  quoteBalance = 0;
  scope: Scope;
  frame: Frame;
  setting: Setting = {};

  constructor(
    facts: JsFacts,
    text: string,
    comments: readonly t.Comment[],
    { knowledge, configured, markers }: Vocabulary,
  ) {
    this.facts = facts;
    this.text = text;
    this.comments = comments;
    this.hasInlineHelpers = text.includes(INLINE_SIGN);
    this.knowledge = knowledge;
    this.configured = configured;
    this.markers = markers;
    this.scope = { bindings: new Map(), range: { start: 0, end: text.length } };
    this.frame = { owner: LOAD_TIME, returns: NOWHERE, throws: NOWHERE, self: () => NOWHERE, parentClass: NOWHERE };
  }

  place(): Place {
    return this.facts.placeCount++;
  }

  object(): Place {
    const place = this.place();
    this.facts.objects.push(place);
    return place;
  }

  flow(from: Place, to: Place): void {
    if (from >= 0 && to >= 0) this.facts.flows.push(from, to);
  }

  derive(from: Place, to: Place): void {
    if (from >= 0 && to >= 0) this.facts.derivations.push(from, to);
  }

  /** A place that holds whatever any of these do. */
  join(...places: Place[]): Place {
    if (places.length === 1) return places[0];
    const real = places.filter((place) => place >= 0);
    if (real.length <= 1) return real[0] ?? NOWHERE;
    const joined = this.place();
    for (const place of real) this.flow(place, joined);
    return joined;
  }

  /** A place for a string that is made of these. */
  madeOf(...places: Place[]): Place {
    const whole = places.some((place) => place >= 0) ? this.place() : NOWHERE;
    for (const place of places) this.derive(place, whole);
    return whole;
  }

  load(object: Place, field: string, value?: Place): Place {
    if (object < 0) return NOWHERE;
    const into = value ?? this.place();
    this.facts.loads.push({ object, field, value: into });
    return into;
  }

  store(object: Place, field: string, value: Place, at: t.Node): void {
    if (value < 0) return;
    const start = at.start as number;
    this.facts.stores.push({ object, field, value, start });
    if (field >= '0' && field < ':') this.facts.stores.push({ object, field: NUMBERED, value, start });
  }

  /** A new object with one field. */
  box(field: string, value: Place, at: t.Node): Place {
    const object = this.object();
    this.store(object, field, value, at);
    return object;
  }

  use(place: Place, role: Role, name: string, at: t.Node, deep: Use['deep'] = false, unlessResolved?: number): void {
    if (place >= 0)
      this.facts.uses.push({ place, role, name, start: at.start as number, deep, unlessResolved, operand: undefined });
  }

  /** Records a comparison with a literal. */
  match(place: Place, operand: string, name: string, at: t.Node): void {
    if (place < 0) return;
    this.facts.uses.push({
      place,
      role: 'matched',
      name,
      start: at.start as number,
      deep: false,
      unlessResolved: undefined,
      operand: operand.trim().toLowerCase(),
    });
  }

  instance(): Place {
    const place = this.object();
    this.facts.instances.push(place);
    return place;
  }

  /** Records a call and returns its index. */
  call(callee: Place, args: Place[], result: Place, kept = this.setting.isKept): number {
    const { throws, owner } = this.frame;
    return this.facts.calls.push({ callee, arguments: args, result, throws, owner, kept }) - 1;
  }

  isAtLoad(): boolean {
    return this.frame.owner === LOAD_TIME;
  }

  /** A function with no body, whose first argument goes to `parameter`. */
  receiver(parameter: Place): Place {
    const place = this.place();
    this.facts.functions.push({ place, parameters: [parameter], rest: NOWHERE, returns: NOWHERE, throws: NOWHERE });
    return place;
  }

  /** Lets a lookup wrap `node`, whose own place is `place`. */
  spot(place: Place, node: t.Node, style?: string): Place {
    if (place >= 0)
      this.facts.spots.push({
        place,
        start: node.start as number,
        end: node.end as number,
        owner: this.frame.owner,
        style,
      });
    return place;
  }

  addText(text: Omit<Text<Form>, 'place' | 'owner'>): Place {
    if (this.setting.isVerbatim) return NOWHERE;
    const place = this.place();
    const { start, end, kind, message, variants, placeholders, shape, name, clue, held, notes, form } = text;
    const { owner, name: within } = this.frame;
    const table = kind === 'plain' ? this.setting.table : undefined;
    // Spelled out, because a spread here takes several percent of a scan.
    this.facts.texts.push({
      start,
      end,
      kind,
      message,
      variants,
      placeholders,
      shape,
      name,
      clue,
      held,
      notes,
      form,
      place,
      owner,
      within,
      table,
    });
    return place;
  }

  /** A table that starts at `node`. Whether a later `export` names it is known only at the end of the file. */
  tableAt(node: t.Node, name = ''): Table {
    const isLocal = this.isAtLoad() ? undefined : true;
    return { name, start: node.start as number, isLocal: this.setting.isExported ? false : isLocal };
  }

  usesUnderscore(): boolean {
    return (this.underscoreHasMethods ??= callsUnderscoreMethods(this.text));
  }

  /** Whether the file has a pattern anywhere. It is searched once. */
  mentions(pattern: RegExp): boolean {
    if (!this.mentioned.has(pattern)) this.mentioned.set(pattern, pattern.test(this.text));
    return this.mentioned.get(pattern) as boolean;
  }

  sourceOf(node: t.Node): string {
    return this.text.slice(node.start as number, node.end as number);
  }

  within<Result>(setting: Setting, read: () => Result): Result {
    const outer = this.setting;
    this.setting = {
      table: 'table' in setting ? setting.table : outer.table,
      isKept: setting.isKept ?? outer.isKept,
      isExported: setting.isExported ?? outer.isExported,
      isVerbatim: setting.isVerbatim ?? outer.isVerbatim,
    };
    const result = read();
    this.setting = outer;
    return result;
  }

  enterScope(node: t.Node): void {
    this.scope = {
      bindings: new Map(),
      range: { start: node.start as number, end: node.end as number },
      parent: this.scope,
    };
  }

  leaveScope(): void {
    this.scope = this.scope.parent as Scope;
  }

  declare(name: string, isCode = false): Binding {
    let binding = this.scope.bindings.get(name);
    if (binding) return binding;
    binding = { place: this.place(), isCode, isFunction: isCode, provider: undefined, literal: undefined };
    this.scope.bindings.set(name, binding);
    if (this.isAtLoad()) this.facts.lasting.push(binding.place);
    this.nameUse(name)?.shadows.push(this.scope.range);
    return binding;
  }

  resolve(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const binding = scope.bindings.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  variable(name: string): Place {
    if (this.setting.isExported) this.exportedNames.add(name);
    return this.resolve(name)?.place ?? this.global(name);
  }

  global(name: string): Place {
    let place = this.globals.get(name);
    if (place === undefined) {
      place = this.place();
      this.globals.set(name, place);
      this.facts.shared.push([place, `global ${name}`]);
      this.facts.lasting.push(place);
      this.nameUse(name);
    }
    return place;
  }

  /** The record of a name, if it is one that an edit might want. */
  nameUse(name: string): NameUse | undefined {
    if (!isHelperName(name) && !this.markers.has(name)) return undefined;
    return (this.facts.detail.names[name] ??= { shadows: [] });
  }
}
