// Where each text comes out, and which of those outlets the program speaks to people through.
import { groupBy } from '../base/groups.ts';
import { anyOf } from '../base/regexps.ts';
import type { Flow } from '../flow/flow.ts';
import { kindsOfName, type Kind } from './names.ts';
import type { Stop, Subject, Ways } from './ways.ts';
import type { Node } from '../flow/graph.ts';

/** `echo` is a value that is only shown inside another message, as a complaint shows its argument. */
export type Outlet = 'widget' | 'terminal' | 'log' | 'exception' | 'echo' | 'unknown';

/** How a program speaks to people. With a window or with clients, its terminal and its log are for its developers. */
export type Voice = 'terminal' | 'log' | 'window' | 'clients';

const TERMINAL = anyOf([
  /^(std::)?(v?[fd]?w?printf|f?put[cs]|putchar|f?write|perror|v?(err|warn)x?|error|g_print(err)?|g_fprintf)\b/,
  /<<$|^console\.|^process\.std/,
]);
const SOCKET = /^(send(to|msg)?|writev?|SSL_write|gnutls_record_send|(bufferevent|uv)_write|evbuffer_add\w*)\(/;
/** A game draws its own text, and gives a toolkit little but this. */
const WINDOW_TITLE =
  /^(SDL_(WM_SetCaption|SetWindowTitle|CreateWindow)|glfw(CreateWindow|SetWindowTitle)|XStoreName)\b/;
/** A program with fewer sentences than this says too little to tell. */
const FEWEST_SENTENCES = 60;
/** The shares of a program's sentences that make a voice. */
const SHARES = { window: 0.1, clients: 0.1, ownChannels: 0.2, log: 0.2 };
const MOST_OWN_CHANNELS = 5;

export function findOutlets(ways: Ways, flow: Flow): Outlet[] {
  const widgets = flow.ends.filter(({ role, name }) => role === 'display' && !TERMINAL.test(name));
  const inWindow = flow.upstreamOf(widgets.map(({ node }) => node));
  return ways.subjects.map((subject) => outletOf(subject, flow, ways, inWindow));
}

/** The nearest channel that tells readers apart decides. A log on the way to a terminal is no display. */
function outletOf(
  { node, facts, text, main, via, beyond }: Subject,
  flow: Flow,
  ways: Ways,
  inWindow: ReadonlySet<Node>,
): Outlet {
  const display = flow.route(node, 'display');
  const outlet = display && (TERMINAL.test(display.end.name) ? 'terminal' : 'widget');
  if ((outlet === 'widget' && display?.distance === 0) || flow.route(node, 'translated')?.distance === 0)
    return 'widget';
  // A script's console is a display only in a command, which speaks through what it calls its log.
  const log = facts.language === 'js' && outlet === 'terminal' ? 'debugging' : 'log';
  // The name of a component says what it shows, and not where to.
  const isLog = (stop?: Stop): boolean => isFor(stop, log) && !stop?.channel.startsWith('<');
  const logs = isLog(main) || isLog(via) || flow.route(node, 'log')?.distance === 0;
  // A game may call its window of messages a log.
  if (logs) return inWindow.has(node) && !isFor(main, 'debugging') ? 'unknown' : 'log';
  if (text?.clue === 'error' || isFor(main, 'exceptions') || main?.kind === 'throw' || beyond[0]?.kind === 'throw')
    return 'exception';
  if (!outlet)
    return flow.route(node, 'log') && !flow.route(node, 'unknown') && !flow.routeToDisplay(node) ? 'log' : 'unknown';
  if (outlet === 'terminal' && display.distance > 0 && inWindow.has(node) && !flow.route(node, 'compared'))
    return 'widget';
  const stops = ways.stopsAlong(node, 'display');
  if (stops.some((stop) => isLog(stop))) return 'unknown';
  return outlet === 'terminal' && stops.some(({ fills }) => fills === 'message') ? 'echo' : outlet;
}

export function voiceOf(sentences: readonly { subject: Subject; outlet: Outlet }[], flow: Flow): Voice {
  if (sentences.length < FEWEST_SENTENCES) return 'terminal';
  const having = (outlet: Outlet): Subject[] =>
    sentences.filter((one) => one.outlet === outlet).map(({ subject }) => subject);
  const sent = flow.upstreamOf(
    flow.ends.filter(({ role, name }) => role === 'unknown' && SOCKET.test(name)).map(({ node }) => node),
  );
  const spoken = having('unknown').filter(({ main }) => main?.kind === 'argument' && !isFor(main, 'errors'));
  const counts: typeof SHARES = {
    window: having('widget').filter(({ node }) => flow.route(node, 'display')).length,
    clients: having('unknown').filter(({ node }) => sent.has(node)).length,
    ownChannels: inLargestChannels(spoken, MOST_OWN_CHANNELS),
    log: inLargestChannels(having('log').filter(mayBeAVoice), 1),
  };
  const has = (kind: keyof typeof SHARES): boolean => counts[kind] > sentences.length * SHARES[kind];
  if (has('window') || flow.ends.some(({ role, name }) => role === 'display' && WINDOW_TITLE.test(name)))
    return 'window';
  if (has('clients') || has('ownChannels')) return 'clients';
  return has('log') ? 'log' : 'terminal';
}

function inLargestChannels(subjects: readonly Subject[], channelCount: number): number {
  const sizes = [...groupBy(subjects, ({ main }) => main?.channel).values()].map(({ length }) => length);
  return sizes
    .sort((a, b) => b - a)
    .slice(0, channelCount)
    .reduce((sum, size) => sum + size, 0);
}

/** A daemon or a downloader may have nothing but its log to speak through. What is for debugging is never that. */
export function mayBeAVoice({ facts, text, main, via, within = '' }: Subject): boolean {
  const names = [main?.owner, via?.owner, main?.company, within];
  const isForDebugging =
    text?.clue === 'debugging' || names.some((name) => name && kindsOfName(name).includes('debugging'));
  return facts.language === 'c' && isFor(main, 'log') && !isForDebugging;
}

function isFor(stop: Stop | undefined, kind: Kind): boolean {
  return stop?.kind === 'argument' && kindsOfName(stop.owner).includes(kind);
}
