// What a C or C++ library does with a string. The patterns are those of the configuration; `.name` is a method.
import type { Library } from '../knowledge.ts';

/** A function that copies text somewhere. Arguments count from 1. */
export interface Writer {
  /** The argument that is written. */
  text: number;
  /** The text is a printf format, and the arguments after it are written too. */
  isFormat?: boolean;
  /** The argument is one character, which may be taken from a text. */
  isCharacter?: boolean;
  /** The `FILE *` or stream that receives it. */
  stream?: number;
  descriptor?: number;
  /** The memory that receives it. With none of the three, the text is shown. */
  buffer?: number;
  /** The size of the buffer. */
  size?: number;
  /** The buffer is allocated to fit. */
  grows?: boolean;
  /** The arguments that say how many bytes to read. */
  count?: number[];
  /** Reading stops at a NUL, whatever the count. */
  stops?: boolean;
}

export interface CLibrary extends Library {
  /** For a library whose names are common words: it counts only in a program that includes such a header. */
  header?: RegExp;
  /** Returns a new string made of these arguments. */
  builds?: readonly string[];
  /** Reads a string, and works as well on its translation. */
  ignores?: readonly string[];
  frees?: readonly string[];
  /** The argument that is a printf format. */
  formats?: readonly string[];
  /** The argument from which names of properties alternate with their values. */
  properties?: Readonly<Record<string, number>>;
  writers?: Readonly<Record<string, Writer>>;
  /**
   * The fields of a struct, in order. The library translates those with `!`, shows those with `?`, and takes the rest
   * as data.
   */
  structs?: Readonly<Record<string, string>>;
}

/** Splits a block of patterns at white space. */
export function patterns(block: string): string[] {
  return block.trim().split(/\s+/);
}

/** Gives each of several names the same description. */
export function alike<Description>(names: string, description: Description): Record<string, Description> {
  return Object.fromEntries(patterns(names).map((name) => [name, description]));
}
