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

  editsOf({ change, tweaks = {} }: Choice): FileEdit[] {
    const proposal = this.proposals.get(change.id);
    if (!proposal) throw new Error(`The change ${change.id} is not from this scan`);
    if ('setup' in proposal) return proposal.setup.edits.map((edit) => ({ ...edit, file: proposal.setup.file }));
    const omitted = new Set(tweaks.omit);
    const kept = proposal.findings.filter(
      ({ text, facts }) => omitted.size === 0 || !omitted.has(this.keys.of(text, facts)),
    );
    if (proposal.level === 'held' || kept.length === 0) return [];
    const language = this.languages.get(kept[0].facts.language) as Language;
    return [
      ...kept.flatMap(({ text, facts }) =>
        inFile(facts.file, language.markText(text, proposal.action, tweaks, facts, this.source(facts.file))),
      ),
      ...proposal.lookups.flatMap(({ spot, facts }) =>
        inFile(facts.file, language.lookUp(spot, tweaks, facts, this.source(facts.file))),
      ),
    ];
  }

  private describe(rule: string, { findings, action, lookups, level, reason, notes }: Marking): Change {
    const entries = findings.map(({ text, facts }): Entry => ({
      ...this.locate(facts.file, text),
      key: this.keys.of(text, facts),
      message: text.message,
      variants: text.variants ?? [],
      placeholders: text.placeholders ?? [],
      action,
    }));
    const [first] = findings;
    return {
      id: entries[0].key,
      rule,
      level,
      reason,
      notes,
      entries,
      location: this.locate(first.facts.file, first.text),
      target: first.end?.name ?? (first.text.table?.name || first.text.name || 'unnamed'),
      table: first.text.table?.name || undefined,
      lookups: lookups.map(({ spot, facts }) => this.locate(facts.file, spot)).sort(byPosition),
      path: this.pathOf(first),
    };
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
