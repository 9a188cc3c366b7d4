import type { Project } from '../../config/config.ts';

/** A formatter that a project may have. Only `start` runs any of the project's code. */
export interface Formatter {
  name: string;
  /** Said whenever it has run. */
  advice?: string;
  /** The absolute folder in which the formatter is set up for a file, if it is. */
  homeOf(project: Project, file: string): string | undefined;
  /** Undefined if the formatter is not installed. */
  start(project: Project, home: string): RunningFormatter | undefined;
}

export interface RunningFormatter {
  /** Undefined for a file that the formatter ignores. Rejects with the formatter's complaint. */
  format(file: string, bytes: Buffer): Promise<Buffer | undefined>;
  stop(): void;
}

/** No file takes a sound formatter this long. */
export const PATIENCE_MS = 120_000;
