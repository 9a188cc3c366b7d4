// Spells the edits that mark a text or look one up.
import { isPlaceholderName, type Tweaks } from '../../../changes/change.ts';
import { wrap, type Edit, type Part } from '../../../changes/edit.ts';
import type { Spot, Text } from '../../../flow/facts.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import { dialectOf, type Dialect } from './dialects/dialect.ts';
import type { Branch, Conventions, Form, JsFacts, Leaf, SentenceForm, Value } from '../forms.ts';
import { leavesOf, messageOf } from '../messages.ts';
import { isSpelledIn } from '../read/text/placeholders.ts';
import { FileSpeller } from './local-names.ts';

export interface Spelling {
  dialect: Dialect;
  speller: FileSpeller;
  tweaks: Tweaks;
  source: Source;
}

export function spellingAt(offset: number, tweaks: Tweaks, facts: JsFacts, source: Source): Spelling {
  return {
    dialect: dialectOf((facts.detail.conventions as Conventions).config),
    speller: new FileSpeller(facts, source, offset),
    tweaks,
    source,
  };
}

export function markText(
  text: Text<Form>,
  action: 'translate' | 'defer',
  tweaks: Tweaks,
  facts: JsFacts,
  source: Source,
  spelling = spellingAt(text.start, tweaks, facts, source),
): Edit[] {
  const { start, end, form } = text;
  const { dialect, speller } = spelling;
  const comment = tweaks.comment
    ? `/* TRANSLATORS: ${tweaks.comment.replace(/\s+/g, ' ').replaceAll('*/', '* /')} */ `
    : '';
  const edit = (parts: Part[]): Edit => ({
    start,
    end,
    parts: [...gapBefore(source, start, form), ...parts],
    needs: speller.needs,
  });
  const deferred = (parts: Part[]): Part[] =>
    form.kind !== 'literal' && form.isLazy ? [`${speller.call('whenShown')}(() => `, ...parts, ')'] : parts;
  if (form.kind === 'sentence') {
    speller.needs.push(...(form.releases ?? []));
    const own = edit([form.before, comment, ...deferred(spellSentence(form, spelling)), form.after]);
    if (!form.merged) return [own, ...(form.enclose ? [wrap(form.enclose, '(', ')')] : [])];
    const { whole, kept } = form.merged;
    return [
      { ...own, ...whole, parts: [{ start: kept.start, end: start }, ...own.parts, { start: end, end: kept.end }] },
    ];
  }
  const isCopy = form.kind !== 'literal' || form.markAt !== undefined;
  const call = [
    comment,
    ...dialect[action](
      { message: [isCopy ? speller.quote(text.message) : { start, end }], context: tweaks.context },
      speller,
    ),
  ];
  if (form.kind !== 'literal')
    return [
      edit([
        '{',
        ...deferred(form.padding ? [`\`${form.padding[0]}\${`, ...call, `}${form.padding[1]}\``] : call),
        '}',
      ]),
    ];
  if (form.isKey) return [{ start, end, parts: ['[', ...call, ']'], needs: speller.needs }];
  if (form.markAt !== undefined) {
    const lineStart = source.text.lastIndexOf('\n', form.markAt - 1) + 1;
    const indent = /^[ \t]*/.exec(source.text.slice(lineStart, form.markAt))?.[0] ?? '';
    const parts = [lineEndAt(source.text, form.markAt) + indent, ...call, facts.detail.layout.semicolons ? ';' : ''];
    return [{ start: form.markAt, end: form.markAt, parts, needs: speller.needs }];
  }
  if (form.comparison) {
    const { whole, other, isNegated } = form.comparison;
    const english = dialect.defer({ message: [{ start, end }], context: tweaks.context }, speller);
    const parts = ['[', ...english, ', ', ...call, '].indexOf(', other, isNegated ? ') < 0' : ') >= 0'];
    return [{ start: whole.start, end: whole.end, parts, needs: speller.needs }];
  }
  return [edit(form.isHtml && action === 'translate' ? [comment, ...escapedHtml(call.slice(1), '', speller)] : call)];
}

/** `return'Hello'` needs a space once a name follows the keyword. */
function gapBefore({ text }: Source, start: number, form: Form): string[] {
  const isExpression = form.kind === 'literal' || (form.kind === 'sentence' && form.before === '');
  return isExpression && /[\w$]/.test(text[start - 1] ?? '') ? [' '] : [];
}

export function lookUp(
  spot: Spot,
  tweaks: Tweaks,
  facts: JsFacts,
  source: Source,
  spelling = spellingAt(spot.start, tweaks, facts, source),
): Edit[] {
  const { start, end, style } = spot;
  const { dialect, speller } = spelling;
  const isForeign = '_' in (facts.detail.conventions as Conventions).providers;
  const call = dialect.lookUp([style === 'each' ? 'text' : { start, end }], tweaks.context, speller, isForeign);
  let parts = style === 'shorthand' ? [`${source.text.slice(start, end)}: `, ...call] : call;
  if (style === 'each') {
    const [opening, closing] = facts.detail.layout.isOldStyle
      ? ['function (text) { return ', '; }']
      : ['(text) => ', ''];
    parts = [{ start, end }, `.map(${opening}`, ...call, `${closing})`];
  }
  return [{ start, end, parts, needs: speller.needs }];
}

function escapedHtml(call: Part[], quote: string, speller: FileSpeller): Part[] {
  return [`${speller.call('escapeHtml')}(`, ...call, quote ? `, ${speller.quote(quote)})` : ')'];
}

function renamed(form: SentenceForm, rename: Tweaks['rename'] = {}): Value[] {
  const literalText = leavesOf(form.tree)
    .flatMap(({ message, plural }) => [...message, ...(plural?.message ?? [])])
    .filter((segment) => typeof segment === 'string')
    .join('');
  const taken = new Set(form.values.map(({ name }) => name));
  return form.values.map((value) => {
    const name = Object.hasOwn(rename, value.name) ? rename[value.name] : '';
    if (!isPlaceholderName(name) || taken.has(name) || isSpelledIn(literalText, name)) return value;
    taken.add(name);
    return { ...value, name };
  });
}

function indexesIn({ message, plural }: Leaf): number[] {
  const indexes = [...message, ...(plural?.message ?? [])].flatMap((segment) =>
    typeof segment === 'string' ? [] : segment.value,
  );
  return [...new Set(indexes)].sort((a, b) => a - b);
}

function spellSentence(form: SentenceForm, { dialect, speller, tweaks, source }: Spelling): Part[] {
  const values = renamed(form, tweaks.rename);
  const names = values.map(({ name }) => name);
  const translated = ({ message, plural }: Leaf): Part[] => {
    const literal = speller.quote(messageOf(message, names));
    if (message.every((segment) => segment === '')) return [literal];
    const call = dialect.translate(
      {
        message: [literal],
        plural: plural && { message: [speller.quote(messageOf(plural.message, names))], count: plural.count },
        context: tweaks.context,
      },
      speller,
    );
    return form.escape === undefined ? call : escapedHtml(call, form.escape, speller);
  };
  const formatted = (message: Part[], leaf: Leaf): Part[] => {
    const fields = indexesIn(leaf).flatMap((index, position) => [
      position > 0 ? ', ' : '',
      ...spellField(values[index], source, speller.allowsShorthand),
    ]);
    return fields.length === 0
      ? message
      : [
          `${speller.call(form.isChildren ? 'formatChildren' : form.formatter)}(`,
          ...message,
          `, {${speller.braceSpace}`,
          ...fields,
          `${speller.braceSpace}})`,
        ];
  };

  const leaves = leavesOf(form.tree);
  const shared = indexesIn(leaves[0]).join();
  if (shared !== '' && !dialect.format && leaves.every((leaf) => indexesIn(leaf).join() === shared))
    return formatted(spellBranch(form.tree, translated), leaves[0]);
  const parts = spellBranch(form.tree, (leaf) => {
    const own =
      form.escape === undefined
        ? dialect.format?.({ ...leaf, values, formatter: form.formatter, context: tweaks.context }, speller)
        : undefined;
    return own ?? formatted(translated(leaf), leaf);
  });
  return leaves.length > 1 && form.isOperand ? ['(', ...parts, ')'] : parts;
}

function spellField({ name, parts }: Value, source: Source, allowsShorthand: boolean): Part[] {
  const [only] = parts;
  const isShorthand =
    allowsShorthand &&
    parts.length === 1 &&
    typeof only !== 'string' &&
    source.text.slice(only.start, only.end) === name;
  return isShorthand ? [{ ...only, prefixIfEdited: `${name}: ` }] : [`${name}: `, ...parts];
}

function spellBranch(branch: Branch, spellLeaf: (leaf: Leaf) => Part[]): Part[] {
  if (!('test' in branch)) return spellLeaf(branch);
  const nested = (inner: Branch): Part[] =>
    'test' in inner ? ['(', ...spellBranch(inner, spellLeaf), ')'] : spellLeaf(inner);
  return [...branch.test, ' ? ', ...nested(branch.consequent), ' : ', ...nested(branch.alternate)];
}
