// Lists where values end up: the uses that front ends saw, and the fields of objects that those uses take in.
import { ANY_FIELD, ELEMENTS, type FileFacts, type Role, type Use } from './facts.ts';
import type { Graph, Node } from './graph.ts';
import type { Heap, Thing } from './heap.ts';

export interface End {
  node: Node;
  role: Role;
  name: string;
  facts: FileFacts;
  start: number;
  deep?: Use['deep'];
  operand?: string;
}

export type FieldRoles = (facts: FileFacts, field: string) => Role;

/** Only the ends at nodes that `carriesText` has. */
export function findEnds(graph: Graph, heap: Heap, roleOfField: FieldRoles, carriesText: ReadonlySet<Node>): End[] {
  const ends: End[] = [];
  const deep: End[] = [];
  const add = (end: End): void => {
    if (carriesText.has(end.node)) ends.push(end);
    if (end.deep && heap.thingsAt(end.node).length > 0) deep.push(end);
  };
  const matters = (node: Node): boolean => carriesText.has(node) || heap.thingsAt(node).length > 0;
  const opened = new Map<string, Set<Thing>>();
  const open = (thing: Thing, outer: End): void => {
    const takesAll = outer.role === 'data' || outer.role === 'name' || outer.role === 'log';
    const key = `${outer.role} ${outer.deep}`;
    const seen = opened.get(key) ?? new Set();
    if (seen.has(thing) || (heap.instances.has(thing) && outer.deep !== 'instances')) return;
    opened.set(key, seen.add(thing));
    const callee = heap.functions.get(thing);
    if (callee && outer.role !== 'data') add({ ...outer, node: callee.nodeOf(callee.fact.returns) });
    for (const [field, node] of heap.fields.get(thing) ?? []) {
      if (field === ANY_FIELD || !matters(node)) continue;
      if (field === ELEMENTS || /^\d+$/.test(field) || takesAll) add({ ...outer, node });
      else add({ ...outer, node, role: roleOfField(outer.facts, field), name: `the field ${field}`, deep: true });
    }
  };

  for (const facts of graph.files) {
    const nodeOf = graph.numbering(facts);
    const isResolved = (call: number): boolean =>
      heap.thingsAt(nodeOf(facts.calls[call].callee)).some((thing) => heap.functions.has(thing));
    for (const { place, role, name, start, deep: depth, operand, unlessResolved } of facts.uses) {
      if (!matters(nodeOf(place))) continue;
      if (unlessResolved === undefined || !isResolved(unlessResolved))
        add({ node: nodeOf(place), role, name, facts, start, operand, deep: depth });
    }
    for (const { object, field, value, start } of facts.stores) {
      if (heap.thingsAt(nodeOf(object)).length > 0 || !matters(nodeOf(value))) continue;
      add({
        node: nodeOf(value),
        role: roleOfField(facts, field),
        name: `the field ${field}`,
        facts,
        start,
        deep: true,
      });
    }
    for (const place of facts.objects) {
      if (heap.lost.has(nodeOf(place)))
        deep.push({
          node: nodeOf(place),
          role: 'unknown',
          name: 'code that handles many objects',
          facts,
          start: 0,
          deep: true,
        });
    }
  }
  for (const end of deep) for (const thing of heap.thingsAt(end.node)) open(thing, end);
  return ends;
}
