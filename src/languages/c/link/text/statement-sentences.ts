// Sentences that take several statements: a plural written with `if`, and a line that is printed in pieces.
import type { Range } from '../../../../base/location.ts';
import { inOrder } from '../../../../base/regexps.ts';
import { changed, type Call, type Expression, type Literal, type Part, type Statement } from '../../outline.ts';
import { isPure, sourceOf, type Context } from '../context.ts';
import { holdFragments, isCutOff, isSequel } from './fragments.ts';
import { canCompose, directivesOf } from './sentences.ts';
import { comparisonOf, isPlain, pluralChoice, plainWordOf, rangeOf, wordOf, type Word } from './word-choices.ts';

/** Several statements as one, in which `literal` stands for the whole of their text. */
interface Joined {
  count: number;
  statement: Statement;
  literal: Literal;
  /** The singular, if it is a plural. */
  singular?: string;
  before: Part[];
  marker: Part;
  after: Part[];
}

const MOST_PIECES = 8;
const OPENING = /\s*(\{\s*)?(return\s+)?$/;
const IF = inOrder([/(\belse\s+)?\bif\s*\(\s*/, /([^;{}=!<]+?)\s*([=!<>]=|[<>])\s*(\d)\s*\)/, OPENING]);
const ELSE = inOrder([/^\s*;\s*(\}\s*)?else\b/, OPENING]);
const INTEGER_DIRECTIVE = /[diu]$|PRI[diu]/;

/** Gives the statements to lower, one at a time, and then says how the text of each joined one is spelled. */
export function* withSentencesJoined(statements: readonly Statement[], at: Context): Generator<Statement> {
  if (!at.routine || !canCompose(at)) return yield* statements;
  const { texts } = at.linker.network;
  const first = texts.length;
  for (let index = 0; index < statements.length; index++) {
    const joined = pluralByIf(statements[index], statements[index + 1], at) ?? printedLine(statements, index, at);
    const known = texts.length;
    yield joined?.statement ?? statements[index];
    if (!joined) continue;
    index += joined.count - 1;
    const { literal, singular, before, marker, after } = joined;
    const text = texts.slice(known).find(({ start, end }) => start === literal.start && end === literal.end);
    if (!text) continue;
    const [open, close] = text.form.around ?? ['', ''];
    text.form = { parts: [...before, open, marker, close, ...after] };
    text.kind = singular === undefined ? 'sentence' : 'plural';
    if (singular !== undefined) [text.message, text.variants] = [singular, [literal.value]];
  }
  if (texts.length > first + 1) holdFragments(statements, texts.slice(first), at);
}

/** The call that a statement makes, assigns or returns, and the statement with another in its place. */
function callIn(
  statement: Statement | undefined,
): { call: Call; whole: Range; replace(call: Call): Statement } | undefined {
  if (statement?.kind === 'call') return { call: statement, whole: statement, replace: (call) => call };
  if ((statement?.kind !== 'return' && statement?.kind !== 'assignment') || statement.value.kind !== 'call')
    return undefined;
  const whole = statement.kind === 'return' ? statement.value : statement;
  return { call: statement.value, whole, replace: (value) => ({ ...statement, value }) };
}

/** `if (n == 1) printf("One file\n"); else printf("%d files\n", n);` */
function pluralByIf(first: Statement, second: Statement | undefined, at: Context): Joined | undefined {
  const [yes, no] = [callIn(first), callIn(second)];
  const position = yes?.call.arguments.findIndex((argument) => argument.kind === 'literal') ?? -1;
  if (!yes || !no || position < 0 || no.call.arguments[position]?.kind !== 'literal') return undefined;
  const middle = ELSE.exec(sourceOf({ start: yes.whole.end, end: no.whole.start }, at));
  const head = middle && IF.exec(sourceOf({ start: Math.max(0, yes.whole.start - 160), end: yes.whole.start }, at));
  if (!head) return undefined;
  const [, chained = '', number, operator, limit, firstBrace, returned = ''] = head;
  const tail = (middle[2] ? /^\s*;\s*\}/ : /^\s*;/).exec(
    sourceOf({ start: no.whole.end, end: no.whole.end + 160 }, at),
  );
  if (!tail || Boolean(firstBrace) !== Boolean(middle[1]) || first.kind !== second?.kind) return undefined;

  const compact = (range: Range): string => sourceOf(range, at).replace(/\s+/g, '');
  const [one, many] = /^(!=|>)/.test(operator) ? [no, yes] : [yes, no];
  const leadOf = ({ whole, call }: typeof one): Range => ({ start: whole.start, end: call.arguments[position].start });
  const [few, values] = [one, many].map(({ call }) => call.arguments.slice(position + 1));
  const format = many.call.arguments[position] as Literal;
  const slot = values.findIndex((value) => compact(value) === number.replace(/\s+/g, ''));
  const directives = directivesOf(format.value);
  // The singular may leave the number out, if no value comes after it.
  const shared = few.length < values.length && slot === values.length - 1 ? slot : values.length;
  const agree = few.length === shared && few.every((value, index) => compact(value) === compact(values[index]));
  const [yesWord, noWord] = [yes, no].map(({ call }) => plainWordOf(call.arguments[position], at));
  if (!agree || !yesWord || !noWord || compact(leadOf(one)) !== compact(leadOf(many))) return undefined;
  if (directives.length !== values.length || !INTEGER_DIRECTIVE.test(directives[slot] ?? '') || !isPure(values[slot]))
    return undefined;
  const choice = pluralChoice(comparisonOf(values[slot], operator, Number(limit)), [yesWord, noWord], at);
  if (!choice?.count || directivesOf(choice.words[0].value).join() !== directives.slice(0, shared).join())
    return undefined;

  // After an `else`, the braces stay, as the other branches have theirs.
  const keepsBraces = chained !== '' && middle[2] !== undefined;
  const start = yes.whole.start - head[0].length + chained.length;
  const literal: Literal = { kind: 'literal', value: format.value, start, end: no.whole.end + tail[0].length };
  return {
    count: 2,
    literal,
    statement: many.replace(changed(many.call, { arguments: many.call.arguments.with(position, literal) })),
    singular: choice.words[0].value,
    before: [keepsBraces ? middle[2] : '', returned, leadOf(many)],
    marker: { marker: 'plural', arguments: [...choice.words.map(({ spelled }) => [`"${spelled}"`]), choice.count] },
    after: [{ start: format.end, end: many.whole.end }, keepsBraces ? tail[0] : ';'],
  };
}

/** What one call of stdio prints, as a format and its values. */
interface Piece extends Word {
  call: Call;
  stream: string;
  values: Expression[];
}

function pieceOf(call: Statement | undefined, at: Context): Piece | undefined {
  if (call?.kind !== 'call' || call.callee.kind !== 'name') return undefined;
  const { name } = call.callee;
  if (!/^(f?printf|f?puts|putchar|f?putc)$/.test(name)) return undefined;
  const given = [...call.arguments];
  const named = name === 'fprintf' ? given.shift() : /^(fputs|f?putc)$/.test(name) ? given.pop() : undefined;
  const stream = named ? sourceOf(named, at) : 'stdout';
  const [text, ...values] = given;
  if (!text || !/^std(out|err)$/.test(stream) || !given.every(isPure)) return undefined;
  const piece = (word: Word, own: Expression[]): Piece => {
    const ending = name === 'puts';
    return {
      call,
      stream,
      values: own,
      value: word.value + (ending ? '\n' : ''),
      spelled: word.spelled + (ending ? '\\n' : ''),
    };
  };
  if (/putc/.test(name))
    return sourceOf(text, at) === String.raw`'\n'` ? piece({ value: '\n', spelled: '\\n' }, []) : undefined;
  if (text.kind !== 'literal') return name.endsWith('puts') ? piece({ value: '%s', spelled: '%s' }, [text]) : undefined;
  if (!isPlain(text, at) || !sourceOf(text, at).endsWith('"') || /\\(x[\da-f]+|\d{1,2})"$/i.test(sourceOf(text, at)))
    return undefined;
  const word = wordOf(text, at);
  if (name.endsWith('puts')) return word.value.includes('%') ? undefined : piece(word, []);
  const hasChoice = values.some((value) => sourceOf(value, at).includes('"'));
  return !hasChoice && !word.value.includes('$') && directivesOf(word.value).length === values.length
    ? piece(word, values)
    : undefined;
}

/** `printf("Could not move "); fputs(name, stdout); printf(" to the bin\n");` */
function printedLine(statements: readonly Statement[], index: number, at: Context): Joined | undefined {
  const first = pieceOf(statements[index], at);
  if (!first || first.value.endsWith('\n')) return undefined;
  const pieces = [first];
  for (let last = first; !last.value.includes('\n', Number(last === first)) && pieces.length < MOST_PIECES;) {
    const next = pieceOf(statements[index + pieces.length], at);
    const isAdjacent = next && /^\s*;\s*$/.test(sourceOf({ start: last.call.end, end: next.call.start }, at));
    if (!next || !isAdjacent || next.stream !== first.stream) break;
    pieces.push((last = next));
  }
  const isOneSentence = pieces.some(({ value }, position) => position > 0 && isSequel(value) && isCutOff(first.value));
  const above = sourceOf({ start: Math.max(0, first.call.start - 400), end: first.call.start }, at);
  // The lone statement of an `if` must not take the others with it.
  const startsStatement = /[;{}:]\s*$/.test(above.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
  if (!isOneSentence || !startsStatement) return undefined;

  const { start, callee } = first.call;
  const end = pieces[pieces.length - 1].call.end;
  const literal: Literal = { kind: 'literal', value: pieces.map(({ value }) => value).join(''), start, end };
  const values = pieces.flatMap((piece) => piece.values);
  const isError = first.stream === 'stderr';
  const name = (word: string): Expression => ({ kind: 'name', name: word, start: callee.start, end: callee.end });
  const called = isError ? 'fprintf' : 'printf';
  const scope = callee.kind === 'name' && callee.scope ? `${callee.scope}::` : '';
  return {
    count: pieces.length,
    literal,
    statement: changed(first.call, {
      callee: name(called),
      end,
      arguments: [...(isError ? [name('stderr')] : []), literal, ...values],
    }),
    before: [`${scope}${called}(${isError ? 'stderr, ' : ''}`],
    marker: { marker: 'translate', arguments: [[`"${pieces.map(({ spelled }) => spelled).join('')}"`]] },
    after: [...values.flatMap((value) => [', ', rangeOf(value)]), ')'],
  };
}
