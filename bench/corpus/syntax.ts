// The score reads sources with code of its own, so that a fault in gettextify cannot hide itself.
import type { Markers } from './projects.ts';

export interface Literal {
  text: string;
  start: number;
  end: number;
  /** A marker holds it. */
  isMarked: boolean;
}

export interface Syntax {
  files: RegExp;
  encoding: BufferEncoding;
  /** The file as it might have been before it was internationalised. */
  strip(source: string, file: string, markers: Markers): string;
  /** In the order of the source. Throws if the file does not parse. */
  literals(source: string, file: string, markers?: Markers): Literal[];
}
