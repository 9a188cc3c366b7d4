// Answers where a text can go. One graph serves every language.
import { addToGroup } from '../base/groups.ts';
import { findEnds, type End, type FieldRoles } from './ends.ts';
import { LOAD_TIME, type FileFacts, type FunctionFact, type Owner, type Role, type Spot } from './facts.ts';
import { Edges, Graph, type Node } from './graph.ts';
import { Heap } from './heap.ts';
import { findForeign } from './foreign.ts';

export interface SpotInFile {
  node: Node;
  spot: Spot;
  facts: FileFacts;
}

/** The way from a node to the nearest end of one role. */
export interface Route {
  end: End;
  distance: number;
  next?: Node;
}

const RISKS: readonly Role[] = ['unknown', 'named-data', 'inspected'];
/**
 * A text that is measured within this many steps is measured for its own sake, not by a widget that lays out any text.
 */
const NEAR = 6;

export class Flow {
  readonly graph: Graph;
  /** The nodes that some text reaches. */
  readonly carriesText: ReadonlySet<Node>;
  readonly ends: End[] = [];
  private readonly routes = new Map<Role, Map<Node, Route>>();
  private readonly spots = new Map<Node, SpotInFile>();
  private readonly matches = new Map<Node, End[]>();
  private readonly flowsInto: Edges;
  private readonly derivedFrom: Edges;
  private readonly kept = new Set<Node>();
  private readonly factories: Set<FunctionFact>;
  private readonly heap: Heap;
  private foreign?: Uint8Array;
  private beforeForeign?: Set<Node>;

  /** `counts` is false for an end that a person has found harmless. */
  constructor(files: readonly FileFacts[], roleOfField: FieldRoles, counts: (end: End) => boolean) {
    this.graph = new Graph(files);
    const firstField = this.graph.size;
    const heap = (this.heap = new Heap(this.graph));
    this.flowsInto = new Edges(this.graph.size);
    this.derivedFrom = new Edges(this.graph.size);
    const carriesText = (this.carriesText = this.traceTexts());
    this.addEnds(findEnds(this.graph, heap, roleOfField, carriesText).filter(counts));
    for (const node of carriesText) if (node >= firstField || this.graph.lasting.has(node)) this.kept.add(node);
    this.addUpstream(this.kept, true);
    for (const facts of files) {
      const nodeOf = this.graph.numbering(facts);
      for (const spot of facts.spots)
        if (carriesText.has(nodeOf(spot.place)))
          this.spots.set(nodeOf(spot.place), { node: nodeOf(spot.place), spot, facts });
    }
    this.factories = findFactories(this.graph, heap);
  }

  addEnds(ends: readonly End[]): void {
    for (const end of ends) {
      this.ends.push(end);
      if (end.role === 'matched') addToGroup(this.matches, end.node, end);
    }
    for (const role of new Set(ends.map((end) => end.role))) {
      const routes = new Map<Node, Route>();
      for (const end of this.ends)
        if (end.role === role && !routes.has(end.node)) routes.set(end.node, { end, distance: 0 });
      this.extendRoutes(routes, role !== 'translated');
      this.routes.set(role, routes);
    }
  }

  route(node: Node, role: Role): Route | undefined {
    return this.routes.get(role)?.get(node);
  }

  routeToDisplay(node: Node): Route | undefined {
    return this.route(node, 'display') ?? this.route(node, 'named-display');
  }

  isShownAt(node: Node): boolean {
    return this.route(node, 'display')?.distance === 0 || this.route(node, 'named-display')?.distance === 0;
  }

  /**
   * A use that a translation at this node of `facts` could upset. Given the node's text, it leaves out
   * comparisons with literals that the text cannot match.
   */
  logicFrom(node: Node, facts: FileFacts, wordings?: readonly string[]): End | undefined {
    const certain =
      this.route(node, 'compared')?.end ??
      this.route(node, 'name')?.end ??
      this.route(node, 'data')?.end ??
      this.matchFrom(node, wordings);
    return certain ?? nearEnd(this.route(node, 'named-data'), facts) ?? nearEnd(this.route(node, 'inspected'), facts);
  }

  /** True if the value reaches code that may or may not mind a translation. */
  isAtRisk(node: Node): boolean {
    return RISKS.some((role) => this.route(node, role));
  }

  /** True if a string from outside the program may be there too. */
  isForeign(node: Node): boolean {
    return (this.foreign ??= findForeign(this.graph, this.heap, this.carriesText))[node] === 1;
  }

  /** True if such strings join the value further on, where a lookup could go. */
  meetsForeign(node: Node): boolean {
    return (this.beforeForeign ??= this.feeders([...this.spots.keys()].filter((spot) => this.isForeign(spot)))).has(
      node,
    );
  }

  /** True if the value goes on to a field, or to a variable that outlives a call. */
  isKept(node: Node): boolean {
    return this.kept.has(node);
  }

  matchFrom(node: Node, wordings?: readonly string[]): End | undefined {
    const nearest = this.route(node, 'matched');
    if (!nearest || !wordings) return nearest?.end;
    const pieces = wordings
      .flatMap((wording) => wording.toLowerCase().split(/\{\w+\}/))
      .map((piece) => piece.trim())
      .filter((piece) => /\p{L}/u.test(piece));
    const reached = new Set([node]);
    const follow = (next: Node): void => void (this.route(next, 'matched') && reached.add(next));
    for (const at of reached) {
      const match = this.matches
        .get(at)
        ?.find(({ operand = '' }) => pieces.some((piece) => piece.includes(operand) || operand.includes(piece)));
      if (match) return match;
      this.graph.flows.forEach(at, follow);
      this.graph.derivations.forEach(at, follow);
    }
    return undefined;
  }

  spotAt(node: Node): SpotInFile | undefined {
    return this.spots.get(node);
  }

  /** The expressions that a value passes on its way to the nearest end of a role. */
  spotsAlong(node: Node, role: Role): SpotInFile[] {
    const spots: SpotInFile[] = [];
    for (let at: Node | undefined = node; at !== undefined; at = this.route(at, role)?.next) {
      const spot = this.spots.get(at);
      if (spot) spots.push(spot);
    }
    return spots;
  }

  runsAtLoad(facts: FileFacts, owner: Owner): boolean {
    return owner === LOAD_TIME || this.factories.has(facts.functions[owner]);
  }

  /** True where a translation would be made while the program loads and kept, before a language can be chosen. */
  isStoredAtLoad(node: Node, facts: FileFacts, owner: Owner): boolean {
    return this.runsAtLoad(facts, owner) && this.kept.has(node);
  }

  /** The nodes whose value reaches one of `targets` unchanged. A target is among them only if it feeds another. */
  feeders(targets: Iterable<Node>): Set<Node> {
    const nodes = new Set<Node>();
    for (const target of targets) this.flowsInto.forEach(target, (node) => nodes.add(node));
    this.addUpstream(nodes, false);
    return nodes;
  }

  /** Whether more than `most` of these nodes pass their value unchanged to a node. */
  isFedByMore(node: Node, most: number, among: ReadonlySet<Node>): boolean {
    const reached = new Set([node]);
    let count = 0;
    for (const at of reached) {
      if (among.has(at) && ++count > most) return true;
      this.flowsInto.forEach(at, (earlier) => reached.add(earlier));
    }
    return false;
  }

  /** These nodes, and all whose value reaches one of them, whole or as a part. */
  upstreamOf(targets: Iterable<Node>): Set<Node> {
    const nodes = new Set(targets);
    this.addUpstream(nodes, true);
    return nodes;
  }

  /** Finds the small part of the graph that texts can reach, and records its edges backwards. */
  private traceTexts(): Set<Node> {
    const reached = new Set<Node>();
    for (const facts of this.graph.files) {
      const nodeOf = this.graph.numbering(facts);
      for (const { place } of [...facts.texts, ...facts.marked]) reached.add(nodeOf(place));
    }
    for (const node of reached) {
      this.graph.flows.forEach(node, (next) => {
        this.flowsInto.add(next, node);
        reached.add(next);
      });
      this.graph.derivations.forEach(node, (next) => {
        this.derivedFrom.add(next, node);
        reached.add(next);
      });
    }
    return reached;
  }

  // A Map is iterated in the order of insertion, which makes this a breadth-first search.
  private extendRoutes(routes: Map<Node, Route>, throughDerivations: boolean): void {
    for (const [node, { end, distance }] of routes) {
      const extend = (earlier: Node): void => {
        if (!routes.has(earlier)) routes.set(earlier, { end, distance: distance + 1, next: node });
      };
      this.flowsInto.forEach(node, extend);
      if (throughDerivations) this.derivedFrom.forEach(node, extend);
    }
  }

  private addUpstream(nodes: Set<Node>, throughDerivations: boolean): void {
    const add = (node: Node): void => void nodes.add(node);
    for (const node of nodes) {
      this.flowsInto.forEach(node, add);
      if (throughDerivations) this.derivedFrom.forEach(node, add);
    }
  }
}

function nearEnd(route: Route | undefined, facts: FileFacts): End | undefined {
  return route && (route.end.facts === facts || route.distance <= NEAR) ? route.end : undefined;
}

/** The functions that build a value which is kept while the program loads. */
function findFactories(graph: Graph, heap: Heap): Set<FunctionFact> {
  const factories = new Set<FunctionFact>();
  const calleesOf = new Map<FunctionFact, FunctionFact[]>();
  for (const facts of graph.files) {
    const nodeOf = graph.numbering(facts);
    for (const call of facts.calls) {
      if (!call.kept) continue;
      for (const thing of heap.thingsAt(nodeOf(call.callee))) {
        const callee = heap.functions.get(thing)?.fact;
        const caller = facts.functions[call.owner];
        if (callee && call.owner === LOAD_TIME) factories.add(callee);
        else if (callee && caller) addToGroup(calleesOf, caller, callee);
      }
    }
  }
  for (const factory of factories) for (const callee of calleesOf.get(factory) ?? []) factories.add(callee);
  return factories;
}
