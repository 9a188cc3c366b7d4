import { messageOf, SourceError } from '../../base/errors.ts';
import type { FileFacts } from '../../flow/facts.ts';
import type { Language } from '../../changes/language.ts';
import type { Project } from '../../config/config.ts';
import type { Source } from '../../workspace/source.ts';

export type Outcome = { facts: FileFacts } | { failure: { message: string; line?: number } };

export const TOO_DEEP = 'is nested too deeply';

/** One file's fault, even one in the front end, does not stop the run. */
export function readOne(project: Project, source: Source, language: Language): Outcome {
  try {
    return { facts: language.read(source, project) };
  } catch (error) {
    if (error instanceof SourceError) return { failure: { message: error.message, line: error.line } };
    if (error instanceof RangeError && error.message.includes('call stack'))
      return { failure: { message: `${TOO_DEEP} to analyse` } };
    if (process.env.GETTEXTIFY_DEBUG) throw error;
    return {
      failure: { message: `cannot be analysed: ${messageOf(error)}. This is a bug; GETTEXTIFY_DEBUG=1 shows where.` },
    };
  }
}
