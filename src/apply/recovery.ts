// How the commands that write deal with interruptions.
import { setImmediate } from 'node:timers/promises';
import type { Project } from '../config/config.ts';
import { counted, visible } from '../base/words.ts';
import { recoverUnfinishedWrite, RESCUE_FOLDER, type Rollback } from '../workspace/undo.ts';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal has ended the command, with every source as it was. */
export class Interruption extends Error {
  override name = 'Interruption';
}

/** Lets a write finish in spite of Ctrl-C. It is the last and shortest step, and half of it is of no use to anyone. */
export async function uninterrupted<Result>(write: () => Result): Promise<Result> {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    return write();
  } finally {
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

/** Rolls back a write that was cut short, and says so. Call it before a scan, which would see half of that write. */
export function recover(project: Project): void {
  const rollback = recoverUnfinishedWrite(project);
  if (!rollback) return;
  console.error(
    `warning: an interrupted write was rolled back: ${counted(rollback.restored.length, 'file')} restored, ${rollback.removed.length} removed`,
  );
  warnOfEdited(rollback);
}

export function warnOfEdited({ edited }: Rollback): void {
  for (const file of edited)
    console.error(
      visible(`warning: ${file} was edited since, so it stays as it is; any earlier content is in ${RESCUE_FOLDER}`),
    );
}
