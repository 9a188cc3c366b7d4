// Takes the markers out of JS and TS. Formatted messages become templates or JSX text, and plurals become conditions.
import type {
  CallExpression,
  ImportDeclaration,
  JSXExpressionContainer,
  Node,
  TemplateLiteral,
  VariableDeclaration,
} from '@babel/types';
import { childrenOf, constantOf, dottedName, parseFile } from './js-tree.ts';
import type { MarkerKind, Markers } from './projects.ts';

const PLACEHOLDER = /%%|%(?:(\d+)\$)?[-0-9.']*l?[sdifu]|\$\{?(\d+)\}?/g;
const NAMED_PLACEHOLDER = /%?\{\s*(\w+)\s*\}|%n/;
const NEEDS_NO_PARENTHESES = new Set<string | undefined>([
  'CallExpression',
  'NewExpression',
  'ObjectProperty',
  'JSXExpressionContainer',
  'VariableDeclarator',
  'AssignmentExpression',
  'ReturnStatement',
  'ArrayExpression',
]);
const UNFIT_FOR_JSX = /[{}<>&\n"\\]|^\s|\s$/;

/** Literal text and values, in turn. */
type Parts = (string | Node)[];

interface MarkerCall {
  node: CallExpression;
  kind: MarkerKind;
  message: Node;
}

export function strip(source: string, file: string, markers: Markers): string {
  const { program } = parseFile(source, file);
  let output =
    source.slice(0, program.start as number) +
    new Stripper(source, markers).render(program) +
    source.slice(program.end as number);
  for (const comment of parseFile(output, file).comments?.reverse() ?? []) {
    if (/translators?\b/i.test(comment.value)) output = output.slice(0, comment.start) + output.slice(comment.end);
  }
  return output;
}

/** Undefined where the placeholders and the values do not line up. */
function interpolate(format: string | undefined, values: Node[]): Parts | undefined {
  if (format === undefined || values.some(({ type }) => type === 'SpreadElement' || type === 'ObjectExpression'))
    return undefined;
  const parts: Parts = [];
  let text = '';
  let [nextValue, from] = [0, 0];
  for (const { 0: placeholder, 1: printfPosition, 2: dollarIndex, index } of format.matchAll(PLACEHOLDER)) {
    text += format.slice(from, index);
    from = index + placeholder.length;
    if (placeholder === '%%') {
      text += '%';
      continue;
    }
    const value = values[printfPosition ? Number(printfPosition) - 1 : Number(dollarIndex ?? nextValue++)];
    if (!value) return undefined;
    parts.push(text, value);
    text = '';
  }
  parts.push(text + format.slice(from));
  return parts.length > 1 || values.length === 0 ? parts : undefined;
}

/** The same for `{name}`, whose values are an object, and for `%n`, which is the count. */
function interpolateNamed(format: string | undefined, [values]: Node[], count: Node | undefined): Parts | undefined {
  const fields =
    values?.type === 'ObjectExpression' ? values.properties.filter((field) => field.type === 'ObjectProperty') : [];
  const valueOf = (name?: string): Node | undefined =>
    name === undefined ? count : fields.find(({ key }) => (constantOf(key) ?? dottedName(key)) === name)?.value;
  const parts = format?.split(NAMED_PLACEHOLDER).map((part, index) => (index % 2 ? valueOf(part) : part));
  return parts?.includes(undefined) ? undefined : (parts as Parts | undefined);
}

function isPlural({ kind }: MarkerCall): boolean {
  return kind.endsWith('plural');
}

function filled(call: MarkerCall, format: string | undefined, values: Node[]): Parts | undefined {
  return call.kind.startsWith('named')
    ? interpolateNamed(format, values, isPlural(call) ? call.node.arguments[2] : undefined)
    : interpolate(format, values);
}

class Stripper {
  private readonly source: string;
  private readonly markers: Markers;

  constructor(source: string, markers: Markers) {
    this.source = source;
    this.markers = markers;
  }

  render(node: Node, parent?: Node): string {
    const rewritten = this.rewrite(node, parent);
    if (rewritten !== undefined) return rewritten;
    let output = '';
    let at = node.start as number;
    for (const child of childrenOf(node)) {
      // Shorthand properties and specifiers repeat a node.
      if ((child.start as number) < at) continue;
      output += this.source.slice(at, child.start as number) + this.render(child, node);
      at = child.end as number;
    }
    return output + this.source.slice(at, node.end as number);
  }

  private rewrite(node: Node, parent?: Node): string | undefined {
    switch (node.type) {
      case 'JSXExpressionContainer':
        return this.asJsxText(node, parent);
      case 'TemplateLiteral':
        return parent?.type === 'TaggedTemplateExpression' && dottedName(parent.tag) === 'html'
          ? this.asHtml(node)
          : undefined;
      case 'ImportDeclaration':
        return this.withoutMarkerImports(node);
      case 'VariableDeclaration':
        return /^(For|Export)/.test(parent?.type ?? '') ? undefined : this.withoutMarkerVariables(node);
      case 'CallExpression':
        return this.asTemplate(node, parent) ?? this.asMessage(node, parent);
      default:
        return undefined;
    }
  }

  private markerCall(node: Node | undefined): MarkerCall | undefined {
    if (
      node?.type !== 'CallExpression' ||
      node.arguments.length === 0 ||
      !Object.hasOwn(this.markers, dottedName(node.callee))
    )
      return undefined;
    const kind = this.markers[dottedName(node.callee)];
    return { node, kind, message: node.arguments.at(kind === 'last' ? -1 : 0) as Node };
  }

  /** The marker and the values of `gettext(…, values)`, `_(…).format(values)` or `sprintf(_(…), values)`. */
  private formatted(node: Node): { call: MarkerCall; values: Node[] } | undefined {
    if (node.type !== 'CallExpression') return undefined;
    const { callee, arguments: args } = node;
    const own = this.markerCall(node);
    if (own && /^(format|named)/.test(own.kind) && args.length > 1)
      return { call: own, values: args.slice(isPlural(own) ? 3 : 1) };
    const receiver =
      callee.type === 'MemberExpression' && dottedName(callee.property) === 'format' && this.markerCall(callee.object);
    if (receiver) return { call: receiver, values: args };
    const first = /(^|\.)(sprintf|format)$/.test(dottedName(callee)) && this.markerCall(args[0]);
    return first ? { call: first, values: args.slice(1) } : undefined;
  }

  /** The text and values of a marker call that can stand in markup as it is. */
  private markupParts(expression: Node): Parts | undefined {
    const formatted = this.formatted(expression);
    const call = formatted?.call ?? this.markerCall(expression);
    const text = call && isPlural(call) ? undefined : constantOf(call?.message);
    const parts = formatted ? filled(formatted.call, text, formatted.values) : text && [text];
    if (!parts) return undefined;
    return UNFIT_FOR_JSX.test(parts.map((part) => (typeof part === 'string' ? part : 'x')).join(''))
      ? undefined
      : parts;
  }

  private asHtml({ quasis, expressions }: TemplateLiteral): string {
    const pieces = quasis.map(({ value: { raw }, tail }, index) => {
      if (tail) return raw;
      const parts = !/[.?@][\w-]+="?$/.test(raw) && this.markupParts(expressions[index]);
      if (!parts) return `${raw}\${${this.render(expressions[index])}}`;
      const text = this.template(parts).slice(1, -1);
      return raw + (raw.endsWith('=') ? `"${text}"` : text);
    });
    return `\`${pieces.join('')}\``;
  }

  private asJsxText({ expression }: JSXExpressionContainer, parent?: Node): string | undefined {
    const parts = this.markupParts(expression);
    if (!parts) return undefined;
    if (parent?.type === 'JSXAttribute') return parts.length === 1 ? `"${parts[0]}"` : undefined;
    return parts.map((part) => (typeof part === 'string' ? part : `{${this.render(part)}}`)).join('');
  }

  private asTemplate(node: CallExpression, parent?: Node): string | undefined {
    const formatted = this.formatted(node);
    if (!formatted) return undefined;
    const { call, values } = formatted;
    const forms = (isPlural(call) ? call.node.arguments.slice(0, 2) : [call.message]).map(constantOf);
    const templates = forms.map((form) => {
      // One form of a plural may leave the number out.
      const parts = filled(call, form, values) ?? (forms.length > 1 && form && !/[%$]/.test(form) ? [form] : undefined);
      return parts && this.template(parts);
    });
    if (!templates.includes(undefined))
      return templates.length > 1 ? this.choice(call, templates as string[], parent) : templates[0];
    return call.node === node && !isPlural(call)
      ? `sprintf(${node.arguments.map((argument) => this.render(argument, node)).join(', ')})`
      : undefined;
  }

  private asMessage(node: CallExpression, parent?: Node): string | undefined {
    const call = this.markerCall(node);
    if (!call) return undefined;
    if (isPlural(call) && node.arguments.length > 2)
      return this.choice(
        call,
        node.arguments.slice(0, 2).map((form) => this.render(form)),
        parent,
      );
    return NEEDS_NO_PARENTHESES.has(parent?.type) ? this.render(call.message, parent) : this.operand(call.message);
  }

  private withoutMarkerImports({ specifiers, source }: ImportDeclaration): string | undefined {
    const kept = specifiers.filter(({ local }) => !this.isMarkerName(local));
    if (kept.length === specifiers.length || kept.some(({ type }) => type !== 'ImportSpecifier')) return undefined;
    return kept.length > 0
      ? `import { ${kept.map((specifier) => this.render(specifier)).join(', ')} } from ${this.render(source)};`
      : '';
  }

  private withoutMarkerVariables(node: VariableDeclaration): string | undefined {
    const kept = node.declarations.filter(({ id }) => !this.isMarkerName(id));
    if (kept.length === node.declarations.length) return undefined;
    return kept.length > 0
      ? `${node.kind} ${kept.map((declarator) => this.render(declarator, node)).join(',\n\t\t')};`
      : '';
  }

  private isMarkerName(node: Node): boolean {
    return node.type === 'Identifier' && Object.hasOwn(this.markers, node.name);
  }

  private operand(node: Node): string {
    return /Identifier|Member|Call|Literal/.test(node.type) ? this.render(node) : `(${this.render(node)})`;
  }

  private template(parts: Parts): string {
    const escape = (text: string): string => text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\n', '\\n');
    return `\`${parts.map((part) => (typeof part === 'string' ? escape(part) : `\${${this.render(part)}}`)).join('')}\``;
  }

  private choice(call: MarkerCall, [one, many]: string[], parent?: Node): string {
    const text = `${this.operand(call.node.arguments[2])} === 1 ? ${one} : ${many}`;
    return NEEDS_NO_PARENTHESES.has(parent?.type) ? text : `(${text})`;
  }
}
