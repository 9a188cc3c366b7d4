// Makes one message of a C++ sentence that has values between its words, with the generated header's formatter.
import { NOWHERE } from '../../../../flow/facts.ts';
import { changed, type Expression, type Literal, type Type } from '../../outline.ts';
import { canFormat } from '../../write/headers.ts';
import { isPure, sourceOf, type Context, type Value } from '../context.ts';
import { canCompose } from './sentences.ts';
import { addText } from '../texts.ts';
import { insertAsUtf8 } from '../toolkits/qt.ts';
import { kindOf } from '../types.ts';
import { plainWordOf, rangeOf, wordOf } from './word-choices.ts';

const MOST_VALUES = 4;
/** Words that go on after a value, or the quote that closes it. */
const SEQUEL = /^('s|[,)])? \p{Ll}{2,}\b(?![=_(])|^['"]([\s.,:;!?)]|$)/u;
const ENDS_SENTENCE = /\n$/;
/** A width would apply to the first value instead of the first words. */
const SETS_WIDTH = /\bsetw\b|\.width\s*\(/;

/** `stream << "Put " << n << " back"`. The values, which are evaluated already, are changed in place. */
export function joinInsertions(stream: Value, operands: readonly Expression[], values: Value[], at: Context): void {
  if (stream.type?.name === 'QTextStream') return insertAsUtf8(values);
  const kind = kindOf(stream.type);
  const isStandard = (kind === 'stream' || kind === 'string-stream') && !stream.type?.name.startsWith('w');
  if (!isStandard || !at.routine) return;
  const isValue = (operand: Expression, type: Type | undefined): boolean =>
    (isNarrowText(type) || kindOf(type) === 'integer' || /^(float|double)$/.test(type?.name ?? '')) &&
    (isPure(operand) || isGetter(operand, at));
  const { routine } = at;
  join(operands, values, 'i18n_format', isValue, () => !SETS_WIDTH.test(sourceOf(routine, at)), at);
}

/** `"Put " + name + " back"`, whose operands C++ evaluates in any order anyway. */
export function joinSum(operands: readonly Expression[], values: Value[], at: Context): Value[] {
  const isStandard = (): boolean =>
    values.some(({ type }) => type?.name === 'string') &&
    values.every(({ type }) => isNarrowText(type) || kindOf(type) === 'character');
  join(operands, values, 'i18n_make<std::string>', (_operand, type) => isNarrowText(type), isStandard, at);
  return values;
}

function isNarrowText(type: Type | undefined): boolean {
  return kindOf(type) === 'chars' || (type?.name === 'string' && (type.scope ?? 'std') === 'std');
}

/**
 * A method that only returns something prints nothing, so it may be called before the words in front of it are printed.
 */
function isGetter(call: Expression, at: Context): boolean {
  if (call.kind !== 'call' || call.arguments.length > 0 || call.callee.kind !== 'member') return false;
  const { object, name } = call.callee;
  const bodies = at.linker.symbols
    .methods(undefined, name, at.file)
    .flatMap(({ routine }) => (routine.body ? [routine.body] : []));
  const onlyReturns = bodies.every(([first, second]) => !second && first?.kind === 'return' && isPure(first.value));
  return (isPure(object) || isGetter(object, at)) && (name === 'c_str' || (bodies.length > 0 && onlyReturns));
}

function join(
  operands: readonly Expression[],
  values: Value[],
  formatter: string,
  isValue: (operand: Expression, type: Type | undefined) => boolean,
  isPossible: () => boolean,
  at: Context,
): void {
  const isSequel = (operand: Expression | undefined): boolean =>
    operand?.kind === 'literal' && SEQUEL.test(operand.value);
  if (!operands.some(isSequel) || !canFormat(at.facts) || !canCompose(at) || !isPossible()) return;
  const isWords = (index: number): boolean => {
    const { texts = [], literal } = values[index];
    const isFree = texts.every(
      ({ kind, held, hazards, form }) => kind === 'plain' && !held && !hazards && !form.around,
    );
    return (
      operands[index].kind === 'literal' &&
      literal !== undefined &&
      isFree &&
      plainWordOf(operands[index], at) !== undefined
    );
  };
  // A value that has words of its own would be a message inside a message.
  const isSlot = (index: number): boolean =>
    !sourceOf(operands[index], at).includes('"') && isValue(operands[index], values[index].type);
  for (let first = 0; first < operands.length - 1; first++) {
    if (!(isWords(first) || (isSequel(operands[first + 1]) && isSlot(first)))) continue;
    let last = first;
    const endsLine = (operand: Expression): boolean => operand.kind === 'literal' && ENDS_SENTENCE.test(operand.value);
    while (!endsLine(operands[last]) && last + 1 < operands.length && (isWords(last + 1) || isSlot(last + 1))) last++;
    const pieces = operands.slice(first, last + 1);
    const slots = pieces.filter(({ kind }) => kind !== 'literal');
    const isOneSentence = pieces.some((piece, index) => isSequel(piece) && slots.includes(pieces[index - 1]));
    // The rest of a sentence whose start is out of reach is no whole message either.
    const isCutOff = isSequel(operands[first]) && first > 0;
    if (isOneSentence && !isCutOff && slots.length <= MOST_VALUES) replace(pieces, first, values, formatter, at);
    first = last;
  }
}

function replace(pieces: readonly Expression[], first: number, values: Value[], formatter: string, at: Context): void {
  const range = { start: pieces[0].start, end: pieces[pieces.length - 1].end };
  const gaps = pieces.slice(1).map(({ start }, index) => sourceOf({ start: pieces[index].end, end: start }, at));
  if (!gaps.every((gap) => /^\s*(<<|\+)\s*$/.test(gap))) return;
  const slots = pieces.filter(({ kind }) => kind !== 'literal');
  const [message, spelled] = (['value', 'spelled'] as const).map((side) =>
    pieces
      .map((piece) =>
        slots.includes(piece)
          ? `{${slots.indexOf(piece)}}`
          : wordOf(piece as Literal, at)[side].replace(/[{}]/g, '$&$&'),
      )
      .join(''),
  );
  const marker = { marker: 'translate' as const, arguments: [[`"${spelled}"`]] };
  const parts = [`${formatter}(`, marker, ...slots.flatMap((slot) => [', ', rangeOf(slot)]), ')'];
  const text = addText(range, 'sentence', [message], { parts }, at);
  if (!text) return;
  const bearer = pieces.findIndex(({ kind }) => kind === 'literal');
  pieces.forEach((piece, index) => {
    if (slots.includes(piece)) return;
    for (const own of values[first + index].texts ?? []) own.isMarked = true;
    const whole = index === bearer ? { place: text.place, texts: [text] } : { place: NOWHERE, texts: undefined };
    values[first + index] = changed(values[first + index], whole);
  });
}
