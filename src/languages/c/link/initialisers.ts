// Takes initialisers apart, so that each text of a table lands in the place of its field.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, ARRAY, type Expression, type List, type Type } from '../outline.ts';
import { isMeasured } from './arguments.ts';
import { pointInto } from './assignments.ts';
import { construct, constructFromValue } from './calls.ts';
import {
  amend,
  copy,
  dropSpots,
  fillFromOutside,
  hazardAt,
  hold,
  targetsOf,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { compareValue } from './hazards/comparisons.ts';
import { evaluate, handOver, inBox, slotValue } from './expressions.ts';
import { constantOf, enterMacro, givenValue, isExpression, macrosFor, spreadArguments } from './macros.ts';
import { noteCapacity } from './hazards/rooms.ts';
import type { Layout, Slot } from './symbols.ts';
import { makeConstant } from './texts.ts';
import { elementOf, isCharArray, isDeduced, isText, kindOf } from './types.ts';
import { noteStore } from './channels.ts';

/** An item of a list, which may come from the body of a macro. */
interface Item {
  expression: Expression;
  at: Context;
}

export function store(slot: Slot, value: Value, where: Expression, at: Context): void {
  const { network, symbols } = at.linker;
  noteStore(slot, value, where, at);
  if (isCharArray(slot.type)) {
    // The rows of a table are read through a lookup. A lone array is as likely to be measured or written to.
    for (const text of value.texts ?? []) text.isArray ||= !at.table;
    makeConstant(value, at);
  }
  noteCapacity(value, at);
  if (value.spots && isMeasured(where, at)) dropSpots(value);
  if (value.slot && kindOf(slot.type) !== 'string') (value.slot.first ?? value.slot).isAliased = true;
  // A table of settings holds the addresses that are written through.
  if ((value.isAddress && !Number.isFinite(slot.until)) || (at.table && isWritableArray(value)))
    fillFromOutside(value, at);
  if (slot.role) {
    use(value, slot.role, `the library, as the field ${slot.name}`, where, at);
    if (slot.role === 'translated') network.translatedByLibrary.push(value.place);
  } else if (symbols.layoutOf(slot.type) && !symbols.isBox(slot.type) && isText(value.type))
    constructFromValue(slot.type as Type, value, where, at);
  else for (const place of targetsOf(slotValue(slot))) copy(value, place, at);
}

function isWritableArray({ type }: Value): boolean {
  return isCharArray(type) && !type?.of?.[0].isConst;
}

export function initialise(slot: Slot, expression: Expression, at: Context): void {
  if (expression.kind === 'list') return initialiseFromList(slot, expression, at);
  const value = handOver(expression, receivingType(slot.type, at), at);
  store(slot, value, expression, at);
  pointInto(slot, value);
}

/** A reference or a view would outlive the string that a lookup makes. */
export function receivingType(type: Type | undefined, at: Context): Type | undefined {
  if (type?.isReference) return changed(type, { isConst: false });
  return type ?? (at.facts.detail.isCpp ? { name: 'auto' } : undefined);
}

function initialiseFromList(slot: Slot, list: List, at: Context): void {
  const { symbols, network } = at.linker;
  const layout = symbols.layoutOf(slot.type);
  if (layout && symbols.methods(layout.name, layout.name, at.file).length > 0) {
    construct(slot.type as Type, list.items, list, at);
    return;
  }
  const inside = at.table
    ? at
    : amend(at, {
        table: { name: slot.name, start: list.start, isLocal: slot.isStatic || Number.isFinite(slot.until) },
      });
  const items = list.items.flatMap((expression) => expandItem(expression, inside));
  if (layout?.box && slot.place !== NOWHERE) {
    const fields = layout.fields.map((field) => (field.name === layout.box ? inBox(field, slotValue(slot)) : field));
    return fillStruct({ ...layout, fields }, items);
  }
  if (layout) return fillStruct(layout, items);

  const kind = kindOf(slot.type);
  if (kind === 'pair' || (kind === 'other' && slot.type?.name === 'tuple')) return fillPair(slot, items);
  // `{ "Red" }` is one string, and a std::array may have two pairs of braces.
  const isDoubled = slot.type?.name === 'array' && items.length === 1 && items[0].expression.kind === 'list';
  if (isText(slot.type) || isDoubled)
    return items.forEach((item) =>
      initialise(slot, item.expression, isDoubled ? item.at : amend(item.at, { table: at.table })),
    );
  if (kind === 'other' && !isDeduced(slot.type)) {
    construct(slot.type as Type, list.items, list, inside);
    return;
  }

  const element: Slot = changed(slot, { type: elementOf(slot.type), isStatic: undefined });
  const rowLayout = symbols.layoutOf(element.type);
  const lacksBraces =
    rowLayout &&
    !rowLayout.box &&
    items.some((item) => item.expression.kind === 'literal') &&
    symbols.methods(rowLayout.name, rowLayout.name, at.file).length === 0;
  if (lacksBraces) {
    for (let first = 0; first < items.length; first += Math.max(1, rowLayout.fields.length))
      fillStruct(rowLayout, items.slice(first, first + rowLayout.fields.length));
    return;
  }
  const hasGaps =
    slot.type?.name === ARRAY && slot.type.size !== undefined && constantOf(slot.type.size, at) !== items.length;
  if (hasGaps || items.some(({ expression }) => expression.kind === 'designated')) network.blanks.push(slot.place);
  for (const item of items) {
    const expression = item.expression.kind === 'designated' ? item.expression.value : item.expression;
    const isFlatRow = element.type?.name === ARRAY && !isText(element.type) && expression.kind !== 'list';
    const target = isFlatRow ? changed(element, { type: elementOf(element.type) }) : element;
    initialise(
      target,
      expression,
      item.expression.kind === 'designated' && item.expression.fields[0]
        ? amend(item.at, { name: item.expression.fields[0] })
        : item.at,
    );
  }
  if (kind === 'map') compareValue({ place: network.keysOf(slot.place) }, `a key of ${slot.name || 'a map'}`, list, at);
  if (/set$/.test(slot.type?.name ?? '')) compareValue(slotValue(slot), `the set ${slot.name}`, list, at);
}

/** A macro in a table may stand for a row, or for several. */
function expandItem(expression: Expression, at: Context): Item[] {
  const name = expression.kind === 'call' ? expression.callee : expression;
  const isOwn = name.kind !== 'name' || at.linker.markers.has(name.name) || at.expansion?.parameters.has(name.name);
  const macros = isOwn ? [] : macrosFor(name.name, expression.kind === 'call', at);
  // An X-macro has many definitions, and the one in force is the last before the table.
  const site = at.expansion?.site ?? expression.start;
  const macro = macros.findLast(({ facts, start }) => facts.file === at.file && start < site) ?? macros[0];
  if (!macro?.isRows && !(macro?.body.length === 1 && macro.body[0].kind === 'call' && expression.kind !== 'call'))
    return [{ expression, at }];
  const given = expression.kind === 'call' ? spreadArguments(expression, at) : [];
  const values = given.map((argument) => givenValue(argument, at) ?? evaluate(argument, at));
  const inside = enterMacro(macro, expression, given, values, at);
  if (macros.some((other) => other !== macro && other.pinned.length > 0 && other.parameters?.length === given.length)) {
    for (const other of macros) enterMacro(other, expression, given, values, at);
  }
  return inside ? macro.body.filter(isExpression).flatMap((row) => expandItem(row, inside)) : [];
}

function fillStruct(layout: Layout, items: readonly Item[]): void {
  const fields = layout.fields.filter(({ isStatic }) => !isStatic);
  const filled = new Set<Slot>();
  let position = 0;
  items.forEach(({ expression, at }, index) => {
    const { symbols } = at.linker;
    let field: Slot | undefined = fields[position];
    if (expression.kind === 'designated') {
      field = symbols.fieldOf(layout, expression.fields[0]);
      position = field ? fields.indexOf(field) : position;
      for (const name of expression.fields.slice(1))
        field = symbols.layoutOf(field?.type)?.fields.find((inner) => inner.name === name);
    }
    position++;
    const given = expression.kind === 'designated' ? expression.value : expression;
    if (
      !field ||
      (given.kind === 'literal' &&
        !field.role &&
        !isText(field.type) &&
        field.place === NOWHERE &&
        !symbols.layoutOf(field.type))
    ) {
      hold(evaluate(given, at), hazardAt(given, layout.name, `does not line up with the fields of ${layout.name}`, at));
      return;
    }
    filled.add(field);
    const isCounted =
      given.kind === 'literal' && /len|size/i.test(fields[position]?.name ?? '') && index + 1 < items.length;
    initialise(
      field,
      withoutParentheses(given),
      amend(at, {
        name: field.name,
        held: isCounted
          ? hazardAt(given, fields[position].name, `has its length kept in the field ${fields[position].name}`, at)
          : at.held,
      }),
    );
  });
  for (const field of fields) if (!filled.has(field)) items[0]?.at.linker.network.blanks.push(field.place);
}

function fillPair(slot: Slot, items: readonly Item[]): void {
  items.forEach(({ expression, at }, index) => {
    const isKey = index === 0 && slot.type?.name === 'pair';
    initialise(
      {
        name: slot.name,
        place: isKey ? at.linker.network.keysOf(slot.place) : slot.place,
        type: slot.type?.of?.[index],
      },
      expression,
      at,
    );
  });
}
