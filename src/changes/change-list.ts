// Turns the rules' proposals into the changes that people see, and spells their edits on demand.
import type { LanguageName } from '../sources/kinds.ts';
import { type Range, type Location } from '../base/location.ts';
import type { Flow } from '../flow/flow.ts';
import type { Language } from './language.ts';
import { locate, type Source } from '../workspace/source.ts';
import type { Change, Choice, Entry, Step } from './change.ts';
import type { FileEdit } from './edit.ts';
import { digest, EntryKeys } from './entry-keys.ts';
import type { Finding } from './findings.ts';
import type { Marking, Proposal } from './rule.ts';
import type { FileFacts, Marked, Text } from '../flow/facts.ts';

const MOST_STEPS = 6;
const LONGEST_EXCERPT = 60;

export class ChangeList {
  readonly changes: Change[] = [];
  private readonly proposals = new Map<string, Proposal>();
  private readonly keys = new EntryKeys();
  private readonly flow: Flow;
  private readonly sources: ReadonlyMap<string, Source>;
  private readonly languages: ReadonlyMap<LanguageName, Language>;

  constructor(flow: Flow, sources: ReadonlyMap<string, Source>, languages: ReadonlyMap<LanguageName, Language>) {
    this.flow = flow;
    this.sources = sources;
    this.languages = languages;
  }

  add(rule: string, proposal: Proposal): void {
    let change: Change;
    if ('setup' in proposal) {
      const { file, start, level, reason } = proposal.setup;
      const location = this.locate(file, { start, end: start });
      const rank = this.changes.filter((other) => other.rule === rule && other.location.file === file).length;
      change = {
        id: digest(rule, file, rank),
        rule,
        level,
        reason,
        notes: [],
        location,
        target: rule,
        entries: [],
        lookups: [],
        path: [],
      };
    } else change = this.describe(rule, proposal);
    this.changes.push(change);
    this.proposals.set(change.id, proposal);
  }

  editsOf({ change, tweaks: given = {} }: Choice): FileEdit[] {
    const proposal = this.proposals.get(change.id);
    if (!proposal) throw new Error(`The change ${change.id} is not from this scan`);
    if ('setup' in proposal) return proposal.setup.edits.map((edit) => ({ file: proposal.setup.file, ...edit }));
    const omitted = new Set(given.omit);
    if (proposal.level === 'held' || change.entries.every(({ key }) => omitted.has(key))) return [];
    const tweaks = { ...given, context: given.context ?? proposal.context };
    const kept = proposal.findings.filter((_finding, index) => !omitted.has(change.entries[index].key));
    return [
      ...kept.flatMap(({ text, facts }) =>
        inFile(
          facts.file,
          this.languageOf(facts).markText(text, proposal.action, tweaks, facts, this.source(facts.file)),
        ),
      ),
      ...proposal.lookups.flatMap(({ spot, facts }) =>
        inFile(facts.file, this.languageOf(facts).lookUp(spot, tweaks, facts, this.source(facts.file))),
      ),
    ];
  }

  private describe(rule: string, marking: Marking): Change {
    const { findings, marked = [], action, lookups, level, reason, notes, context, cause, staysEnglish } = marking;
    const entryOf = (text: Marked | Text, facts: FileFacts): Entry => {
      const { file, start, end, line, column } = this.locate(facts.file, text);
      const { message = '', variants = [], placeholders = [] } = text as Partial<Text>;
      return {
        file,
        start,
        end,
        line,
        column,
        key: this.keys.of(text, facts),
        message,
        variants,
        placeholders,
        action,
      };
    };
    const entries = [
      ...findings.map(({ text, facts }) => entryOf(text, facts)),
      ...marked.map((one) => entryOf(one.marked, one.facts)),
    ];
    const first: Finding | undefined = findings[0];
    return {
      id: entries[0].key,
      rule,
      level,
      reason,
      notes,
      entries,
      location: this.locate(entries[0].file, entries[0]),
      target: first?.end?.name ?? (first?.text.table?.name || first?.text.name || first?.channel || 'unnamed'),
      channel: first?.channel,
      cause: cause?.id,
      isDoubtful: (level === 'held' && first.level === 'doubtful') || undefined,
      context,
      staysEnglish,
      table: first?.text.table?.name || undefined,
      lookups: lookups.map(({ spot, facts }) => this.locate(facts.file, spot)).sort(byPosition),
      path: first ? this.pathOf(first) : [],
    };
  }

  private languageOf(facts: FileFacts): Language {
    return this.languages.get(facts.language) as Language;
  }

  private pathOf({ text, facts, node, end }: Finding): Step[] {
    const steps = [this.step(facts.file, text)];
    if (!end) return steps;
    const spots = this.flow.spotsAlong(node, end.role);
    spots.splice(MOST_STEPS - 1, spots.length - MOST_STEPS);
    steps.push(...spots.map((passed) => this.step(passed.facts.file, passed.spot)));
    return [...steps, { ...this.locate(end.facts.file, { start: end.start, end: end.start }), description: end.name }];
  }

  private step(file: string, range: Range): Step {
    const code = this.source(file)
      .text.slice(range.start, Math.min(range.end, range.start + 4 * LONGEST_EXCERPT))
      .replace(/\s+/g, ' ');
    return {
      ...this.locate(file, range),
      description: code.length > LONGEST_EXCERPT ? `${[...code].slice(0, LONGEST_EXCERPT - 1).join('')}…` : code,
    };
  }

  private locate(file: string, range: Range): Location {
    return locate(this.source(file), range);
  }

  private source(file: string): Source {
    return this.sources.get(file) as Source;
  }
}

function inFile(file: string, edits: Omit<FileEdit, 'file'>[]): FileEdit[] {
  return edits.map((edit) => ({ ...edit, file }));
}

export function byPosition(a: Location, b: Location): number {
  if (a.file === b.file) return a.start - b.start;
  return a.file < b.file ? -1 : 1;
}
