// A single-file component, by Vue's own parser, in the form that the template languages share.
import type * as t from '@babel/types';
import type * as vue from '@vue/compiler-core';
import type { SFCBlock, SFCDescriptor } from '@vue/compiler-sfc';
import { SourceError } from '../../base/errors.ts';
import { vueCompiler } from '../../base/lazy.ts';
import type { Range } from '../../base/location.ts';
import type { Source } from '../../workspace/source.ts';
import { camelCase } from '../js/read/frameworks/component-model.ts';
import { isFunction, isMember } from '../js/syntax.ts';
import { Code, type Script } from '../templates/code.ts';
import type { Parsed, Quoted } from '../templates/syntax.ts';
import { identifier, isBlank, type Attribute, type Element, type Scope, type TemplateNode } from '../templates/tree.ts';

export interface ParsedVue extends Parsed {
  script?: Script;
  setup?: Script;
  /** The script is in another file. */
  scriptSource?: string;
  isTyped: boolean;
  /** Vue 2's template with no instance. */
  isFunctional: boolean;
  /** A template that is in another language or another file. `text` is unknown for the latter. */
  unread?: { start: number; what: string; text?: string };
}

const [ELEMENT, TEXT, COMMENT, INTERPOLATION, ATTRIBUTE] = [1, 2, 3, 5, 6] as const;
const [COMPONENT, SLOT] = [1, 2];
/** Vue 2 allows these, and an empty file harms nothing. */
const HARMLESS = /^<template functional>|^At least one <template>|^Duplicate attribute/;
const GROUP = /^(template|transition|transition-?group|keep-?alive|teleport|suspense|client-?only)$/i;
const STRUCTURE = /^(if|else-if|else|for|slot|pre|once|cloak)$/;
const TRANSLATED_ELSEWHERE = /^(translate|t)$/;

function rangeOf({ loc }: { loc: vue.SourceLocation }): Range {
  return { start: loc.start.offset, end: loc.end.offset };
}

export function parseDescriptor({ file, text }: Source): SFCDescriptor {
  const { parse, parseCache } = vueCompiler();
  const templateParseOptions = { prefixIdentifiers: false, comments: true, whitespace: 'preserve' } as const;
  const { descriptor, errors } = parse(text, {
    filename: file,
    sourceMap: false,
    ignoreEmpty: false,
    templateParseOptions,
  });
  parseCache.clear();
  const error = errors.find(({ message }) => !HARMLESS.test(message));
  if (error)
    throw new SourceError(`does not parse: ${error.message}`, 'loc' in error ? error.loc?.start.line : undefined);
  return descriptor;
}

/** `hasFilters` is for Vue 2, in which `a | b` is a call. */
export function parseVue(source: Source, hasFilters: boolean): ParsedVue {
  const { template, script, scriptSetup } = parseDescriptor(source);
  const code = new Code(source);
  const scriptOf = (block: SFCBlock | null): Script | undefined => {
    if (block?.lang && !/^([jt]sx?|babel|es6)$/.test(block.lang))
      throw new SourceError(`has a script in ${block.lang}, which is not read`, block.loc.start.line);
    return block && !block.src
      ? code.script(rangeOf(block), block.lang?.startsWith('t') ? block.lang : 'js')
      : undefined;
  };
  const parsed: ParsedVue = {
    code,
    script: scriptOf(script),
    setup: scriptOf(scriptSetup),
    scriptSource: script?.src,
    isTyped: [script, scriptSetup].some((block) => block?.lang?.startsWith('t')),
    isFunctional: Boolean(template?.attrs.functional),
    template: [],
    comments: [],
    quoted: [],
  };
  const blocks = [template, script, scriptSetup].flatMap((block) => (block ? rangeOf(block) : []));
  for (const { index: start, 0: comment } of source.text.matchAll(/^<!--[^]*?-->/gm))
    if (!blocks.some((block) => block.start <= start && start < block.end))
      parsed.comments.push({ start, end: start + comment.length });

  const start = template?.loc.start.offset ?? 0;
  if (template?.src) parsed.unread = { start, what: `in ${template.src}` };
  else if (template?.lang && template.lang !== 'html')
    parsed.unread = { start, what: `in ${template.lang}`, text: template.content };
  else parsed.template = new Converter(source, parsed, hasFilters).nodes(template?.ast?.children ?? []);
  parsed.comments.sort((a, b) => a.start - b.start);
  return parsed;
}

class Converter {
  private readonly text: string;
  private readonly code: Code;
  private readonly comments: Range[];
  private readonly quoted: Quoted[];
  private readonly hasFilters: boolean;

  constructor({ text }: Source, { code, comments, quoted }: Parsed, hasFilters: boolean) {
    this.text = text;
    this.code = code;
    this.comments = comments;
    this.quoted = quoted;
    this.hasFilters = hasFilters;
  }

  nodes(children: readonly vue.TemplateChildNode[]): TemplateNode[] {
    const nodes: TemplateNode[] = [];
    for (const child of children) {
      const range = rangeOf(child);
      if (child.type === ELEMENT) this.addElement(child, nodes);
      else if (child.type === INTERPOLATION) {
        const content = child.content as vue.SimpleExpressionNode;
        if (content.content.trim()) nodes.push({ kind: 'output', ...range, ...this.filtered(content) });
      } else if (child.type === TEXT) {
        const raw = this.text.slice(range.start, range.end);
        nodes.push({ kind: 'text', ...range, value: /[^ \t\r\n\f]/.test(raw) ? child.content : raw });
      } else if (child.type === COMMENT) {
        this.comments.push(range);
        nodes.push({ kind: 'comment', ...range });
      }
    }
    return nodes;
  }

  /** The directives that repeat an element or leave it out become nodes round it. */
  private addElement(source: vue.ElementNode, siblings: TemplateNode[]): void {
    const directives = source.props.filter((prop) => prop.type !== ATTRIBUTE);
    for (const { exp, loc } of directives) {
      const quote = /["']$/.exec(loc.source)?.[0] ?? '';
      if (exp) this.quoted.push({ ...rangeOf(exp), quote });
    }
    const range = rangeOf(source);
    const slot = directives.find(({ name }) => name === 'slot');
    const scoped = source.props.find((prop) => prop.type === ATTRIBUTE && /^(slot-)?scope$/.test(prop.name));
    const element = this.element(source);
    let node: TemplateNode = element;
    if (slot) {
      const name = (slot.arg as vue.SimpleExpressionNode | undefined)?.content ?? 'default';
      const parameters = slot.exp ? this.parameters(slot.exp) : [];
      const snippet: TemplateNode = {
        kind: 'snippet',
        ...range,
        as: 'slot',
        name,
        parameters,
        children: element.children,
      };
      if (source.tag === 'template') node = snippet;
      else element.children = [snippet];
    } else if (scoped?.type === ATTRIBUTE && scoped.value && (scoped.name !== 'scope' || source.tag === 'template')) {
      const { start, end } = rangeOf(scoped.value);
      const margin = /^["']/.test(scoped.value.loc.source) ? 1 : 0;
      const parameters = this.code.parameters({ start: start + margin, end: end - margin }, scoped.value.content);
      const named = source.props.find((prop) => prop.type === ATTRIBUTE && prop.name === 'slot') as vue.AttributeNode;
      node = {
        kind: 'snippet',
        ...range,
        as: 'slot',
        name: named?.value?.content ?? 'default',
        parameters,
        children: [element],
      };
    }

    const loop = directives.find(({ name }) => name === 'for');
    const test = directives.find(({ name }) => /^(if|else-if|else)$/.test(name));
    const tests = test?.exp ? [this.expression(test.exp)] : [];
    // In Vue 2 the test is inside the loop, and may name its variables.
    const isTestInside = loop !== undefined && this.hasFilters;
    if (loop)
      node = this.loop(loop, {
        kind: 'scope',
        ...range,
        bindings: [],
        tests: isTestInside ? tests : [],
        children: [node],
      });
    if (!test || isTestInside) return void siblings.push(node);
    const branch: Scope = { kind: 'scope', ...range, bindings: [], tests, children: [node] };
    const at = siblings.findLastIndex((sibling) => sibling.kind !== 'comment' && !isBlank(sibling));
    const condition = siblings[at];
    if (test.name === 'if' || condition?.kind !== 'condition')
      return void siblings.push({ kind: 'condition', ...range, branches: [branch] });
    siblings.length = at + 1;
    condition.branches.push(branch);
    condition.end = range.end;
  }

  private loop({ forParseResult, loc }: vue.DirectiveNode, scope: Scope): Scope {
    if (!forParseResult) throw new SourceError('does not parse: v-for has an invalid expression', loc.start.line);
    const { source, value, key, index } = forParseResult;
    const patterns = [value, key, index].map((part) => (part ? this.parameters(part) : []));
    const bindings = patterns.flatMap((list, position) =>
      list.map((pattern, order) => ({ pattern, takes: position + order === 0 ? 'element' : 'nothing' }) as const),
    );
    return { ...scope, source: this.expression(source), bindings };
  }

  private element(source: vue.ElementNode): Element {
    const { tag, tagType, props } = source;
    const range = rangeOf(source);
    let type: Element['type'] = ({ [COMPONENT]: 'component', [SLOT]: 'outlet' } as const)[tagType as 1 | 2] ?? 'native';
    if (GROUP.test(tag)) type = 'group';
    const element: Element = {
      kind: 'element',
      ...range,
      tag,
      type,
      attributes: [],
      children: this.nodes(source.children),
    };
    // The parser removes `v-pre`.
    const opening = this.text.slice(range.start, source.children[0]?.loc.start.offset ?? range.start);
    element.isVerbatim = /\sv-pre[\s=>]/.test(opening);
    for (const prop of element.isVerbatim ? [] : props) {
      if (prop.type !== ATTRIBUTE) this.addDirective(prop, element);
      else if (!/^(slot-)?scope$/.test(prop.name))
        element.attributes.push({
          kind: 'literal',
          ...rangeOf(prop),
          name: prop.name,
          value: prop.value?.content ?? '',
        });
    }
    return element;
  }

  private addDirective(directive: vue.DirectiveNode, element: Element): void {
    const { name, exp, modifiers } = directive;
    if (STRUCTURE.test(name)) return;
    const range = rangeOf(directive);
    const arg = directive.arg as vue.SimpleExpressionNode | undefined;
    const add = (attribute: Attribute): void => void element.attributes.push(attribute);
    if (arg && !arg.isStatic) {
      const { start, end } = rangeOf(arg);
      add({
        kind: 'directive',
        ...range,
        name: 'key',
        expression: this.code.expression({ start: start + 1, end: end - 1 }),
      });
    }
    if (TRANSLATED_ELSEWHERE.test(name)) element.isVerbatim = true;
    if (name === 'bind' && arg?.isStatic && !exp) {
      const expression = this.code.keep(identifier(camelCase(arg.content), rangeOf(arg)));
      return add({ kind: 'bound', ...range, name: arg.content, expression, isShorthand: true });
    }
    if (!exp || !(exp as vue.SimpleExpressionNode).content.trim()) return;
    const label = arg?.isStatic ? arg.content : undefined;
    if (name === 'on' && arg)
      return add({ kind: 'listener', ...range, name: label ?? '?', handler: this.handler(exp) });
    if (name === 'bind' && label && !modifiers.some(({ content }) => content === 'sync')) {
      const value = this.filtered(exp);
      if (label === 'is') element.component = value.expression;
      return label === 'is' ? undefined : add({ kind: 'bound', ...range, name: label, ...value });
    }
    const expression = this.expression(exp);
    if (name === 'model' || (name === 'bind' && label)) {
      const [prop, event] =
        label || !this.hasFilters ? [label ?? 'modelValue', `update:${label ?? 'modelValue'}`] : ['value', 'input'];
      add({ kind: 'two-way', ...range, name: prop, expression, event });
    } else if (name === 'bind' && !arg) add({ kind: 'spread', ...range, name: 'v-bind', expression });
    else if (name === 'text' || name === 'html')
      element.children = [{ kind: 'output', ...rangeOf(exp), expression, isHtml: name === 'html' }];
    else add({ kind: /^(show|memo|on)$/.test(name) ? 'test' : 'directive', ...range, name: `v-${name}`, expression });
  }

  private expression(node: vue.ExpressionNode): t.Expression {
    return this.code.expression(rangeOf(node), (node as vue.SimpleExpressionNode).content);
  }

  private parameters(node: vue.ExpressionNode): t.Node[] {
    return this.code.parameters(rangeOf(node), (node as vue.SimpleExpressionNode).content);
  }

  /** A function, or statements that run with `$event`. */
  private handler(node: vue.ExpressionNode): t.Node {
    const range = rangeOf(node);
    const { content } = node as vue.SimpleExpressionNode;
    if (/^\s*(async\s+)?function\b/.test(content)) return this.expression(node);
    const body = this.code.statements(range, content);
    const only = body.length === 1 && body[0].type === 'ExpressionStatement' ? body[0].expression : undefined;
    if (only && (only.type === 'Identifier' || isMember(only) || isFunction(only))) return only;
    return {
      type: 'ArrowFunctionExpression',
      ...range,
      params: [identifier('$event', range)],
      body: { type: 'BlockStatement', ...range, body, directives: [] },
      async: false,
      expression: false,
    };
  }

  private filtered(node: vue.ExpressionNode): { expression: t.Node; isFixed: boolean } {
    const parsed = this.expression(node);
    const expression = this.hasFilters ? withFiltersAsCalls(parsed) : parsed;
    return { expression, isFixed: expression !== parsed };
  }
}

/** A filter takes all that stands before it, although `|` binds more tightly than `||` or `?:` do. */
function withFiltersAsCalls(node: t.Expression): t.Expression {
  const side = ({ LogicalExpression: 'right', ConditionalExpression: 'alternate' } as Record<string, string>)[
    node.type
  ];
  if (node.extra?.parenthesized) return node;
  if (side) {
    const last = (node as unknown as Record<string, t.Expression>)[side];
    const call = withFiltersAsCalls(last);
    if (call === last) return node;
    let first = call as t.CallExpression;
    while (first.arguments[0].extra?.isFilter) first = first.arguments[0] as t.CallExpression;
    first.arguments[0] = { ...node, [side]: first.arguments[0], end: first.arguments[0].end };
    return call;
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '|') return node;
  const { left, right, start, end } = node;
  const [callee, rest] = right.type === 'CallExpression' ? [right.callee, right.arguments] : [right, []];
  if (callee.type !== 'Identifier') return node;
  const args = [withFiltersAsCalls(left as t.Expression), ...rest];
  return { type: 'CallExpression', start, end, callee, arguments: args, extra: { isFilter: true } };
}
