export interface Trials<Unit> {
  /** Undefined once no more trials are allowed. */
  passes(units: readonly Unit[]): Promise<boolean | undefined>;
  /** The last trial failed, and it was `kept` with this one unit added. */
  blame(unit: Unit, kept: readonly Unit[]): Promise<void>;
}

export interface Sorted<Unit> {
  /** They have passed together, if there are any. */
  kept: Unit[];
  /** The trials ran out before these had theirs. */
  untried: Unit[];
}

/** Halves its way to the units at fault. Of two that fail only together, it blames the later. */
export async function bisect<Unit>(units: readonly Unit[], trials: Trials<Unit>): Promise<Sorted<Unit>> {
  const sorted: Sorted<Unit> = { kept: [], untried: [] };
  /** Resolves to whether the group was kept whole. */
  const admit = async (group: readonly Unit[], mustFail: boolean): Promise<boolean> => {
    // No unit is blamed by inference alone.
    const hasPassed = mustFail && group.length > 1 ? false : await trials.passes([...sorted.kept, ...group]);
    if (hasPassed === undefined) sorted.untried = [...sorted.untried, ...group];
    else if (hasPassed) sorted.kept = [...sorted.kept, ...group];
    else if (group.length === 1) await trials.blame(group[0], sorted.kept);
    else {
      const isFirstHalfKept = await admit(group.slice(0, group.length >> 1), false);
      await admit(group.slice(group.length >> 1), isFirstHalfKept);
    }
    return hasPassed === true;
  };
  if (units.length > 0) await admit(units, false);
  return sorted;
}
