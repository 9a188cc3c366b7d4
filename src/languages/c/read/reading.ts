// What the readers of statements, expressions and types share while they outline one file.
import type { Range } from '../../../base/location.ts';
import type { Literal, Struct, Type } from '../outline.ts';
import type { Mask } from './mask.ts';

/** Linking recurses as deeply as reading does, so one limit here protects both. */
export const DEEPEST_NESTING = 400;

const names = new Map<string, string>();

export class Reading {
  readonly file: string;
  readonly mask: Mask;
  readonly isCpp: boolean;
  readonly structs: Struct[] = [];
  readonly aliases: [string, Type][] = [];
  readonly debugRanges: Range[] = [];
  /** The loops, labels and tests for null of the functions that are being read. */
  readonly loops: Range[] = [];
  readonly labels: number[] = [];
  readonly complaints: (Range & { name: string })[] = [];
  /** Where code did not parse. */
  readonly unread: Range[] = [];
  /** The literals that are not for the compiler alone, by their start. */
  readonly literals = new Map<number, Literal>();
  /** The real offsets of the braces of K&R definitions. */
  movedBraces = new Map<number, number>();
  /** Where a macro's body has a parameter in place of a list of arguments. The mask makes it a member there. */
  readonly argumentLists = new Set<number>();
  private depth = 0;

  constructor(file: string, mask: Mask, isCpp: boolean) {
    this.file = file;
    this.mask = mask;
    this.isCpp = isCpp;
  }

  textOf({ start, end }: Range): string {
    return this.mask.source.slice(start, end);
  }

  /** One string for each name, so that it is hashed once and compared by identity. */
  nameOf(range: Range): string {
    const slice = this.textOf(range);
    const name = names.get(slice);
    if (name === undefined) names.set(slice, slice);
    return name ?? slice;
  }

  enter({ start }: Range): void {
    if (++this.depth > DEEPEST_NESTING) throw this.mask.errorAt(start, `is nested more than ${DEEPEST_NESTING} deep`);
  }

  leave(): void {
    this.depth--;
  }
}
