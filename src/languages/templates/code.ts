// The JavaScript inside a host's file, parsed at its true offsets.
import type { ParserOptions } from '@babel/parser';
import type * as t from '@babel/types';
import { SourceError } from '../../base/errors.ts';
import { babel } from '../../base/lazy.ts';
import type { Range } from '../../base/location.ts';
import { locate, type Source } from '../../workspace/source.ts';
import { parseProgram } from '../js/parse.ts';
import { childrenOf } from '../js/syntax.ts';

const OPTIONS: ParserOptions = {
  attachComment: false,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  plugins: ['typescript'],
};
const ENTITY = /&(#\d+|#x[\da-f]+|\w+);?/iy;

export interface Script extends Range {
  tree: t.File;
}

/** Each piece is parsed once and remembered, so that `tree` has all the code of the file. */
export class Code {
  readonly scripts: Script[] = [];
  /** Those of the code. */
  readonly comments: t.Comment[] = [];
  private readonly pieces: t.Statement[] = [];
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  /** `extension` tells the dialect: `js`, `ts` or `tsx`. */
  script({ start, end }: Range, extension = 'js'): Script {
    const { text } = this.source;
    const tree = parseProgram(
      `script.${extension}`,
      text.slice(0, start).replace(/[^\r\n]/g, ' ') + text.slice(start, end),
    );
    this.comments.push(...(tree.comments ?? []));
    this.scripts.push({ start, end, tree });
    this.scripts.sort((a, b) => a.start - b.start);
    return { start, end, tree };
  }

  /** `decoded` is the same code without its entities, where it stands in an attribute. */
  expression(range: Range, decoded?: string): t.Expression {
    return this.keep(this.parse(range, decoded, '', '', (code, options) => babel().parseExpression(code, options)));
  }

  statements(range: Range, decoded?: string, opening = ''): t.Statement[] {
    const { body } = this.parse(range, decoded, opening, '', (code, options) => babel().parse(code, options)).program;
    this.pieces.push(...body);
    return body;
  }

  /** Patterns with commas between them, as a function's parameters are. */
  parameters(range: Range, decoded?: string): t.Node[] {
    const arrow = this.parse(range, decoded, '(', ')=>{}', (code, options) => babel().parseExpression(code, options));
    return (this.keep(arrow) as t.ArrowFunctionExpression).params;
  }

  /** What is not in a script, as statements. */
  get inTemplate(): readonly t.Statement[] {
    return this.pieces;
  }

  tree(): t.File {
    const whole = { start: 0, end: this.source.text.length };
    const body = [...this.scripts.flatMap(({ tree }) => tree.program.body), ...this.pieces];
    const program: t.Program = { type: 'Program', ...whole, sourceType: 'module', directives: [], body };
    const comments = this.comments.toSorted((a, b) => (a.start as number) - (b.start as number));
    return { type: 'File', ...whole, program, comments };
  }

  /** Remembers code that the template only implies. */
  keep<Node extends t.Expression>(expression: Node): Node {
    this.pieces.push({ type: 'ExpressionStatement', start: expression.start, end: expression.end, expression });
    return expression;
  }

  private parse<Result extends t.Node>(
    range: Range,
    decoded: string | undefined,
    opening: string,
    closing: string,
    parse: (code: string, options: ParserOptions) => Result,
  ): Result {
    const raw = this.source.text.slice(range.start, range.end);
    const code = decoded ?? raw;
    const startIndex = range.start - opening.length;
    let result: Result & { comments?: t.Comment[] | null };
    try {
      result = parse(opening + code + closing, { ...OPTIONS, startIndex, startColumn: 0 });
    } catch (error) {
      if (error instanceof RangeError) throw new SourceError('is nested too deeply to parse');
      const reason = (error as Error).message.replace(/ \(\d+:\d+\)$/, '');
      throw new SourceError(`does not parse: ${reason}`, locate(this.source, range).line);
    }
    const comments = result.comments ?? [];
    delete result.comments;
    if (code !== raw) {
      const offsets = offsetsIn(raw, code);
      const moved = (offset: number): number => range.start + (offsets[offset - range.start] ?? offset - range.start);
      for (const node of new Set([...nodesIn(result), ...comments]))
        [node.start, node.end] = [moved(node.start as number), moved(node.end as number)];
    }
    this.comments.push(...comments);
    return result;
  }
}

/** For each offset in decoded text, the offset in the raw text. */
function offsetsIn(raw: string, decoded: string): number[] {
  const offsets: number[] = [];
  let at = 0;
  while (offsets.length < decoded.length) {
    const index = offsets.length;
    ENTITY.lastIndex = at;
    const entity = raw[at] === '&' ? ENTITY.exec(raw)?.[0] : undefined;
    const isDecoded = entity !== undefined && (entity === '&amp;' || !decoded.startsWith(entity, index));
    offsets.push(at);
    if (isDecoded && (decoded.codePointAt(index) as number) > 0xffff) offsets.push(at);
    if (isDecoded) at += entity.length;
    else at += raw.startsWith('\r\n', at) && decoded[index] === '\n' ? 2 : 1;
  }
  return [...offsets, raw.length];
}

/** A node and all those inside it, the outer ones first. */
export function nodesIn(...roots: readonly t.Node[]): t.Node[] {
  const nodes = [...roots];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** The variables that some code names, whether or not it declares them. */
export function variablesIn(roots: readonly t.Node[]): t.Identifier[] {
  const nodes = roots.flatMap((root) => nodesIn(root));
  const labels = new Set<t.Node>();
  for (const node of nodes) {
    if ('computed' in node && !node.computed) labels.add('property' in node ? node.property : node.key);
  }
  for (const node of nodes) if (node.type === 'ObjectProperty' && node.shorthand) labels.delete(node.value);
  return nodes.filter((node): node is t.Identifier => node.type === 'Identifier' && !labels.has(node));
}
