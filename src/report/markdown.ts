// A pull request comment: totals, what needs a person, then as many diffs as the host takes.
import { LEVELS, type Location } from '../changes/change.ts';
import type { FileWrite } from '../changes/plan.ts';
import { decodeSource } from '../workspace/encoding.ts';
import type { Linker } from '../workspace/git-links.ts';
import { headerOf, hunksOf, type Hunk } from './hunks.ts';
import { code, codeElement, fenced, prose } from './markdown-text.ts';
import { inState, STATES, type Item, type PlannedReport } from './report.ts';
import { byFolder, headline, olderLines, subjectOf, tally } from './summary.ts';
import { capitalised, counted, figure, groupBy, largestFirst, shortened, visibleLine } from './words.ts';

/** Lets a CI job find its earlier comment. */
const MARKER = '<!-- gettextify -->';
/** GitHub takes 65,536 characters. Counting bytes is safe however it counts, and the rest is room for a job's own footer. */
const MOST_BYTES = 64_000;
/** Room for the line that says what a section left out. */
const NOTE_BYTES = 300;
const MOST_SKIP_REASONS = 12;
const MOST_LINE_LINKS = 8;
const LONGEST_LINE = 240;
/** Where not all diffs fit, each shows this many lines, so that more files are seen. */
const SAMPLE_LINES = 30;

export function markdownReport(report: PlannedReport, linkTo: Linker): string {
  const place = ({ file, line }: Pick<Location, 'file'> & { line?: number }): string => link(code(line ? `${file}:${line}` : file), linkTo(file, line));
  const blocks = [MARKER, '## gettextify', `**${headline(report, code)}**`, ...totals(report), coverage(report)];
  const room = (): number => MOST_BYTES - sizeOf(blocks);

  // Each list may take a share of the room that is left, so a long one cannot crowd out the rest.
  const addList = (title: string, lines: string[], share: number): void => {
    if (lines.length > 0) blocks.push(`### ${title} (${figure(lines.length)})`, listWithin(lines, room() * share));
  };
  addList('Wrong uses of markers', report.misuses.map((misuse) => `${place(misuse.location)} ${code(misuse.code)}: ${prose(misuse.message)}`), 0.25);
  addList('Held, to be fixed by hand', inState(report, 'held').map((item) => `${place(item.location)} ${subjectOf(item, code)}: ${prose(item.reason)}`), 0.3);
  addList('Files that could not be read or parsed', report.scan.failed.map((failure) => `${place(failure)}: ${prose(failure.message)}`), 0.1);
  addList('To do after applying', report.plan.advice.map(prose), 0.1);
  addList('New files', report.plan.writes.filter(({ before }) => !before).map(({ file }) => code(file)), 0.05);
  const edited = report.plan.writes.filter(({ before }) => before);
  if (edited.length > 0) blocks.push(`### Diffs (${counted(edited.length, 'file')})`);
  return `${[...blocks, ...diffsWithin(report, edited, linkTo, room())].join('\n\n')}\n`;
}

function totals(report: PlannedReport): string[] {
  if (report.items.length === 0) return [];
  const levels = LEVELS.map((level): [string, Item[]] => [level, report.items.filter((item) => item.level === level)]);
  const table = (title: string, rows: [string, Item[]][]): string => [
    `| ${title} | ${STATES.map(capitalised).join(' | ')} |`,
    `|---|${'--:|'.repeat(STATES.length)}`,
    ...rows.filter(([, items]) => items.length > 0).map(([name, items]) => (
      `| ${name} | ${STATES.map((state) => figure(items.filter((item) => item.state === state).length)).join(' | ')} |`
    )),
  ].join('\n');
  return [
    table('Changes by level', levels),
    table('By kind', largestFirst(groupBy(report.items, ({ change }) => change.rule))),
    table('By folder', byFolder(report.items).map(([folder, items]) => [folder ? codeElement(folder) : 'other folders', items])),
  ];
}

function coverage(report: PlannedReport): string {
  const { scan } = report;
  const reasons = largestFirst(groupBy(scan.skipped, ({ reason }) => reason)).map(([reason, files]) => `${code(shortened(reason, 60))} (${figure(files.length)})`);
  if (reasons.length > MOST_SKIP_REASONS) reasons.splice(MOST_SKIP_REASONS, Infinity, `and ${counted(reasons.length - MOST_SKIP_REASONS, 'other reason')}`);
  const texts = STATES.map((state) => `${figure(tally(inState(report, state)).texts)} ${state}`);
  return [
    `Texts: ${figure(scan.markedCount)} marked already, ${texts.join(', ')}.`,
    `Files: ${figure(scan.sources.size)} read, ${figure(scan.failed.length)} not parsed, ${figure(scan.skipped.length)} skipped${reasons.length > 0 ? `: ${reasons.join(', ')}` : ''}.`,
    ...olderLines(report),
  ].map((line) => `- ${line}`).join('\n');
}

function listWithin(lines: readonly string[], bytes: number): string {
  const kept: string[] = [];
  let left = bytes - NOTE_BYTES;
  for (const line of lines) {
    left -= sizeOf([`- ${line}`]);
    if (left < 0) break;
    kept.push(`- ${line}`);
  }
  if (kept.length < lines.length) kept.push(`- *${figure(lines.length - kept.length)} more left out to fit a comment. \`gettextify scan --format html\` lists them all.*`);
  return kept.join('\n');
}

function diffsWithin(report: PlannedReport, writes: readonly FileWrite[], linkTo: Linker, bytes: number): string[] {
  const itemsByFile = groupBy(inState(report, 'proposed'), ({ location }) => location.file);
  const textOf = (file: string, content: Buffer): string => (report.scan.sources.has(file) ? decodeSource(file, content, report.scan.config.encoding).text : content.toString());
  const fill = (mostLines: number): string[] => {
    const kept: string[] = [];
    let left = bytes - NOTE_BYTES;
    for (const { file, before = Buffer.alloc(0), after } of writes) {
      const hunks = hunksOf(textOf(file, before), textOf(file, after), 1);
      const block = diffBlock(file, hunks, itemsByFile.get(file) ?? [], linkTo, mostLines);
      left -= sizeOf([block]);
      if (left < 0) break;
      kept.push(block);
    }
    return kept;
  };
  const whole = fill(Infinity);
  if (whole.length === writes.length) return whole;
  const samples = fill(SAMPLE_LINES);
  const missing = writes.length - samples.length;
  const leftOut = missing > 0 ? `the ends of long diffs and the diffs of ${counted(missing, 'more file')}` : 'the ends of long diffs';
  return [...samples, `*Left out to fit a comment: ${leftOut}. \`gettextify scan --format diff\` prints them all.*`];
}

function diffBlock(file: string, hunks: readonly Hunk[], items: readonly Item[], linkTo: Linker, mostLines: number): string {
  const lines = hunks.flatMap((hunk) => [headerOf(hunk), ...hunk.lines.map(({ sign, text }) => sign + shortened(visibleLine(text), LONGEST_LINE))]);
  const what = items.length > 0 ? counted(items.length, 'change') : 'follows from changes in other files';
  const numbers = linkTo(file) ? [...new Set(items.map(({ location }) => location.line))] : [];
  const links = numbers.slice(0, Math.min(MOST_LINE_LINKS, Math.ceil(mostLines / 10))).map((line) => link(String(line), linkTo(file, line)));
  return [
    `<details><summary>${codeElement(file)}: ${what}</summary>`,
    ...links.length > 0 ? [`${numbers.length > 1 ? 'Lines' : 'Line'} ${links.join(', ')}${numbers.length > links.length ? ', …' : ''}`] : [],
    fenced('diff', lines.slice(0, mostLines)),
    ...lines.length > mostLines ? [`*${counted(lines.length - mostLines, 'more line')} left out.*`] : [],
    '</details>',
  ].join('\n\n');
}

function link(label: string, url: string | undefined): string {
  return url ? `[${label}](${url})` : label;
}

function sizeOf(blocks: readonly string[]): number {
  return blocks.reduce((size, block) => size + Buffer.byteLength(block) + '\n\n'.length, 0);
}
