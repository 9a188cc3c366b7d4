// ttag's markers: t`…`, jt`…` and ngettext(msgid`…`, `…`, n), each also after c('context').
import type { Node, TemplateLiteral } from '@babel/types';
import type { Argument, MarkerCall } from '../../../catalog/marker-call.ts';
import type { Config } from '../../../config/config.ts';
import { memberName, type MarkerNames } from './bindings.ts';

/** The expressions that ttag accepts by name in a catalog. It knows the others by position. */
const NAMEABLE = /^[.\w[\]]+$/;

export function ttagCall(node: Node, text: string, names: MarkerNames, config: Config): MarkerCall | undefined {
  if (node.type !== 'TaggedTemplateExpression' && node.type !== 'CallExpression') return undefined;
  const callee = node.type === 'CallExpression' ? node.callee : node.tag;
  const owner =
    callee.type === 'MemberExpression' && callee.object.type === 'CallExpression' ? callee.object : undefined;
  const origin = owner?.callee ?? callee;
  if ((config.preset !== 'ttag' && !names.isFromTtag(origin)) || (owner && names.nameOf(origin) !== 'c'))
    return undefined;

  const name = owner ? memberName(callee) : names.nameOf(callee);
  const texts = textNodes(node, name, owner !== undefined);
  if (!texts) return undefined;
  const first = owner ? 1 : 0;
  return {
    name: `ttag's ${name}`,
    start: node.start as number,
    end: node.end as number,
    shape: { context: owner ? 0 : undefined, message: first, plural: texts.length > 1 ? first + 1 : undefined },
    arguments: [...(owner ? [owner.arguments[0] ?? owner] : []), ...texts].map((part) =>
      argumentOf(part, texts[0], text, name !== 'gettext'),
    ),
    interpolates: true,
    flagsOf: () => [],
    hintsOf: () => [],
  };
}

function textNodes(node: Node, name: string | undefined, hasContext: boolean): Node[] | undefined {
  if (node.type === 'TaggedTemplateExpression') return name === 't' || name === 'jt' ? [node.quasi] : undefined;
  if (node.type !== 'CallExpression') return undefined;
  const [one, many] = node.arguments;
  if (name === 'gettext' && hasContext && one) return [one];
  return name === 'ngettext' && one?.type === 'TaggedTemplateExpression' && many ? [one.quasi, many] : undefined;
}

function argumentOf(node: Node, message: Node, text: string, dedents: boolean): Argument {
  let value: string | undefined;
  if (node.type === 'StringLiteral') value = node.value;
  else if (node.type === 'TemplateLiteral')
    value = templateText(node, message.type === 'TemplateLiteral' ? message : node, text);
  if (value !== undefined && dedents) value = dedented(value);
  const start = node.start as number;
  return {
    start,
    end: node.end as number,
    texts: value === undefined ? [] : [{ value, start }],
    isLiteral: value !== undefined,
  };
}

/** A plural takes its values from the singular, so positions are counted there. */
function templateText(template: TemplateLiteral, singular: TemplateLiteral, text: string): string {
  const sourcesOf = ({ expressions }: TemplateLiteral): string[] =>
    expressions.map(({ start, end }) => text.slice(start as number, end as number));
  const [sources, known] = [sourcesOf(template), sourcesOf(singular)];
  const slot = (index: number): string => {
    const position = template === singular ? index : known.indexOf(sources[index]);
    return `\${ ${known.every((source) => NAMEABLE.test(source)) ? sources[index] : position} }`;
  };
  return template.quasis.map((quasi, index) => (quasi.value.cooked ?? '') + (quasi.tail ? '' : slot(index))).join('');
}

/** ttag looks a text of several lines up without its indentation and outer spaces. */
function dedented(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n');
  const indent = Math.min(...lines.map((line) => /^(\s+)\S/.exec(line)?.[1].length ?? Infinity));
  return lines
    .map((line) => (indent < Infinity && /^[ \t]/.test(line) ? line.slice(indent) : line))
    .join('\n')
    .trim();
}
