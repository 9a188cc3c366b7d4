// Streams: `FILE *` and `<<`. Which stream a write goes to is settled later, once the whole program is known.
import { NOWHERE } from '../../../flow/facts.ts';
import { isLogName } from '../../../judge/names.ts';
import { changed, type Chain, type Expression } from '../outline.ts';
import { guardOptionName, type Site } from './arguments.ts';
import { insertObject } from './calls.ts';
import { amend, derive, newPlace, NOTHING, sourceOf, targetsOf, use, type Context, type Value } from './context.ts';
import { discard, evaluate, handOver } from './expressions.ts';
import { constantOf } from './macros.ts';
import type { StreamKind } from './network.ts';
import { splitInsertion } from './text/split-literals.ts';
import { joinInsertions } from './text/joined-sentences.ts';
import { composeStream } from './text/stream-sentences.ts';
import type { Slot } from './symbols.ts';
import { appendToList } from './toolkits/qt.ts';
import { CHARS, INTEGER, isDeduced, isText, kindOf, STRING } from './types.ts';
import { noteInsertions } from './channels.ts';

const STANDARD_STREAMS = new Map<string, StreamKind>([
  ['stdout', 'output'],
  ['cout', 'output'],
  ['wcout', 'output'],
  ['stderr', 'errors'],
  ['cerr', 'errors'],
  ['wcerr', 'errors'],
  ['clog', 'log'],
  ['STDOUT_FILENO', 'output'],
  ['STDERR_FILENO', 'errors'],
]);
const FRAGMENT_NOTE =
  'This is a fragment of a sentence, so a translator cannot reorder it. One format string would serve better.';

const OPENS_SOCKET = /^(::)?(socket|accept4?)$/;
const OPENS_FILE = /(^|::|f|fre|fd|p|mem|_)open(at|64|_\w+)?$|tmpfile|memstream|mko?stemp|^creat$/;

function newStream(kind: StreamKind, at: Context): Value {
  const place = newPlace(at);
  at.linker.network.streams.push([place, kind]);
  return { place, type: { name: 'ostream' } };
}

export function standardStream(name: string, at: Context): Value | undefined {
  const kind = STANDARD_STREAMS.get(name);
  return kind && newStream(kind, at);
}

export function openedStream({ name, given }: Site, [first]: readonly Value[], at: Context): Value | undefined {
  if (OPENS_SOCKET.test(name)) return changed(newStream('socket', at), { type: INTEGER });
  const isFollowed = first !== undefined && first.place !== NOWHERE;
  if (name === 'fileno' || (name === 'fdopen' && isFollowed)) return { place: first?.place ?? NOWHERE, isFinal: true };
  if (!OPENS_FILE.test(name)) return undefined;
  const path = given.length > 0 ? sourceOf(given[0], at) : '';
  if (/^("\/dev\/tty"|[12]|STD(OUT|ERR)_FILENO)$/.test(path)) return newStream('errors', at);
  return newStream(kindOfFile(path), at);
}

/** Nothing reads a log or /dev/null back. */
function kindOfFile(code: string): StreamKind {
  return isLogName(code) || code.includes('/dev/null') ? 'log' : 'file';
}

export function declareStream(slot: Slot, value: Expression | undefined, at: Context): void {
  const kind = kindOf(slot.type);
  if (kind === 'file-stream')
    at.linker.network.streams.push([slot.place, kindOfFile(`${slot.name} ${value ? sourceOf(value, at) : ''}`)]);
  if (kind === 'string-stream') at.linker.network.streams.push([slot.place, 'memory']);
}

export function writeToStream(
  value: Value,
  stream: Value,
  streamExpression: Expression,
  name: string,
  where: Expression,
  at: Context,
): void {
  if (value.characterOf !== undefined && name.endsWith('<<'))
    use({ place: value.characterOf }, 'data', `${name}, which takes one byte of it`, where, at);
  if (value.string) writeToStream(derive([value.string], STRING, at), stream, streamExpression, name, where, at);
  if (value.place === NOWHERE) return;
  const kind = kindOf(stream.type);
  if (kind === 'file-stream' && isLogName(stream.slot?.name ?? '')) return use(value, 'log', 'a file', where, at);
  // A parameter may turn out to be the caller's string stream.
  const targets = kind === 'string-stream' ? targetsOf(stream) : (kind === 'stream' && stream.slot?.aliases) || [];
  for (const target of targets) at.linker.network.connect(derive([value], STRING, at).place, target);
  if (kind === 'string-stream') return;
  at.linker.network.writes.push({
    facts: at.facts,
    place: value.place,
    name,
    start: where.start,
    stream: stream.place,
    streamName: stream.slot?.name ?? sourceOf(streamExpression, at).slice(0, 60),
  });
}

/** `write()` or `send()`. */
export function writeToDescriptor(
  value: Value,
  descriptor: Value,
  expression: Expression,
  name: string,
  where: Expression,
  at: Context,
): void {
  if (value.place === NOWHERE) return;
  if ([1, 2].includes(constantOf(expression, at) ?? 0)) return use(value, 'display', name, where, at);
  const [stream, streamName] = [descriptor.place, sourceOf(expression, at).slice(0, 60)];
  const { facts } = at;
  at.linker.network.writes.push({
    facts,
    place: value.place,
    name,
    start: where.start,
    stream,
    streamName,
    isDescriptor: true,
  });
}

export function streamValue(chain: Chain, at: Context): Value {
  const [first, ...operands] = chain.operands;
  const stream = evaluate(first, at);
  if (
    stream.type?.name === 'log stream' ||
    (at.facts.detail.isCpp && stream.slot && kindOf(stream.type) === 'other' && isLogName(stream.slot.name))
  ) {
    const logged = operands.map((operand) => evaluate(operand, at));
    noteInsertions(first, operands, logged, at);
    logged.forEach((value, index) => use(value, 'log', 'a log stream', operands[index], at));
    return stream;
  }
  const kind = kindOf(stream.type);
  if (kind === 'sequence' && /^Q/.test(stream.type?.name ?? '')) return appendToList(stream, chain, at);
  if (kind === 'integer' || kind === 'scalar') {
    for (const operand of operands) discard(operand, at);
    return { place: NOWHERE, type: stream.type };
  }
  const inside = at.name ? amend(at, { name: undefined }) : at;
  const sentences = composeStream(operands, inside);
  const values = operands.map(
    (operand, index) =>
      sentences.get(index) ??
      splitInsertion(operand, chain.operands[index], inside) ??
      handOver(operand, STRING, inside),
  );
  joinInsertions(stream, operands, values, inside);
  noteFragments(values);
  values.forEach((value, index) => guardOptionName(values[index - 1]?.literal, value, operands[index], at));
  if (first.kind !== 'literal') noteInsertions(first, operands, values, at);
  // In the argument of a logging macro, `"a" << b` has no stream before it.
  if (isText(stream.type) || (at.routine && first.kind === 'literal')) return derive([stream, ...values], CHARS, at);
  const name = `${first.end - first.start < 40 && !at.expansion ? sourceOf(first, at) : 'a stream'} <<`;
  // Other classes have a `<<` too, as lists and loggers do.
  const isOtherClass = kind === 'other' && !isDeduced(stream.type);
  values.forEach((value, index) => insertObject(stream, value, operands[index], at));
  values.forEach((value, index) =>
    isOtherClass
      ? use(value, 'unknown', name, operands[index], at)
      : writeToStream(value, stream, first, name, operands[index], at),
  );
  return stream.place === NOWHERE ? NOTHING : changed(stream, { spots: undefined });
}

/** Tells the reviewer of texts that have a value between them and the rest of their sentence. */
export function noteFragments(values: readonly Value[]): void {
  const texts = values.flatMap((value) => value.texts ?? []).filter(({ kind }) => kind !== 'sentence');
  texts.forEach((text, index) => {
    const next = texts[index + 1];
    if (next && !/[\n.!?]\s*$/.test(text.message) && !/^\s*\p{Lu}/u.test(next.message))
      text.notes = next.notes = [FRAGMENT_NOTE];
  });
}
