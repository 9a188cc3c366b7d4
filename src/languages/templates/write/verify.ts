// The check before a write. A component becomes one tree, in which the JS front end can take our additions out.
// White space in the template is not compared, since an edit moves it.
import type * as t from '@babel/types';
import { messageOf } from '../../../base/errors.ts';
import type { Range } from '../../../base/location.ts';
import type { Source } from '../../../workspace/source.ts';
import { keyOf } from '../../js/syntax.ts';
import type { HelperOf } from '../../js/write/verify/additions.ts';
import { faultOfEdit } from '../../js/write/verify/index.ts';
import { nodesIn } from '../code.ts';
import { fitsInSentence } from '../read/tags.ts';
import type { Parsed } from '../syntax.ts';
import { isBlank, type Attribute, type Element, type Scope, type TemplateNode } from '../tree.ts';

/** A sentence with elements in it, as an edit spells it. */
export interface Spelled {
  /** The call of `splitText`. */
  pieces: t.Node;
  /** By the name of its tag in the message. */
  elements: Map<string, TemplateNode | undefined>;
}

export interface Dialect<Own extends Parsed> {
  parse(source: Source): Own;
  helperOf: HelperOf;
  spelled(node: TemplateNode): Spelled | undefined;
  /** Takes out of the scripts what only this framework's edits add. */
  simplify?(parsed: Own): void;
}

const TOKEN = /(\{\w+\}|<\/?\w+\/?>)/;

export function faultOfComponent<Own extends Parsed>(
  source: Source,
  edited: string,
  dialect: Dialect<Own>,
): string | undefined {
  let after: Own;
  try {
    after = dialect.parse({ ...source, text: edited });
  } catch (error) {
    return `the result ${messageOf(error)}`;
  }
  const [oldTree, newTree] = [dialect.parse(source), after].map((parsed) => new Projection(dialect).of(parsed));
  return faultOfEdit({ tree: oldTree, text: source.text }, { tree: newTree, text: edited }, dialect.helperOf);
}

/** A node with no end is never taken to be the same as another by its source. */
function made(type: string, { start }: Pick<Range, 'start'>, fields: object): t.Node {
  return { type, start, end: null, ...fields } as t.Node;
}

function words(value: string, at: Pick<Range, 'start'>): t.Node {
  return made('StringLiteral', at, { value: value.replace(/\s/g, '') });
}

function joined(expressions: t.Node[], at: Pick<Range, 'start'>): t.Node {
  const quasis = [...expressions, at].map((_item, index) =>
    made('TemplateElement', at, { value: { raw: '', cooked: '' }, tail: index === expressions.length }),
  );
  return made('TemplateLiteral', at, { quasis, expressions });
}

class Projection<Own extends Parsed> {
  private readonly dialect: Dialect<Own>;

  constructor(dialect: Dialect<Own>) {
    this.dialect = dialect;
  }

  of(parsed: Own): t.Node {
    this.dialect.simplify?.(parsed);
    for (const node of nodesIn(...parsed.code.inTemplate)) {
      if (node.type === 'StringLiteral') node.value = node.value.replace(/\s/g, '');
      else if (node.type === 'TemplateElement') node.value.cooked = node.value.cooked?.replace(/\s/g, '');
    }
    const body = parsed.code.scripts.flatMap(({ tree }) => tree.program.body);
    return made(
      'Component',
      { start: 0 },
      { body: [...body, made('Template', { start: 0 }, { children: this.row(parsed.template) })] },
    );
  }

  private row(nodes: readonly TemplateNode[]): t.Node[] {
    return nodes.flatMap((node) => this.pieces(node));
  }

  private pieces(node: TemplateNode): t.Node | t.Node[] {
    const spelled = this.dialect.spelled(node);
    if (spelled) return this.expanded(spelled.pieces, new Map(), spelled, node);
    switch (node.kind) {
      case 'text':
        return words(node.value, node);
      case 'output':
        return node.isHtml ? made('Html', node, { expression: node.expression }) : node.expression;
      case 'comment':
        return [];
      case 'condition':
        return this.choice(node.branches, node);
      case 'element':
        if (node.type === 'group' && node.tag === 'template' && node.attributes.length === 0)
          return this.row(node.children);
        if (fitsInSentence(node)) return [this.opening(node), ...this.row(node.children), words('\u0001', node)];
        return made('Element', node, { opening: this.opening(node), children: this.row(node.children) });
      case 'scope': {
        const { source = null, tests, bindings } = node;
        return made('Scope', node, {
          source,
          tests,
          patterns: bindings.map(({ pattern }) => pattern),
          children: this.row(node.children),
        });
      }
      case 'snippet':
        return made('Snippet', node, {
          name: node.name,
          parameters: node.parameters,
          children: this.row(node.children),
        });
      default:
        return made('Statements', node, { body: node.body });
    }
  }

  private choice([branch, ...others]: readonly Scope[], at: Range): t.Node {
    const consequent = joined(this.row(branch?.children ?? []), at);
    if (!branch?.tests.length) return consequent;
    return made('ConditionalExpression', at, { test: branch.tests[0], consequent, alternate: this.choice(others, at) });
  }

  private opening(element: Element): t.Node {
    const { tag, component = null } = element;
    const isAdded = ({ kind, name }: Attribute): boolean => tag === 'option' && name === 'value' && kind === 'literal';
    const list = element.attributes.filter((attribute) => !isAdded(attribute));
    return made('Opening', element, { tag, component, list: list.map((attribute) => this.attribute(attribute)) });
  }

  private attribute(attribute: Attribute): t.Node {
    const { kind, name } = attribute;
    let value: t.Node | null;
    if (kind === 'literal') value = words(attribute.value, attribute);
    else if (kind === 'mixed') value = joined(this.row(attribute.parts), attribute);
    else value = kind === 'listener' ? (attribute.handler ?? null) : attribute.expression;
    return made('Attribute', attribute, { name, role: /^(literal|mixed|bound)$/.test(kind) ? 'value' : kind, value });
  }

  /** The code of a spelled sentence, with its values and elements in the place of their names. */
  private expanded(node: t.Node, values: ReadonlyMap<string | undefined, t.Node>, spelled: Spelled, at: Range): t.Node {
    const expand = (inner: t.Node): t.Node => this.expanded(inner, values, spelled, at);
    if (node.type === 'ConditionalExpression')
      return made(node.type, at, {
        test: node.test,
        consequent: expand(node.consequent),
        alternate: expand(node.alternate),
      });
    if (node.type === 'StringLiteral')
      return joined(
        node.value.split(TOKEN).flatMap((token) => this.token(token, values, spelled, at)),
        at,
      );
    if (node.type !== 'CallExpression') return node;
    const [message, given] = node.arguments;
    if (node.callee.type !== 'Identifier' || this.dialect.helperOf(node.callee.name) !== 'splitText')
      return made(node.type, at, {
        callee: node.callee,
        arguments: node.arguments.map((argument) => (argument.type === 'StringLiteral' ? expand(argument) : argument)),
      });
    const fields =
      given?.type === 'ObjectExpression' ? given.properties.filter((field) => field.type === 'ObjectProperty') : [];
    return this.expanded(message, new Map(fields.map(({ key, value }) => [keyOf(key, false), value])), spelled, at);
  }

  private token(
    token: string,
    values: ReadonlyMap<string | undefined, t.Node>,
    { elements }: Spelled,
    at: Range,
  ): t.Node | t.Node[] {
    const name = token.replace(/^(\{|<\/?)|(\}|\/?>)$/g, '');
    if (token === `{${name}}`) return values.get(name) ?? words(token, at);
    const element = elements.get(name);
    if (!element || token === name) return words(token, at);
    if (token.endsWith('/>')) return this.pieces(element);
    const wrappers: Element[] = [];
    for (let inner: TemplateNode | undefined = element; inner?.kind === 'element'; inner = onlyOf(inner.children))
      wrappers.push(inner);
    return wrappers.map((wrapper) => (token.startsWith('</') ? words('\u0001', at) : this.opening(wrapper)));
  }
}

export function onlyOf(nodes: readonly TemplateNode[]): TemplateNode | undefined {
  const shown = nodes.filter((node) => !isBlank(node));
  return shown.length === 1 ? shown[0] : undefined;
}
