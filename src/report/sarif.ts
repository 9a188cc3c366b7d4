// SARIF 2.1.0, for code scanning and editors.
import type { Location, Range } from '../base/location.ts';
import { LEVELS } from '../changes/change.ts';
import type { FileEdit } from '../changes/edit.ts';
import { digest } from '../changes/entry-keys.ts';
import { encodePath } from '../workspace/git-links.ts';
import { repositoryPaths } from '../workspace/git.ts';
import type { Source } from '../workspace/source.ts';
import { sentenceOfHold, type SharedHold } from './holds.ts';
import { summaryOf } from './json.ts';
import { code, prose } from './markdown-text.ts';
import { regionOf, replacementsByFile } from './replacements.ts';
import { inState, listed, sourceOf, type Item, type PlannedReport, type ReportedMisuse } from './report.ts';
import { standaloneEdits } from './standalone-edits.ts';
import { coverageOf, headline, kindOf, MISUSE_KINDS, notesOn, quote, sentenceOf, type Kind } from './summary.ts';
import { capitalised, compareText, figure, shortened, visible } from '../base/words.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
/** GitHub keeps this many locations of a result. */
const MOST_RELATED = 100;
/** GitHub refuses a run that has more. */
const MOST_RESULTS = 25_000;

export function sarifReport(report: PlannedReport, version: string, warn: (warning: string) => void): string {
  const writer = new SarifWriter(report);
  const { items, sharedHolds } = listed(report);
  const all = [
    ...report.misuses.map((misuse) => ({ rank: 0, write: () => writer.misuse(misuse) })),
    ...items.map((item) => ({ rank: 1 + LEVELS.indexOf(item.level), write: () => writer.item(item) })),
    ...sharedHolds.map((hold) => ({ rank: LEVELS.length, write: () => writer.hold(hold) })),
  ];
  const leftOut = new Set(all.toSorted((a, b) => a.rank - b.rank).slice(MOST_RESULTS));
  const results = all.filter((result) => !leftOut.has(result)).map(({ write }) => write());
  const notifications = writer.notifications();
  if (leftOut.size > 0) {
    const warning =
      `Left out the ${figure(leftOut.size)} least pressing of ${figure(all.length)} results, as GitHub takes only ` +
      `${figure(MOST_RESULTS)}. Scan a folder at a time, or use --format json.`;
    notifications.push({ level: 'warning', message: messageOf(warning) });
    warn(warning);
  }
  const run = {
    tool: { driver: { name: 'gettextify', version, rules: writer.rules() } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results,
    properties: { summary: summaryOf(report) },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

class SarifWriter {
  private readonly report: PlannedReport;
  private readonly fromTop: (file: string) => string;
  private readonly edits: ReadonlyMap<Item, FileEdit[]>;
  /** What a fix cannot do. */
  private readonly caveat: string;
  private readonly kinds = new Map<string, Kind>();

  constructor(report: PlannedReport) {
    this.report = report;
    this.fromTop = repositoryPaths(report.scan.root);
    this.edits = standaloneEdits(report.scan, inState(report, 'proposed'));
    const wholeFiles = report.plan.writes
      .filter(({ file }) => !report.scan.sources.has(file))
      .map(({ file }) => this.fromTop(file));
    this.caveat = wholeFiles.length > 0 ? ` "gettextify apply" also writes ${visible(wholeFiles.join(', '))}.` : '';
  }

  misuse({ id, kind, message, code: call, location }: ReportedMisuse): object {
    const ruleId = `misuse/${kind}`;
    this.kinds.set(ruleId, MISUSE_KINDS[kind]);
    return {
      ruleId,
      level: 'error',
      message: messageOf(
        visible(`${capitalised(message)}: ${shortened(call, 200)}`),
        `${prose(capitalised(message))}: ${code(call)}`,
      ),
      locations: [this.location(location)],
      partialFingerprints: fingerprintsOf(id),
    };
  }

  item(item: Item): object {
    const { change, state, level } = item;
    this.kinds.set(change.rule, kindOf(change.rule));
    const related = [
      ...change.path.slice(1).map((step) => ({ place: step, text: visible(step.description) })),
      ...change.lookups.map((place) => ({ place, text: 'Translated here' })),
      ...item.entries.slice(1).map((place) => ({ place, text: quote(place.message) })),
    ];
    const severity = this.report.command === 'check' ? 'error' : 'warning';
    return {
      ruleId: change.rule,
      level: state === 'held' ? 'note' : severity,
      message: messageOf(
        [sentenceOf(item), ...notesOn(item)].join(' '),
        [sentenceOf(item, code, prose), ...notesOn(item, code, prose)].join(' '),
      ),
      locations: [this.location(item.location)],
      relatedLocations: this.related(related),
      partialFingerprints: fingerprintsOf(item.id),
      fixes: state === 'held' ? undefined : [this.fix(item)],
      properties: { level },
    };
  }

  hold(hold: SharedHold): object {
    this.kinds.set('hold', kindOf('hold'));
    return {
      ruleId: 'hold',
      level: 'note',
      message: messageOf(sentenceOfHold(hold, quote), sentenceOfHold(hold, code, prose)),
      locations: [this.location(hold.cause.location)],
      relatedLocations: this.related(hold.entries.map((place) => ({ place, text: quote(place.message) }))),
      partialFingerprints: fingerprintsOf(digest('hold', hold.cause.id)),
      properties: { level: 'held' },
    };
  }

  private related(places: readonly { place: Location; text: string }[]): object[] {
    return places
      .slice(0, MOST_RELATED)
      .map(({ place, text }, id) => ({ id, ...this.location(place), message: messageOf(text) }));
  }

  /** Those of the results written so far. */
  rules(): object[] {
    return [...this.kinds]
      .sort(([a], [b]) => compareText(a, b))
      .map(([id, { title, help }]) => ({
        id,
        shortDescription: { text: title },
        fullDescription: { text: help },
        help: { text: help },
        properties: { tags: ['i18n'] },
      }));
  }

  notifications(): object[] {
    return [
      { level: 'note', message: messageOf([headline(this.report), ...coverageOf(this.report)].join('\n')) },
      ...this.report.scan.failed.map(({ file, line, message }) => ({
        level: 'warning',
        message: messageOf(visible(`Not analysed: ${message}`)),
        locations: [
          {
            physicalLocation: { artifactLocation: this.artifact(file), region: line ? { startLine: line } : undefined },
          },
        ],
      })),
    ];
  }

  private fix(item: Item): object {
    const action = item.entries.length > 0 ? 'Mark for translation.' : 'Add the set-up.';
    return {
      description: messageOf(action + this.caveat),
      artifactChanges: replacementsByFile(this.report.scan.sources, this.edits.get(item) ?? []).map(
        ({ source, replacements }) => ({
          artifactLocation: this.artifact(source.file),
          replacements: replacements.map((replacement) => ({
            deletedRegion: region(source, replacement),
            insertedContent: { text: replacement.text },
          })),
        }),
      ),
    };
  }

  private location(location: Location): object {
    return {
      physicalLocation: {
        artifactLocation: this.artifact(location.file),
        region: region(sourceOf(this.report, location.file), location),
      },
    };
  }

  private artifact(file: string): object {
    return { uri: encodePath(this.fromTop(file)), uriBaseId: '%SRCROOT%' };
  }
}

/** GitHub reads only the second. Its own hash of the line could not tell two texts on one line apart. */
function fingerprintsOf(id: string): object {
  return { 'gettextify/v1': id, primaryLocationLineHash: `${id}:1` };
}

function region(source: Source, range: Range): object {
  const { line, column, endLine, endColumn } = regionOf(source, range);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/**
 * SARIF reads braces as arguments and `[a](b)` as a link. GitHub posts the plain text in comments, where a word joiner
 * keeps `@name` from notifying.
 */
function messageOf(text: string, markdown?: string): object {
  const doubled = (value: string): string => value.replace(/[{}]/g, '$&$&');
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: doubled(unlinked.replace(/(?<!\w)@(?=\w)/g, '@\u2060')), markdown: markdown && doubled(markdown) };
}
