// Where each text comes out, and which of those outlets the program speaks to people through.
import { groupBy } from '../base/groups.ts';
import { anyOf } from '../base/regexps.ts';
import type { Flow } from '../flow/flow.ts';
import { kindsOfName } from './names/kinds.ts';
import type { Stop, Subject, Ways } from './ways.ts';

/** `echo` is a value that is only shown inside another message, as a complaint shows its argument. */
export type Outlet = 'widget' | 'terminal' | 'log' | 'exception' | 'echo' | 'unknown';

/** How a program speaks to people. With a window or with clients, its terminal and its log are for its developers. */
export type Voice = 'terminal' | 'log' | 'window or clients';

const TERMINAL = anyOf([
  /^(std::)?(v?[fd]?w?printf|f?put[cs]|putchar|f?write|perror|v?(err|warn)x?|error|g_print(err)?|g_fprintf)\b/,
  /<<$|^console\.|^process\.std/,
]);
const SOCKET = /^(send(to|msg)?|writev?|SSL_write|gnutls_record_send|(bufferevent|uv)_write|evbuffer_add\w*)\(/;
/** A program with fewer sentences than this says too little to tell. */
const FEWEST_SENTENCES = 60;
/** The shares of a program's sentences that make a voice. */
const SHARES = { window: 0.1, clients: 0.1, ownChannels: 0.2, log: 0.25 };
const MOST_OWN_CHANNELS = 5;

/** The nearest channel that tells readers apart decides. A log on the way to a terminal is no display. */
export function outletOf({ node, facts, text, main, via, beyond }: Subject, flow: Flow, ways: Ways): Outlet {
  const display = flow.route(node, 'display');
  const outlet = display && (TERMINAL.test(display.end.name) ? 'terminal' : 'widget');
  if ((outlet === 'widget' && display?.distance === 0) || flow.route(node, 'translated')?.distance === 0)
    return 'widget';
  // A script's console is a display only in a command, which speaks through what it calls its log.
  const log = facts.language === 'js' && outlet === 'terminal' ? 'debugging' : 'log';
  const logs = isFor(main, log) || isFor(via, log) || flow.route(node, 'log')?.distance === 0;
  // A game may call its window of messages a log.
  if (logs) return outlet === 'widget' && !isFor(main, 'debugging') ? 'unknown' : 'log';
  if (text?.clue === 'error' || isFor(main, 'exceptions') || main?.kind === 'throw' || beyond[0]?.kind === 'throw')
    return 'exception';
  if (!outlet)
    return flow.route(node, 'log') && !flow.route(node, 'unknown') && !flow.routeToDisplay(node) ? 'log' : 'unknown';
  const stops = ways.stopsAlong(node, 'display');
  if (stops.some((stop) => isFor(stop, log))) return 'unknown';
  return outlet === 'terminal' && stops.some(({ isEchoed }) => isEchoed) ? 'echo' : outlet;
}

export function voiceOf(sentences: readonly { subject: Subject; outlet: Outlet }[], flow: Flow): Voice {
  if (sentences.length < FEWEST_SENTENCES) return 'terminal';
  const having = (outlet: Outlet): Subject[] =>
    sentences.filter((one) => one.outlet === outlet).map(({ subject }) => subject);
  const sent = flow.upstreamOf(
    flow.ends.filter(({ role, name }) => role === 'unknown' && SOCKET.test(name)).map(({ node }) => node),
  );
  const spoken = having('unknown').filter(({ main }) => main?.kind === 'argument' && !isFor(main, 'errors'));
  const sizes = [...groupBy(spoken, ({ main }) => main?.channel).values()]
    .map(({ length }) => length)
    .sort((a, b) => b - a);
  const counts: typeof SHARES = {
    window: having('widget').length,
    clients: having('unknown').filter(({ node }) => sent.has(node)).length,
    ownChannels: sizes.slice(0, MOST_OWN_CHANNELS).reduce((sum, size) => sum + size, 0),
    log: having('log').filter(mayBeAVoice).length,
  };
  const has = (kind: keyof typeof SHARES): boolean => counts[kind] > sentences.length * SHARES[kind];
  if (has('window') || has('clients') || has('ownChannels')) return 'window or clients';
  return has('log') ? 'log' : 'terminal';
}

/** A daemon or a downloader may have nothing but its log to speak through. What is for debugging is never that. */
export function mayBeAVoice({ facts, text, main, via, within = '' }: Subject): boolean {
  const names = [main?.owner, via?.owner, main?.company, within];
  const isForDebugging =
    text?.clue === 'debugging' || names.some((name) => name && kindsOfName(name).includes('debugging'));
  return facts.language === 'c' && isFor(main, 'log') && !isForDebugging;
}

function isFor(stop: Stop | undefined, kind: string): boolean {
  return stop?.kind === 'argument' && kindsOfName(stop.owner).includes(kind);
}
