import type { Node } from '@babel/types';
import type { Message } from '../../../catalog/catalog.ts';
import { looksDeliberate, parseJsFormat } from '../../../catalog/formats.ts';
import { hasArgumentsFor, type Argument, type MarkerCall, type Markers } from '../../../catalog/marker-call.ts';
import type { Config } from '../../../config/config.ts';
import type { Source } from '../../../workspace/source.ts';
import { markersOf } from '../../../libraries/markers.ts';
import { keyName, markerNames, type MarkerNames } from './bindings.ts';
import { ttagCall } from './ttag.ts';
import { parseProgram } from '../parse.ts';
import { isCall, rangeOf } from '../syntax.ts';

export interface JsMarkers extends Markers {
  /** Every node of the file. */
  nodes: Node[];
}

const BRACE_PLACEHOLDER = /(?<!\$)\{[A-Za-z_]\w*\}/g;

export function findMarkers(source: Source, config: Config, file = parseProgram(source.file, source.text)): JsMarkers {
  const markers = markersOf(config);
  const nodes = nodesOf(file.program);
  const names = markerNames(nodes, source.text, markers);
  const fillers = fillersOf(nodes, names);
  const calls: MarkerCall[] = [];
  for (const node of nodes) {
    const tagged = ttagCall(node, source.text, names, config);
    if (tagged) calls.push(tagged);
    if (tagged || !isCall(node)) continue;
    const name = names.nameOf(node.callee) ?? '';
    const shape = markers.get(name);
    if (!shape || !hasArgumentsFor(shape, node.arguments.length)) continue;
    calls.push({
      ...rangeOf(node),
      name: `${name}()`,
      shape,
      arguments: node.arguments.map(argumentOf),
      flagsOf,
      hintsOf: (message) => hintsOf(message, fillers.get(node) ?? [], source.text),
    });
  }
  return { calls: calls.sort((a, b) => a.start - b.start), comments: (file.comments ?? []).map(rangeOf), nodes };
}

/** Without recursion, because a long concatenation is a deep tree. */
function nodesOf(root: Node): Node[] {
  const nodes = [root];
  const add = (value: unknown): void => {
    if (typeof (value as Node | null)?.type === 'string') nodes.push(value as Node);
  };
  for (let index = 0; index < nodes.length; index++) {
    for (const value of Object.values(nodes[index])) {
      if (Array.isArray(value)) value.forEach(add);
      else add(value);
    }
  }
  return nodes;
}

function argumentOf(node: Node): Argument {
  const argument: Argument = { ...rangeOf(node), texts: [], isLiteral: false };
  const pending = [node];
  let choices = 0;
  for (let choice = pending.pop(); choice; choice = pending.pop(), choices++) {
    const inner = unwrapped(choice);
    if (inner.type === 'ConditionalExpression') pending.push(inner.alternate, inner.consequent);
    else if (inner.type === 'LogicalExpression') pending.push(inner.right, inner.left);
    const terms = termsOf(inner);
    if (terms.every((term) => term !== undefined))
      argument.texts.push({ value: terms.join(''), start: inner.start as number });
    else if (terms.some(Boolean)) argument.fault = 'it is put together at run time; use placeholders and format()';
  }
  return { ...argument, isLiteral: choices === 1 && argument.texts.length === 1 };
}

function unwrapped(node: Node): Node {
  let inner = node;
  while (
    inner.type === 'TSAsExpression' ||
    inner.type === 'TSSatisfiesExpression' ||
    inner.type === 'TSNonNullExpression' ||
    inner.type === 'TSTypeAssertion' ||
    inner.type === 'TypeCastExpression'
  ) {
    inner = inner.expression;
  }
  return inner;
}

/** The terms of a concatenation or a template: the text of each literal one, and undefined for the others. */
function termsOf(node: Node): (string | undefined)[] {
  const terms: (string | undefined)[] = [];
  const pending = [node];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.type === 'BinaryExpression' && term.operator === '+') pending.push(term.right, term.left);
    else if (term.type === 'TemplateLiteral')
      term.quasis.forEach((quasi) => terms.push(quasi.value.cooked ?? '', ...(quasi.tail ? [] : [undefined])));
    else terms.push(term.type === 'StringLiteral' ? term.value : undefined);
  }
  return terms;
}

/** For each call whose result is formatted, the values: `format(escapeHtml(call), values)` or `call.format(values)`. */
function fillersOf(nodes: readonly Node[], names: MarkerNames): Map<Node, Node[]> {
  const fillers = new Map<Node, Node[]>();
  for (const node of nodes) {
    if (
      !isCall(node) ||
      !/^(format(Concat|Jsx|Children|Parts|Text)?|splitText|sprintf)$/.test(names.nameOf(node.callee) ?? '')
    )
      continue;
    if (node.callee.type === 'MemberExpression' && isCall(node.callee.object))
      fillers.set(node.callee.object, node.arguments);
    const [first, ...values] = node.arguments;
    if (!isCall(first)) continue;
    fillers.set(names.nameOf(first.callee) === 'escapeHtml' ? first.arguments[0] : first, values);
  }
  return fillers;
}

/** `{name}` gets the flag of the same syntax in Python, which msgfmt and translation tools check. */
function flagsOf({ id, plural = id }: Message): string[] {
  const printf = parseJsFormat(plural);
  const hasNames = [id, plural].some((text) => text.search(BRACE_PLACEHOLDER) >= 0);
  if (hasNames) return /[{}]/.test((id + plural).replace(BRACE_PLACEHOLDER, '')) ? [] : ['python-brace-format'];
  return typeof printf !== 'string' && typeof parseJsFormat(id) !== 'string' && looksDeliberate(plural, printf)
    ? ['javascript-format']
    : [];
}

function hintsOf({ id, plural = id }: Message, values: readonly Node[], text: string): [string, string][] {
  const sourceOf = (node: Node): string => text.slice(node.start as number, node.end as number);
  if (values[0]?.type === 'ObjectExpression') {
    return values[0].properties.flatMap((property): [string, string][] => {
      const placeholder = property.type === 'ObjectProperty' ? `{${keyName(property.key)}}` : '';
      return property.type === 'ObjectProperty' && (id + plural).includes(placeholder)
        ? [[placeholder, sourceOf(property.value)]]
        : [];
    });
  }
  const format = parseJsFormat(plural);
  if (typeof format === 'string' || format.types.size !== values.length) return [];
  const directives = format.directives.filter((directive) => directive.text !== '%%');
  if (directives.length !== values.length) return [];
  return [...format.types.keys()].flatMap((position, index): [string, string][] => {
    const value = values[Number(position) - 1];
    return value ? [[directives[index].text, sourceOf(value)]] : [];
  });
}
