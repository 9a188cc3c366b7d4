// Pairs the findings of two analyses. What finds no partner in the older one is new.
import { isAtLeast, type Misuse } from '../changes/change.ts';
import type { Location } from '../base/location.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../base/groups.ts';
import type { Source } from '../workspace/source.ts';
import { codeOf, type Since } from './report.ts';

export type Snapshot = Pick<ScanResult, 'changes' | 'misuses' | 'sources' | 'facts'>;

interface Sighting<Subject> {
  subject: Subject;
  file: string;
  /** What was found. Partners always agree in it. */
  words: string;
  /** The code around it, for each of the reaches. */
  surroundings: string[];
  /** It would fail `check`. An old text that only now does so is new. */
  isPressing: boolean;
}

/** Equal texts are told apart by this many characters of code before and after them, tried in turn. */
const REACHES = [
  [120, 120],
  [30, 30],
  [5, 30],
  [30, 1],
  [5, 1],
];
/** Enough for the longest reach once white space is taken out. */
const WINDOW = 300;

export function findNew(before: Snapshot, after: Snapshot): Pick<Since, 'keys' | 'misuses'> {
  const [oldMarks, marks] = [markedTexts(before), markedTexts(after)];
  const newMarks = unpaired(oldMarks, marks, []);
  return {
    keys: new Set(unpaired(unmarkedTexts(before), unmarkedTexts(after), newMarks).map(({ subject }) => subject)),
    misuses: new Set(unpaired(misusesOf(before), misusesOf(after), []).map(({ subject }) => subject)),
  };
}

/** `fixes` are what old findings have turned into. A text that was marked has not moved to another file. */
function unpaired<Subject>(
  older: Sighting<unknown>[],
  newer: Sighting<Subject>[],
  fixes: Sighting<unknown>[],
): Sighting<Subject>[] {
  const free = new Set(older);
  const pair = <Own>(seekers: Sighting<Own>[], placeOf: (sighting: Sighting<unknown>) => string): Sighting<Own>[] => {
    const keyOf = (sighting: Sighting<unknown>): string => `${sighting.words}\0${placeOf(sighting)}`;
    const partners = groupBy([...free].reverse(), keyOf);
    return seekers.filter((seeker) => {
      const alike = partners.get(keyOf(seeker)) ?? [];
      const exact = alike.findLastIndex(({ isPressing }) => isPressing === seeker.isPressing);
      if (alike.length === 0 || (exact < 0 && seeker.isPressing)) return true;
      free.delete(alike.splice(exact, 1)[0]);
      return false;
    });
  };

  let left = newer;
  for (const index of REACHES.keys()) left = pair(left, ({ file, surroundings }) => `${file}\0${surroundings[index]}`);
  left = pair(left, ({ file }) => file);
  pair(fixes, ({ file }) => file);
  for (const index of REACHES.keys()) left = pair(left, ({ surroundings }) => surroundings[index]);
  return pair(left, () => '');
}

function unmarkedTexts({ changes, sources }: Snapshot): Sighting<string>[] {
  return changes.flatMap((change) => {
    const isPressing = isAtLeast(change.level, 'likely');
    if (change.entries.length === 0)
      return [sight(sources, change.location, change.id, `\0${change.rule}`, isPressing)];
    return change.entries.map((entry) => sight(sources, entry, entry.key, wordsOf(entry.message), isPressing));
  });
}

function markedTexts({ facts, sources }: Snapshot): Sighting<undefined>[] {
  return [...facts.values()].flatMap(({ file, marked }) =>
    marked.flatMap(({ start, end, message }) =>
      message ? [sight(sources, { file, start, end }, undefined, wordsOf(message), false)] : [],
    ),
  );
}

function misusesOf({ misuses, sources }: Snapshot): Sighting<Misuse>[] {
  return misuses.map((misuse) =>
    sight(sources, misuse.location, misuse, `${misuse.kind} ${bare(codeOf(sources, misuse.location))}`, true),
  );
}

function sight<Subject>(
  sources: ReadonlyMap<string, Source>,
  { file, start, end }: Pick<Location, 'file' | 'start' | 'end'>,
  subject: Subject,
  words: string,
  isPressing: boolean,
): Sighting<Subject> {
  const { text } = sources.get(file) as Source;
  const [lead, tail] = [bare(text.slice(Math.max(0, start - WINDOW), start)), bare(text.slice(end, end + WINDOW))];
  return {
    subject,
    file,
    words,
    isPressing,
    surroundings: REACHES.map(([back, ahead]) => `${lead.slice(-back)}\0${tail.slice(0, ahead)}`),
  };
}

/** Placeholders are named after variables, and renaming a variable adds no text. */
function wordsOf(message: string): string {
  return message.replace(/\{\w+\}/g, '{}');
}

/** Without what a formatter changes. */
function bare(code: string): string {
  return code.replace(/[\s'";,]+/g, '');
}
