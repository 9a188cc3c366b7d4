// How a message is spelled as a call. The generated runtime has one dialect, and each preset another.
import type { Part } from '../../../../changes/edit.ts';
import type { Config } from '../../../../config/config.ts';
import type { Source } from '../../../../workspace/source.ts';
import type { Formatter, Provider, Segment, Value } from '../../forms.ts';
import { callTo } from './operands.ts';
import { PRESETS } from './presets.ts';

export interface Phrase {
  /** Code that gives the msgid: a literal, or the source's own expression. */
  message: Part[];
  plural?: { message: Part[]; count: Part[] };
  context?: string;
}

/** A sentence with values, for a dialect that has placeholders of its own. Segments index `values`. */
export interface Sentence {
  message: Segment[];
  plural?: { message: Segment[]; count: Part[] };
  context?: string;
  values: Value[];
  formatter: Formatter;
}

export interface Speller {
  config: Config;
  source: Source;
  /** The name under which the file can call a helper here. Asking for it has it imported. */
  call(helper: string): string;
  /** A string literal in the file's quotes. */
  quote(text: string): string;
}

export interface Dialect {
  /** Where its helpers come from. Any other is written into the file that needs it. Empty for the generated runtime. */
  providers: Record<string, Provider>;
  translate(phrase: Phrase, speller: Speller): Part[];
  /** `N_()`. */
  defer(phrase: Phrase, speller: Speller): Part[];
  /** Translates a value that may be empty or no string. */
  lookUp(value: Part[], context: string | undefined, speller: Speller, isForeign: boolean): Part[];
  /** Undefined leaves the sentence to `translate` and the runtime's formatter. */
  format?(sentence: Sentence, speller: Speller): Part[] | undefined;
}

function callOf(helper: string, args: Part[][], speller: Speller): Part[] {
  return callTo(speller.call(helper), args);
}

/** The gettext family's own names. */
const GETTEXT: Dialect = {
  providers: {},
  translate({ message, plural, context }, speller) {
    const args = [
      ...(context ? [[speller.quote(context)]] : []),
      message,
      ...(plural ? [plural.message, plural.count] : []),
    ];
    const [plain, inContext] = plural ? ['ngettext', 'npgettext'] : ['_', 'C_'];
    return callOf(context ? inContext : plain, args, speller);
  },
  defer: ({ message, context }, speller) =>
    context ? callOf('NC_', [[speller.quote(context)], message], speller) : callOf('N_', [message], speller),
  lookUp(value, context, speller, isForeign) {
    if (context) return callOf(isForeign ? 'pgettextOf' : 'C_', [[speller.quote(context)], value], speller);
    return callOf(isForeign ? 'gettextOf' : '_', [value], speller);
  },
};

export function dialectOf({ preset }: Config): Dialect {
  return preset === 'runtime' ? GETTEXT : { ...GETTEXT, ...PRESETS[preset] };
}
