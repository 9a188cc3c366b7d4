// Notes the channel that each text, and each value that may be one, is handed to.
import type * as t from '@babel/types';
import type { Handover, Place } from '../../../flow/facts.ts';
import { lastName, type CallNode } from '../syntax.ts';
import type { Reader } from './reader.ts';

/** What cannot be a text, though it has a place. Its own texts have channels of their own. */
const NO_TEXT = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'ClassExpression',
  'ThisExpression',
  'JSXElement',
]);

/** `label` is the key that a setter such as `setAttribute` gets before it. */
export function noteArgument(
  reader: Reader,
  place: Place,
  call: CallNode,
  position: number,
  dotted: string,
  label?: string,
): void {
  const argument = call.arguments[position];
  if (!matters(reader, place, argument)) return;
  const owner = dotted.includes('?') || dotted.startsWith('this.') ? `.${lastName(dotted)}` : dotted;
  const channel = `${owner}(${label === undefined ? '' : `'${label}', `}${position + 1})`;
  note(reader, place, argument, { kind: 'argument', channel, owner, label, position });
}

export function noteAttribute(
  reader: Reader,
  place: Place,
  { value }: t.JSXAttribute,
  owner: string,
  label: string,
): void {
  const node = value?.type === 'JSXExpressionContainer' ? value.expression : value;
  if (node && matters(reader, place, node))
    note(reader, place, value as t.Node, { kind: 'argument', channel: `<${owner} ${label}>`, owner, label });
}

/** `owner` is the name of the object or array. */
export function noteEntry(reader: Reader, place: Place, value: t.Node, owner = '', label?: string): void {
  if (!matters(reader, place, value)) return;
  const { table } = reader.setting;
  const isField = label !== undefined && !/^\d/.test(label);
  const channel = isField ? `${label}:` : `${owner}[]${label === undefined ? '' : `[${label}]`}`;
  note(reader, place, value, { kind: isField ? 'field' : 'element', channel, owner, label, table });
}

function matters({ facts }: Reader, place: Place, node: t.Node): boolean {
  if (NO_TEXT.has(node.type)) return false;
  if (place >= 0 && node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') return true;
  return Math.max(facts.texts.at(-1)?.start ?? -1, facts.marked.at(-1)?.start ?? -1) >= (node.start as number);
}

function note(
  reader: Reader,
  place: Place,
  node: t.Node,
  about: Omit<Handover, 'place' | 'start' | 'end' | 'within'>,
): void {
  const { kind, channel, owner, label, position, table } = about;
  const [start, end] = [node.start as number, node.end as number];
  reader.facts.handovers.push({
    place,
    start,
    end,
    kind,
    channel,
    owner,
    label,
    position,
    within: reader.frame.name,
    table,
  });
}
