// Works out what a project's own `plural(n, 'file')` returns, for one and for many.
import type * as t from '@babel/types';
import type { HelperPiece, PluralHelper } from '../../spelling.ts';
import { isFunction, withoutTypes } from '../../syntax.ts';
import { countTestOf, type CountTest } from './counts.ts';

/** The helpers among some top-level statements. */
export function pluralHelpersOf(statements: readonly t.Node[]): PluralHelper[] {
  return statements.flatMap((statement) => {
    const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    const node = isExport ? statement.declaration : statement;
    const isConstant = node?.type === 'VariableDeclaration' && node.declarations.length === 1;
    const { id, init } = isConstant
      ? node.declarations[0]
      : { id: (node as t.FunctionDeclaration | null)?.id, init: node };
    if (id?.type !== 'Identifier' || !init || !(isFunction(init) || init.type === 'FunctionDeclaration')) return [];
    const [one, many] = [true, false].map((isOne) => new Evaluation(init, isOne));
    const forms = [one.result(), many.result()];
    if (!forms[0] || !forms[1] || !one.test) return [];
    const { node: count, ...test } = one.test;
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    return { name: id.name, isDefault, count: one.indexOf(count), test, one: forms[0], many: forms[1] };
  });
}

/** Runs a function on symbols, as if its count were one or many. Other code than strings gives undefined. */
class Evaluation {
  test?: CountTest;
  private readonly node: t.Function;
  private readonly isOne: boolean;
  private readonly names = new Map<string, HelperPiece[] | undefined>();

  constructor(node: t.Function, isOne: boolean) {
    this.node = node;
    this.isOne = isOne;
  }

  indexOf(name: t.Node): number {
    const names = this.node.params.map((parameter) =>
      parameter.type === 'AssignmentPattern' ? parameter.left : parameter,
    );
    return names.findIndex(
      (other) => other.type === 'Identifier' && name.type === 'Identifier' && other.name === name.name,
    );
  }

  result(): HelperPiece[] | undefined {
    const { params, body, async, generator } = this.node;
    if (async || generator) return undefined;
    for (const [parameter, node] of params.entries()) {
      const name = node.type === 'AssignmentPattern' ? node.left : node;
      const fallback = node.type === 'AssignmentPattern' ? this.valueOf(node.right) : undefined;
      if (name.type !== 'Identifier' || (node !== name && !fallback)) return undefined;
      this.names.set(name.name, [{ parameter, fallback }]);
    }
    return body.type === 'BlockStatement' ? this.run(body.body) : this.valueOf(body);
  }

  private run([statement, ...rest]: readonly (t.Statement | undefined)[]): HelperPiece[] | undefined {
    switch (statement?.type) {
      case 'ReturnStatement':
        return statement.argument ? this.valueOf(statement.argument) : undefined;
      case 'BlockStatement':
        return this.run([...statement.body, ...rest]);
      case 'VariableDeclaration':
        for (const { id, init } of statement.declarations) {
          const value = init && this.valueOf(init);
          if (id.type !== 'Identifier' || !value || this.names.has(id.name)) return undefined;
          this.names.set(id.name, value);
        }
        return this.run(rest);
      case 'IfStatement': {
        const holds = this.decide(statement.test);
        const branch = holds ? statement.consequent : statement.alternate;
        return holds === undefined ? undefined : this.run(branch ? [branch, ...rest] : rest);
      }
      default:
        return undefined;
    }
  }

  private decide(node: t.Node): boolean | undefined {
    const test = countTestOf(node);
    if (!test || this.indexOf(test.node) < 0) return undefined;
    const known = (this.test ??= test);
    const isAlike = this.indexOf(known.node) === this.indexOf(test.node) && known.relation === test.relation;
    return isAlike ? test.isOneFirst === this.isOne : undefined;
  }

  private valueOf(wrapped: t.Node): HelperPiece[] | undefined {
    const node = withoutTypes(wrapped);
    switch (node.type) {
      case 'StringLiteral':
        return [node.value];
      case 'Identifier':
        return this.names.get(node.name);
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, index) => [
            [value.cooked ?? ''],
            tail ? [] : this.valueOf(node.expressions[index]),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? joined([this.valueOf(node.left), this.valueOf(node.right)]) : undefined;
      case 'ConditionalExpression': {
        const holds = this.decide(node.test);
        return holds === undefined ? undefined : this.valueOf(holds ? node.consequent : node.alternate);
      }
      case 'LogicalExpression': {
        const [left, fallback] = [this.valueOf(node.left), this.valueOf(node.right)];
        const [only] = left ?? [];
        const isOptional = node.operator !== '&&' && left?.length === 1 && typeof only !== 'string' && !only.fallback;
        return isOptional && fallback ? [{ parameter: only.parameter, fallback }] : undefined;
      }
      default:
        return undefined;
    }
  }
}

function joined(parts: readonly (HelperPiece[] | undefined)[]): HelperPiece[] | undefined {
  return parts.includes(undefined) ? undefined : (parts as HelperPiece[][]).flat();
}
