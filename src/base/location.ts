/** Offsets into the decoded source, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

/**
 * A range of a file. `file` is relative to the project's root, with forward slashes; lines and columns count from 1.
 */
export interface Location extends Range {
  file: string;
  line: number;
  column: number;
}
