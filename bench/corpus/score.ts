// Compares what a tool marked with what the project's own developers marked.
import type { Literal } from './syntax.ts';

/** How often each text occurs. */
export type Counts = Map<string, number>;

export interface Comparison {
  right: string[];
  extra: string[];
  missed: string[];
}

const PROSE = /^\W*\p{Lu}\p{Ll}+(\W|$)|\p{L}{2,} \p{L}{2,} \p{L}{2,}/u;

/** Baselines that need no tool: every literal, and every literal that reads like prose. */
export const BASELINES: Record<string, (before: Literal[]) => Counts> = {
  everything: (before) => count(bare(before)),
  prose: (before) => count(bare(before).filter((text) => PROSE.test(text))),
};

/** The texts that stand bare in `before` and have moved into a marker in `after`. */
export function newlyMarked(before: Literal[], after: Literal[]): Counts {
  const stillBare = count(bare(after));
  const inMarkers = after.flatMap(({ text, isMarked }) => (isMarked ? [text] : [])).join('\n');
  const moved: Counts = new Map();
  for (const [text, times] of count(bare(before))) {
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

/** The texts of a file that a report lists: a message has most of their words, and few others if they are short. */
export function listed(before: Literal[], messages: readonly string[]): Counts {
  const known = messages.map((message) => new Set(wordsOf(message)));
  const isListed = (text: string): boolean => {
    const own = [...new Set(wordsOf(text.replace(/<[^<>]*>|&\w+;/g, ' ')))];
    const fits = (all: Set<string>): boolean => own.length > 2 || all.size <= own.length + 3;
    return known.some((all) => own.filter((word) => all.has(word)).length * 2 > own.length && fits(all));
  };
  return new Map([...count(bare(before))].filter(([text]) => isListed(text)));
}

/** As the counts have it, or undefined for a literal with no word. */
export function cleaned(literal: string): string | undefined {
  return wordsOf(literal).length > 0 ? literal.replace(/\s+/g, ' ').trim() : undefined;
}

function bare(literals: Literal[]): string[] {
  return literals.flatMap(({ text, isMarked }) => (isMarked ? [] : [text]));
}

function wordsOf(text: string): string[] {
  return text.match(/\p{L}{2,}/gu) ?? [];
}

function count(texts: string[]): Counts {
  const counts: Counts = new Map();
  for (const text of texts.map(cleaned)) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}
