// Finds the places that a string from outside the program can reach: input, files, and what unseen code returns.
import type { Place } from './facts.ts';
import { Edges, type Graph, type Node } from './graph.ts';
import type { Heap } from './heap.ts';

/** A flag for each node. */
export function findForeign(graph: Graph, heap: Heap, carriesText: ReadonlySet<Node>): Uint8Array {
  const isForeign = new Uint8Array(graph.size);
  const pending: Node[] = [];
  const add = (node: Node): void => {
    if (node < 0 || isForeign[node]) return;
    isForeign[node] = 1;
    pending.push(node);
  };
  const fields = new Edges(graph.size);
  for (const facts of graph.files) {
    const nodeOf = graph.numbering(facts);
    const isUnseen = (place: Place): boolean => heap.thingsAt(nodeOf(place)).length === 0;
    for (const place of facts.foreign) add(nodeOf(place));
    // The methods of the program's own arrays and maps are called too, and give back only what those hold.
    const methods = new Set(facts.loads.filter(({ object }) => !isUnseen(object)).map(({ value }) => value));
    for (const { callee, result } of facts.calls) {
      if (!isUnseen(callee) || result < 0) continue;
      if (methods.has(callee)) fields.add(nodeOf(callee), nodeOf(result));
      else add(nodeOf(result));
    }
    for (const [place] of facts.shared) if (isUnseen(place) && !carriesText.has(nodeOf(place))) add(nodeOf(place));
    for (const fact of facts.functions)
      if (!heap.called.has(fact)) for (const place of fact.parameters) add(nodeOf(place));
    for (const { object, value } of facts.loads) fields.add(nodeOf(object), nodeOf(value));
  }
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    graph.flows.forEach(node, add);
    graph.derivations.forEach(node, add);
    fields.forEach(node, add);
  }
  return isForeign;
}
