// What the extractors find, in a form that knows no syntax.
import type { Range } from '../base/location.ts';
import type { MarkerShape } from '../libraries/markers.ts';
import type { Message } from './catalog.ts';

export interface Argument extends Range {
  /** The texts that it can be, with where each starts: one for a literal, more for a choice between literals. */
  texts: { value: string; start: number }[];
  /** It is one text and nothing else. */
  isLiteral: boolean;
  /** Why text that it holds cannot be extracted. */
  fault?: string;
}

export interface MarkerCall extends Range {
  name: string;
  shape: MarkerShape;
  arguments: Argument[];
  /** Its library fills placeholders too, so the call is more than a lookup. */
  interpolates?: boolean;
  /** For translators, where the syntax has a place for them other than a comment. */
  notes?: string[];
  /** The format flags of a message of this call. */
  flagsOf(message: Message): string[];
  /** What its placeholders stand for. */
  hintsOf(message: Message): [placeholder: string, expression: string][];
}

export interface Markers<Call extends MarkerCall = MarkerCall> {
  /** In the order of the source. */
  calls: Call[];
  comments: Range[];
}

/** A text that an attribute marks, as in markup, in the form of a call. */
export function markedText(
  name: string,
  range: Range,
  { id, context }: Message,
  { notes, flags = [] }: { notes?: string[]; flags?: string[] },
): MarkerCall {
  const { start, end } = range;
  const literal = (value: string): Argument => ({ start, end, texts: [{ value, start }], isLiteral: true });
  return {
    name,
    start,
    end,
    shape: context === undefined ? { message: 0 } : { message: 0, context: 1 },
    arguments: (context === undefined ? [id] : [id, context]).map(literal),
    notes,
    flagsOf: () => flags,
    hintsOf: () => [],
  };
}

/** The messages of a call, each with where its text starts. Empty when the text is only known at run time. */
export function messagesOf({ shape, arguments: given }: MarkerCall): (Message & { start: number })[] {
  const [context, plural] = [shape.context, shape.plural].map((index) =>
    index === undefined ? undefined : given[index],
  );
  if (context?.isLiteral === false || plural?.isLiteral === false) return [];
  return given[shape.message].texts
    .filter(({ value }) => value !== '')
    .map(({ value, start }) => {
      const bar = shape.prefixed ? value.indexOf('|') : -1;
      return {
        context: bar < 0 ? context?.texts[0].value : value.slice(0, bar),
        id: value.slice(bar + 1),
        plural: plural?.texts[0].value,
        start,
      };
    });
}

export function hasArgumentsFor(shape: MarkerShape, count: number): boolean {
  return count > Math.max(shape.message, shape.plural ?? 0, shape.context ?? 0);
}

/** Why a call's text cannot be extracted. `_(table[i])` has no fault: its texts are marked where they stand. */
export function faultOf({ shape, arguments: given }: MarkerCall): string | undefined {
  const message = given[shape.message];
  const others = [shape.context, shape.plural].filter((index) => index !== undefined).map((index) => given[index]);
  const fault = [message, ...others].find((argument) => argument.fault)?.fault;
  if (fault) return fault;
  return message.texts.length > 0 && others.some(({ isLiteral }) => !isLiteral)
    ? 'its context or plural is not a literal'
    : undefined;
}
