// The entry point of a worker thread: batches of sources in, their outcomes out, in the same order.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { type LanguageName, languageOf } from '../../sources/kinds.ts';
import type { Language } from '../../changes/language.ts';
import type { Project } from '../../config/config.ts';
import { loadLanguage } from '../../languages/registry.ts';
import { readOne } from './outcome.ts';
import type { Source } from '../../workspace/source.ts';

const { project, languageNames } = workerData as { project: Project; languageNames: LanguageName[] };
const port = parentPort as MessagePort;
const languages = new Map<LanguageName | undefined, Language>();
for (const name of languageNames) languages.set(name, await loadLanguage(name));

port.on('message', (sources: Source[]) => {
  port.postMessage(
    sources.map((source) => readOne(project, source, languages.get(languageOf(source.file)) as Language)),
  );
});
