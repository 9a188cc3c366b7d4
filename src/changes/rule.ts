import type { End } from '../flow/ends.ts';
import type { TextKind } from '../flow/facts.ts';
import type { Flow, SpotInFile } from '../flow/flow.ts';
import type { Setup } from './language.ts';
import type { Level } from './change.ts';
import type { Finding, Findings } from './findings.ts';

export interface Analysis {
  flow: Flow;
  findings: Findings;
  setups: Setup[];
  /** Code out of sight that may use a table: a file that did not parse, or the importers of a lone file. */
  unseenUser(finding: Finding): string | undefined;
  /** `console.log() at src/main.js:12` */
  describe(end: End): string;
}

export interface Marking {
  findings: Finding[];
  action: 'translate' | 'defer';
  lookups: SpotInFile[];
  level: Level;
  reason: string;
  notes: string[];
}

export type Proposal = Marking | { setup: Setup };

/** A rule only describes changes. It reads no file and spells no edit. */
export interface Rule {
  name: string;
  propose(analysis: Analysis): Proposal[];
}

/** Marks findings where they stand, at the level of the least certain one. */
export function translateInPlace(findings: Finding[]): Marking {
  const weakest = findings.find(({ level }) => level !== 'sure') ?? findings[0];
  const notes = [...new Set(findings.flatMap(({ text }) => text.notes ?? []))];
  const marking: Marking = {
    findings,
    action: 'translate',
    lookups: [],
    level: weakest.level,
    reason: weakest.reason,
    notes,
  };
  return findings[0].text.held ? hold(marking, findings[0].text.held) : marking;
}

export function hold(marking: Marking, reason: string): Marking {
  return { ...marking, lookups: [], level: 'held', reason, notes: [] };
}

/** Why a finding with an obstacle cannot be translated at all, naming the places at odds. */
export function conflictOf(finding: Finding, analysis: Analysis): string {
  const { logic } = finding;
  if (logic && finding.end) {
    return `is shown by ${analysis.describe(finding.end)}, but is also data for ${analysis.describe(logic)}`;
  }
  return 'is built while the program loads, before a language is chosen; move it into a function';
}

/** Texts with values in them have no constant msgid to look up later, so an obstacle holds them. */
export function proposeComposed(analysis: Analysis, kind: TextKind): Marking[] {
  return analysis.findings.all
    .filter(({ text }) => text.kind === kind)
    .flatMap((finding) => {
      const marking = translateInPlace([finding]);
      return unlessDoubtfulAndHeld(finding.obstacle ? hold(marking, conflictOf(finding, analysis)) : marking);
    });
}

/** A text that is doubtful and cannot be changed anyway is not worth anyone's time. */
export function unlessDoubtfulAndHeld(marking: Marking): Marking[] {
  return marking.level === 'held' && marking.findings[0].level === 'doubtful' ? [] : [marking];
}
