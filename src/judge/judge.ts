// How probably a text is for people: by where it goes first, then by its names and its shape.
import type { End } from '../flow/ends.ts';
import type { Shape, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Node } from '../flow/graph.ts';

export interface Verdict {
  level: 'sure' | 'likely' | 'doubtful';
  reason: string;
  /** The end that the reason speaks of. */
  end?: End;
}

// A text is `likely` at 2 points and `doubtful` at 1. Its bias adds to these.
const LIKELY = 2;
const DOUBTFUL = 1;
const SHAPE_POINTS: Record<Shape, number> = { identifier: -2, word: 0, capitals: 0, phrase: 1, title: 1.5, prose: 2 };
const DISPLAY_POINTS = 3;
const NAMED_DISPLAY_POINTS = 2;
/** A shown value that is also data is often a code that happens to be printed. */
const ALSO_DATA_POINTS = -1.5;
const ALSO_LOGGED_POINTS = -1;
/** A lower-case word that is passed into a sentence is as often a name, such as that of a folder. */
const LONE_WORD_IN_SLOT_POINTS = -2;

/** Undefined for a text that is not for people. */
export function judge(
  text: Text,
  node: Node,
  flow: Flow,
  logic: End | undefined,
  isComparedElsewhere: boolean,
): Verdict | undefined {
  // A lookup counts last, or those that one run adds would raise the levels in the next.
  const shown = flow.routeToDisplay(node) ?? flow.route(node, 'translated');
  const display = shown?.end.role === 'named-display' ? undefined : shown;
  let points = SHAPE_POINTS[text.shape] + (text.bias ?? 0);

  if (!shown) {
    if (logic || (flow.route(node, 'log') && !flow.route(node, 'unknown'))) return undefined;
    if (isComparedElsewhere && !text.held) points = Math.min(points, DOUBTFUL);
    if (flow.route(node, 'log')) points += ALSO_LOGGED_POINTS;
    if (
      text.shape !== 'prose' &&
      (['matched', 'inspected', 'named-data'] as const).some((role) => flow.route(node, role))
    )
      points += ALSO_DATA_POINTS;
    const reason =
      text.name && (text.bias ?? 0) > 0
        ? `reads like text, and is called ${text.name}`
        : 'reads like text, but goes where it cannot be followed';
    return verdict(points, reason, flow.route(node, 'unknown')?.end);
  }
  points += display ? DISPLAY_POINTS : NAMED_DISPLAY_POINTS;
  if (logic && text.shape !== 'prose') points += ALSO_DATA_POINTS;
  if (text.shape === 'word' && !text.table && flow.route(node, 'slot')) points += LONE_WORD_IN_SLOT_POINTS;
  if (!display) return verdict(points, `goes to ${shown.end.name}, which by its name shows it`, shown.end);
  const reason = `${display.end.role === 'translated' ? 'is translated by' : 'is shown by'} ${display.end.name}`;
  return points >= DISPLAY_POINTS ? { level: 'sure', reason, end: display.end } : verdict(points, reason, display.end);
}

function verdict(points: number, reason: string, end: End | undefined): Verdict | undefined {
  return points < DOUBTFUL ? undefined : { level: points >= LIKELY ? 'likely' : 'doubtful', reason, end };
}
