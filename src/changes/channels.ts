// What the reports and the reviewer say about channels, and about the causes of holds.
import { groupBy } from '../base/groups.ts';
import type { Location } from '../base/location.ts';
import { compareText } from '../base/words.ts';
import type { Audience } from '../config/config.ts';
import type { JudgedChannel } from '../judge/judge.ts';
import { locate, type Source } from '../workspace/source.ts';
import type { Cause } from './causes.ts';
import type { Marking } from './rule.ts';

/** A parameter, a field, a column of a table or the result of a function, with the texts that are handed to it. */
export interface Channel {
  /** What `channels` in the configuration takes. */
  name: string;
  /** How many unmarked texts may be for people, leaving aside what a person has decided. */
  count: number;
  /** Two of them, from different parts of the project. */
  samples: string[];
  /** Where one is handed over. */
  location: Location;
  audience: Audience | 'unclear';
  /** The configuration says who reads it. */
  isDecided: boolean;
}

export interface CountedCause extends Cause {
  /** How many texts it holds, without the doubtful ones. */
  count: number;
}

/** The largest first. */
export function listChannels(judged: readonly JudgedChannel[], sources: ReadonlyMap<string, Source>): Channel[] {
  return judged
    .map(({ stop: { channel, facts, start }, texts, audience, isDecided }) => ({
      name: channel,
      count: texts.length,
      samples: [...new Set([1, 2].map((third) => texts[Math.floor((third * texts.length) / 3)].message))],
      location: locate(sources.get(facts.file) as Source, { start, end: start }),
      audience,
      isDecided,
    }))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

/** The largest first. */
export function listCauses(markings: readonly Marking[]): CountedCause[] {
  const held = markings.filter(({ cause, findings }) => cause && findings[0].level !== 'doubtful');
  return [...groupBy(held, ({ cause }) => cause?.id).values()]
    .map((group) => ({
      ...(group[0].cause as Cause),
      count: group.reduce((sum, { findings }) => sum + findings.length, 0),
    }))
    .sort((a, b) => b.count - a.count || compareText(a.id, b.id));
}
