import type { FileFacts, LanguageName } from '../flow/facts.ts';
import type { Language, Project } from '../languages/language.ts';
import type { SkippedFile } from '../workspace/find.ts';
import type { Source } from '../workspace/source.ts';
import type { Change, Choice, Misuse } from './change.ts';
import type { FileEdit } from './edit.ts';

/** A file that could not be read or parsed. It is left alone. */
export interface FailedFile {
  file: string;
  line?: number;
  message: string;
}

export interface ScanResult extends Project {
  /** Sorted by file and offset. Decisions play no part in them. */
  changes: Change[];
  misuses: Misuse[];
  /** How many texts have a marker already. */
  markedCount: number;
  skipped: SkippedFile[];
  failed: FailedFile[];
  sources: ReadonlyMap<string, Source>;
  facts: ReadonlyMap<string, FileFacts>;
  languages: ReadonlyMap<LanguageName, Language>;
  /** The edits of one change, without the imports that they need. A held change has none. */
  editsOf(choice: Choice): FileEdit[];
}
