// Checks an edited file against its original.
import { SourceError } from '../../../base/errors.ts';
import type { Source } from '../../../workspace/source.ts';
import { countSyntaxErrors } from '../read/file.ts';

/** Real C seldom parses without any error, so the edits only have to add none. */
export function verify(source: Source, edited: string): string | undefined {
  try {
    const errors = countSyntaxErrors({ ...source, text: edited });
    return errors > 0 && errors > countSyntaxErrors(source) ? 'the result does not parse' : undefined;
  } catch (error) {
    if (error instanceof SourceError) return `the result does not parse: ${error.message}`;
    throw error;
  }
}
