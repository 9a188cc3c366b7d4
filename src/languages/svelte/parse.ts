// A component, by Svelte's own parser, in the form that the template languages share.
import type * as t from '@babel/types';
import type { AST } from 'svelte/compiler';
import { SourceError } from '../../base/errors.ts';
import { svelteCompiler } from '../../base/lazy.ts';
import type { Range } from '../../base/location.ts';
import type { Source } from '../../workspace/source.ts';
import { Code, nodesIn, type Script } from '../templates/code.ts';
import type { Parsed } from '../templates/syntax.ts';
import {
  identifier,
  literalAttribute,
  type Attribute,
  type Binding,
  type Element,
  type Output,
  type Scope,
  type TemplateNode,
  type TextNode,
} from '../templates/tree.ts';

export interface ParsedSvelte extends Parsed {
  module?: Script;
  instance?: Script;
  isTyped: boolean;
  /** A template in another language. */
  unread?: { start: number; what: string; text: string };
}

/** As Svelte's preprocessors find them. The first group is a comment, in which neither counts. */
const BLOCK = /(<!--[^]*?-->)|<(script|style|template)((?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?)>([^]*?)<\/\2\s*>/g;
const LANGUAGE = /\blang=["']?(\w+)/;
export const COMPANION = /\/i18n-svelte(\.js)?$/;
const TYPES: Record<string, Element['type']> = {
  Component: 'component',
  SvelteComponent: 'component',
  SvelteSelf: 'component',
  SlotElement: 'outlet',
  SvelteFragment: 'group',
  SvelteBoundary: 'group',
};

function rangeOf(node: object): Range {
  const { start, end } = node as Range;
  return { start, end };
}

/** Styles may be in a language that needs a preprocessor, and so may the template. Their text gives way to spaces. */
function withoutForeignBlocks(text: string): Pick<ParsedSvelte, 'unread'> & { plain: string } {
  let unread: ParsedSvelte['unread'];
  const plain = text.replace(
    BLOCK,
    (whole, _comment, tag: string, attributes: string, content: string, start: number) => {
      const language = LANGUAGE.exec(attributes ?? '')?.[1];
      if (tag === 'script' && language && !/^(ts|typescript|js|javascript)$/.test(language))
        throw new SourceError(`has a script in ${language}, which is not read`);
      if (tag === 'template' && language && language !== 'html')
        unread = { start, what: `in ${language}`, text: content };
      else if (tag !== 'style') return whole;
      const at = tag.length + attributes.length + 2;
      return whole.slice(0, at) + content.replace(/[^\r\n]/g, ' ') + whole.slice(at + content.length);
    },
  );
  return { plain, unread };
}

function parseRoot(text: string): AST.Root {
  try {
    // The parser knows TypeScript under one name only.
    return svelteCompiler().parse(text.replace(/(?<=<script[^>]*lang=)(["'])typescript\1/g, '"ts"        '), {
      modern: true,
    });
  } catch (error) {
    if (error instanceof RangeError) throw new SourceError('is nested too deeply to parse');
    const { message, start } = error as Error & { start?: { line: number } };
    throw new SourceError(`does not parse: ${message.split('\n')[0]}`, start?.line);
  }
}

export function parseSvelte(source: Source): ParsedSvelte {
  const { plain, unread } = withoutForeignBlocks(source.text);
  const root = parseRoot(plain);
  const code = new Code(source);
  const isTyped = [root.module, root.instance].some(
    (script) => script && /^t/.test(LANGUAGE.exec(plain.slice(script.start, rangeOf(script.content).start))?.[1] ?? ''),
  );
  const [module, instance] = [root.module, root.instance].map((script) =>
    script ? code.script(rangeOf(script.content), isTyped ? 'ts' : 'js') : undefined,
  );
  const comments: Range[] = [];
  const template = new Converter(source.text, code, comments).nodes(root.fragment);
  nameMarkerStores(code, source.text);
  return { code, template, comments, quoted: [], module, instance, isTyped, unread };
}

/** `$_('Save')` calls the marker `_`, as does a store of any name that is imported from the runtime's companion. */
function nameMarkerStores(code: Code, text: string): void {
  if (!text.includes('i18n-svelte')) return;
  const { program } = code.tree();
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
  const stores = new Set(
    imports.flatMap(({ source, specifiers }) =>
      COMPANION.test(source.value) ? specifiers.map(({ local }) => `$${local.name}`) : [],
    ),
  );
  for (const node of nodesIn(program)) {
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && stores.has(node.callee.name))
      node.callee.name = node.callee.name.slice(1);
  }
}

class Converter {
  private readonly text: string;
  private readonly code: Code;
  private readonly comments: Range[];

  constructor(text: string, code: Code, comments: Range[]) {
    this.text = text;
    this.code = code;
    this.comments = comments;
  }

  nodes(fragment: AST.Fragment | null | undefined): TemplateNode[] {
    return (fragment?.nodes ?? []).flatMap((node) => this.node(node));
  }

  private node(node: AST.Fragment['nodes'][number]): TemplateNode | TemplateNode[] {
    const range = rangeOf(node);
    switch (node.type) {
      case 'Text':
      case 'ExpressionTag':
        return this.part(node);
      case 'HtmlTag':
        return { kind: 'output', ...range, expression: this.expression(node.expression), isHtml: true };
      case 'Comment':
        this.comments.push(range);
        return { kind: 'comment', ...range };
      case 'ConstTag':
      case 'DeclarationTag': {
        const start = range.start + this.text.slice(range.start, range.end).search(/[a-z]/);
        return { kind: 'statements', ...range, body: this.code.statements({ start, end: range.end - 1 }) };
      }
      case 'RenderTag':
        return { kind: 'statements', ...range, body: this.code.statements(rangeOf(node.expression)) };
      case 'DebugTag':
      case 'AttachTag':
        return { kind: 'statements', ...range, body: [] };
      case 'IfBlock':
        return { kind: 'condition', ...range, branches: this.branches(node) };
      case 'KeyBlock':
        return this.scope(node, node.fragment, { tests: [this.expression(node.expression)] });
      case 'EachBlock': {
        const bindings = this.bindings(node.context, 'element');
        if (node.index) bindings.push({ pattern: identifier(node.index, range), takes: 'nothing' });
        const tests = node.key ? [this.expression(node.key)] : [];
        const loop = this.scope(node, node.body, { source: this.expression(node.expression), bindings, tests });
        return node.fallback ? [loop, this.scope(node, node.fallback)] : loop;
      }
      case 'AwaitBlock': {
        // The promise is read once, under a name that no code can have.
        const promise = identifier('#promise', rangeOf(node.expression));
        const children = [
          this.scope(node, node.pending),
          this.scope(node, node.then, { source: promise, bindings: this.bindings(node.value, 'value') }),
          this.scope(node, node.catch, { source: promise, bindings: this.bindings(node.error, 'rejection') }),
        ];
        const bindings: Binding[] = [{ pattern: promise, takes: 'value' }];
        return { kind: 'scope', ...range, source: this.expression(node.expression), bindings, tests: [], children };
      }
      case 'SnippetBlock': {
        const parameters = node.parameters.flatMap((parameter) => this.code.parameters(rangeOf(parameter)));
        return {
          kind: 'snippet',
          ...range,
          as: 'variable',
          name: node.expression.name,
          parameters,
          children: this.nodes(node.body),
        };
      }
      default:
        return this.element(node);
    }
  }

  private part(node: AST.Text | AST.ExpressionTag): TextNode | Output {
    return node.type === 'Text'
      ? { kind: 'text', ...rangeOf(node), value: node.data }
      : { kind: 'output', ...rangeOf(node), expression: this.content(node) };
  }

  /** All that is between the braces, so that a comment for translators is found. */
  private content(tag: AST.ExpressionTag): t.Expression {
    return this.text[tag.start] === '{'
      ? this.code.expression({ start: tag.start + 1, end: tag.end - 1 })
      : this.expression(tag.expression);
  }

  private expression(node: object): t.Expression {
    return this.code.expression(rangeOf(node));
  }

  private bindings(node: object | null | undefined, takes: Binding['takes']): Binding[] {
    return node ? this.code.parameters(rangeOf(node)).map((pattern) => ({ pattern, takes })) : [];
  }

  private scope(block: object, fragment: AST.Fragment | null, rest: Partial<Scope> = {}): Scope {
    return { kind: 'scope', ...rangeOf(block), bindings: [], tests: [], children: this.nodes(fragment), ...rest };
  }

  private branches(block: AST.IfBlock): Scope[] {
    const own = this.scope(block, block.consequent, { tests: [this.expression(block.test)] });
    const next = block.alternate?.nodes[0];
    if (next?.type === 'IfBlock' && next.elseif) return [own, ...this.branches(next)];
    return block.alternate ? [own, this.scope(block, block.alternate)] : [own];
  }

  private element(node: AST.ElementLike): TemplateNode {
    const range = rangeOf(node);
    const attributes = node.attributes.flatMap((attribute) => this.attribute(attribute));
    if (node.type === 'SvelteElement' && typeof rangeOf(node.tag).start === 'number' && node.tag.type !== 'Literal')
      attributes.push({ kind: 'bound', ...rangeOf(node.tag), name: 'is', expression: this.expression(node.tag) });
    const element: Element = {
      kind: 'element',
      ...range,
      tag: node.name,
      type: TYPES[node.type] ?? 'native',
      component: node.type === 'SvelteComponent' ? this.expression(node.expression) : undefined,
      attributes,
      children: this.nodes(node.fragment),
      // A transition plays only when the nearest block round it comes or goes.
      isPinned:
        node.name.startsWith('svelte:') || node.attributes.some(({ type }) => /^(Transition|Animate)/.test(type)),
    };

    const lets = node.attributes.filter((attribute) => attribute.type === 'LetDirective');
    if (lets.length === 0) return element;
    const properties = lets.map(({ name, expression, ...at }): t.ObjectProperty => {
      const key = identifier(name, at);
      const value = expression ? (this.code.parameters(rangeOf(expression))[0] as t.Identifier) : key;
      return { type: 'ObjectProperty', ...rangeOf(at), key, value, computed: false, shorthand: false };
    });
    const parameters: t.Node[] = [{ type: 'ObjectPattern', ...range, properties }];
    const name = literalAttribute(element, 'slot');
    if (name !== undefined || element.type !== 'component')
      return { kind: 'snippet', ...range, as: 'slot', name: name ?? 'default', parameters, children: [element] };
    const children: TemplateNode[] = [
      { kind: 'snippet', ...range, as: 'slot', name: 'default', parameters, children: element.children },
    ];
    return { ...element, children };
  }

  private attribute(node: AST.ElementLike['attributes'][number]): Attribute | Attribute[] {
    const range = rangeOf(node);
    switch (node.type) {
      case 'Attribute':
      case 'StyleDirective': {
        const name = node.type === 'Attribute' ? node.name : 'style';
        const parts = node.value === true ? [] : [node.value].flat().map((part) => this.part(part));
        const [only] = parts;
        if (parts.length > 1) return { kind: 'mixed', ...range, name, parts };
        if (only?.kind !== 'output') return { kind: 'literal', ...range, name, value: only?.value ?? '' };
        return {
          kind: 'bound',
          ...range,
          name,
          expression: only.expression,
          isShorthand: this.text[range.start] === '{',
        };
      }
      case 'SpreadAttribute':
        return { kind: 'spread', ...range, name: '...', expression: this.expression(node.expression) };
      case 'BindDirective': {
        const expression = this.expression(node.expression);
        if (expression.type !== 'SequenceExpression') return { kind: 'two-way', ...range, name: node.name, expression };
        return expression.expressions.map((accessor) => ({
          kind: 'directive',
          ...range,
          name: 'key',
          expression: accessor,
        }));
      }
      case 'OnDirective':
        return {
          kind: 'listener',
          ...range,
          name: node.name,
          handler: node.expression ? this.expression(node.expression) : undefined,
        };
      case 'UseDirective': {
        const action = identifier(node.name.split('.')[0], range);
        return node.expression
          ? {
              kind: 'directive',
              ...range,
              name: `use:${node.name}`,
              expression: this.expression(node.expression),
              action,
            }
          : [];
      }
      case 'LetDirective':
        return [];
      default:
        return node.expression
          ? { kind: 'test', ...range, name: node.type, expression: this.expression(node.expression) }
          : [];
    }
  }
}
