// Qt's strings and lists of strings, and the methods whose text may or may not follow an icon.
import { NOWHERE, type Role } from '../../../../flow/facts.ts';
import { oneOf } from '../../../../base/regexps.ts';
import { QT_MARKERS } from '../../../../libraries/c/qt.ts';
import type { Chain, Type } from '../../outline.ts';
import { argumentValues, type Site } from '../arguments.ts';
import { noteInsertions } from '../channels.ts';
import {
  amend,
  copy,
  derive,
  dropSpots,
  newPlace,
  NOTHING,
  pin,
  sourceOf,
  targetsOf,
  use,
  type Context,
  type Value,
} from '../context.ts';
import { compareValue } from '../hazards/comparisons.ts';
import { evaluate, handOver } from '../expressions.ts';
import { constantOf } from '../macros.ts';
import type { StreamKind } from '../network.ts';
import { CHARS, isText, kindOf, STRING } from '../types.ts';

const QSTRING: Type = { name: 'QString' };
const QSTRING_LIST: Type = { name: 'QList', of: [QSTRING] };

/** These take nothing but a literal, or Latin-1, so a translation needs another function round it. */
const LITERAL_WRAPPER = oneOf('QStringLiteral QLatin1String QLatin1StringView QLatin1Literal QString::fromLatin1');
const MARKER = oneOf(QT_MARKERS);
const FOLLOWS_ICON = oneOf('addItem addAction insertItem');
const GROWS = oneOf('append prepend push_back push_front insert');
const SEARCHES = oneOf('startsWith endsWith contains indexOf lastIndexOf compare count split section remove removeAll');
const KEEPS_TEXT = oneOf(`
  trimmed simplified toUpper toLower toHtmlEscaped toUtf8 toLocal8Bit toLatin1 toString repeated leftJustified rightJustified
`);
const ROLES_OF_MODEL = new Map<string, Role>([
  ['headerData', 'display'],
  ['data', 'named-display'],
]);
const DEVICES: [RegExp, StreamKind][] = [
  [/^stdout\b/, 'output'],
  [/^stderr\b/, 'errors'],
  [/"(\/dev\/null|nul)"/, 'log'],
];
const CUTS = oneOf('left right mid chop chopped truncate sliced');

export function qtCall(site: Site, at: Context): Value | undefined {
  const { name, given, where } = site;
  if (isMarker(name)) return translated(site, at);
  if (name === 'QStringList') {
    const place = newPlace(at);
    const items = given.length === 1 && given[0].kind === 'list' ? given[0].items : given;
    for (const item of items) copy(handOver(item, STRING, at), place, at);
    return { place, type: QSTRING_LIST };
  }
  if (!LITERAL_WRAPPER.test(name) || given.length !== 1 || where.kind !== 'call') return undefined;
  const value = handOver(given[0], undefined, at);
  for (const spot of value.spots ?? []) spot.isDropped = true;
  const [text] = value.texts ?? [];
  if (text && given[0].kind === 'literal' && !at.expansion)
    text.form.extras = [{ start: where.callee.start, end: where.callee.end, text: 'QString::fromUtf8' }];
  else pin(value, `${name} cannot take a translation`);
  return { place: value.place, type: QSTRING, isFinal: true };
}

export function qtMethod(object: Value, site: Site, at: Context): Value | undefined {
  const { name, given } = site;
  if (MARKER.test(name) && given[0]?.kind === 'literal') return translated(site, at);
  if (name === 'setDevice' && object.type?.name === 'QTextStream') return setDevice(object, site, at);
  if (FOLLOWS_ICON.test(name)) return addLabelled(site, at);
  if (name === 'arg') return derive([object, ...argumentValues(site, { type: STRING }, at)], QSTRING, at);
  const isList = kindOf(object.type) === 'sequence' && object.type?.of?.[0].name === 'QString';
  if (isList && name === 'join') return derive([object, ...argumentValues(site, {}, at)], QSTRING, at);
  const isString = object.type?.name === 'QString' || (!object.type && object.place !== NOWHERE);
  if (isList ? !SEARCHES.test(name) : !isString) return undefined;

  if (KEEPS_TEXT.test(name) || name === 'constData' || name === 'toStdString') {
    argumentValues(site, {}, at);
    return { ...derive([object], name === 'toStdString' ? STRING : QSTRING, at), isFinal: true };
  }
  if (CUTS.test(name)) {
    argumentValues(site, {}, at);
    if (given.some((argument) => (constantOf(argument, at) ?? 0) > 1) && name !== 'left' && name !== 'truncate')
      use(object, 'data', `${name}(), with an offset that is counted by hand`, site.where, at);
    return derive([object], QSTRING, at);
  }
  if (!object.type || !(SEARCHES.test(name) || GROWS.test(name) || name === 'replace')) return undefined;
  const values = argumentValues(site, { type: STRING }, amend(at, { name: object.slot?.name }));
  const sought = GROWS.test(name) ? [] : name === 'replace' ? values.slice(0, 1) : values;
  sought.forEach((value, index) => compareValue(value, `${name}()`, given[index], at));
  // Looking for a line end or a separator works in any language.
  if (sought.some(({ place, type }) => place !== NOWHERE && isText(type)))
    use(object, 'compared', `${name}()`, site.where, at);
  const added = derive(values.slice(sought.length), QSTRING, at);
  for (const target of object.slot ? targetsOf(object) : []) copy(added, target, at);
  if (name === 'split') return derive([object], QSTRING_LIST, at);
  return /With$|^(contains|compare|count)$|ndexOf$/.test(name) ? NOTHING : derive([object, added], QSTRING, at);
}

function isMarker(name: string): boolean {
  return MARKER.test(name.replace(/^.*::/, '')) && name !== 'translate';
}

/** Qt translates it, so its literals are no texts of ours, and neither is one that a variable brings. */
function translated({ name, given }: Site, at: Context): Value {
  const values = given.map((argument) => (argument.kind === 'literal' ? NOTHING : evaluate(argument, at)));
  const isLookup = !given.some(({ kind }) => kind === 'literal') || name.endsWith('translate');
  if (isLookup) values.forEach((value, index) => use(value, 'data', `${name}()`, given[index], at));
  return { ...derive(isLookup ? [] : values, QSTRING, at), isFinal: true };
}

/** The stream leads where its device was last opened. */
function setDevice(stream: Value, { given: [device], where }: Site, at: Context): Value | undefined {
  const name = device && /\w+$/.exec(sourceOf(device, at))?.[0];
  if (!name || !at.routine || stream.place === NOWHERE) return undefined;
  const above = sourceOf({ start: at.routine.start, end: where.start }, at);
  const opened = [...above.matchAll(new RegExp(String.raw`\b${name}(?:\.|->)open\(([^;]*)`, 'g'))].at(-1)?.[1] ?? '';
  const kind = DEVICES.find(([pattern]) => pattern.test(opened))?.[1] ?? 'file';
  at.linker.network.streams.push([stream.place, kind]);
  return NOTHING;
}

/** `addItem(icon, text, data)`, with or without the icon. */
function addLabelled(site: Site, at: Context): Value {
  const { name, given } = site;
  const first = name === 'insertItem' ? 1 : 0;
  const hasIcon =
    given.length > first + 1 && given[first].kind !== 'literal' && /icon/i.test(sourceOf(given[first], at));
  argumentValues(site, { type: STRING }, at).forEach((value, index) =>
    use(value, index === first + Number(hasIcon) ? 'display' : 'data', `${name}()`, given[index], at),
  );
  return NOTHING;
}

/** `list << "One" << "Two"`, for a list that is already evaluated. */
export function appendToList(list: Value, { operands: [first, ...items] }: Chain, at: Context): Value {
  const inside = amend(at, { name: list.slot?.name ?? at.name });
  const values = items.map((item) => handOver(item, list.type?.of?.[0] ?? CHARS, inside));
  noteInsertions(first, items, values, at);
  for (const value of values) for (const target of targetsOf(list)) copy(value, target, at);
  return { place: list.place, slot: list.slot, type: list.type };
}

/** A view shows what its model returns. `data()` also gives keys to sort by. */
export function showModels(at: Context): void {
  for (const statement of at.facts.detail.statements) {
    if (statement.kind !== 'routine' || statement.returns.name !== 'QVariant' || !statement.owner) continue;
    const role = ROLES_OF_MODEL.get(statement.name);
    const callee = at.linker.callees.get(statement);
    if (role && callee)
      use({ place: callee.result.inside }, role, `a view, through ${statement.name}()`, statement, at);
  }
}

/** Qt 5 takes the characters that are inserted into a text stream for Latin-1. */
export function insertAsUtf8(values: readonly Value[]): void {
  for (const value of values.filter(({ type }) => kindOf(type) === 'chars')) {
    dropSpots(value);
    for (const { form } of value.texts ?? []) form.around ??= ['QString::fromUtf8(', ')'];
  }
}
