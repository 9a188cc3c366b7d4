// From facts to changes. Nothing here touches the disk.
import { CONFIG_FILE, type Config, type Project } from '../config/config.ts';
import type { FileFacts } from '../flow/facts.ts';
import { Flow } from '../flow/flow.ts';
import { judgeProgram, type Judgement } from '../judge/judge.ts';
import type { Model } from '../judge/model.ts';
import type { LanguageName } from '../sources/kinds.ts';
import { locate, type Source } from '../workspace/source.ts';
import { Causes } from './causes.ts';
import { byPosition, ChangeList } from './change-list.ts';
import { listCauses, listChannels } from './channels.ts';
import { settleContexts } from './contexts.ts';
import { findTexts, type Findings } from './findings.ts';
import type { Language, Program, Setup } from './language.ts';
import { findMisuses } from './misuses.ts';
import type { Analysis, Marking, Rule } from './rule.ts';
import type { ScanResult } from './scan-result.ts';
import { ComparedWords } from './typed-words.ts';
import type { FailedFile } from '../base/failure.ts';

export interface Reading extends Project, Pick<ScanResult, 'skipped' | 'failed'> {
  sources: ReadonlyMap<string, Source>;
  facts: ReadonlyMap<string, FileFacts>;
  languages: ReadonlyMap<LanguageName, Language>;
}

/** The benchmarks judge with other weights than the fitted ones, and keep the evidence. */
export interface Trial {
  model?: Model;
  onJudged?(judgement: Judgement): void;
}

export function programOf(
  { root, config, sources, facts }: Omit<Reading, 'skipped' | 'failed'>,
  language: Language,
): Program<FileFacts> {
  return { root, config, sources, files: [...facts.values()].filter((file) => file.language === language.name) };
}

export function analyse(
  reading: Reading,
  rules: readonly Rule[],
  unseenUser: Analysis['unseenUser'],
  trial: Trial = {},
): ScanResult {
  for (const language of reading.languages.values()) language.link(programOf(reading, language));
  const judgeUnder = (config: Config): ScanResult => ({
    ...propose({ ...reading, config }, rules, unseenUser, trial),
    rejudge: ({ channels, overrule, neverMark }) =>
      judgeUnder(Object.assign(config, { channels, overrule, neverMark })),
  });
  return judgeUnder(reading.config);
}

function propose(
  reading: Reading,
  rules: readonly Rule[],
  unseenUser: Analysis['unseenUser'],
  trial: Trial,
): Omit<ScanResult, 'rejudge'> {
  const { config, languages } = reading;
  const files = [...reading.facts.values()];
  const lineOf = (file: string, start: number): number =>
    locate(reading.sources.get(file) as Source, { start, end: start }).line;
  const causes = new Causes(reading.sources, config.overrule);
  const flow = new Flow(
    files,
    (facts, field) => (languages.get(facts.language) as Language).roleOfField(field),
    (end) => !causes.isOverruled(end),
  );
  const compared = new ComparedWords(flow, reading.sources);
  const judgement = judgeProgram(flow, config, compared.words, trial.model);
  trial.onJudged?.(judgement);
  const findings = findTexts({ flow, config, verdicts: judgement.verdicts, causes, compared });
  const setups = setupsFor(reading, findings);
  const describe: Analysis['describe'] = ({ name, facts: { file }, start }) =>
    `${name} at ${file}:${lineOf(file, start)}`;
  const analysis: Analysis = { flow, findings, causes, setups, unseenUser, describe };

  const proposals = rules.flatMap((rule) => rule.propose(analysis).map((proposal) => ({ rule, proposal })));
  const markings = proposals
    .map(({ proposal }) => proposal)
    .filter((proposal): proposal is Marking => !('setup' in proposal));
  settleContexts(markings, flow);
  const sources = new Map(reading.sources);
  for (const source of setups.flatMap((setup) => setup.sources ?? [])) sources.set(source.file, source);
  const list = new ChangeList(flow, sources, languages);
  for (const { rule, proposal } of proposals) list.add(rule.name, proposal);
  return {
    ...reading,
    sources,
    changes: list.changes.sort((a, b) => byPosition(a.location, b.location)),
    channels: listChannels(judgement.channels, sources),
    causes: listCauses(markings),
    misuses: findMisuses(analysis, sources).sort((a, b) => byPosition(a.location, b.location)),
    markedCount: files.reduce((count, facts) => count + facts.marked.filter(({ message }) => message).length, 0),
    warnings: [
      ...strayAnswers(config, judgement, causes, reading),
      ...files.flatMap(({ file, warnings }) =>
        warnings.map(({ start, message }) => ({ file, line: lineOf(file, start), message })),
      ),
    ],
    editsOf: (choice) => list.editsOf(choice),
  };
}

/** A misspelt name in the configuration would otherwise do nothing, without a word. */
function strayAnswers({ channels }: Config, { weighed }: Judgement, causes: Causes, { facts }: Reading): FailedFile[] {
  const names = Object.keys(channels);
  const known = new Set(names.length > 0 ? weighed.map(({ subject }) => subject.main?.channel) : []);
  const isRead = (id: string): boolean =>
    facts.has(id.slice(id.lastIndexOf(' in ') + ' in '.length)) || !id.includes(' in ');
  return [
    ...names
      .filter((name) => !known.has(name))
      .map((name) => `no text that was read goes to the channel ${JSON.stringify(name)}`),
    // The texts of a cause may all be marked by now, and then nothing asks about it.
    ...(weighed.every(({ subject }) => subject.text) ? causes.unused() : [])
      .filter(isRead)
      .map((id) => `${JSON.stringify(id)} under "overrule" holds no text`),
  ].map((message) => ({ file: CONFIG_FILE, message }));
}

function setupsFor(reading: Reading, { all }: Findings): Setup[] {
  const markable = all.filter(
    ({ level, text, cause, logic, end }) =>
      level !== 'doubtful' && !text.held && !cause && (!logic || end?.role === 'display'),
  );
  const withText = new Set(markable.map(({ facts }) => facts.file));
  const hasText = (file: string): boolean => withText.has(file) || Boolean(reading.facts.get(file)?.marked.length);
  return [...reading.languages.values()].flatMap((language) => language.setups(programOf(reading, language), hasText));
}
