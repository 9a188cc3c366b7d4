// Checks the result of editing one file, and finds the changes to blame when it fails.
import { messageOf } from '../base/errors.ts';
import { encodeLike } from '../workspace/encoding.ts';
import type { Source } from '../workspace/source.ts';
import { applyEdits, distinct, type Edit } from './edit.ts';

export type Checked = { bytes: Buffer } | { fault: string };

export class FileCheck {
  readonly source: Source;
  private readonly faultOf: (edited: string) => string | undefined;
  private last?: { text: string; result: Checked };

  constructor(source: Source, faultOf: (edited: string) => string | undefined) {
    this.source = source;
    this.faultOf = faultOf;
  }

  run(edits: readonly Edit[]): Checked {
    let text: string;
    try {
      text = applyEdits(this.source.text, edits);
    } catch (error) {
      return { fault: `it collides with another change (${messageOf(error)})` };
    }
    if (losesAnEdit(this.source.text, edits))
      return { fault: 'it collides with another change, which rewrites the same code' };
    // Parsing is the costly part, and most files are the same in each round of planning.
    if (this.last?.text !== text) this.last = { text, result: this.checkText(text) };
    return this.last.result;
  }

  /**
   * The owners whose edits have to go for the rest to pass, found by halving. Call it when all of them together fail.
   */
  culprits<Owner>(imports: readonly Edit[], shares: ReadonlyMap<Owner, readonly Edit[]>): Map<Owner, string> {
    const bare = this.run(imports);
    if ('fault' in bare) return new Map([...shares.keys()].map((owner) => [owner, bare.fault]));
    const faults = new Map<Owner, string>();
    let sound = imports;
    const admit = (owners: Owner[]): void => {
      const edits = [...sound, ...owners.flatMap((owner) => shares.get(owner) ?? [])];
      const result = this.run(edits);
      if ('bytes' in result) sound = edits;
      else if (owners.length === 1) faults.set(owners[0], result.fault);
      else {
        admit(owners.slice(0, owners.length >> 1));
        admit(owners.slice(owners.length >> 1));
      }
    };
    admit([...shares.keys()]);
    return faults;
  }

  private checkText(text: string): Checked {
    try {
      // This throws if the file's encoding lacks one of the characters.
      const bytes = encodeLike(this.source, text);
      const fault = this.faultOf(text);
      return fault ? { fault } : { bytes };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }
}

/** An edit inside code that another edit replaces would vanish without a word. Each is tagged, and must show up. */
function losesAnEdit(text: string, edits: readonly Edit[]): boolean {
  const tagged = distinct(edits).map((edit, index) => ({ ...edit, parts: [`\uFFFF\0${index}\0`, ...edit.parts] }));
  return new Set(applyEdits(text, tagged).match(/\uFFFF\0\d+\0/g)).size < tagged.length;
}
