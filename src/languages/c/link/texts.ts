// Makes the texts, the spots, and the facts about markers that are there already.
import { LOAD_TIME, NOWHERE, RUN_TIME, type TextKind } from '../../../flow/facts.ts';
import type { Range } from '../../../base/location.ts';
import { isDebugName } from '../../../judge/names.ts';
import type { MarkerShape } from '../../../libraries/markers.ts';
import { changed, type Call, type Expression, type Form, type Literal } from '../outline.ts';
import {
  amend,
  copy,
  derive,
  either,
  hazardAt,
  hold,
  isPure,
  newPlace,
  sourceOf,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { discard, evaluate } from './expressions.ts';
import { givenValue } from './macros.ts';
import { GLOBAL, type FoundSpot, type FoundText } from './network.ts';
import { CHARS, STRING } from './types.ts';
import { shapeOfMessage } from '../../../judge/wording.ts';

const LIST_OF_PEOPLE = /author|credit|artist|contributor|translators|documenter|maintainer|thanks/i;
const PERSON = /^\s*(\p{Lu}[\p{L}.'-]*)( (\p{Lu}[\p{L}.'-]*|van|von|de|der|da))+\s*(<.*>)?\s*$/u;

export function literalValue(literal: Literal, at: Context): Value {
  if (literal.pieces && literal.isChoice)
    return either(
      literal.pieces.map((piece) => literalValue(piece, at)),
      CHARS,
      at,
    );
  const known = at.expansion && at.linker.macroValues.get(literal);
  const value = known || newLiteralValue(literal, at);
  if (at.expansion) at.linker.macroValues.set(literal, value);
  if (at.held) hold(value, at.held);
  if (at.isConstant) makeConstant(value, at);
  for (const name of literal.macros ?? []) {
    const pasted = evaluate({ kind: 'name', name, start: literal.start, end: literal.start }, at);
    const joiner = at.expansion?.parameters.has(name) ? at.expansion.macro.name : name;
    const reason =
      joiner === name
        ? `is joined to another literal as ${name}`
        : `has to stay as it is, because the macro ${joiner} joins it to another literal`;
    hold(pasted, hazardAt(literal, joiner, reason, at));
  }
  return value;
}

function newLiteralValue(literal: Literal, at: Context): Value {
  const type = literal.suffix ? STRING : CHARS;
  const form: Form = literal.suffix ? { suffixLength: literal.suffix.length, around: ['std::string(', ')'] } : {};
  const text = addText(literal, 'plain', [literal.value], form, at);
  const { value } = literal;
  if (!text) return { place: NOWHERE, type, literal: value, isBlank: value === '', isFilled: value !== '' };
  text.held = literal.flaw;
  return { place: text.place, type, literal: value, texts: [text] };
}

/** For a literal that only developers read, such as the remark in an assertion. */
export function asLog(at: Context): Context {
  return amend(at, { clue: 'debugging' });
}

/** The first message is the msgid. Undefined if none of them can be for people. */
export function addText(
  { start, end }: Range,
  kind: TextKind,
  messages: string[],
  form: Form,
  at: Context,
): FoundText | undefined {
  if (at.isProbe) return undefined;
  const shape = shapeOfMessage(messages[0]) ?? shapeOfMessage(messages[messages.length - 1]);
  if (!shape) return undefined;
  const { network } = at.linker;
  const isCredit = LIST_OF_PEOPLE.test(at.name ?? '') && PERSON.test(messages[0]);
  const text: FoundText = {
    facts: at.facts,
    start,
    end,
    kind,
    form,
    place: at.expansion ? network.add(GLOBAL) : newPlace(at),
    owner: RUN_TIME,
    message: messages[0],
    variants: messages.length > 1 ? messages.slice(1) : undefined,
    shape,
    within: at.expansion?.names.at(-1) ?? at.routine?.name,
    name: at.name,
    table: at.expansion && at.facts.file !== at.file ? undefined : at.table,
    clue: isCredit ? 'credit' : isForDebugging({ start, end }, at) ? 'debugging' : at.clue,
  };
  network.texts.push(text);
  return text;
}

export function isForDebugging({ start }: Range, at: Context): boolean {
  return (
    at.facts.detail.debugRanges.some((range) => range.start < start && start < range.end) ||
    isDebugName(at.routine?.name ?? '')
  );
}

/** A constant cannot call gettext, so its texts can only be marked for later. */
export function makeConstant(value: Value, at: Context): void {
  for (const text of value.texts ?? []) {
    text.owner = LOAD_TIME;
    at.linker.network.lasting.push(text.place);
  }
  for (const spot of value.spots ?? []) spot.isDropped = true;
}

/** Offers an expression as a place for a lookup. `style` says how to spell it for its type. */
export function addSpot(expression: Expression, value: Value, style: string | undefined, at: Context): Value {
  const { network, macroValues } = at.linker;
  let spot: FoundSpot | undefined = at.expansion && macroValues.get(expression)?.spots?.[0];
  const isPossible = style !== undefined && !at.isConstant && !at.held;
  if (!at.expansion && (value.place === NOWHERE || !isPossible)) return value;
  if (!spot) {
    const { start, end } = expression;
    spot = {
      facts: at.facts,
      start,
      end,
      style,
      place: at.expansion ? network.add(GLOBAL) : newPlace(at),
      owner: RUN_TIME,
      isPure: expression.kind !== 'choice' && isPure(expression),
    };
    network.spots.set(spot.place, spot);
    if (at.expansion) macroValues.set(expression, { place: spot.place, spots: [spot] });
  }
  // One spelling has to suit every expansion of a macro.
  if (!isPossible || spot.style !== style) spot.isDropped = true;
  if (spot.isDropped || value.place === NOWHERE) return value;
  copy(value, spot.place, at);
  return changed(value, { place: spot.place, spots: [spot, ...(value.spots ?? [])] });
}

export function markerValue(call: Call, name: string, marker: MarkerShape, at: Context): Value {
  const { network, macroValues } = at.linker;
  const parts: Value[] = [];
  const given = call.arguments[marker.message];
  const argument = given && withoutParentheses(given);
  call.arguments.forEach((expression, index) => {
    const isMessage = index === marker.message || index === marker.plural;
    if (withoutParentheses(expression).kind === 'literal') return;
    if (!isMessage) return discard(expression, at);
    const value = givenValue(expression, at) ?? evaluate(expression, at);
    // Text inside a marker has been dealt with, even through a macro of the project's own.
    for (const text of value.texts ?? []) if (!isDefinedElsewhere(text, expression, at)) text.isMarked = true;
    for (const spot of value.spots ?? []) spot.isDropped = true;
    parts.push(value);
    if (!marker.deferred) use(value, 'translated', `${name}()`, expression, at);
  });
  const known = macroValues.get(call);
  const place = known?.place ?? (at.expansion ? network.add(GLOBAL) : newPlace(at));
  if (at.expansion) macroValues.set(call, { place });
  if (argument?.kind !== 'literal') {
    const result = marker.deferred ? parts[0] : derive(parts, CHARS, at);
    if (!marker.deferred) network.lookups.push(result.place);
    const isComposed =
      argument?.kind === 'call' &&
      argument.callee.kind === 'member' &&
      withoutParentheses(argument.callee.object).kind === 'chain';
    if (isComposed && !known)
      network.marked.push({
        facts: at.facts,
        start: call.start,
        end: call.end,
        place,
        owner: RUN_TIME,
        deferred: false,
        composed: true,
      });
    return { place: result?.place ?? NOWHERE, type: CHARS, isFinal: true };
  }
  if (!known) {
    const plural = marker.plural === undefined ? undefined : call.arguments[marker.plural];
    const context = marker.context === undefined ? undefined : call.arguments[marker.context];
    if (at.isConstant) network.lasting.push(place);
    network.marked.push({
      facts: at.facts,
      start: call.start,
      end: call.end,
      place,
      owner: at.isConstant ? LOAD_TIME : RUN_TIME,
      deferred: marker.deferred ?? false,
      message: argument.value,
      plural: plural?.kind === 'literal' ? plural.value : undefined,
      context: context?.kind === 'literal' ? context.value : undefined,
      within: at.expansion?.names.at(-1) ?? at.routine?.name,
      composed: argument.macros !== undefined && !at.expansion,
    });
  }
  return { place, type: CHARS, literal: argument.value, isFinal: true };
}

/** The text of a `#define` that the marker only names. */
function isDefinedElsewhere(text: FoundText, expression: Expression, at: Context): boolean {
  return (
    text.owner === LOAD_TIME && at.linker.network.owners[text.place] === GLOBAL && sourceOf(expression, at)[0] !== '"'
  );
}
