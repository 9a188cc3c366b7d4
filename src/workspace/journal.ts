// The record of one write: all that is needed to take it back.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import { attempt, readIfPresent } from './files.ts';
import { replaceStateFile, STATE_FOLDER } from './state-folder.ts';

const JOURNAL_VERSION = 1;

/** While a journal has this name, the project has to return to the state before it. */
export const UNFINISHED = 'unfinished-write.json';
/** A write is complete once its journal is renamed to this. */
export const FINISHED = 'last-write.json';

export interface JournalFile {
  file: string;
  /** The bytes before the write, in base64. Absent for a file that the write created. */
  before?: string;
  /** The SHA-256 of the bytes that were written. */
  after: string;
}

export interface Journal {
  files: JournalFile[];
  /** The folders that the write created, outermost first. */
  folders: string[];
}

export function hashOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function saveJournal(root: string, journal: Journal): void {
  replaceStateFile(root, UNFINISHED, JSON.stringify({ version: JOURNAL_VERSION, ...journal }), { flush: true });
}

export function readJournal(root: string, name: string): Journal | undefined {
  const shown = `${STATE_FOLDER}/${name}`;
  const bytes = attempt(`read ${shown}`, () => readIfPresent(path.join(root, shown)));
  if (!bytes) return undefined;
  const stored = parse(bytes.toString());
  if (typeof stored?.version === 'number' && stored.version > JOURNAL_VERSION) {
    throw new UserError(
      `${shown} has format version ${stored.version}, and this gettextify reads version ${JOURNAL_VERSION}. Upgrade gettextify.`,
    );
  }
  const { files, folders } = stored ?? {};
  if (
    stored?.version !== JOURNAL_VERSION ||
    !Array.isArray(files) ||
    !files.every(isJournalFile) ||
    !Array.isArray(folders) ||
    !folders.every(isInProject)
  ) {
    throw new UserError(`${shown} is damaged, so its write cannot be taken back. Check the sources, then delete it.`);
  }
  return { files, folders };
}

export function isInProject(file: unknown): boolean {
  return (
    typeof file === 'string' &&
    file !== '' &&
    !path.isAbsolute(file) &&
    !path.normalize(file).split(path.sep).includes('..')
  );
}

function isJournalFile(value: Partial<JournalFile> | null): boolean {
  return (
    isInProject(value?.file) &&
    typeof value?.after === 'string' &&
    ['string', 'undefined'].includes(typeof value.before)
  );
}

function parse(text: string): (Partial<Journal> & { version?: unknown }) | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
