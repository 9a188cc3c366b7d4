// The totals and sentences that all formats share.
import { LEVELS, type Misuse } from '../changes/change.ts';
import { groupBy } from '../base/groups.ts';
import { coverageLines } from '../scan/coverage.ts';
import { howToOverrule } from './holds.ts';
import {
  addsOnlyLookups,
  failsCheck,
  inState,
  isDoubtful,
  problemCount,
  type Item,
  type PlannedReport,
  type Report,
} from './report.ts';
import { capitalised, counted, figure, largestFirst, shortened, visible } from '../base/words.ts';

const LONGEST_QUOTE = 200;
const MOST_ENTRIES_QUOTED = 3;
const MOST_FOLDERS = 12;

export interface Tally {
  changes: number;
  texts: number;
  /** The files that hold the texts. */
  files: number;
}

export function tally(items: readonly Item[]): Tally {
  return {
    changes: items.length,
    texts: items.reduce((count, { entries }) => count + entries.length, 0),
    files: new Set(items.map(({ location }) => location.file)).size,
  };
}

/** `spell` writes the name of a revision. */
export function headline(report: Report, spell: (name: string) => string = visible): string {
  const since = report.since ? ` since ${spell(report.since.revision)}` : '';
  const misuses =
    report.misuses.length > 0
      ? counted(report.misuses.length, 'wrong use of a marker', 'wrong uses of markers')
      : undefined;
  if (report.command === 'check') {
    if (problemCount(report) === 0)
      return `Check passed: nothing ${report.since ? 'new ' : ''}to mark or to fix${since}.`;
    const failing = report.items.filter(failsCheck);
    const { texts } = tally(failing);
    const setups = failing.filter(({ entries }) => entries.length === 0).length;
    const problems = [
      texts > 0 && counted(texts, 'unmarked text'),
      setups > 0 && counted(setups, 'missing set-up'),
      misuses,
    ];
    return `Check failed: ${problems.filter(Boolean).join(', ')}${since}.`;
  }
  const proposed = inState(report, 'proposed');
  const { changes, texts, files } = tally(proposed);
  const levels = LEVELS.flatMap((level) => {
    const count = proposed.filter((item) => item.level === level).length;
    return count > 0 ? [`${figure(count)} ${level}`] : [];
  });
  const proposal =
    changes === 0
      ? `No changes proposed${since}.`
      : `${counted(changes, 'change')} proposed${since} (${levels.join(', ')}), marking ${counted(texts, 'text')} in ${counted(files, 'file')}.`;
  return misuses ? `${proposal} ${misuses}.` : proposal;
}

/** What the headline leaves out, in plain lines. */
export function coverageOf(report: Report): string[] {
  const waiting =
    report.command === 'check'
      ? report.items.filter((item) => isDoubtful(item) || (item.state === 'proposed' && item.level === 'doubtful'))
      : inState(report, 'undecided');
  const counts = [
    `${figure(waiting.length)} ${report.level === 'likely' ? 'doubtful' : 'undecided'}`,
    `${figure(inState(report, 'held').length)} held`,
    `${figure(inState(report, 'rejected').length)} rejected`,
  ];
  return [
    `Read ${counted(report.scan.facts.size, 'file')}. ${report.command === 'check' ? 'Not counted against the check' : 'Not proposed'}: ${counts.join(', ')}.`,
    ...olderLines(report),
    ...coverageLines(report.scan),
  ];
}

export function unformattedLines({ formatters }: PlannedReport): string[] {
  if (formatters.length === 0) return [];
  return [`The diff is unformatted: only apply and review run the project's ${formatters.join(' and ')}.`];
}

export function olderLines({ since, olderCount }: Report): string[] {
  if (!since || olderCount === 0) return [];
  return [`Left out ${counted(olderCount, 'finding')} that commit ${since.commit.slice(0, 10)} had already.`];
}

export function quote(message: string, most = LONGEST_QUOTE): string {
  return `"${visible(shortened(message, most))}"`;
}

/** The texts of an item on one line, each put through `spell`. */
export function subjectOf({ entries }: Pick<Item, 'entries'>, spell: (message: string) => string = quote): string {
  const named = entries
    .slice(0, MOST_ENTRIES_QUOTED)
    .map(({ message }) => spell(message))
    .join(', ');
  return entries.length > MOST_ENTRIES_QUOTED
    ? `${named} and ${figure(entries.length - MOST_ENTRIES_QUOTED)} more`
    : named;
}

/** One line that needs no heading above it. `spell` writes a source text, and `prose` a reason. */
export function sentenceOf(
  item: Item,
  spell: (message: string) => string = quote,
  prose: (text: string) => string = visible,
): string {
  const reason = prose(item.reason);
  if (item.entries.length === 0) return `${capitalised(reason)}.`;
  const state = item.state === 'held' ? 'Held' : addsOnlyLookups(item) ? 'No lookup for the' : 'Unmarked';
  const what = `${state} ${item.entries.length > 1 ? 'texts' : 'text'}`;
  return `${what} ${subjectOf(item, spell)}: ${reason}.`;
}

/** What a reader should know besides the reason. `spell` writes an id, and `prose` a sentence. */
export function notesOn(
  { change, level }: Item,
  spell: (id: string) => string = quote,
  prose: (text: string) => string = visible,
): string[] {
  if (level === 'held') return change.cause ? [howToOverrule(change.cause, spell)] : [];
  return [...change.notes, ...(change.staysEnglish ? [`It stays English: ${change.staysEnglish}.`] : [])].map(prose);
}

/**
 * By the deepest level of folders that still makes a short table. Where even the top level does not, the smallest share
 * the row `''`.
 */
export function byFolder(items: readonly Item[]): [string, Item[]][] {
  const at = (depth: number): Map<string, Item[]> =>
    groupBy(items, ({ location }) => location.file.split('/').slice(0, -1).slice(0, depth).join('/') || '.');
  const deepest = items.reduce((most, { location }) => Math.max(most, location.file.split('/').length - 1), 1);
  let groups = at(1);
  for (let depth = 2; depth <= deepest; depth++) {
    const finer = at(depth);
    if (finer.size > MOST_FOLDERS && groups.size > 1) break;
    groups = finer;
  }
  const rows = largestFirst(groups);
  if (rows.length <= MOST_FOLDERS) return rows;
  return [...rows.slice(0, MOST_FOLDERS - 1), ['', rows.slice(MOST_FOLDERS - 1).flatMap(([, own]) => own)]];
}

export interface Kind {
  title: string;
  help: string;
}

const CHANGE_KINDS: Record<string, Kind> = {
  'ui-text': { title: 'Unmarked text', help: 'Text that people read is not translated. Wrap it in _().' },
  'static-tables': {
    title: 'Unmarked stored text',
    help: 'Text that is stored at load time, or is also data, takes N_() where it stands and _() where it is shown.',
  },
  sentences: {
    title: 'Unmarked sentence',
    help: 'A sentence with values in it becomes one message with placeholders, so that a translator can reorder them.',
  },
  plurals: { title: 'English plural', help: 'Other languages have other plural forms. Hand the choice to ngettext().' },
  'html-text': {
    title: 'Unmarked text in HTML',
    help: 'Text inside a string of HTML is translated and escaped, so that a catalog cannot add markup.',
  },
  hold: {
    title: 'Code that holds texts',
    help: 'A translation could upset this code. Change it, or name it under "overrule" in the configuration.',
  },
  'start-up': {
    title: 'Missing set-up',
    help: 'Nothing is translated until the program sets its language and finds its catalogs.',
  },
};

export function kindOf(rule: string): Kind {
  return CHANGE_KINDS[rule] ?? { title: rule, help: 'Text that people read is not translated.' };
}

export const MISUSE_KINDS: Record<Misuse['kind'], Kind> = {
  'load-time': {
    title: 'Translated at load time',
    help: 'No language is chosen yet while a program loads. Use N_() there, and _() where the text is shown.',
  },
  composed: {
    title: 'Composed msgid',
    help: 'No catalog has a text that is put together at run time. Use one literal with placeholders.',
  },
  'no-lookup': { title: 'Shown with no lookup', help: 'N_() only marks a text. Wrap the place that shows it in _().' },
  compared: {
    title: 'Translation compared',
    help: 'A comparison with a translated text works in one language only. Compare the untranslated value.',
  },
  'plural-clash': {
    title: 'Two plurals, one singular',
    help: 'A catalog finds a plural by its singular alone. Give one of them a context, with npgettext().',
  },
  empty: {
    title: 'Empty msgid',
    help: 'The empty msgid looks up the header of the catalog. Leave an empty string unmarked.',
  },
};
