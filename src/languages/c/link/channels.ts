// Notes the channel that each text, and each value that may be one, is handed to.
import type { Range } from '../../../base/location.ts';
import { NOWHERE, type Handover } from '../../../flow/facts.ts';
import type { Expression } from '../outline.ts';
import type { Signature, Site } from './arguments.ts';
import type { Context, Value } from './context.ts';
import type { Slot } from './symbols.ts';
import { isText } from './types.ts';

/** Their stream tells their readers apart, so it is a part of the channel's name. */
const STREAM_POSITIONS = new Map([
  ['fprintf', 0],
  ['vfprintf', 0],
  ['g_fprintf', 0],
  ['fputs', 1],
]);

/** Call it once the arguments are evaluated. */
export function noteArguments(
  { name: owner, given }: Site,
  { parameters }: Signature,
  values: readonly Value[],
  at: Context,
): void {
  values.forEach((value, position) => {
    if (!matters(value, given[position], at)) return;
    const stream = nameOf(given[STREAM_POSITIONS.get(owner) ?? -1]);
    const before = given[position - 1];
    note(value, given[position], at, {
      kind: 'argument',
      channel: `${owner}(${position + 1})${stream && ` to ${stream}`}`,
      owner,
      position,
      // In a list of properties, each name comes before its value.
      label:
        parameters?.[position]?.name ||
        (before?.kind === 'literal' && /^[a-z-]+$/.test(before.value) ? before.value : undefined),
      fills: given.slice(0, position).map(kindOfFormat).findLast(Boolean),
      company: stream || given.slice(0, Math.min(position, 3)).map(nameOf).join(' '),
    });
  });
}

export function noteStore({ name, place, until }: Slot, value: Value, where: Expression, at: Context): void {
  if (!matters(value, where, at)) return;
  const { table } = at;
  if (place !== NOWHERE && place === at.callee.result.inside) {
    note(value, where, at, { kind: 'result', channel: `the result of ${name}()`, owner: name });
  } else if (table) {
    const label = name === table.name ? undefined : name;
    const channel = `${table.name}[]${label ? `.${label}` : ''}`;
    note(value, where, at, { kind: label ? 'field' : 'element', channel, owner: table.name, label, table });
  } else {
    const isLocal = at.routine !== undefined && until !== undefined;
    note(value, where, at, { kind: isLocal ? 'variable' : 'field', channel: `${name} =`, owner: name });
  }
}

/** `stream << a << b` */
export function noteInsertions(
  stream: Expression,
  operands: readonly Expression[],
  values: readonly Value[],
  at: Context,
): void {
  const owner = nameOf(stream) || 'a stream';
  values.forEach((value, index) => {
    if (matters(value, operands[index], at))
      note(value, operands[index], at, { kind: 'argument', channel: `${owner} <<`, owner });
  });
}

export function noteThrow(value: Value, where: Expression, at: Context): void {
  if (matters(value, where, at)) note(value, where, at, { kind: 'throw', channel: 'throw', owner: 'throw' });
}

/** The format may be marked. */
function kindOfFormat(expression: Expression): Handover['fills'] {
  const literal =
    expression.kind === 'call' && expression.arguments.length === 1 ? expression.arguments[0] : expression;
  if (literal.kind !== 'literal' || !literal.value.includes('%')) return undefined;
  return /(^|\s)\p{L}{2}/u.test(literal.value) ? 'message' : 'format';
}

function matters({ place, type }: Value, where: Range, at: Context): boolean {
  if (place !== NOWHERE && (!type || isText(type))) return true;
  const { texts, marked } = at.linker.network;
  return [texts.at(-1), marked.at(-1)].some((last) => last?.facts === at.facts && last.start >= where.start);
}

function note(
  { place }: Value,
  { start, end }: Range,
  at: Context,
  about: Omit<Handover, 'place' | 'start' | 'end' | 'within'>,
): void {
  const { kind, channel, owner, label, position, company, fills, table } = about;
  const within = at.expansion?.names.at(-1) ?? at.routine?.name;
  at.linker.network.handovers.push([
    at.facts,
    { place, start, end, kind, channel, owner, label, position, company, fills, within, table },
  ]);
}

function nameOf(expression: Expression | undefined): string {
  if (expression?.kind === 'name' || expression?.kind === 'member') return expression.name;
  if (expression?.kind === 'call') return nameOf(expression.callee);
  return expression?.kind === 'unary' ? nameOf(expression.operand) : '';
}
