// What the program's code does to the texts of its builder files: it may replace one, or read one back and compare it.
import path from 'node:path';
import { addToGroup, groupBy } from '../../../base/groups.ts';
import { anyOf } from '../../../base/regexps.ts';
import type { Hazard, Text } from '../../../flow/facts.ts';
import { languageOf } from '../../../sources/kinds.ts';
import { locate, type Source } from '../../../workspace/source.ts';
import type { Form, Holder } from '../forms.ts';
import { accessesIn, type Access } from './accesses.ts';

const LITERAL = String.raw`["']((?:[^"'\\\n]|\\.){1,200})["']`;
const COMPARER = String.raw`\b\w*(?:cmp0?|str_equal|str_has_(?:prefix|suffix)|strstr|collate)\s*\(`;
const COMPARISON = anyOf(
  [
    `${COMPARER}[^;"'{}]{0,200}${LITERAL}`,
    String.raw`(?:[=!]==?|\bcase)\s*${LITERAL}`,
    String.raw`${LITERAL}\s*[=!]=`,
  ].map((pattern) => new RegExp(pattern)),
  'g',
);
/** The accessors that reach each property. A label's text has several. */
const ACCESSORS: Record<string, string[]> = {
  label: ['label', 'text', 'markup'],
  text: ['text', 'markup'],
  item: ['active-text', 'string', 'model'],
  'tooltip-text': ['tooltip-text', 'tooltip-markup'],
  'tooltip-markup': ['tooltip-text', 'tooltip-markup'],
};

export class Code {
  private readonly sources: ReadonlyMap<string, Source>;
  private readonly code: Source[];
  private readonly accesses: Access[];
  private readonly byName = new Map<string, Access[]>();
  private readonly comparisons = new Map<string, { file: string; start: number }[]>();

  constructor(sources: ReadonlyMap<string, Source>) {
    this.sources = sources;
    this.code = [...sources.values()].filter(({ file }) => /^(c|js)$/.test(languageOf(file) ?? ''));
    this.accesses = this.code.flatMap(accessesIn);
    for (const access of this.accesses)
      for (const name of new Set([...access.ids, access.within])) addToGroup(this.byName, name, access);
    const readers = new Set(this.accesses.filter(({ kind }) => kind === 'get').map(({ file }) => file));
    for (const { file, text } of readers.size > 0 ? this.code : []) {
      for (const match of text.matchAll(COMPARISON))
        addToGroup(this.comparisons, match[1] ?? match[2] ?? match[3], { file, start: match.index });
    }
  }

  /** Lowers or holds the texts of one file, in place. */
  judge(file: string, texts: readonly Text<Form>[]): void {
    const name = path.posix.basename(file).replace(/\.in$/, '');
    const loaders = this.code.filter((source) => source.file === file || source.text.includes(name));
    // Ids repeat between files, so only the code that loads this one can be taken to replace its texts.
    const isLoader = (access: Access): boolean =>
      loaders.length === 0 || loaders.some((one) => one.file === access.file);

    for (const group of groupBy(texts, (text) => text.table?.start ?? text).values()) {
      const { holder } = group[0].form;
      const hazard = this.hazardTo(group, holder);
      const setter = this.accessesTo(holder, holder.ids, 'set').find((one) => one.isAtStart && isLoader(one));
      for (const text of group) {
        if (hazard) text.hazards = [hazard];
        if (setter && text.verdict) {
          const reason = `is a placeholder that ${this.describe(setter)} replaces`;
          text.verdict = { ...text.verdict, level: 'doubtful', reason };
        }
      }
    }
  }

  /** The rows of a list are all held or none is. */
  private hazardTo(texts: readonly Text<Form>[], holder: Holder): Hazard | undefined {
    const [own] = this.accessesTo(holder, [...holder.ids, ...holder.handlers], 'get');
    const name = holder.ids[0] ?? holder.handlers[0] ?? holder.property;
    const compared = texts.flatMap(({ message }) => this.comparisons.get(message) ?? []);
    for (const { file, start } of compared) {
      const reader = own ?? this.accesses.find((one) => one.file === file && reaches(one, holder, 'get'));
      if (reader) return { file, start, name, reason: `is read back by ${this.describe(reader)}, and compared` };
    }
    // The chosen row of a list is a value: it is saved, parsed or looked up as often as it is shown.
    if (own && holder.property === 'item' && own.property !== 'model')
      return { file: own.file, start: own.start, name, reason: `is read back as a value by ${own.name}` };
    return undefined;
  }

  private accessesTo(holder: Holder, names: readonly string[], kind: Access['kind']): Access[] {
    return names.flatMap((name) => this.byName.get(name) ?? []).filter((access) => reaches(access, holder, kind));
  }

  private describe({ name, file, start }: Access): string {
    return `${name} at ${file}:${locate(this.sources.get(file) as Source, { start, end: start }).line}`;
  }
}

function reaches(access: Access, { property }: Holder, kind: Access['kind']): boolean {
  const accessors = Object.hasOwn(ACCESSORS, property) ? ACCESSORS[property] : [property];
  return access.kind === kind && accessors.includes(access.property);
}
