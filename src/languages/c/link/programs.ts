// A tree may hold several programs, each with a function of the same name, as a helper tool has its stub of a logger.
import type { CFacts } from '../outline.ts';
import type { Declared } from './symbols.ts';

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

export class Programs {
  private readonly mains: Set<string>;
  private readonly homes: string[];
  private readonly mainsByFolder = new Map<string, number>();

  constructor(files: readonly CFacts[]) {
    const withMain = files.filter(({ detail }) =>
      detail.statements.some((item) => item.kind === 'routine' && item.name === 'main' && item.body && !item.owner),
    );
    this.mains = new Set(withMain.map(({ file }) => file));
    for (const folder of [...this.mains].map(folderOf))
      this.mainsByFolder.set(folder, (this.mainsByFolder.get(folder) ?? 0) + 1);
    this.homes = [...this.mainsByFolder.keys()];
  }

  /** Leaves out the definitions that cannot be linked with `caller`, as long as one of that signature remains. */
  linkedWith(declared: readonly Declared[], caller: string): readonly Declared[] {
    if (declared.length < 2 || declared.filter(({ routine }) => routine.body).length < 2) return declared;
    return declared.filter((one) => {
      const distance = one.routine.body ? this.distance(one.file, caller) : 0;
      return !declared.some((other) => isRival(one, other) && this.distance(other.file, caller) < distance);
    });
  }

  private distance(file: string, caller: string): number {
    if (file === caller) return 0;
    if (this.mains.has(file) && this.mains.has(caller)) return 4;
    const isOfAnother = this.homes.some((home) => file.startsWith(home) && !caller.startsWith(home));
    if (isOfAnother) return 3;
    // Where programs share a folder, what stands beside a tool's `main` is that tool's alone.
    const isOfTool = this.mains.has(file) && !/(^|\/)main\.\w+$/.test(file);
    return isOfTool && this.mainsByFolder.get(folderOf(file)) !== 1 ? 2 : 1;
  }
}

function isRival(one: Declared, other: Declared): boolean {
  const [own, others] = [one.routine.parameters, other.routine.parameters];
  if (!other.routine.body || one.owner !== other.owner) return false;
  const isOverloaded = one.facts.detail.isCpp || other.facts.detail.isCpp;
  const spell = ({ type }: (typeof own)[number]): string => `${type.name} ${type.of?.[0]?.name}`;
  return !isOverloaded || own.map(spell).join() === others.map(spell).join();
}
