import { counted, visible } from '../../base/words.ts';
import { uninterrupted, warnOfEdited } from '../../apply/recovery.ts';
import { undoLastWrite } from '../../workspace/undo.ts';
import type { Invocation } from '../command.ts';

export async function run({ project }: Invocation): Promise<number> {
  const rollback = await uninterrupted(() => undoLastWrite(project));
  warnOfEdited(rollback);
  console.log(`Restored ${counted(rollback.restored.length, 'file')}.`);
  if (rollback.removed.length > 0) console.log(visible(`Removed ${rollback.removed.join(', ')}.`));
  return 0;
}
