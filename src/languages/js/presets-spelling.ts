// What the presets share.
import type { Part } from '../../changes/edit.ts';
import type { Config } from '../../config/config.ts';
import type { Source } from '../../workspace/source.ts';
import type { Speller } from './dialect.ts';
import type { Conventions, Segment } from './forms.ts';
import type { FileSpeller } from './speller.ts';

/** The configuration and the file that a speller works for. */
export function settingOf(speller: Speller): { config: Config; source: Source } {
  const inFile = speller as FileSpeller;
  return { config: (inFile['facts'].detail.conventions as Conventions).config, source: inFile['source'] };
}

export function callTo(callee: string, args: readonly Part[][]): Part[] {
  return [`${callee}(`, ...args.flatMap((argument, index) => (index > 0 ? [', ', ...argument] : argument)), ')'];
}

export function codeOf(parts: readonly Part[], speller: Speller): string {
  return parts.map((part) => (typeof part === 'string' ? part : settingOf(speller).source.text.slice(part.start, part.end))).join('');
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
  return [...new Set(segments.flatMap((segment) => (typeof segment === 'string' ? [] : segment.value)))].sort((a, b) => a - b);
}
