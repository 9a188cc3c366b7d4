// The report for a terminal: one line a text, by file, and the totals last, where the eye lands.
import path from 'node:path';
import { byPosition } from '../changes/change-list.ts';
import type { Entry } from '../changes/change.ts';
import type { Location } from '../base/location.ts';
import { groupBy } from '../base/groups.ts';
import { channelLines } from '../scan/channels.ts';
import { howToOverrule, type SharedHold } from './holds.ts';
import type { Paint, Style } from './paint.ts';
import { inState, listed, problemCount, type Item, type Report, type ReportedMisuse } from './report.ts';
import { coverageOf, headline, notesOn, quote, subjectOf } from './summary.ts';
import { counted, shortened, visible } from '../base/words.ts';

const LONGEST_TEXT = 100;
/** Reasons line up after texts this long. A longer text pushes only its own reason along. */
const ALIGNED_WIDTH = 40;
const LABEL_STYLES: Record<string, Style> = {
  sure: 'green',
  likely: 'cyan',
  doubtful: 'yellow',
  held: 'magenta',
  misuse: 'red',
};

interface Row {
  location?: Location;
  label?: string;
  subject?: string;
  remark?: string;
}

export interface TextOptions {
  paint: Paint;
  isTerminal: boolean;
  /** File names are relative to it, so that a terminal can open them. */
  directory: string;
  /** The paths and options that a suggested command needs in order to cover the same changes. */
  operands: string[];
}

export function textReport(report: Report, { paint, isTerminal, directory, operands }: TextOptions): string {
  const nameOf = (file: string): string => visible(path.relative(directory, path.join(report.scan.root, file)));
  const { items, sharedHolds } = listed(report);
  const blocks = [
    ...items.map((item) => ({ location: item.location, rows: rowsOfItem(item, nameOf) })),
    ...report.misuses.map((misuse) => ({ location: misuse.location, rows: rowsOfMisuse(misuse) })),
  ].sort((a, b) => byPosition(a.location, b.location));
  const files = [...groupBy(blocks, ({ location }) => location.file)].map(([file, own]) => [
    paint('underline', nameOf(file)),
    ...layOut(
      own.flatMap(({ rows }) => rows),
      paint,
    ),
  ]);

  const verdict =
    report.command === 'check' ? paint(problemCount(report) > 0 ? 'red' : 'green', headline(report)) : headline(report);
  const channels = report.command === 'scan' && !report.since ? channelLines(report.scan) : [];
  const lists = [...files, holdLines(sharedHolds, nameOf, paint)];
  // A file or a pager is read from its start, and a terminal from its end.
  const sections = [
    ...(isTerminal ? [...lists, channels] : [channels, ...lists]),
    [paint('bold', verdict), ...coverageOf(report)],
    nextSteps(report, operands, paint),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function holdLines(holds: readonly SharedHold[], nameOf: (file: string) => string, paint: Paint): string[] {
  return holds.flatMap(({ cause: { id, reason, location }, entries }) => [
    `${paint('underline', `${nameOf(location.file)}:${location.line}`)} ${paint('magenta', `holds ${counted(entries.length, 'text')}`)}`,
    `  ${subjectOf({ entries }, (message) => quote(message, ALIGNED_WIDTH))}`,
    paint('dim', `  Each ${visible(reason)}.`),
    paint('dim', `  ${howToOverrule(id, quote)}`),
  ]);
}

function rowsOfItem(item: Item, nameOf: (file: string) => string): Row[] {
  const { change, entries, level, location, reason, state } = item;
  const texts = entries.map((entry): Row => ({ location: entry, subject: wordingOf(entry) }));
  const rows: Row[] =
    texts.length > 1
      ? [{ subject: `${visible(change.table ?? 'a table')}, ${counted(texts.length, 'text')}` }]
      : [{ ...texts[0] }];
  Object.assign(rows[0], { location, label: level, remark: visible(reason) });
  if (texts.length > 1) rows.push(...texts.map((row) => ({ ...row, subject: `  ${row.subject}` })));
  if (state !== 'held' && change.lookups.length > 0) {
    const places = [...groupBy(change.lookups, ({ file }) => file)].map(
      ([file, own]) => `${nameOf(file)}:${[...new Set(own.map(({ line }) => line))].join(',')}`,
    );
    rows.push({ remark: `  Translated where shown: ${shortened(places.join(' '), 2 * LONGEST_TEXT)}` });
  }
  return [...rows, ...notesOn(item).map((note) => ({ remark: `  ${note}` }))];
}

function wordingOf({ message, variants }: Entry): string {
  const forms = [message, ...variants];
  return forms.map((form) => quote(form, Math.max(ALIGNED_WIDTH, Math.floor(LONGEST_TEXT / forms.length)))).join(' / ');
}

function rowsOfMisuse({ location, code, message }: ReportedMisuse): Row[] {
  return [
    { location, label: 'misuse', subject: visible(shortened(code, LONGEST_TEXT)) },
    { remark: `  ${visible(message)}` },
  ];
}

function layOut(rows: readonly Row[], paint: Paint): string[] {
  const positionOf = ({ location }: Row): string => (location ? `${location.line}:${location.column}` : '');
  const widest = (cell: (row: Row) => string | undefined): number =>
    rows.reduce((most, row) => Math.max(most, cell(row)?.length ?? 0), 0);
  const positionWidth = widest(positionOf);
  const labelWidth = Math.max(
    'likely'.length,
    widest(({ label }) => label),
  );
  const subjectWidth = Math.min(
    ALIGNED_WIDTH,
    widest(({ subject, remark }) => remark && subject),
  );
  return rows.map((row) => {
    const { label = '', subject, remark } = row;
    const cells = [
      paint('dim', positionOf(row).padEnd(positionWidth)),
      label ? paint(LABEL_STYLES[label], label.padEnd(labelWidth)) : ' '.repeat(labelWidth),
    ];
    if (subject) cells.push(remark ? subject.padEnd(subjectWidth) : subject);
    if (remark) cells.push(paint('dim', remark));
    return `  ${cells.join('  ')}`;
  });
}

function nextSteps(report: Report, operands: readonly string[], paint: Paint): string[] {
  const steps: [string, string][] = [];
  const command = (name: string, ...options: string[]): string =>
    ['gettextify', name, ...operands.map(shellWord), ...options].join(' ');
  const level = report.level === 'likely' ? [] : ['--level', report.level];
  const applies = report.olderCount > 0 ? 'write them, and the older ones too' : 'write them';
  if (report.command === 'check') {
    if (inState(report, 'proposed').some(({ level }) => level !== 'doubtful'))
      steps.push([command('review'), 'accept or reject each change'], [command('apply'), applies]);
  } else if (inState(report, 'proposed').length > 0) {
    const since = report.since ? ['--since', shellWord(report.since.revision)] : [];
    steps.push(
      [command('scan', ...level, ...since, '--format', 'diff'), 'see the edits'],
      [command('review'), 'accept or reject each change'],
      [command('apply', ...level), applies],
    );
  } else if (inState(report, 'undecided').length > 0) steps.push([command('review'), 'decide on the rest']);
  const width = Math.max(...steps.map(([words]) => words.length));
  return steps.map(([words, purpose]) => `  ${words.padEnd(width)}  ${paint('dim', purpose)}`);
}

function shellWord(word: string): string {
  return /^[\p{L}\d_./@:~-]+$/u.test(word) ? word : `'${visible(word).replaceAll("'", "'\\''")}'`;
}
