// The order and the spacing that a project keeps among its imports, learnt from the imports that it has.
import { isBuiltin } from 'node:module';
import type { Project } from '../../../config/config.ts';
import { packageOf } from '../../../config/packages.ts';
import type { JsFacts } from '../forms.ts';
import type { ImportLine } from '../spelling.ts';

/** In the order that linters ask for by default. */
const KINDS = ['builtin', 'package', 'alias', 'parent', 'sibling', 'type'] as const;
type Kind = (typeof KINDS)[number];
type Compare = (a: string, b: string) => number;

export interface Placement {
  /** The import that the new one follows, or with `isBefore` precedes. */
  anchor: ImportLine;
  isBefore: boolean;
  gapBefore: boolean;
  gapAfter: boolean;
}

const byCode: Compare = (a, b) => (a < b ? -1 : Number(a > b));
const caseless: Compare = (a, b) => byCode(a.toLowerCase(), b.toLowerCase());
const byPath: Compare = (a, b) => caseless(a.replaceAll('/', '\0'), b.replaceAll('/', '\0'));
const translatorFirst: Compare = (a, b) => Number(b === '_') - Number(a === '_') || byCode(a, b);

/** Counts the cases for and against each of several habits. */
class Votes {
  private readonly counts = new Map<string, [against: number, inFavour: number]>();

  add(habit: string, holds: boolean): void {
    const count = this.counts.get(habit) ?? [0, 0];
    count[Number(holds)]++;
    this.counts.set(habit, count);
  }

  /** Undefined with too few cases to tell. */
  holds(habit: string, share = 0.5, fewest = 1): boolean | undefined {
    const [against, inFavour] = this.counts.get(habit) ?? [0, 0];
    return against + inFavour < fewest ? undefined : inFavour > share * (against + inFavour);
  }
}

export class ImportStyle {
  private readonly votes = new Votes();
  private readonly hasSorter: boolean;
  private readonly areTypesApart: boolean;

  /** `hasSorter` settles what too few imports leave open. */
  constructor(files: readonly JsFacts[], hasSorter: boolean) {
    this.hasSorter = hasSorter;
    const blocks = files.map(({ detail }) => (detail.layout.imports ?? []).filter(({ isBare }) => !isBare));
    for (const block of blocks.filter((lines) => new Set(lines.map(({ isType }) => isType)).size > 1)) {
      const turns = block.filter((line, index) => index > 0 && line.isType !== block[index - 1].isType);
      this.votes.add('types first', turns.length === 1 && block[0].isType);
      this.votes.add('types last', turns.length === 1 && !block[0].isType);
    }
    this.areTypesApart = ['types first', 'types last'].some((habit) => this.votes.holds(habit, 0.9, 3));
    for (const block of blocks) this.learn(block);
  }

  /** The order of the names between braces. */
  get compareNames(): Compare {
    if (this.votes.holds('names caseless', 0.95, 3)) return caseless;
    if (this.votes.holds('names by code', 0.95, 3)) return byCode;
    return this.hasSorter ? caseless : translatorFirst;
  }

  get sortsNames(): boolean {
    return this.compareNames !== translatorFirst;
  }

  inOrder(specifiers: Iterable<string>): string[] {
    return (this.votes.holds('sorted', 0.8) ?? this.hasSorter) ? [...specifiers].sort(byPath) : [...specifiers];
  }

  /** Undefined if the file has no import to go by. */
  place(specifier: string, block: readonly ImportLine[]): Placement | undefined {
    const lines = block.filter(({ isBare }) => !isBare);
    if (lines.length === 0) return block.length > 0 ? beside(block[block.length - 1], false) : undefined;
    const kind = kindOf(specifier);
    const alike = lines.filter((line) => this.kindOf(line) === kind);
    if (alike.length > 0) {
      const isSorted = this.votes.holds(`${kind} sorted`, 0.8, 3) ?? this.votes.holds('sorted', 0.8) ?? this.hasSorter;
      const next = isSorted ? alike.find((line) => byPath(line.specifier, specifier) > 0) : undefined;
      return next ? beside(next, true) : beside(alike[alike.length - 1], false);
    }
    const previous = lines.findLast((line) => this.precedes(this.kindOf(line), kind));
    const next = previous ? block[block.indexOf(previous) + 1] : lines[0];
    const gapAfter = next !== undefined && !next.isBare && this.isApart(kind, this.kindOf(next));
    if (!previous) return { ...beside(next, true), gapAfter };
    const gapBefore = this.isApart(this.kindOf(previous), kind);
    // The blank line that is there already may belong before the new import.
    if (next?.hasGap && !next.isBare && gapBefore && !gapAfter) return beside(next, true);
    return { ...beside(previous, false), gapBefore, gapAfter: gapAfter && !next.hasGap };
  }

  private learn(block: readonly ImportLine[]): void {
    const kinds = block.map((line) => this.kindOf(line));
    const order = [...new Set(kinds)];
    for (const one of order)
      for (const other of order) this.votes.add(`${one} before ${other}`, order.indexOf(one) < order.indexOf(other));
    block.forEach((line, index) => {
      const names = line.names.map(({ name }) => name);
      const isInOrder = (compare: Compare): boolean =>
        names.every((name, at) => at === 0 || compare(names[at - 1], name) <= 0);
      if (names.length > 1) {
        this.votes.add('names caseless', isInOrder(caseless));
        this.votes.add('names by code', isInOrder(byCode));
      }
      if (index === 0) return;
      const [before, kind] = [kinds[index - 1], kinds[index]];
      if (before !== kind) this.votes.add(`${before} apart from ${kind}`, line.hasGap);
      if (!areKin(before, kind)) this.votes.add('apart', line.hasGap);
      if (before !== kind || line.hasGap) return;
      for (const habit of ['sorted', `${kind} sorted`])
        this.votes.add(habit, byPath(block[index - 1].specifier, line.specifier) <= 0);
    });
  }

  private kindOf({ specifier, isType }: ImportLine): Kind {
    return isType && this.areTypesApart ? 'type' : kindOf(specifier);
  }

  private precedes(one: Kind, other: Kind): boolean {
    return this.votes.holds(`${one} before ${other}`) ?? KINDS.indexOf(one) < KINDS.indexOf(other);
  }

  private isApart(one: Kind, other: Kind): boolean {
    return (
      this.votes.holds(`${one} apart from ${other}`) ?? (!areKin(one, other) && this.votes.holds('apart') === true)
    );
  }
}

function beside(anchor: ImportLine, isBefore: boolean): Placement {
  return { anchor, isBefore, gapBefore: false, gapAfter: false };
}

function kindOf(specifier: string): Kind {
  if (specifier.startsWith('.')) return specifier.startsWith('..') ? 'parent' : 'sibling';
  if (/^([@~]\/|[#$]|@?(src|app)\/)/.test(specifier)) return 'alias';
  return isBuiltin(specifier) ? 'builtin' : 'package';
}

/** Kinds that many projects keep in one group. */
function areKin(one: Kind, other: Kind): boolean {
  const family = (kind: Kind): string => ({ builtin: 'package', parent: 'sibling' })[kind as string] ?? kind;
  return family(one) === family(other);
}

export function sortsImports(project: Project): boolean {
  const { dependencies } = packageOf(project, 'package.json');
  return dependencies.some((name) =>
    /^@biomejs\/biome$|sort-imports|import-sort|organize-imports|perfectionist/.test(name),
  );
}

/** A file that does not show how it spaces its braces follows the others. */
export function settleBraces(files: readonly JsFacts[]): void {
  const layouts = files.map(({ detail }) => detail.layout);
  const countOf = (habit: boolean): number => layouts.filter(({ hasTightBraces }) => hasTightBraces === habit).length;
  const usual = countOf(true) > countOf(false);
  for (const layout of layouts) layout.hasTightBraces ??= usual;
}
