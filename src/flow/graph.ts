import type { FileFacts, Place } from './facts.ts';

/** A place, numbered across the whole program. */
export type Node = number;

/** Directed edges in linked lists of plain numbers, which stay small and fast at millions of edges. */
export class Edges {
  private first: Int32Array;
  private readonly targets: Node[] = [0];
  private readonly following: number[] = [0];

  constructor(size: number) {
    this.first = new Int32Array(size + 1024);
  }

  add(from: Node, to: Node): void {
    if (from >= this.first.length) {
      const larger = new Int32Array(from * 2);
      larger.set(this.first);
      this.first = larger;
    }
    this.following.push(this.first[from]);
    this.first[from] = this.targets.push(to) - 1;
  }

  leaves(from: Node): boolean {
    return this.first[from] > 0;
  }

  forEach(from: Node, visit: (to: Node) => void): void {
    for (let edge = this.first[from]; edge > 0; edge = this.following[edge]) visit(this.targets[edge]);
  }
}

/** The places of all files as one graph, with shared places merged. */
export class Graph {
  size = 0;
  readonly files: readonly FileFacts[];
  readonly flows: Edges;
  readonly derivations: Edges;
  readonly lasting = new Set<Node>();
  private readonly offsets = new Map<FileFacts, number>();
  private readonly merged: Int32Array;

  constructor(files: readonly FileFacts[]) {
    this.files = files;
    for (const facts of files) {
      this.offsets.set(facts, this.size);
      this.size += facts.placeCount;
    }
    this.merged = new Int32Array(this.size);
    for (let node = 0; node < this.size; node++) this.merged[node] = node;
    this.flows = new Edges(this.size);
    this.derivations = new Edges(this.size);
    this.mergeSharedPlaces();
    for (const facts of files) {
      const nodeOf = this.numbering(facts);
      addPairs(this.flows, facts.flows, nodeOf);
      addPairs(this.derivations, facts.derivations, nodeOf);
      for (const place of facts.lasting) this.lasting.add(nodeOf(place));
    }
  }

  /** Turns a file's places into nodes. NOWHERE stays negative. */
  numbering(facts: FileFacts): (place: Place) => Node {
    const offset = this.offsets.get(facts) as number;
    return (place) => (place < 0 ? place : this.representative(offset + place));
  }

  addNode(): Node {
    return this.size++;
  }

  private representative(start: Node): Node {
    let node = start;
    while (this.merged[node] !== node) node = this.merged[node] = this.merged[this.merged[node]];
    return node;
  }

  private mergeSharedPlaces(): void {
    const named = new Map<string, Node>();
    for (const facts of this.files) {
      const nodeOf = this.numbering(facts);
      for (const [place, name] of facts.shared) {
        const key = `${facts.language} ${name}`;
        const earlier = named.get(key);
        if (earlier === undefined) named.set(key, nodeOf(place));
        else this.merged[nodeOf(place)] = this.representative(earlier);
      }
    }
  }
}

function addPairs(edges: Edges, pairs: readonly Place[], nodeOf: (place: Place) => Node): void {
  for (let index = 0; index < pairs.length; index += 2) {
    if (pairs[index] >= 0 && pairs[index + 1] >= 0) edges.add(nodeOf(pairs[index]), nodeOf(pairs[index + 1]));
  }
}
