import type { FileFacts } from '../flow/facts.ts';
import type { LanguageName } from '../sources/kinds.ts';
import type { Language } from './language.ts';
import type { Config, Project } from '../config/config.ts';
import type { SkippedFile } from '../sources/find.ts';
import type { Source } from '../workspace/source.ts';
import type { Change, Choice, Misuse } from './change.ts';
import type { FileEdit } from './edit.ts';
import type { FailedFile } from '../base/failure.ts';
import type { Channel, CountedCause } from './channels.ts';

export interface ScanResult extends Project {
  /** Sorted by file and offset. Decisions play no part in them. */
  changes: Change[];
  /** The largest first. */
  channels: Channel[];
  /** What holds texts and can be overruled, the largest first. */
  causes: CountedCause[];
  misuses: Misuse[];
  /** How many texts have a marker already. */
  markedCount: number;
  skipped: SkippedFile[];
  failed: FailedFile[];
  /** Places in files that were read, where something could not be followed. */
  warnings: FailedFile[];
  sources: ReadonlyMap<string, Source>;
  facts: ReadonlyMap<string, FileFacts>;
  languages: ReadonlyMap<LanguageName, Language>;
  /** The edits of one change, without the imports that they need. A held change has none. */
  editsOf(choice: Choice): FileEdit[];
  /** The result under other answers, without reading the files again. */
  rejudge(answers: Pick<Config, 'channels' | 'overrule' | 'neverMark'>): ScanResult;
}
