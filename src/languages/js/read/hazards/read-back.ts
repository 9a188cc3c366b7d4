// Text that is written to an element and read from it again. What comes back is in the user's language.
import type * as t from '@babel/types';
import type { Place, Use } from '../../../../flow/facts.ts';
import { oneOf } from '../../../../base/regexps.ts';
import { addToGroup } from '../../../../base/groups.ts';
import {
  constantOf,
  dottedName,
  isCall,
  isMember,
  keyOf,
  withoutTypes,
  type CallNode,
  type Member,
} from '../../syntax.ts';
import type { Reader } from '../reader.ts';

export interface PageRead {
  place: Place;
  /** A selector, a name, or EVENT_TARGET. */
  element: string;
  /** `text`, `html`, or an attribute. */
  part: string;
  start: number;
  within?: string;
}

export interface Page {
  reads: PageRead[];
  writes: Omit<PageRead, 'start' | 'within'>[];
  /** The elements that have a listener, or that the file creates. */
  targets: Set<string>;
}

export const EVENT_TARGET = '@target';
export const FOLDS_CASE = /\.to(Locale)?(Lower|Upper)Case\(/;
const PARTS = new Map(
  Object.entries({
    text: 'textContent innerText outerText nodeValue text getText setText get_text set_text get_label set_label',
    html: 'innerHTML outerHTML html',
    title: 'getTitle setTitle get_title set_title',
    'aria-label': 'ariaLabel',
    placeholder: 'placeholder',
    alt: 'alt',
  }).flatMap(([part, names]) => names.split(' ').map((name) => [name, part] as const)),
);
const TEXT_PROPERTY = new Set(['textContent', 'innerText', 'outerText', 'nodeValue', 'innerHTML', 'ariaLabel']);
const ATTRIBUTE_METHOD = oneOf('attr prop getAttribute setAttribute');
const FINDER = oneOf('\\$ jQuery querySelector find getElementById');
const TARGET = /(^|\.)(target|currentTarget|srcElement)(\.|$)/;
/** Their `text()` is a body, not a label. */
const BODY = /^(r|res|resp|response|req|request|blob|file|fetch)$|Response$/;
/** Keeping a label in order to put it back, or copying it for the user, works in any language. */
const STASH = /^(.*\.)?(data|attr|setAttribute|writeText|(push|replace)State)\(\)$|\.dataset\./;
const SELECTS_BY_TEXT = /(?::contains\(|\[(?:title|alt|placeholder|aria-label|value)([*^$~]?)=)\\?["']?([^"'\\)\]]+)/g;

/** What tells an element from others: the selector that found it, or else the name that it goes by. */
export function elementOf(reader: Reader, given: t.Node): string {
  const node = withoutTypes(given);
  if (isCall(node)) {
    const method = isMember(node.callee) ? keyOf(node.callee.property, node.callee.computed) : dottedName(node.callee);
    const [first] = node.arguments;
    if (!first || !FINDER.test(method ?? ''))
      return isMember(node.callee) ? elementOf(reader, node.callee.object) : dottedName(node.callee);
    const selector = constantOf(first);
    return selector === undefined ? elementOf(reader, first) : `${method === 'getElementById' ? '#' : ''}${selector}`;
  }
  const name = dottedName(node);
  if (name === 'this' ? isInListener(reader, node) : TARGET.test(name)) return EVENT_TARGET;
  return (node.type === 'Identifier' && reader.resolve(name)?.element) || name;
}

/** jQuery gives `this` to listeners, and also to the callbacks of its loops. */
function isInListener({ text }: Reader, { start }: t.Node): boolean {
  const openings = text
    .slice(Math.max(0, (start as number) - 400), start as number)
    .match(/\.(each|map|filter|on|click)\(/g);
  return !/each|map|filter/.test(openings?.at(-1) ?? '');
}

/** Notes `button.textContent`, and returns the place of its value, which is `loaded` if that is one. */
export function noteReadProperty(reader: Reader, node: Member, field: string, loaded: Place): Place {
  if (!TEXT_PROPERTY.has(field) && (field !== 'title' || dottedName(node.object) !== 'document')) return loaded;
  const place = loaded < 0 ? reader.place() : loaded;
  noteRead(reader, place, node.object, PARTS.get(field) ?? field, node);
  return place;
}

export function noteWrittenProperty(reader: Reader, { object }: Member, field: string, place: Place): void {
  if (place >= 0)
    reader.page.writes.push({ place, element: elementOf(reader, object), part: PARTS.get(field) ?? field });
}

/** Notes `.text()`, `.text(label)`, `.attr('title')` and their kin, and who listens for events. */
export function notePageCall(reader: Reader, node: CallNode, method: string, args: Place[], result: Place): void {
  if (!isMember(node.callee)) return;
  const { object } = node.callee;
  if (/^(addEventListener|on|click)$/.test(method)) return void reader.page.targets.add(elementOf(reader, object));
  const isAttribute = ATTRIBUTE_METHOD.test(method);
  const part = isAttribute ? constantOf(node.arguments[0]) : PARTS.get(method);
  if (part === undefined || (isAttribute && reader.knowledge.ofAttribute('*', part) !== 'display')) return;
  const place = args[isAttribute ? 1 : 0];
  if (place === undefined) noteRead(reader, result, object, part, node);
  else if (place >= 0) reader.page.writes.push({ place, element: elementOf(reader, object), part });
}

function noteRead(reader: Reader, place: Place, object: t.Node, part: string, at: t.Node): void {
  const element = elementOf(reader, object);
  if (place < 0 || BODY.test(element)) return;
  reader.page.reads.push({ place, element, part, start: at.start as number, within: reader.frame.name });
}

/** Notes a selector that finds an element by what it says, such as `[title="Close"]`. */
export function noteSelector(reader: Reader, code: string, at: t.Node): void {
  for (const [whole, operator, text] of code.matchAll(SELECTS_BY_TEXT)) {
    const field = whole.startsWith('[value') ? 'value' : undefined;
    reader.facts.detail.readBack.push({
      text,
      start: at.start as number,
      name: 'a selector',
      isPart: !field && operator !== '',
      field,
    });
  }
}

/** Joins the reads of a file to its writes, and lists the literals that what it reads is compared with. */
export function settlePage(reader: Reader): void {
  const { facts, page } = reader;
  const nameOf = ({ element, part }: Page['writes'][number]): string => `${part.replace('html', 'text')} of ${element}`;
  const isGlobal = (element: string): boolean => element.startsWith('#') || element === 'document';
  for (const write of page.writes)
    if (isGlobal(write.element)) facts.detail.pageWrites.push({ place: write.place, name: nameOf(write) });
  if (page.reads.length === 0) return;

  const next = new Map<Place, Place[]>();
  for (const pairs of [facts.flows, facts.derivations])
    for (let index = 0; index < pairs.length; index += 2) addToGroup(next, pairs[index], pairs[index + 1]);
  const usesAt = new Map<Place, Use[]>();
  for (const use of facts.uses) addToGroup(usesAt, use.place, use);
  for (const read of page.reads) {
    const reached = new Set([read.place]);
    for (const place of reached) for (const further of next.get(place) ?? []) reached.add(further);
    const uses = [...reached].flatMap((place) => usesAt.get(place) ?? []);
    for (const { role, operand = '', start, name } of uses) {
      if (role !== 'matched' || name === '.replace()') continue;
      const isFolded = FOLDS_CASE.test(reader.text.slice(read.start, Math.max(read.start, start) + 100));
      const spelled = isFolded ? undefined : facts.dataWords.find((word) => word.trim().toLowerCase() === operand);
      const isPart = name.startsWith('.');
      facts.detail.readBack.push({ text: spelled ?? operand, start, name, isPart, isAnyCase: spelled === undefined });
    }
    if (read.part === 'html' || uses.some(({ name }) => STASH.test(name))) continue;
    if (isGlobal(read.element)) reader.derive(reader.global(nameOf(read)), read.place);
    // An element that is picked out of many by its text may be any that the file has made.
    const isPicked = uses.some(({ role, name }) => role === 'compared' && !name.startsWith('.'));
    if (isPicked && /^[\w$]+$/.test(read.element) && !page.writes.some(({ element }) => element === read.element))
      read.element = EVENT_TARGET;
    for (const write of page.writes) if (meets(read, write, page)) reader.derive(write.place, read.place);
  }
}

function meets(read: PageRead, { element, part }: Page['writes'][number], { targets }: Page): boolean {
  if (read.part !== (part === 'html' ? 'text' : part)) return false;
  if (read.element !== EVENT_TARGET) return read.element === element;
  return element === EVENT_TARGET || targets.has(element) || element === `handled by ${read.within}`;
}
