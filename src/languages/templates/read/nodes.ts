// The elements, loops and slots of a template.
import type * as t from '@babel/types';
import { ANY_FIELD, NOWHERE, RUN_TIME, type Place } from '../../../flow/facts.ts';
import { assign } from '../../js/read/assignments.ts';
import { REJECTION } from '../../js/read/builtin-methods.ts';
import { PROPS, slotOf } from '../../js/read/frameworks/component-model.ts';
import { readEffect, readHolder, readValue } from '../../js/read/expressions.ts';
import { EVENT_TARGET } from '../../js/read/hazards/read-back.ts';
import { readBody } from '../../js/read/statements.ts';
import { dottedName, forEachBoundName, isCall } from '../../js/syntax.ts';
import type { TemplateForm } from '../syntax.ts';
import {
  hasAttribute,
  literalAttribute,
  nodeAt,
  type Element,
  type Output,
  type Scope,
  type Snippet,
  type TemplateNode,
} from '../tree.ts';
import { readAttributes, readOutletProps } from './attributes.ts';
import { textIn } from './runs.ts';
import { readChildren } from './sentences.ts';
import { isVerbatimElement, knownNameOf } from './tags.ts';
import type { Callee, Sink, Walk } from './walk.ts';

/** What the slots of lists and tables call the row that they get. */
const ROW_NAMES = ['item', 'row', 'record', 'option', 'opt', 'data', 'element', 'node'];

/** The field of the props that stands for all the text in a component's slots. */
const CONTENT = '@content';
const READS_TEXT = /\.(textContent|innerText)\b/;

function displayIn({ reader }: Walk, tag: string): Sink {
  return (place, at) => reader.use(place, 'display', `<${tag}>`, at);
}

export function readTemplate(walk: Walk, nodes: readonly TemplateNode[]): void {
  const { reader } = walk;
  const { frame, quoteBalance } = reader;
  reader.frame = { ...frame, owner: RUN_TIME, self: () => walk.component.self };
  readContent(walk, nodes, displayIn(walk, 'template'));
  // The quotes in attributes are not a matter of taste.
  Object.assign(reader, { frame, quoteBalance });
}

/** Declarations and snippets can be named anywhere among their siblings. */
export function readContent(walk: Walk, nodes: readonly TemplateNode[], sink: Sink, callee?: Callee): void {
  const { reader } = walk;
  const declares = nodes.some((node) => node.kind === 'statements' || node.kind === 'snippet');
  if (declares) reader.enterScope(nodeAt({ start: nodes[0].start, end: nodes[nodes.length - 1].end }));
  for (const node of nodes) if (node.kind === 'snippet' && node.as === 'variable') reader.declare(node.name, true);
  if (declares)
    readBody(
      reader,
      nodes.flatMap((node) => (node.kind === 'statements' ? node.body : [])),
    );
  readChildren(walk, nodes, sink, (node) => readNode(walk, node, sink, callee));
  if (declares) reader.leaveScope();
}

/** Reads a node that is in no sentence. */
function readNode(walk: Walk, node: TemplateNode, sink: Sink, callee?: Callee): void {
  if (node.kind === 'element') readElement(walk, node, sink, callee);
  else if (node.kind === 'output') readOutput(walk, node, sink);
  else if (node.kind === 'scope') readScope(walk, node, sink, callee);
  else if (node.kind === 'snippet') readSnippet(walk, node, sink, callee);
  else if (node.kind === 'condition') for (const branch of node.branches) readScope(walk, branch, sink, callee);
}

function readOutput(walk: Walk, { expression, isHtml, isFixed }: Output, sink: Sink): void {
  const { reader } = walk;
  const place = isFixed ? readFiltered(walk, expression) : readValue(reader, expression, { isHtml });
  sink(place, expression);
  // A literal that stands here is escaped. Any other text would let its translation add markup.
  if (isHtml) for (const value of valuesIn(walk, expression)) reader.use(value, 'data', 'raw HTML', expression);
}

/** The places of the variables, fields and calls in an expression that was just read. */
function valuesIn({ reader }: Walk, { start, end }: t.Node): Place[] {
  const { spots } = reader.facts;
  const first = spots.findLastIndex((spot) => spot.start < (start as number) || spot.end > (end as number)) + 1;
  const inner = spots.slice(first);
  const isOutermost = (spot: (typeof inner)[number]): boolean =>
    !inner.some((other) => other !== spot && other.start <= spot.start && spot.end <= other.end);
  return inner.filter(isOutermost).map(({ place }) => place);
}

/** A chain of filters is read as calls, and no lookup can go round one. */
export function readFiltered({ reader }: Walk, expression: t.Node): Place {
  const { spots } = reader.facts;
  const count = spots.length;
  const place = readHolder(reader, expression);
  const calls = new Set<number>();
  for (let call = expression; isCall(call) && call.extra?.isFilter; call = call.arguments[0])
    calls.add(call.end as number);
  spots.push(...spots.splice(count).filter(({ end }) => !calls.has(end)));
  return place;
}

export function readElement(walk: Walk, element: Element, outer: Sink, parent?: Callee): void {
  const { reader } = walk;
  const callee = readOpening(walk, element);
  const firstUse = reader.facts.uses.length;
  const translate = literalAttribute(element, 'translate');
  const isVerbatim = translate !== 'yes' && (reader.setting.isVerbatim || isVerbatimElement(element));
  let sink = element.type === 'group' || element.type === 'outlet' ? outer : displayIn(walk, knownNameOf(element));
  if (element.tag === 'option' && !hasAttribute(element, 'value')) sink = alsoAsValue(walk, element, sink);
  if (callee) sink = alsoAsContent(walk, callee, sink);
  if (isVerbatim && element.tag !== 'pre')
    sink = (place, at) => reader.use(place, 'named-data', `<${element.tag}>, which is not translated`, at);
  reader.within({ isVerbatim }, () =>
    readContent(walk, element.children, sink, element.type === 'group' ? parent : callee),
  );
  for (const name of namesOnPage(walk, element)) {
    for (const { place, role } of reader.facts.uses.slice(firstUse))
      if (role === 'display') reader.page.writes.push({ place, element: name, part: 'text' });
  }
}

/** What the code calls an element, if it may read the element's text back. */
function namesOnPage({ reader }: Walk, { attributes }: Element): string[] {
  if (attributes.length === 0 || !reader.mentions(READS_TEXT)) return [];
  return attributes.flatMap((attribute) => {
    const { kind, name } = attribute;
    if (kind === 'listener' || /^on[a-z]+$/.test(name)) return EVENT_TARGET;
    if (kind === 'two-way' && name === 'this') return dottedName(attribute.expression);
    if (kind !== 'literal') return [];
    const { value } = attribute;
    if (name === 'id') return `#${value}`;
    return name === 'ref' ? [`${value}.value`, `$refs.${value}`, `this.$refs.${value}`] : [];
  });
}

/** The component may put its slot where text is not translated, as an icon font's does. */
function alsoAsContent({ reader }: Walk, callee: Callee, sink: Sink): Sink {
  return (place, at) => {
    sink(place, at);
    reader.store(callee.props, CONTENT, reader.madeOf(place), at);
  };
}

/** The content of an `<option>` is its value too, unless the edit of a plain text gives it one. */
function alsoAsValue({ reader }: Walk, option: Element, sink: Sink): Sink {
  const isPlain = option.children.length === 1 && !option.attributes.some(({ kind }) => kind === 'spread');
  return (place, at) => {
    sink(place, at);
    const text = reader.facts.texts.at(-1);
    const setting = text?.place === place && text.kind === 'plain' ? (text.form as TemplateForm).setting : undefined;
    if (isPlain && setting && textIn([option]).trim() === text?.message)
      setting.valueAt = option.start + '<option'.length;
    else reader.use(place, 'data', 'the value of an <option> with no value attribute', at);
  };
}

/** Reads the attributes, and returns the component that gets them. */
export function readOpening(walk: Walk, element: Element): Callee | undefined {
  const { reader, component } = walk;
  if (element.type === 'outlet') {
    const name = literalAttribute(element, 'name') ?? 'default';
    if (reader.setting.isVerbatim && name === 'default')
      reader.use(component.prop(CONTENT), 'data', 'a slot that is not translated', nodeAt(element));
    component.hand(slotOf(name), [readOutletProps(walk, element)], `the slot ${name}`, nodeAt(element));
    return undefined;
  }
  let callee: Callee | undefined;
  if (element.type === 'component') {
    const place = element.component ? readHolder(reader, element.component) : walk.resolve(element);
    // With an object of its own, a store into the props of a library's component is no loose end.
    callee = { place, props: reader.instance(), rows: reader.place() };
    reader.load(place, PROPS, callee.props);
    reader.call(place, [], NOWHERE, false);
  }
  const isVerbatim = reader.setting.isVerbatim || literalAttribute(element, 'translate') === 'no';
  reader.within({ isVerbatim, table: undefined }, () => readAttributes(walk, element, callee));
  return callee;
}

function declare({ reader }: Walk, patterns: readonly t.Node[]): void {
  for (const pattern of patterns) forEachBoundName(pattern, (name) => reader.declare(name));
}

function readScope(walk: Walk, scope: Scope, sink: Sink, callee?: Callee): void {
  const { reader } = walk;
  const source = scope.source ? readHolder(reader, scope.source) : NOWHERE;
  if (scope.source && isCall(scope.source) && /[sS]plitText\d*$/.test(dottedName(scope.source.callee)))
    sink(source, scope.source);
  reader.enterScope(nodeAt(scope));
  declare(
    walk,
    scope.bindings.map(({ pattern }) => pattern),
  );
  for (const { pattern, takes } of scope.bindings) {
    if (takes === 'element' || takes === 'rejection')
      assign(reader, pattern, reader.load(source, takes === 'element' ? ANY_FIELD : REJECTION));
    else assign(reader, pattern, takes === 'value' ? source : NOWHERE);
  }
  for (const test of scope.tests) readEffect(reader, test);
  readContent(walk, scope.children, sink, callee);
  reader.leaveScope();
}

function readSnippet(walk: Walk, snippet: Snippet, sink: Sink, callee?: Callee): void {
  const { reader } = walk;
  const at = nodeAt(snippet);
  const [place, parameters] = [reader.place(), snippet.parameters.map(() => reader.place())];
  reader.facts.functions.push({ place, parameters, rest: NOWHERE, returns: NOWHERE, throws: NOWHERE });
  if (snippet.as === 'variable') reader.flow(place, reader.variable(snippet.name));
  if (callee) {
    reader.store(callee.props, snippet.as === 'slot' ? slotOf(snippet.name) : snippet.name, place, at);
    const given = reader.instance();
    for (const name of ROW_NAMES) reader.store(given, name, callee.rows, at);
    reader.flow(given, parameters[0] ?? NOWHERE);
  }
  reader.enterScope(at);
  declare(walk, snippet.parameters);
  snippet.parameters.forEach((pattern, index) => assign(reader, pattern, parameters[index]));
  readContent(walk, snippet.children, sink);
  reader.leaveScope();
}
