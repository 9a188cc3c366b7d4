// Where each text comes out, and what the program's ways of speaking are.
import { anyOf } from '../base/regexps.ts';
import { groupBy } from '../base/groups.ts';
import type { Flow } from '../flow/flow.ts';
import { kindsOfName } from './names/kinds.ts';
import type { Stop, Subject, Ways } from './ways.ts';
import type { Node } from '../flow/graph.ts';

/** `echo` is a value that is only shown inside another message, as a complaint shows its argument. */
export type Outlet = 'widget' | 'terminal' | 'log' | 'exception' | 'echo' | 'unknown';

/** A program with one voice has only its terminal and its log to speak to people. */
export type Voice = 'one voice' | 'another voice' | 'few words';

const TERMINAL = anyOf([
  /^(std::)?(v?[fd]?w?printf|f?put[cs]|putchar|f?write|perror|v?(err|warn)x?|error|g_print(err)?|g_fprintf)\b/,
  /<<$|^console\.|^process\.std/,
]);
/** A program with fewer sentences than this says too little to tell. */
const FEWEST_SENTENCES = 60;
const SHARE_OF_A_WINDOW = 0.1;
const SHARE_OF_A_VOICE = 0.2;

/** The nearest channel that tells readers apart decides. A log on the way to a terminal is no display. */
export function outletOf({ node, facts, main, via, beyond }: Subject, flow: Flow, ways: Ways): Outlet {
  const display = flow.route(node, 'display');
  const outlet = display && (isShownInWidget(node, flow) ? 'widget' : 'terminal');
  if (outlet === 'widget' && display?.distance === 0) return outlet;
  // A script's console is a display only in a command, which speaks through what it calls its log.
  const log = facts.language === 'js' && outlet === 'terminal' ? 'debugging' : 'log';
  if (isFor(main, log) || isFor(via, log) || flow.route(node, 'log')?.distance === 0) return 'log';
  if (isFor(main, 'exceptions') || main?.kind === 'throw' || beyond[0]?.kind === 'throw') return 'exception';
  if (!outlet)
    return flow.route(node, 'log') && !flow.route(node, 'unknown') && !flow.routeToDisplay(node) ? 'log' : 'unknown';
  const stops = ways.stopsAlong(node, 'display');
  if (stops.some((stop) => isFor(stop, log))) return 'unknown';
  return outlet === 'terminal' && stops.some(({ isEchoed }) => isEchoed) ? 'echo' : outlet;
}

/** In a program with a window or with clients, the terminal and the log are for its developers. */
export function voiceOf(sentences: readonly { main?: Stop; outlet: Outlet }[]): Voice {
  if (sentences.length < FEWEST_SENTENCES) return 'few words';
  const inWidgets = sentences.filter(({ outlet }) => outlet === 'widget').length;
  const spoken = sentences.filter(
    ({ main, outlet }) => outlet === 'unknown' && main?.kind === 'argument' && !isFor(main, 'errors'),
  );
  const sizes = [...groupBy(spoken, ({ main }) => main?.channel).values()]
    .map(({ length }) => length)
    .sort((a, b) => b - a);
  const inOwnChannels = sizes.slice(0, 5).reduce((sum, size) => sum + size, 0);
  const hasAnother =
    inWidgets > sentences.length * SHARE_OF_A_WINDOW || inOwnChannels > sentences.length * SHARE_OF_A_VOICE;
  return hasAnother ? 'another voice' : 'one voice';
}

export function isShownInWidget(node: Node, flow: Flow): boolean {
  const display = flow.route(node, 'display');
  return display !== undefined && !TERMINAL.test(display.end.name);
}

function isFor(stop: Stop | undefined, kind: string): boolean {
  return stop?.kind === 'argument' && kindsOfName(stop.owner).includes(kind);
}
