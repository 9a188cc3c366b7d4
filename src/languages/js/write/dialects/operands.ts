// What the presets share.
import type { Part } from '../../../../changes/edit.ts';
import type { Speller } from './dialect.ts';
import type { Segment } from '../../forms.ts';

export function callTo(callee: string, args: readonly Part[][]): Part[] {
  return [`${callee}(`, ...args.flatMap((argument, index) => (index > 0 ? [', ', ...argument] : argument)), ')'];
}

export function codeOf(parts: readonly Part[], speller: Speller): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : speller.source.text.slice(part.start, part.end)))
    .join('');
}

/** A variable or a chain of fields, which needs no parentheses and may be written twice. */
export function isPath(parts: readonly Part[], speller: Speller): boolean {
  return /^[A-Za-z_]\w*(\.\w+)*$/.test(codeOf(parts, speller));
}

export function asOperand(parts: Part[], speller: Speller): Part[] {
  return /^[\w$.[\]]+$/.test(codeOf(parts, speller)) ? parts : ['(', ...parts, ')'];
}

/** The values that a text shows, in the order in which the source evaluated them. */
export function valuesIn(segments: readonly Segment[]): number[] {
  return [...new Set(segments.flatMap((segment) => (typeof segment === 'string' ? [] : segment.value)))].sort(
    (a, b) => a - b,
  );
}
