// From facts to changes. Nothing here touches the disk.
import type { FileFacts } from '../flow/facts.ts';
import type { LanguageName } from '../sources/kinds.ts';
import { Flow } from '../flow/flow.ts';
import type { Language, Program } from './language.ts';
import type { Project } from '../config/config.ts';
import { locate, type Source } from '../workspace/source.ts';
import { byPosition, ChangeList } from './change-list.ts';
import { findTexts } from './findings.ts';
import { findMisuses } from './misuses.ts';
import type { Analysis, Rule } from './rule.ts';
import type { ScanResult } from './scan-result.ts';

export interface Reading extends Project {
  sources: ReadonlyMap<string, Source>;
  facts: ReadonlyMap<string, FileFacts>;
  languages: ReadonlyMap<LanguageName, Language>;
}

export function programOf({ root, config, sources, facts }: Reading, language: Language): Program<FileFacts> {
  return { root, config, sources, files: [...facts.values()].filter((file) => file.language === language.name) };
}

export function analyse(
  reading: Reading,
  rules: readonly Rule[],
  unseenUser: Analysis['unseenUser'],
): Omit<ScanResult, 'skipped' | 'failed'> {
  const { sources, languages } = reading;
  for (const language of languages.values()) language.link(programOf(reading, language));
  const files = [...reading.facts.values()];
  const flow = new Flow(files, (facts, field) => (languages.get(facts.language) as Language).roleOfField(field));
  const analysis: Analysis = {
    flow,
    findings: findTexts(flow, reading.config),
    setups: [...languages.values()].flatMap((language) => language.setups(programOf(reading, language))),
    unseenUser,
    describe: ({ name, facts, start }) =>
      `${name} at ${facts.file}:${locate(sources.get(facts.file) as Source, { start, end: start }).line}`,
  };
  const list = new ChangeList(flow, sources, languages);
  for (const rule of rules) for (const proposal of rule.propose(analysis)) list.add(rule.name, proposal);
  return {
    ...reading,
    changes: list.changes.sort((a, b) => byPosition(a.location, b.location)),
    misuses: findMisuses(analysis, sources).sort((a, b) => byPosition(a.location, b.location)),
    markedCount: files.reduce((count, facts) => count + facts.marked.filter(({ message }) => message).length, 0),
    warnings: files.flatMap(({ file, warnings }) =>
      warnings.map(({ start, message }) => ({
        file,
        line: locate(sources.get(file) as Source, { start, end: start }).line,
        message,
      })),
    ),
    editsOf: (choice) => list.editsOf(choice),
  };
}
