// Finds which objects and functions each place can hold, and turns field accesses and calls into plain flows.
import { ANY_FIELD, ELEMENTS, NOWHERE, type Call, type FieldAccess, type FunctionFact, type Place } from './facts.ts';
import { Edges, type Graph, type Node } from './graph.ts';
import { Summaries, type Summary } from './summaries.ts';

/** An object or a function, named by the node at which it is created. */
export type Thing = Node;

/** Keeps the work near linear. A thing that finds no room in a place counts as lost to unseen code. */
const MOST_THINGS_IN_A_PLACE = 64;
const NOTHING: readonly Thing[] = [];

type Numbering = (place: Place) => Node;
type Constraint =
  { kind: 'load' | 'store'; access: FieldAccess; nodeOf: Numbering } | { kind: 'call'; call: Call; nodeOf: Numbering };

export class Heap {
  readonly lost = new Set<Thing>();
  /** The functions that some call is known to reach. */
  readonly called = new Set<FunctionFact>();
  readonly instances = new Set<Thing>();
  readonly fields = new Map<Thing, Map<string, Node>>();
  readonly functions = new Map<Thing, { fact: FunctionFact; nodeOf: Numbering; summarise(): Summary | undefined }>();
  private readonly graph: Graph;
  private readonly held: (Thing[] | undefined)[];
  private readonly constraints: Constraint[] = [];
  private readonly constraintsAt: Edges;
  /** Pairs of a node and a thing that has just arrived in it. */
  private readonly arrivals: number[] = [];

  constructor(graph: Graph) {
    this.graph = graph;
    this.held = new Array(graph.size);
    this.constraintsAt = new Edges(graph.size);
    for (const facts of graph.files) {
      const nodeOf = graph.numbering(facts);
      for (const access of facts.loads) this.constrain(nodeOf(access.object), { kind: 'load', access, nodeOf });
      for (const access of facts.stores) this.constrain(nodeOf(access.object), { kind: 'store', access, nodeOf });
      for (const call of facts.calls) this.constrain(nodeOf(call.callee), { kind: 'call', call, nodeOf });
      for (const place of facts.objects) this.put(nodeOf(place), nodeOf(place));
      for (const place of facts.instances) this.instances.add(nodeOf(place));
      let summaries: Summaries | undefined;
      facts.functions.forEach((fact, index) => {
        this.functions.set(nodeOf(fact.place), {
          fact,
          nodeOf,
          summarise: () => (summaries ??= new Summaries(facts)).of(index),
        });
        this.put(nodeOf(fact.place), nodeOf(fact.place));
      });
    }
    this.solve();
  }

  thingsAt(node: Node): readonly Thing[] {
    return (node >= 0 && this.held[node]) || NOTHING;
  }

  private constrain(node: Node, constraint: Constraint): void {
    if (node >= 0) this.constraintsAt.add(node, this.constraints.push(constraint) - 1);
  }

  private solve(): void {
    let thing: Thing;
    const pass = (next: Node): void => this.put(next, thing);
    const meet = (index: number): void => this.meet(this.constraints[index], thing);
    while (this.arrivals.length > 0) {
      thing = this.arrivals.pop() as Thing;
      const node = this.arrivals.pop() as Node;
      this.graph.flows.forEach(node, pass);
      this.constraintsAt.forEach(node, meet);
    }
  }

  private put(node: Node, thing: Thing): void {
    const things = this.held[node];
    if (!things) this.held[node] = [thing];
    else if (things.includes(thing)) return;
    else if (things.length < MOST_THINGS_IN_A_PLACE) things.push(thing);
    else {
      this.lost.add(thing);
      return;
    }
    this.arrivals.push(node, thing);
  }

  private connect(from: Node, to: Node): void {
    if (from < 0 || to < 0) return;
    this.graph.flows.add(from, to);
    for (const thing of this.thingsAt(from)) this.put(to, thing);
  }

  private meet(constraint: Constraint, thing: Thing): void {
    if (constraint.kind === 'call') return this.enter(constraint.call, constraint.nodeOf, thing);
    // An instance has so many fields that reading them all would mix the whole program.
    const isAnyField = constraint.access.field === ANY_FIELD;
    const field = this.fieldOf(thing, isAnyField && this.instances.has(thing) ? ELEMENTS : constraint.access.field);
    const value = constraint.nodeOf(constraint.access.value);
    if (constraint.kind === 'load') this.connect(field, value);
    else this.connect(value, field);
  }

  private enter(call: Call, nodeOf: Numbering, thing: Thing): void {
    const callee = this.functions.get(thing);
    if (!callee) return;
    const { fact } = callee;
    this.called.add(fact);
    const summary = call.result >= 0 ? callee.summarise() : undefined;
    call.arguments.forEach((argument, index) =>
      this.connect(nodeOf(argument), callee.nodeOf(fact.parameters[index] ?? fact.rest)),
    );
    const pass = (from: Node, isDerived: boolean): void => {
      if (!isDerived) this.connect(from, nodeOf(call.result));
      else if (from >= 0 && call.result >= 0) this.graph.derivations.add(from, nodeOf(call.result));
    };
    if (!summary) pass(callee.nodeOf(fact.returns), false);
    for (const { parameter, isDerived } of summary?.passages ?? [])
      pass(nodeOf(call.arguments[parameter] ?? NOWHERE), isDerived);
    for (const { place, isDerived } of summary?.sources ?? []) pass(callee.nodeOf(place), isDerived);
    this.connect(callee.nodeOf(fact.throws), nodeOf(call.throws));
  }

  private fieldOf(thing: Thing, name: string): Node {
    let fields = this.fields.get(thing);
    if (!fields) this.fields.set(thing, (fields = new Map()));
    let node = fields.get(name);
    if (node === undefined) {
      node = this.graph.addNode();
      this.held.push(undefined);
      if (name === ANY_FIELD) for (const field of fields.values()) this.connect(field, node);
      else this.connect(node, fields.get(ANY_FIELD) ?? NOWHERE);
      fields.set(name, node);
    }
    return node;
  }
}
