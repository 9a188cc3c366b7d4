import type { Location } from '../base/location.ts';

/** How probably a text is for people, from most to least. A `held` change has no safe edit. */
export const LEVELS = ['sure', 'likely', 'doubtful', 'held'] as const;
export type Level = (typeof LEVELS)[number];

export function isAtLeast(level: Level, least: Level): boolean {
  return LEVELS.indexOf(level) <= LEVELS.indexOf(least);
}

/** One text of a change. */
export interface Entry extends Location {
  /** Names this text in the whole project, wherever its line moves and whichever change it is part of. */
  key: string;
  /** The msgid, as a translator gets it. */
  message: string;
  /** The plural form, or the sentences of the other branches of a choice. */
  variants: string[];
  placeholders: string[];
  /** `translate` writes `_()`; `defer` writes `N_()` and leaves the translation to the lookups. */
  action: 'translate' | 'defer';
}

export interface Step extends Location {
  description: string;
}

/** What a person decides on: edits, perhaps in several files, that are applied all or not at all. */
export interface Change {
  /** Stays the same when lines move or other parts of the file change. */
  id: string;
  /** The name of the rule that proposed it. */
  rule: string;
  level: Level;
  /** One line: why this is text for people, or why it is held. */
  reason: string;
  /** What a reviewer should know besides, such as uses that could not be traced. */
  notes: string[];
  location: Location;
  /** The display, prop or name that the text goes to. Changes with the same target are alike. */
  target: string;
  /** The channel that its first text is handed to. */
  channel?: string;
  /** The id of the cause that holds it, if a person can overrule that. */
  cause?: string;
  /** It is held, and may not be for people either. */
  isDoubtful?: boolean;
  /** The context that keeps its messages apart from others. */
  context?: string;
  /** Why it will not show translated everywhere, though it is marked. */
  staysEnglish?: string;
  /** The table's name, if the entries are one. */
  table?: string;
  /** Empty for a change that marks nothing, such as the start-up code in `main`. */
  entries: Entry[];
  /** The uses that become `_(…)`. */
  lookups: Location[];
  /** From the text to its display. */
  path: Step[];
}

/** What a reviewer altered in a change. */
export interface Tweaks {
  /** The keys of entries to leave out. */
  omit?: string[];
  context?: string;
  /** A comment for translators. */
  comment?: string;
  /** New names for placeholders, by their proposed names. */
  rename?: Record<string, string>;
}

export function isPlaceholderName(name: unknown): boolean {
  return typeof name === 'string' && /^[A-Za-z]\w*$/.test(name);
}

export interface Choice {
  change: Change;
  tweaks?: Tweaks;
}

/** A wrong use of a marker that the source has already. */
export interface Misuse {
  kind: 'load-time' | 'composed' | 'no-lookup' | 'compared' | 'empty' | 'plural-clash';
  message: string;
  location: Location;
}
