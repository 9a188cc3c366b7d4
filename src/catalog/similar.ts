import type { Entry, Message } from './catalog.ts';

/** As in msgmerge. */
const LEAST_SIMILARITY = 0.6;
const CANDIDATES_COMPARED = 12;
const LONGEST_COMPARED = 2000;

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
  const mostPositions = Math.max(2000, entries.length / 20);

  return (message) => {
    const trigrams = trigramsOf(message.id);
    const shared = new Map<number, number>();
    for (const trigram of trigrams) {
      const positions = index.get(trigram) ?? [];
      if (positions.length <= mostPositions) for (const position of positions) shared.set(position, (shared.get(position) ?? 0) + 1);
    }
    const candidates = [...shared].map(([position, count]) => ({ entry: entries[position], overlap: count / (sizes[position] + trigrams.size) }))
      .filter(({ overlap }) => overlap > 0.08)
      .sort((a, b) => b.overlap - a.overlap)
      .slice(0, CANDIDATES_COMPARED)
      .map(({ entry }) => ({ entry, score: similarity(entry.id, message.id) + (entry.context === message.context ? 0.001 : 0) }));
    return candidates.filter(({ score }) => score > LEAST_SIMILARITY).sort((a, b) => b.score - a.score)[0]?.entry;
  };
}

function trigramsOf(text: string): Set<string> {
  const padded = `  ${text.toLowerCase()} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_item, at) => padded.slice(at, at + 3)));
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
