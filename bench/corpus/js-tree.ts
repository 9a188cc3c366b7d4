import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';

export function parseFile(source: string, file: string): File {
  const plugins: ParserPlugin[] = ['decorators-legacy'];
  if (/\.tsx?$/.test(file)) plugins.push('typescript');
  if (!file.endsWith('.ts')) plugins.push('jsx');
  return parse(source, { sourceType: 'unambiguous', plugins, errorRecovery: true, attachComment: false });
}

/** In source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === 'string');
  return children.sort((a, b) => (a.start as number) - (b.start as number));
}

/** `a.b.c` for a chain of names, with `?` for any other part. */
export function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  return node.type === 'MemberExpression' && !node.computed
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : '?';
}

/** The value of a string, or of a sum of strings. */
export function constantOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked;
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}
