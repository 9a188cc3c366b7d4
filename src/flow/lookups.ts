// Chooses the uses of a stored text that become `_(use)`.
import type { End } from './ends.ts';
import type { Flow, SpotInFile } from './flow.ts';
import type { Node } from './graph.ts';
import { SETUP_TIME } from './facts.ts';

export interface Lookups {
  spots: SpotInFile[];
  /** Displays that the text reaches with no safe place for a lookup on the way. */
  missed: End[];
}

export interface LookupOptions {
  /** The lookups that other texts need, which this one shares if it passes them. */
  chosen: ReadonlySet<Node>;
  /** Nodes that pass their value to a lookup, and so must not translate it themselves. */
  feeders: ReadonlySet<Node>;
  /** True for a place that serves all the program's texts, as a generic component does. No lookup goes there. */
  isGeneric(node: Node): boolean;
  /** Translate only at the display itself, because the value may be data where the graph does not show it. */
  late: boolean;
}

/**
 * Takes, on each way from the texts to a display, the first expression past which the value is only shown.
 * The first is best: the fewest other values, such as a user's own data, have joined it there.
 */
export function findLookups(flow: Flow, texts: readonly Node[], options: LookupOptions): Lookups {
  const lookups: Lookups = { spots: [], missed: [] };
  const reached = new Set(texts);
  for (const node of reached) {
    const display = flow.routeToDisplay(node);
    if (!display || flow.route(node, 'translated')?.distance === 0) continue;
    // A log is no display, though it may end at one.
    if (flow.route(node, 'log')?.distance === 0 && !flow.isShownAt(node) && !flow.route(node, 'named-display'))
      continue;
    const spot = flow.spotAt(node);
    if (spot && options.isGeneric(node)) {
      lookups.missed.push(display.end);
      continue;
    }
    if (spot && canTranslateAt(flow, spot, options)) {
      lookups.spots.push(spot);
      continue;
    }
    if (display.distance === 0) lookups.missed.push(display.end);
    flow.graph.derivations.forEach(node, (whole) => {
      const route = flow.routeToDisplay(whole);
      if (route) lookups.missed.push(route.end);
    });
    flow.graph.flows.forEach(node, (next) => reached.add(next));
  }
  return lookups;
}

function canTranslateAt(
  flow: Flow,
  { node, spot, facts }: SpotInFile,
  { chosen, feeders, late }: LookupOptions,
): boolean {
  if (flow.logicFrom(node, facts) || flow.route(node, 'translated') || feeders.has(node)) return false;
  if (flow.isStoredAtLoad(node, facts, spot.owner)) return false;
  if (flow.runsAtLoad(facts, spot.owner) && !flow.route(node, 'display')) return false;
  const isLast = !flow.graph.flows.leaves(node) || flow.isShownAt(node);
  if (isLast || chosen.has(node)) return true;
  if (late || (spot.owner === SETUP_TIME && flow.isKept(node))) return false;
  if (!flow.isAtRisk(node)) return true;
  // Further on, as in a generic component, the user's data would be looked up. That is worse than what unseen code may
  // do.
  return (
    !flow.route(node, 'named-data') &&
    !flow.route(node, 'inspected') &&
    !flow.isForeign(node) &&
    flow.meetsForeign(node)
  );
}
