// A pull request comment: totals, what needs a person, then as many diffs as the host takes.
import { LEVELS } from '../changes/change.ts';
import type { Location } from '../base/location.ts';
import { groupBy } from '../base/groups.ts';
import type { Linker } from '../workspace/git-links.ts';
import { channelsHeadline, largestChannels, verdictOn } from '../scan/channels.ts';
import { groupedWarnings } from '../scan/coverage.ts';
import { holdsOf, sentenceOfHold } from './holds.ts';
import { diffsWithin } from './markdown-diffs.ts';
import { code, codeElement, link, NOTE_BYTES, prose, sizeOf } from './markdown-text.ts';
import { inState, STATES, type Item, type PlannedReport } from './report.ts';
import { byFolder, headline, olderLines, subjectOf, tally, unformattedLines } from './summary.ts';
import { capitalised, counted, figure, largestFirst, shortened } from '../base/words.ts';

/** Lets a CI job find its earlier comment. */
const MARKER = '<!-- gettextify -->';
/**
 * GitHub takes 65,536 characters. Counting bytes is safe however it counts, and the rest is room for a job's own
 * footer.
 */
const MOST_BYTES = 64_000;
const MOST_SKIP_REASONS = 12;
const LONGEST_HELD_TEXT = 80;
const LONGEST_SAMPLE = 60;

export function markdownReport(report: PlannedReport, linkTo: Linker): string {
  const place = ({ file, line }: Pick<Location, 'file'> & { line?: number }): string =>
    link(code(line ? `${file}:${line}` : file), linkTo(file, line));
  const brief = (message: string): string => code(shortened(message, LONGEST_HELD_TEXT));
  const blocks = [
    MARKER,
    '## gettextify',
    `**${headline(report, code)}**`,
    ...channels(report),
    ...totals(report),
    coverage(report),
  ];
  const holds = holdsOf(report);
  const room = (): number => MOST_BYTES - sizeOf(blocks);

  // Each list may take a share of the room that is left, so a long one cannot crowd out the rest.
  const addList = (title: string, lines: string[], share: number): void => {
    if (lines.length > 0) blocks.push(`### ${title} (${figure(lines.length)})`, listWithin(lines, room() * share));
  };
  addList(
    'Wrong uses of markers',
    report.misuses.map((misuse) => `${place(misuse.location)} ${code(misuse.code)}: ${prose(misuse.message)}`),
    0.25,
  );
  addList(
    'Held, to be fixed by hand',
    [
      ...holds.shared.map((hold) => `${place(hold.cause.location)} ${sentenceOfHold(hold, code, prose)}`),
      ...holds.single.map((item) => `${place(item.location)} ${subjectOf(item, brief)}: ${prose(item.reason)}`),
    ],
    0.3,
  );
  addList(
    'Marked, but shown in English',
    inState(report, 'proposed').flatMap((item) =>
      item.change.staysEnglish
        ? [`${place(item.location)} ${subjectOf(item, brief)}: ${prose(item.change.staysEnglish)}`]
        : [],
    ),
    0.1,
  );
  addList(
    'Files that could not be read or parsed',
    report.scan.failed.map((failure) => `${place(failure)}: ${prose(failure.message)}`),
    0.1,
  );
  addList(
    'Code that could not be followed',
    groupedWarnings(report.scan).map((warning) => `${place(warning)}: ${prose(warning.message)}`),
    0.05,
  );
  addList('To do after applying', report.plan.advice.map(prose), 0.1);
  addList(
    'New files',
    report.plan.writes.filter(({ before }) => !before).map(({ file }) => code(file)),
    0.05,
  );
  const edited = report.plan.writes.filter(({ before }) => before);
  if (edited.length > 0) blocks.push(`### Diffs (${counted(edited.length, 'file')})`, ...unformattedLines(report));
  return `${[...blocks, ...diffsWithin(report, edited, linkTo, room())].join('\n\n')}\n`;
}

function channels({ scan, since }: PlannedReport): string[] {
  const rows = largestChannels(scan).map((channel) => {
    const samples = channel.samples.map((sample) => codeElement(shortened(sample, LONGEST_SAMPLE))).join('<br>');
    return `| ${codeElement(channel.name)} | ${figure(channel.count)} | ${verdictOn(channel)} | ${samples} |`;
  });
  if (rows.length === 0 || since) return [];
  return [
    `${channelsHeadline(scan)}:`,
    ['| Channel | Texts | Read by | Samples |', '|---|--:|---|---|', ...rows].join('\n'),
  ];
}

function totals(report: PlannedReport): string[] {
  if (report.items.length === 0) return [];
  const levels = LEVELS.map((level): [string, Item[]] => [level, report.items.filter((item) => item.level === level)]);
  const table = (title: string, rows: [string, Item[]][]): string =>
    [
      `| ${title} | ${STATES.map(capitalised).join(' | ')} |`,
      `|---|${'--:|'.repeat(STATES.length)}`,
      ...rows
        .filter(([, items]) => items.length > 0)
        .map(
          ([name, items]) =>
            `| ${name} | ${STATES.map((state) => figure(items.filter((item) => item.state === state).length)).join(' | ')} |`,
        ),
    ].join('\n');
  return [
    table('Changes by level', levels),
    table('By kind', largestFirst(groupBy(report.items, ({ change }) => change.rule))),
    table(
      'By folder',
      byFolder(report.items).map(([folder, items]) => [folder ? codeElement(folder) : 'other folders', items]),
    ),
  ];
}

function coverage(report: PlannedReport): string {
  const { scan } = report;
  const reasons = largestFirst(groupBy(scan.skipped, ({ reason }) => reason)).map(
    ([reason, files]) => `${code(shortened(reason, 60))} (${figure(files.length)})`,
  );
  if (reasons.length > MOST_SKIP_REASONS)
    reasons.splice(MOST_SKIP_REASONS, Infinity, `and ${counted(reasons.length - MOST_SKIP_REASONS, 'other reason')}`);
  const texts = STATES.map((state) => `${figure(tally(inState(report, state)).texts)} ${state}`);
  return [
    `Texts: ${figure(scan.markedCount)} marked already, ${texts.join(', ')}.`,
    `Files: ${figure(scan.facts.size)} read, ${figure(scan.failed.length)} not parsed, ${figure(scan.skipped.length)} skipped${reasons.length > 0 ? `: ${reasons.join(', ')}` : ''}.`,
    ...olderLines(report),
  ]
    .map((line) => `- ${line}`)
    .join('\n');
}

function listWithin(lines: readonly string[], bytes: number): string {
  const kept: string[] = [];
  let left = bytes - NOTE_BYTES;
  for (const line of lines) {
    left -= sizeOf([`- ${line}`]);
    if (left < 0) break;
    kept.push(`- ${line}`);
  }
  if (kept.length < lines.length)
    kept.push(
      `- *${figure(lines.length - kept.length)} more left out to fit a comment. \`gettextify scan --format html\` lists them all.*`,
    );
  return kept.join('\n');
}
