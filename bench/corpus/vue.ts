// Vue's single-file components, and the scripts beside them.
import { parseExpression } from '@babel/parser';
import type {
  DirectiveNode,
  ElementNode,
  InterpolationNode,
  SimpleExpressionNode,
  TemplateChildNode,
} from '@vue/compiler-core';
import { compileScript, compileTemplate, parse, type SFCDescriptor, type SFCScriptBlock } from '@vue/compiler-sfc';
import { js } from './js.ts';
import type { Markers } from './projects.ts';
import type { Literal, Syntax } from './syntax.ts';

const [ELEMENT, TEXT, COMMENT, INTERPOLATION, ATTRIBUTE] = [1, 2, 3, 5, 6] as const;

type Edit = [start: number, end: number, text: string];
type Located = { loc: { start: { offset: number }; end: { offset: number } } };

/** The code of a directive or of `{{ }}`, with what makes a script of it. */
interface Embedded {
  expression: SimpleExpressionNode;
  opening: string;
  closing: string;
}

export const vue: Syntax = {
  files: /\.(vue|jsx?|tsx?|mjs|cjs)$/,
  encoding: 'utf8',
  strip: (source, file, markers) => (file.endsWith('.vue') ? strip : js.strip)(source, file, markers),
  literals: (source, file, markers) => (file.endsWith('.vue') ? literals : js.literals)(source, file, markers),
};

function scriptsOf({ script, scriptSetup }: SFCDescriptor): SFCScriptBlock[] {
  return [script, scriptSetup].filter((block) => block !== null);
}

function nameOf({ lang = 'js' }: SFCScriptBlock): string {
  return `script.${lang}`;
}

function nodesOf({ template }: SFCDescriptor): TemplateChildNode[] {
  const nodes = [...(template?.ast?.children ?? [])];
  for (const node of nodes) if (node.type === ELEMENT) nodes.push(...node.children);
  return nodes;
}

function embeddedIn(node: DirectiveNode | InterpolationNode): Embedded | undefined {
  const given = node.type === INTERPOLATION ? node.content : (node.forParseResult?.source ?? node.exp);
  const expression = given as SimpleExpressionNode | undefined;
  if (!expression) return undefined;
  if (node.type !== INTERPOLATION && node.name === 'slot') return { expression, opening: '(', closing: ') => {}' };
  const isStatements = expression.ast && expression.ast.type === 'Program';
  return isStatements
    ? { expression, opening: '() => {', closing: '\n}' }
    : { expression, opening: '[', closing: '\n]' };
}

function escaped(text: string): string {
  return text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/<(?=[\w/!])/g, '&lt;');
}

/** A string or a template literal as the content of an element. Undefined for any other code. */
function asContent(code: string): string | undefined {
  const node = parseExpression(code, { plugins: ['typescript'] });
  if (node.type !== 'StringLiteral' && node.type !== 'TemplateLiteral') return undefined;
  const pieces = node.type === 'StringLiteral' ? [node.value] : node.quasis.map(({ value }) => value.cooked ?? '');
  if (pieces.some((piece) => /\{\{|\n/.test(piece))) return undefined;
  const values = node.type === 'StringLiteral' ? [] : node.expressions;
  const shown = values.map(({ start, end }) => `{{ ${code.slice(start as number, end as number)} }}`);
  return pieces.map((piece, index) => escaped(piece) + (shown[index] ?? '')).join('');
}

function strip(source: string, file: string, markers: Markers): string {
  const { descriptor } = parse(source, { filename: file, sourceMap: false });
  const replaced = ({ loc }: Located, text: string): Edit => [loc.start.offset, loc.end.offset, text];
  const removed = ({ loc }: Located): Edit => [source.slice(0, loc.start.offset).trimEnd().length, loc.end.offset, ''];
  /** Undefined where the code has no marker. */
  const stripped = (node: DirectiveNode | InterpolationNode): string | undefined => {
    const embedded = embeddedIn(node);
    if (!embedded) return undefined;
    const { expression, opening, closing } = embedded;
    const code = js
      .strip(opening + expression.content + closing, 'script.ts', markers)
      .slice(opening.length, -closing.length);
    return code === expression.content ? undefined : code;
  };

  const editsOfDirective = (directive: DirectiveNode, element: ElementNode): Edit[] => {
    const code = stripped(directive);
    if (code === undefined) return [];
    const name = directive.name === 'bind' ? (directive.arg as SimpleExpressionNode | undefined) : undefined;
    const value = name?.isStatic ? parseExpression(code, { plugins: ['typescript'] }) : undefined;
    if (value?.type === 'StringLiteral')
      return [replaced(directive, `${name?.content}="${escaped(value.value).replaceAll('"', '&quot;')}"`)];
    const content = directive.name === 'text' && element.children.length === 0 && asContent(code);
    if (content) {
      const end = element.loc.end.offset;
      const closing = /(\s*\/>|>\s*<\/[^<]+)$/.exec(element.loc.source)?.[0] ?? '';
      return [removed(directive), [end - closing.length, end, `>${content}</${element.tag}>`]];
    }
    const quote = directive.loc.source.slice(-1);
    const { expression } = embeddedIn(directive) as Embedded;
    return [replaced(expression, code.replaceAll(quote, quote === '"' ? '&quot;' : '&#39;'))];
  };

  const edits = nodesOf(descriptor).flatMap((node): Edit[] => {
    if (node.type === COMMENT) return /translat/i.test(node.content) ? [removed(node)] : [];
    if (node.type === ELEMENT)
      return node.props.flatMap((prop) => (prop.type === ATTRIBUTE ? [] : editsOfDirective(prop, node)));
    const code = node.type === INTERPOLATION ? stripped(node) : undefined;
    return code === undefined ? [] : [replaced(node, asContent(code) ?? `{{ ${code} }}`)];
  });
  for (const block of scriptsOf(descriptor))
    edits.push(replaced(block, js.strip(block.content, nameOf(block), markers)));
  return edits
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [start, end, by]) => text.slice(0, start) + by + text.slice(end), source);
}

/** Throws unless the component compiles. The types that other files declare are not looked up. */
function compiled(source: string, filename: string): SFCDescriptor {
  const { descriptor, errors } = parse(source, { filename, sourceMap: false });
  if (errors.length > 0) throw errors[0];
  const fs = { fileExists: () => false, readFile: () => undefined };
  try {
    if (scriptsOf(descriptor).length > 0) compileScript(descriptor, { id: filename, sourceMap: false, fs });
  } catch (error) {
    if (!/resolv/i.test((error as Error).message.split('\n')[0])) throw error;
  }
  const template = { source: descriptor.template?.content ?? '', filename, id: filename };
  const [error] = compileTemplate({ ...template, compilerOptions: { expressionPlugins: ['typescript'] } }).errors;
  if (error) throw error;
  return descriptor;
}

function literals(source: string, file: string, markers?: Markers): Literal[] {
  const descriptor = compiled(source, file);
  const bare = (text: string, { loc }: Located): Literal[] => [
    { text, start: loc.start.offset, end: loc.end.offset, isMarked: false },
  ];
  const inScript = (script: string, name: string, offset: number): Literal[] =>
    js
      .literals(script, name, markers)
      .map((found) => ({ ...found, start: found.start + offset, end: found.end + offset }));
  const inCode = (node: DirectiveNode | InterpolationNode): Literal[] => {
    const embedded = embeddedIn(node);
    if (!embedded) return [];
    const { expression, opening, closing } = embedded;
    return inScript(opening + expression.content + closing, 'script.ts', expression.loc.start.offset - opening.length);
  };
  const inTemplate = nodesOf(descriptor).flatMap((node) => {
    if (node.type === TEXT) return bare(node.content, node);
    if (node.type === INTERPOLATION) return inCode(node);
    const props = node.type === ELEMENT ? node.props : [];
    return props.flatMap((prop) => (prop.type === ATTRIBUTE ? bare(prop.value?.content ?? '', prop) : inCode(prop)));
  });
  const inScripts = scriptsOf(descriptor).flatMap((block) =>
    inScript(block.content, nameOf(block), block.loc.start.offset),
  );
  return [...inTemplate, ...inScripts].sort((a, b) => a.start - b.start);
}
