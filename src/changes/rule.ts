import type { End } from '../flow/ends.ts';
import type { FileFacts, Marked, TextKind } from '../flow/facts.ts';
import type { Flow, SpotInFile } from '../flow/flow.ts';
import type { Cause, Causes } from './causes.ts';
import type { Level } from './change.ts';
import type { Finding, Findings } from './findings.ts';
import type { Setup } from './language.ts';

export interface Analysis {
  flow: Flow;
  findings: Findings;
  causes: Causes;
  setups: Setup[];
  /** Code out of sight that may use a table: a file that did not parse, or the importers of a lone file. */
  unseenUser(finding: Finding): string | undefined;
  /** `console.log() at src/main.js:12` */
  describe(end: End): string;
}

export interface Marking {
  /** Empty where `marked` has the texts. */
  findings: Finding[];
  /** Texts that have their `N_()` already, and only lack lookups. */
  marked?: { marked: Marked; facts: FileFacts }[];
  action: 'translate' | 'defer';
  lookups: SpotInFile[];
  level: Level;
  reason: string;
  notes: string[];
  context?: string;
  cause?: Cause;
  staysEnglish?: string;
}

export type Proposal = Marking | { setup: Setup };

/** A rule only describes changes. It reads no file and spells no edit. */
export interface Rule {
  name: string;
  propose(analysis: Analysis): Proposal[];
}

/** Marks findings where they stand, at the level of the least certain one. */
export function translateInPlace(findings: Finding[]): Marking {
  const { level, reason } = findings.find((finding) => finding.level !== 'sure') ?? findings[0];
  const notes = [...new Set(findings.flatMap(({ text }) => text.notes ?? []))];
  const marking: Marking = { findings, action: 'translate', lookups: [], level, reason, notes };
  const [{ text, cause }] = findings;
  if (text.held) return hold(marking, text.held);
  return cause ? hold(marking, cause.reason, cause) : marking;
}

export function hold(marking: Marking, reason: string, cause?: Cause): Marking {
  return { ...marking, lookups: [], level: 'held', reason, cause, notes: [] };
}

/** Holds findings whose obstacle no lookup gets round, and names the places at odds. */
export function holdForObstacle(marking: Marking, { causes, describe, flow }: Analysis): Marking {
  const { logic, node } = marking.findings.find((finding) => finding.logic) ?? marking.findings[0];
  if (!logic)
    return hold(marking, 'is built while the program loads, before a language is chosen; move it into a function');
  const cause = causes.ofEnd(logic);
  const display = flow.routeToDisplay(node)?.end;
  return hold(
    marking,
    display ? `is shown by ${describe(display)}, but ${cause.reason.replace(/^is /, 'is also ')}` : cause.reason,
    cause,
  );
}

/** Texts with values in them have no constant msgid to look up later, so an obstacle holds them. */
export function proposeComposed(analysis: Analysis, kind: TextKind): Marking[] {
  return analysis.findings.all
    .filter(({ text }) => text.kind === kind)
    .map((finding) => {
      const marking = translateInPlace([finding]);
      return finding.obstacle && marking.level !== 'held' ? holdForObstacle(marking, analysis) : marking;
    });
}
