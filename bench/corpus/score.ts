// Compares what a tool marked with what the project's own developers marked.
import type { Texts } from './syntax.ts';

/** How often each text occurs. */
export type Counts = Map<string, number>;

export interface Comparison {
  right: string[];
  extra: string[];
  missed: string[];
}

const PROSE = /^\W*\p{Lu}\p{Ll}+(\W|$)|\p{L}{2,} \p{L}{2,} \p{L}{2,}/u;

/** Baselines that need no tool: every literal, and every literal that reads like prose. */
export const BASELINES: Record<string, (before: Texts) => Counts> = {
  everything: ({ bare }) => count(bare),
  prose: ({ bare }) => count(bare.filter((text) => PROSE.test(text))),
};

/** The texts that stand bare in `before` and have moved into a marker in `after`. */
export function newlyMarked(before: Texts, after: Texts): Counts {
  const stillBare = count(after.bare);
  const inMarkers = after.marked.join('\n');
  const moved: Counts = new Map();
  for (const [text, times] of count(before.bare)) {
    const gone = times - (stillBare.get(text) ?? 0);
    if (gone > 0 && wordsOf(text).some((word) => inMarkers.includes(word))) moved.set(text, gone);
  }
  return moved;
}

export function compare(expected: Counts, actual: Counts): Comparison {
  const comparison: Comparison = { right: [], extra: [], missed: [] };
  for (const text of new Set([...expected.keys(), ...actual.keys()])) {
    const [wanted, got] = [expected.get(text) ?? 0, actual.get(text) ?? 0];
    comparison.right.push(...Array<string>(Math.min(wanted, got)).fill(text));
    comparison[got > wanted ? 'extra' : 'missed'].push(...Array<string>(Math.abs(got - wanted)).fill(text));
  }
  return comparison;
}

function wordsOf(text: string): string[] {
  return text.match(/\p{L}{2,}/gu) ?? [];
}

function count(texts: string[]): Counts {
  const counts: Counts = new Map();
  for (const spaced of texts) {
    const text = spaced.replace(/\s+/g, ' ').trim();
    if (wordsOf(text).length > 0) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}
