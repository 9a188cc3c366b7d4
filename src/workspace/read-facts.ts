import { SourceError } from '../errors.ts';
import type { FileFacts, LanguageName } from '../flow/facts.ts';
import type { Language, Project } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';
import type { Source } from './source.ts';

export type Outcome = { facts: FileFacts } | { failure: { message: string; line?: number } };

/** The facts of each source, in the same order. `onRead` is called once for each. */
export async function readFacts(project: Project, sources: readonly Source[], languages: ReadonlyMap<LanguageName, Language>, onRead: () => void): Promise<Outcome[]> {
  return sources.map((source) => {
    onRead();
    return readOne(project, source, languages.get(languageOf(source.file) as LanguageName) as Language);
  });
}

function readOne(project: Project, source: Source, language: Language): Outcome {
  try {
    return { facts: language.read(source, project) };
  } catch (error) {
    if (error instanceof SourceError) return { failure: { message: error.message, line: error.line } };
    if (error instanceof RangeError) return { failure: { message: 'is nested too deeply to analyse' } };
    throw error;
  }
}
