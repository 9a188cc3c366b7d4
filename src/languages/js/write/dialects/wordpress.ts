// @wordpress/i18n: __(), _x(), _n() and _nx() with the text domain last, and sprintf() for values.
import type { Part } from '../../../../changes/edit.ts';
import type { Dialect, Phrase, Sentence, Speller } from './dialect.ts';
import type { Provider, Segment } from '../../forms.ts';
import { isTypeScript } from '../../parse.ts';
import { asOperand, callTo, codeOf, valuesIn } from './operands.ts';

const provider = (exported: string): Provider => ({
  specifier: '@wordpress/i18n',
  exported,
  expression: `wp.i18n.${exported}`,
});

export const WORDPRESS: Partial<Dialect> = {
  providers: {
    _: provider('__'),
    _x: provider('_x'),
    _n: provider('_n'),
    _nx: provider('_nx'),
    sprintf: provider('sprintf'),
  },
  translate,
  // The library returns what it does not find, whatever it is, but its types ask for a string.
  lookUp(value, context, speller) {
    const message = isTypeScript(speller.source.file) ? [...asOperand(value, speller), ' as string'] : value;
    return translate({ message, context }, speller);
  },
  format,
};

function translate({ message, plural, context }: Phrase, speller: Speller): Part[] {
  const { domain } = speller.config;
  const [plain, inContext] = plural ? ['_n', '_nx'] : ['_', '_x'];
  const literals = [...(context ? [context] : []), ...(domain === 'default' ? [] : [domain])].map((text) => [
    speller.quote(text),
  ]);
  return callTo(speller.call(context ? inContext : plain), [
    message,
    ...(plural ? [plural.message, plural.count] : []),
    ...literals,
  ]);
}

function format({ message, plural, context, values, formatter }: Sentence, speller: Speller): Part[] | undefined {
  const used = valuesIn([...message, ...(plural?.message ?? [])]);
  if (used.length === 0 || (formatter !== 'format' && formatter !== 'formatConcat')) return undefined;
  const isNumbered =
    used.length > 1 ||
    [message, plural?.message ?? []].some(
      (segments) => segments.filter((segment) => typeof segment !== 'string').length > 1,
    );
  const literal = (segments: readonly Segment[]): Part[] => [
    speller.quote(
      segments
        .map((segment) =>
          typeof segment === 'string'
            ? segment.replaceAll('%', '%%')
            : `%${isNumbered ? `${used.indexOf(segment.value) + 1}$` : ''}s`,
        )
        .join(''),
    ),
  ];

  // sprintf spreads an array and prints null as nothing, so it gets only strings and numbers.
  const argument = (parts: Part[]): Part[] => {
    const code = codeOf(parts, speller);
    const isPlain =
      /^`\$\{|^['"]{2} \+ |^[\w.]+\.length$/.test(code) ||
      (plural !== undefined && code === codeOf(plural.count, speller));
    if (isPlain) return parts;
    return formatter === 'format' ? ['`${', ...parts, '}`'] : [`${speller.quote('')} + `, ...asOperand(parts, speller)];
  };
  const translated = translate(
    { message: literal(message), plural: plural && { message: literal(plural.message), count: plural.count }, context },
    speller,
  );
  return callTo(speller.call('sprintf'), [translated, ...used.map((index) => argument(values[index].parts))]);
}
