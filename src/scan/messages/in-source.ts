// The template entries of one source file.
import type { FailedFile } from '../../base/failure.ts';
import type { Config } from '../../config/config.ts';
import type { Range } from '../../base/location.ts';
import { loadExtractor } from '../../languages/registry.ts';
import { kindOf, type Kind } from '../../sources/kinds.ts';
import { shortened } from '../../base/words.ts';
import { locate, type Source } from '../../workspace/source.ts';
import { newEntry, settledFlags, type Entry } from '../../catalog/catalog.ts';
import { dataFormatOf } from '../../catalog/data-files/by-name.ts';
import { isLogicalId } from '../../catalog/logical-ids.ts';
import { looksLikePangoMarkup, XML_FLAG } from '../../catalog/markup.ts';
import { faultOf, markedText, messagesOf, type MarkerCall, type Markers } from '../../catalog/marker-call.ts';

export interface SourceMessages {
  /** One for each use of a message. */
  entries: Entry[];
  warnings: FailedFile[];
}

/** Adjacent comments that speak to translators or to xgettext. */
interface Remark {
  notes: string[];
  flags: string[];
  end: number;
}

const TRANSLATORS = /^translators?\s*:/i;
const FLAGS = /^xgettext:\s*(.*)/;
const LONGEST_HINT = 60;
const MOST_LINES_TO_MESSAGE = 4;

export async function messagesInSource(source: Source, config: Config): Promise<SourceMessages> {
  const { calls, comments } = await markersIn(source, config);
  const lineAt = (start: number): number => locate(source, { start, end: start }).line;
  const remarks = remarksByCall(source, remarksOf(source.text, comments), calls, lineAt);
  const found: SourceMessages = { entries: [], warnings: [] };
  const warn = (call: MarkerCall, why: string): void => {
    found.warnings.push({
      file: source.file,
      line: lineAt(call.start),
      message: `the text of ${call.name} cannot be extracted: ${why}`,
    });
  };

  for (const call of calls) {
    const fault = faultOf(call);
    if (fault) warn(call, fault);
    for (const { start, ...message } of messagesOf(call)) {
      if ([message.context, message.id, message.plural].some((text) => text && !isStorable(text))) {
        warn(call, 'a catalog cannot hold one of its characters');
        continue;
      }
      const remark = remarks.get(call);
      const guessed = isLogicalId(message.id) ? [] : call.flagsOf(message);
      const isPango = config.preset === 'gjs' && looksLikePangoMarkup(message.id);
      found.entries.push(
        newEntry({
          ...message,
          translations: message.plural === undefined ? [''] : ['', ''],
          notes: [...(call.notes ?? []), ...(remark?.notes ?? []), ...call.hintsOf(message).flatMap(hintLine)],
          references: [`${source.file}:${lineAt(start)}`],
          flags: settledFlags([...guessed, ...(isPango ? [XML_FLAG] : []), ...(remark?.flags ?? [])]),
        }),
      );
    }
  }
  return found;
}

async function markersIn(source: Source, config: Config): Promise<Markers> {
  const format = dataFormatOf(source.file);
  if (!format) return (await loadExtractor(kindOf(source.file) as Kind)).findMarkers(source, config);
  const calls = format
    .messagesOf(source.text)
    .map(({ start, notes, ...message }) => markedText('this entry', { start, end: start }, message, { notes }));
  return { calls, comments: [] };
}

function isStorable(text: string): boolean {
  return !/\p{Cs}/u.test(text) && !text.includes('\0') && !text.includes('\u0004');
}

function hintLine([placeholder, expression]: [string, string]): string[] {
  const hint = expression.replace(/\s+/g, ' ');
  return placeholder === `{${hint}}` ? [] : [`${placeholder}: ${shortened(hint, LONGEST_HINT)}`];
}

function remarksOf(text: string, comments: readonly Range[]): Remark[] {
  const remarks: Remark[] = [];
  for (const { start, end } of comments) {
    const last = remarks.at(-1);
    let remark = last && start - last.end < 200 && text.slice(last.end, start).trim() === '' ? last : undefined;
    for (const line of commentLines(text.slice(start, end))) {
      const flags = FLAGS.exec(line)?.[1]
        .split(/[\s,]+/)
        .filter((flag) => /-(format|wrap)$/.test(flag));
      if (!remark && (flags || TRANSLATORS.test(line))) remarks.push((remark = { notes: [], flags: [], end }));
      if (flags) remark?.flags.push(...flags);
      else if (
        remark &&
        (remark.notes.length > 0 || TRANSLATORS.test(line)) &&
        !/^(eslint|gettextify|prettier|@ts)-/.test(line)
      )
        remark.notes.push(line);
    }
    if (remark) remark.end = end;
  }
  return remarks;
}

function commentLines(comment: string): string[] {
  const body = comment.replace(/^\/\*([^]*?)(?:\*\/)?$|^<!--([^]*?)(?:-->)?$|^\/+/, '$1$2');
  return body
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => line.trim().replace(/^\*+(\s+|$)/, ''))
    .filter(Boolean);
}

/** A remark is for the first message of the statement that follows it. */
function remarksByCall(
  source: Source,
  remarks: readonly Remark[],
  calls: readonly MarkerCall[],
  lineAt: (offset: number) => number,
): Map<MarkerCall, Remark> {
  const byCall = new Map<MarkerCall, Remark>();
  const marked = calls
    .map((call) => ({ call, start: messagesOf(call)[0]?.start }))
    .filter(({ start }) => start !== undefined)
    .sort((a, b) => a.start - b.start);
  const filler = /[\s}]*/y;
  let next = 0;
  for (const remark of remarks) {
    while (next < marked.length && marked[next].start < remark.end) next++;
    if (next === marked.length) break;
    filler.lastIndex = remark.end;
    filler.test(source.text);
    const codeLine = lineAt(filler.lastIndex);
    const { call } = marked[next];
    const isNear =
      lineAt(call.start) - codeLine <= MOST_LINES_TO_MESSAGE &&
      !/;\s*\n/.test(source.text.slice(remark.end, call.start));
    if (isNear) byCall.set(call, remark);
  }
  return byCall;
}
