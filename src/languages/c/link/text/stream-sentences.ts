// Joins the pieces of a sentence that `<<` puts together.
import type { Expression, Literal, Part, Type } from '../../outline.ts';
import { amend, derive, isPure, NOTHING, sourceOf, type Context, type Value } from '../context.ts';
import { discard, evaluate, handOver } from '../expressions.ts';
import { choiceIn } from './sentences.ts';
import { addText } from '../texts.ts';
import { CHARS, kindOf, STRING } from '../types.ts';
import { isPlain, rangeOf, wordOf } from './word-choices.ts';

interface Formatter {
  header: RegExp;
  placeholder(position: number): string;
  escape(text: string): string;
  spell(message: Part, values: Part[]): Part[];
  /** It takes its arguments by reference. */
  needsVariables?: boolean;
}

const separated = (separator: string, values: Part[]): Part[] => values.flatMap((value) => [separator, value]);
const BRACES = {
  placeholder: (position: number) => `{${position}}`,
  escape: (text: string) => text.replace(/[{}]/g, '$&$&'),
};
const FORMATTERS: Formatter[] = [
  {
    ...BRACES,
    header: /fmt\/(core|format|ostream)\.h/,
    spell: (message, values) => ['fmt::format(fmt::runtime(', message, ')', ...separated(', ', values), ')'],
  },
  {
    ...BRACES,
    header: /^<format>$/,
    needsVariables: true,
    spell: (message, values) => [
      'std::vformat(',
      message,
      ', std::make_format_args(',
      ...separated(', ', values).slice(1),
      '))',
    ],
  },
  {
    header: /boost\/format\.hpp/,
    placeholder: (position) => `%${position + 1}%`,
    escape: (text) => text.replaceAll('%', '%%'),
    spell: (message, values) => ['boost::format(', message, ')', ...separated(' % ', values)],
  },
];
/** These change how a stream prints the values that follow, which a formatter would not know. */
const MANIPULATOR = /\b(hex|oct|setw|setbase|showpos|imbue|setf)\b|\.width\s*\(/;
const formatterByFile = new WeakMap<object, Formatter | undefined>();

/** The values of the operands that a sentence takes in, by their index. */
export function composeStream(operands: readonly Expression[], at: Context): Map<number, Value> {
  const values = new Map<number, Value>();
  if (at.expansion || at.isConstant || at.held || at.isProbe) return values;
  for (let first = 0; first < operands.length; first++) {
    if (!isPiece(operands[first], at)) continue;
    const sentence = composePlural(operands, first, at) ?? composeFormatted(operands, first, at);
    if (!sentence) continue;
    for (let index = first; index <= sentence.last; index++)
      values.set(index, index === first ? sentence.value : NOTHING);
    first = sentence.last;
  }
  return values;
}

function isPiece(operand: Expression | undefined, at: Context): operand is Literal {
  return operand?.kind === 'literal' && isPlain(operand, at) && sourceOf(operand, at).endsWith('"');
}

/** `" file" << (n == 1 ? "" : "s") << " left"` */
function composePlural(
  operands: readonly Expression[],
  first: number,
  at: Context,
): { value: Value; last: number } | undefined {
  const choice = operands[first + 1] && choiceIn(operands[first + 1], at);
  if (!choice?.count) return undefined;
  const last = isPiece(operands[first + 2], at) ? first + 2 : first + 1;
  const [head, ...tail] = [operands[first], ...operands.slice(first + 2, last + 1)].map((piece) =>
    wordOf(piece as Literal, at),
  );
  const forms = choice.words.map((word) => [head, word, ...tail]);
  const spelled = forms.map((pieces) => [`"${pieces.map((piece) => piece.spelled).join('')}"`]);
  const count = choice.keeps ? [`((void) ${choice.keeps}, `, ...choice.count, ')'] : choice.count;
  const messages = forms.map((pieces) => pieces.map(({ value }) => value).join(''));
  const text = addText(
    { start: operands[first].start, end: operands[last].end },
    'plural',
    messages,
    { parts: [{ marker: 'plural', arguments: [...spelled, count] }], extras: choice.extras },
    at,
  );
  if (text) discard(choice.test, at);
  if (text) choice.takeIn?.();
  return text && { value: { place: text.place, type: CHARS, texts: [text] }, last };
}

function formatterOf(at: Context): Formatter | undefined {
  const { detail } = at.facts;
  if (!formatterByFile.has(detail)) {
    const formatter = FORMATTERS.find(({ header }) =>
      detail.includes.some((include) => header.test(include.header) && include.end <= detail.includeAt),
    );
    formatterByFile.set(
      detail,
      formatter && !MANIPULATOR.test(sourceOf({ start: 0, end: Infinity }, at)) ? formatter : undefined,
    );
  }
  return formatterByFile.get(detail);
}

/** Integers and strings, which a formatter prints just as a stream does. */
function isFormattable(operand: Expression, { needsVariables }: Formatter, at: Context): boolean {
  const isVariable = operand.kind === 'name' || operand.kind === 'member' || operand.kind === 'index';
  if (!isPure(operand) || !(isVariable || (operand.kind === 'call' && !needsVariables))) return false;
  const type: Type | undefined = evaluate(operand, amend(at, { isProbe: true })).type;
  return kindOf(type) === 'integer' || kindOf(type) === 'chars' || type?.name === 'string';
}

/** `"Moved " << file << " to " << folder` */
function composeFormatted(
  operands: readonly Expression[],
  first: number,
  at: Context,
): { value: Value; last: number } | undefined {
  const formatter = formatterOf(at);
  if (!formatter) return undefined;
  let last = first;
  const endsLine = (operand: Expression): boolean => operand.kind === 'literal' && operand.value.endsWith('\n');
  while (
    !endsLine(operands[last]) &&
    operands[last + 1] &&
    (isPiece(operands[last + 1], at) || isFormattable(operands[last + 1], formatter, at))
  )
    last++;
  const pieces = operands.slice(first, last + 1);
  const given = pieces.filter(({ kind }) => kind !== 'literal');
  const wordsAfter = pieces
    .slice(pieces.indexOf(given[0]))
    .some((piece) => piece.kind === 'literal' && /\p{L}/u.test(piece.value));
  const range = { start: pieces[0].start, end: operands[last].end };
  if (given.length === 0 || !wordsAfter || /^[ \t]*#/m.test(sourceOf(range, at))) return undefined;
  const join = (textOf: (literal: Literal) => string): string =>
    pieces
      .map((piece) =>
        piece.kind === 'literal' ? formatter.escape(textOf(piece)) : formatter.placeholder(given.indexOf(piece)),
      )
      .join('');
  const message: Part = { marker: 'translate', arguments: [[`"${join((literal) => wordOf(literal, at).spelled)}"`]] };
  const text = addText(
    range,
    'sentence',
    [join(({ value }) => value)],
    { parts: formatter.spell(message, given.map(rangeOf)) },
    at,
  );
  if (!text) return undefined;
  const values = given.map((operand) =>
    formatter.needsVariables ? evaluate(operand, at) : handOver(operand, STRING, at),
  );
  return { value: derive([{ place: text.place }, ...values], STRING, at), last };
}
