// SARIF 2.1.0, for code scanning and editors.
import { programOf } from '../changes/analyse.ts';
import type { Location } from '../changes/change.ts';
import type { FileEdit } from '../changes/edit.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import type { Range } from '../flow/facts.ts';
import type { Support } from '../languages/language.ts';
import { encodePath } from '../workspace/git-links.ts';
import { repositoryPaths } from '../workspace/git.ts';
import type { Source } from '../workspace/source.ts';
import { summaryOf } from './json.ts';
import { code, prose } from './markdown-text.ts';
import { regionOf, replacementsByFile } from './replacements.ts';
import { listedItems, sourceOf, type Item, type Report, type ReportedMisuse } from './report.ts';
import { coverageOf, headline, kindOf, MISUSE_KINDS, quote, sentenceOf, type Kind } from './summary.ts';
import { capitalised, compareText, groupBy, shortened, visible } from './words.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const FINGERPRINT = 'gettextify/v1';
/** GitHub keeps this many locations of a result. */
const MOST_RELATED = 100;

export function sarifReport(report: Report, version: string): string {
  const writer = new SarifWriter(report);
  const results = [...report.misuses.map((misuse) => writer.misuse(misuse)), ...listedItems(report).map((item) => writer.item(item))];
  const run = {
    tool: { driver: { name: 'gettextify', version, rules: writer.rules() } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: writer.notifications() }],
    results,
    properties: { summary: summaryOf(report) },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

class SarifWriter {
  private readonly report: Report;
  private readonly fromTop: (file: string) => string;
  private readonly supportOf: (edits: readonly FileEdit[]) => Support[];
  private readonly kinds = new Map<string, Kind>();

  constructor(report: Report) {
    this.report = report;
    this.fromTop = repositoryPaths(report.scan.root);
    this.supportOf = supportFinder(report.scan);
  }

  misuse({ id, kind, message, code: call, location }: ReportedMisuse): object {
    const ruleId = `misuse/${kind}`;
    this.kinds.set(ruleId, MISUSE_KINDS[kind]);
    return {
      ruleId,
      level: 'error',
      message: messageOf(visible(`${capitalised(message)}: ${shortened(call, 200)}`), `${prose(capitalised(message))}: ${code(call)}`),
      locations: [this.location(location)],
      partialFingerprints: { [FINGERPRINT]: id },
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
      message: messageOf([sentenceOf(item), ...change.notes.map(visible)].join(' '), [sentenceOf(item, code, prose), ...change.notes.map(prose)].join(' ')),
      locations: [this.location(item.location)],
      relatedLocations: related.slice(0, MOST_RELATED).map(({ place, text }, id) => ({ id, ...this.location(place), message: messageOf(text) })),
      partialFingerprints: { [FINGERPRINT]: item.id },
      fixes: state === 'held' ? undefined : [this.fix(item)],
      properties: { level },
    };
  }

  /** Those of the results written so far. */
  rules(): object[] {
    return [...this.kinds].sort(([a], [b]) => compareText(a, b)).map(([id, { title, help }]) => ({
      id, shortDescription: { text: title }, fullDescription: { text: help }, help: { text: help }, properties: { tags: ['i18n'] },
    }));
  }

  notifications(): object[] {
    return [
      { level: 'note', message: messageOf([headline(this.report), ...coverageOf(this.report)].join('\n')) },
      ...this.report.scan.failed.map(({ file, line, message }) => ({
        level: 'warning',
        message: messageOf(visible(`Not analysed: ${message}`)),
        locations: [{ physicalLocation: { artifactLocation: this.artifact(file), region: line ? { startLine: line } : undefined } }],
      })),
    ];
  }

  /** A fix stands alone, so it brings the imports that it needs. */
  private fix(item: Item): object {
    const edits = this.report.scan.editsOf(item);
    const supports = this.supportOf(edits);
    const missing = [...new Set(supports.flatMap(({ files }) => files.map(({ file }) => this.fromTop(file))))];
    const action = item.entries.length > 0 ? 'Mark for translation.' : 'Add the start-up code.';
    return {
      description: messageOf(missing.length > 0 ? `${action} "gettextify apply" also writes ${visible(missing.join(', '))}.` : action),
      artifactChanges: replacementsByFile(this.report.scan.sources, [...supports.flatMap((support) => support.edits), ...edits]).map(({ source, replacements }) => ({
        artifactLocation: this.artifact(source.file),
        replacements: replacements.map((replacement) => ({ deletedRegion: region(source, replacement), insertedContent: { text: replacement.text } })),
      })),
    };
  }

  private location(location: Location): object {
    return { physicalLocation: { artifactLocation: this.artifact(location.file), region: region(sourceOf(this.report, location.file), location) } };
  }

  private artifact(file: string): object {
    return { uri: encodePath(this.fromTop(file)), uriBaseId: '%SRCROOT%' };
  }
}

/** Most changes of a file need the same imports, so each set is worked out once. */
function supportFinder(scan: ScanResult): (edits: readonly FileEdit[]) => Support[] {
  const programs = [...scan.languages.values()].map((language) => ({ language, program: programOf(scan, language) }));
  const known = new Map<string, Support[]>();
  return (edits) => {
    const needs = [...groupBy(edits, ({ file }) => file)].map(([file, own]) => ({ file, names: [...new Set(own.flatMap((edit) => edit.needs ?? []))].sort() }));
    const key = JSON.stringify(needs);
    const supports = known.get(key) ?? programs
      .filter(({ language }) => scan.facts.get(needs[0].file)?.language === language.name)
      .map(({ language, program }) => language.support(new Map(needs.map(({ file, names }) => [file, new Set(names)])), program));
    known.set(key, supports);
    return supports;
  };
}

function region(source: Source, range: Range): object {
  const { line, column, endLine, endColumn } = regionOf(source, range);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** SARIF reads braces as arguments and `[a](b)` as a link. GitHub posts the plain text in comments, where a word joiner keeps `@name` from notifying. */
function messageOf(text: string, markdown?: string): object {
  const doubled = (value: string): string => value.replace(/[{}]/g, '$&$&');
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: doubled(unlinked.replace(/(?<!\w)@(?=\w)/g, '@\u2060')), markdown: markdown && doubled(markdown) };
}
