import type { Entry, Message } from './catalog.ts';

/** As in msgmerge. */
const LEAST_SIMILARITY = 0.6;
const CANDIDATES_COMPARED = 12;
const LONGEST_COMPARED = 2000;
const MOST_POSITIONS_VISITED = 20_000;
const SAME_CONTEXT_BONUS = 0.001;

/** A search for the entry whose msgid is most like a message's. An index of trigrams keeps it far from quadratic. */
export function similarEntryFinder(entries: readonly Entry[]): (message: Message) => Entry | undefined {
  const index = new Map<string, number[]>();
  const sizes = entries.map((entry, position) => {
    const trigrams = trigramsOf(entry.id);
    for (const trigram of trigrams) {
      const positions = index.get(trigram);
      if (positions) positions.push(position);
      else index.set(trigram, [position]);
    }
    return trigrams.size;
  });
  const shared = new Uint32Array(entries.length);

  return (message) => {
    const trigrams = trigramsOf(message.id);
    const rarestFirst = [...trigrams].map((trigram) => index.get(trigram) ?? []).sort((a, b) => a.length - b.length);
    const seen: number[] = [];
    let budget = MOST_POSITIONS_VISITED;
    for (const positions of rarestFirst) {
      budget -= positions.length;
      if (budget < 0) break;
      for (const position of positions) if (shared[position]++ === 0) seen.push(position);
    }
    const candidates = highest(seen, (position) => shared[position] / (sizes[position] + trigrams.size));
    for (const position of seen) shared[position] = 0;

    let best: Entry | undefined;
    let bestScore = LEAST_SIMILARITY;
    for (const entry of candidates.map((position) => entries[position])) {
      const bonus = entry.context === message.context ? SAME_CONTEXT_BONUS : 0;
      const ceiling = (2 * Math.min(entry.id.length, message.id.length)) / (entry.id.length + message.id.length);
      const score = ceiling + bonus > bestScore ? similarity(entry.id, message.id) + bonus : 0;
      if (score > bestScore) [best, bestScore] = [entry, score];
    }
    return best;
  };
}

/** The few items that score highest, without sorting them all. */
function highest(items: readonly number[], scoreOf: (item: number) => number): number[] {
  const top: { item: number; score: number }[] = [];
  for (const item of items) {
    const score = scoreOf(item);
    if (top.length === CANDIDATES_COMPARED && score <= top[top.length - 1].score) continue;
    top.splice(top.findLastIndex((other) => other.score >= score) + 1, 0, { item, score });
    top.length = Math.min(top.length, CANDIDATES_COMPARED);
  }
  return top.map(({ item }) => item);
}

function trigramsOf(text: string): Set<string> {
  const padded = `  ${text.slice(0, LONGEST_COMPARED).toLowerCase()} `;
  const trigrams = new Set<string>();
  for (let at = 0; at + 3 <= padded.length; at++) trigrams.add(padded.slice(at, at + 3));
  return trigrams;
}

/** The share of both texts that their longest common subsequence covers. */
function similarity(first: string, second: string): number {
  const [a, b] = [first.slice(0, LONGEST_COMPARED), second.slice(0, LONGEST_COMPARED)];
  const row = new Uint16Array(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    let diagonal = 0;
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1];
      row[j + 1] = a.charCodeAt(i) === b.charCodeAt(j) ? diagonal + 1 : Math.max(above, row[j]);
      diagonal = above;
    }
  }
  return (2 * row[b.length]) / (a.length + b.length);
}
