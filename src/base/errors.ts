import { closest, distance } from 'fastest-levenshtein';

/** A fault in the input or the invocation. The command prints its message, with no stack, and exits with 2. */
export class UserError extends Error {}

/** Why one source file cannot be read. The run names the file, leaves it alone and goes on. */
export class SourceError extends UserError {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** A sentence that offers the nearest known word, with a leading space; empty when none is near. */
export function suggestion(word: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const nearest = closest(word, known);
  return distance(word, nearest) <= Math.max(2, word.length / 3) ? ` Did you mean "${nearest}"?` : '';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
