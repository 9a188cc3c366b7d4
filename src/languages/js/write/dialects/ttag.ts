// ttag: t`…`, ngettext(msgid`…`, `…`, n) and c('context').
import type { Part } from '../../../../changes/edit.ts';
import type { Dialect, Phrase, Sentence, Speller } from './dialect.ts';
import type { Provider, Segment } from '../../forms.ts';
import { callTo, codeOf, isPath, valuesIn } from './operands.ts';

const provider = (exported: string): Provider => ({ specifier: 'ttag', exported, expression: `ttag.${exported}` });
/** In the code of a literal: a line break, which ttag trims, or an escape that a template cannot have. */
const UNFIT_FOR_TEMPLATE = /\\[^'"`\\tu]|[\r\n]|\$\{/;

export const TTAG: Partial<Dialect> = {
  providers: {
    _: provider('gettext'),
    t: provider('t'),
    c: provider('c'),
    msgid: provider('msgid'),
    ngettext: provider('ngettext'),
  },
  translate,
  lookUp: (value, context, speller) =>
    callTo(context ? callee('gettext', context, speller) : speller.call('gettextOf'), [value]),
  format,
};

function callee(name: string, context: string | undefined, speller: Speller): string {
  return context
    ? `${speller.call('c')}(${speller.quote(context)}).${name}`
    : speller.call(name === 'gettext' ? '_' : name);
}

function translate({ message, plural, context }: Phrase, speller: Speller): Part[] {
  const one = codeOf(message, speller);
  if (plural)
    return pluralOfLiterals([one, codeOf(plural.message, speller)].map(templateBody), plural.count, context, speller);
  const isPlainLiteral = /^(['"`])(?:\\.|(?!\1)[^\\])*\1$/.test(one) && !UNFIT_FOR_TEMPLATE.test(one);
  return isPlainLiteral
    ? [`${callee('t', context, speller)}\`${templateBody(one)}\``]
    : callTo(callee('gettext', context, speller), [message]);
}

/** ttag would drop the line breaks around a translated form, so they stay outside. */
function pluralOfLiterals(
  bodies: readonly string[],
  count: Part[],
  context: string | undefined,
  speller: Speller,
): Part[] {
  const shared = (pattern: RegExp): string => {
    const [first, second] = bodies.map((body) => pattern.exec(body)?.[0] ?? '');
    return first === second ? first : '';
  };
  const [before, after] = [shared(/^(\\n)+/), shared(/(?<!\\)(\\n)+$/)];
  const [one, many] = bodies.map((body) => [`\`${body.slice(before.length, body.length - after.length)}\``]);
  const call = pluralCall(one, many, count, context, speller);
  return before || after ? [`\`${before}\${`, ...call, `}${after}\``] : call;
}

/** ttag throws at a count that is no number. */
function pluralCall(one: Part[], many: Part[], count: Part[], context: string | undefined, speller: Speller): Part[] {
  const number = /^[\w.]+\.length$/.test(codeOf(count, speller)) ? count : callTo('Number', [count]);
  return callTo(callee('ngettext', context, speller), [[speller.call('msgid'), ...one], many, number]);
}

/** The code of a string literal, as it is written between backquotes. */
function templateBody(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\[^]|`|\$\{/g, (piece) => (/^\\['"]/.test(piece) ? piece[1] : piece.replace(/^[`$]/, '\\$&')));
}

/** Uses ttag's own `${…}` where that cannot change the text. Any other sentence gets `{name}` and a formatter. */
function format({ message, plural, context, values, formatter }: Sentence, speller: Speller): Part[] | undefined {
  const segments = [...message, ...(plural?.message ?? [])];
  const used = valuesIn(segments);
  const count = plural && codeOf(plural.count, speller);
  const isNumber = (parts: Part[]): boolean =>
    codeOf(parts, speller) === count || codeOf(parts, speller).endsWith('.length');
  // ttag joins a singular with +, and leaves a plural to the template, whose values it takes from the singular.
  const isExact = (parts: Part[]): boolean =>
    isPath(parts, speller) && (isNumber(parts) || (formatter === 'formatConcat' && !plural));
  const isPlainText = segments.every((segment) =>
    typeof segment === 'string' ? !/[\r\n]|\$\{/.test(segment) : !segment.tag,
  );
  if (formatter !== 'format' && formatter !== 'formatConcat') return undefined;
  if (
    used.length === 0 ||
    !isPlainText ||
    used.length !== valuesIn(message).length ||
    !used.every((index) => isExact(values[index].parts))
  )
    return undefined;

  const template = (parts: readonly Segment[]): Part[] => [
    '`',
    ...parts.flatMap((segment) =>
      typeof segment === 'string'
        ? [templateBody(speller.quote(segment))]
        : ['${', ...values[segment.value].parts, '}'],
    ),
    '`',
  ];
  return plural
    ? pluralCall(template(message), template(plural.message), plural.count, context, speller)
    : [callee('t', context, speller), ...template(message)];
}
