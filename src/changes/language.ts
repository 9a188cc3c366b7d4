import type { Tweaks } from './change.ts';
import type { Edit, FileEdit } from './edit.ts';
import type { Project } from '../config/config.ts';
import type { FileFacts, Role, Spot, Text } from '../flow/facts.ts';
import type { LanguageName } from '../sources/kinds.ts';
import type { Source } from '../workspace/source.ts';

/** The files of one language that could be read. */
export interface Program<Facts> extends Project {
  files: Facts[];
  sources: ReadonlyMap<string, Source>;
}

/** A change that marks no text, such as the start-up code in `main`. */
export interface Setup {
  file: string;
  start: number;
  level: 'likely' | 'doubtful';
  reason: string;
  /** An edit has a `file` if that is another than the setup's own. */
  edits: (Edit & { file?: string })[];
  /** The files that it edits and that were not scanned, such as those of the build. */
  sources?: Source[];
}

/** What the accepted edits need around them in order to run. */
export interface Support {
  /** Imports and includes. */
  edits: FileEdit[];
  /** Whole files that are not scanned sources, to create or to replace: the runtime, POTFILES.in. */
  files: { file: string; text: string }[];
  /** Files with messages, which POTFILES.in has to name. */
  listed?: string[];
  /** What the user still has to do by hand. */
  advice: string[];
}

/** All that knows a syntax: how to read it, and how to spell an edit in it. */
export interface Language<Form = unknown, Detail = unknown> {
  name: LanguageName;
  /** Throws a SourceError if the file does not parse. It may run in a worker, so it sees no other source file. */
  read(source: Source, project: Project): FileFacts<Form, Detail>;
  /** Completes the facts, in place, with what takes several files to know. */
  link(program: Program<FileFacts<Form, Detail>>): void;
  /** What unseen code probably does with a field of this name. */
  roleOfField(field: string): Role;
  markText(
    text: Text<Form>,
    action: 'translate' | 'defer',
    tweaks: Tweaks,
    facts: FileFacts<Form, Detail>,
    source: Source,
  ): Edit[];
  lookUp(spot: Spot, tweaks: Tweaks, facts: FileFacts<Form, Detail>, source: Source): Edit[];
  /** `hasText` is true for a file that has a marker, or a text that is likely to get one. */
  setups(program: Program<FileFacts<Form, Detail>>, hasText: (file: string) => boolean): Setup[];
  /** `needs` has, for each edited file, the union of its edits' needs. */
  support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<FileFacts<Form, Detail>>): Support;
  /** Why the edited text is not as sound as the original, if it is not. */
  verify(source: Source, edited: string, facts?: FileFacts<Form, Detail>): string | undefined;
}
