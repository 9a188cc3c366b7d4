// The score reads sources with code of its own, so that a fault in gettextify cannot hide itself.
import type { Markers } from './projects.ts';

/** Every literal text of a file, by whether a marker holds it. */
export interface Texts {
  bare: string[];
  marked: string[];
}

export interface Syntax {
  files: RegExp;
  encoding: BufferEncoding;
  /** The file as it might have been before it was internationalised. */
  strip(source: string, file: string, markers: Markers): string;
  /** Throws if the file does not parse. */
  texts(source: string, file: string): Texts;
}
