import { createHash } from 'node:crypto';
import type { FileFacts, Marked, Text } from '../flow/facts.ts';

export function digest(...parts: (string | number | undefined)[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 12);
}

/**
 * Names each text by its file, function, words and rank among equals. Marked texts keep their rank,
 * so writing one change does not pass its neighbour's decision on to another text.
 */
export class EntryKeys {
  private readonly ranks = new Map<FileFacts, Map<object, number>>();

  of(text: Text | Marked, facts: FileFacts): string {
    const ranks = this.ranks.get(facts) ?? rankEquals(facts);
    this.ranks.set(facts, ranks);
    return digest(facts.file, text.within, text.message, ranks.get(text));
  }
}

function rankEquals(facts: FileFacts): Map<object, number> {
  const counts = new Map<string, number>();
  const ranks = new Map<object, number>();
  for (const text of [...facts.texts, ...facts.marked].sort((a, b) => a.start - b.start)) {
    const words = `${text.within}\0${text.message}`;
    const rank = counts.get(words) ?? 0;
    counts.set(words, rank + 1);
    ranks.set(text, rank);
  }
  return ranks;
}
