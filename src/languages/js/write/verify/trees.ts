// Walks the original and the result side by side. Code whose text is unchanged is not entered, which keeps this cheap.
import type * as t from '@babel/types';
import { childrenOf, isCall, isPure } from '../../syntax.ts';
import { Additions, mentions, removableNamesOf, type HelperOf } from './additions.ts';
import { Rows } from './rows.ts';
import { areSameSentence, conditionOf, type Judge, type World } from './sentences.ts';

export interface Code {
  tree: t.Node;
  text: string;
}

/** They say how a node is spelled, and not what it does. */
const SPELLING = new Set(
  `start end loc range extra comments tokens errors shorthand selfClosing closingElement
  leadingComments trailingComments innerComments`.split(/\s+/),
);
const STRING_LIKE = /^(StringLiteral|TemplateLiteral|BinaryExpression|ConditionalExpression|CallExpression)$/;
const NO_TESTS: World = new Map();

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null)?.type === 'string';

export class Comparison implements Judge {
  /** The innermost node of the original that the last failure was about. */
  culprit?: t.Node;
  private readonly before: Code;
  private readonly after: Code;
  private readonly additions: Additions;
  private readonly oldRows: Rows;
  private readonly newRows: Rows;
  private readonly keys = new Map<t.Node, string>();
  private known = new Map<t.Node, Map<t.Node, boolean>>();
  private world = NO_TESTS;
  /** The lists of statements around the node that is being compared, the innermost last. */
  private readonly blocks: { before: readonly unknown[]; after: readonly unknown[] }[] = [];

  constructor(before: Code, after: Code, helperOf: HelperOf) {
    this.before = before;
    this.after = after;
    this.additions = new Additions(helperOf);
    this.oldRows = new Rows(this.additions);
    this.newRows = new Rows(this.additions);
    this.oldRows.choiceOf = (name) => this.choiceIn(name, 'before');
    this.newRows.choiceOf = (name) => this.choiceIn(name, 'after');
  }

  areAlike(a: t.Node, b: t.Node): boolean {
    if (this.isUnchanged(a, b)) return true;
    const known = this.known.get(a) ?? new Map<t.Node, boolean>();
    this.known.set(a, known);
    const result = known.get(b) ?? this.compare(this.additions.bare(a), this.additions.bare(b));
    known.set(b, result);
    const { culprit } = this;
    const isInside =
      culprit && (a.start as number) <= (culprit.start as number) && (culprit.end as number) <= (a.end as number);
    if (result && isInside) this.culprit = undefined;
    else if (!result && !isInside) this.culprit = a;
    return result;
  }

  /** A test may have edits inside, so its key is made of names and operators, and a call's plain arguments. */
  keyOf(wrapped: t.Node): string {
    const known = this.keys.get(wrapped);
    if (known !== undefined) return known;
    const node = this.additions.bare(wrapped);
    const fields = ['name', 'value', 'operator'].map((field) => Reflect.get(node, field));
    const isPlain = (argument: t.Node): boolean =>
      /^(Identifier|MemberExpression|StringLiteral)$/.test(this.additions.bare(argument).type);
    const children = isCall(node) ? [node.callee, ...node.arguments.filter(isPlain)] : childrenOf(node);
    const key = [
      ...fields.filter((field) => typeof field !== 'object'),
      ...children.map((child) => `(${this.keyOf(child)})`),
    ].join('');
    this.keys.set(wrapped, key);
    return key;
  }

  private isUnchanged(a: t.Node, b: t.Node): boolean {
    if (a.type !== b.type || a.end === null || b.end === null) return false;
    const [from, to, length] = [a.start as number, b.start as number, (a.end as number) - (a.start as number)];
    return (
      (b.end as number) - to === length && this.after.text.startsWith(this.before.text.slice(from, from + length), to)
    );
  }

  private compare(a: t.Node, b: t.Node): boolean {
    if (this.isUnchanged(a, b)) return true;
    if (a.type === 'IfStatement' && b.type !== 'IfStatement')
      return Boolean(a.alternate) && this.isMerged(a, a.alternate as t.Node, b);
    if (b.extra?.isEither && a.type === 'BinaryExpression') {
      const { operator, left, right } = b as t.BinaryExpression;
      const areSides = (x: t.Node, y: t.Node): boolean => this.areAlike(x, left) && this.areAlike(y, right);
      return (
        /^[=!]=/.test(a.operator) &&
        a.operator[0] === operator[0] &&
        (areSides(a.left, a.right) || areSides(a.right, a.left))
      );
    }
    if (a.type === b.type && this.haveSameFields(a, b)) return true;
    if (!STRING_LIKE.test(b.type)) return false;
    const [old, fresh] = [this.oldRows.of(a), this.newRows.of(b)];
    const isOpaque = typeof fresh[0] === 'object' && 'value' in fresh[0] && fresh[0].value === b;
    return !isOpaque && areSameSentence(old, fresh, this, this.world, false);
  }

  private haveSameFields(a: t.Node, b: t.Node): boolean {
    for (const field of new Set([...Object.keys(a), ...Object.keys(b)])) {
      const [x, y] = [Reflect.get(a, field), Reflect.get(b, field)];
      if (SPELLING.has(field) || (x ?? false) === (y ?? false)) continue;
      if (field === 'computed' && 'key' in a && 'key' in b && a.key?.type === 'StringLiteral') continue;
      if (!this.areFieldsAlike(a, field, x, y)) return false;
    }
    return true;
  }

  private areFieldsAlike(owner: t.Node, field: string, x: unknown, y: unknown): boolean {
    const isMarkup = field === 'quasi' || (owner.type === 'JSXAttribute' && field === 'value');
    if (isNode(x) && isNode(y)) return this.areAlike(x, y) || (isMarkup && this.areRowsAlike([x], [y], true));
    if (!Array.isArray(x) || !Array.isArray(y)) return JSON.stringify(x) === JSON.stringify(y);
    if (field === 'children') return this.areRowsAlike(x, y, false);
    const hasAdditions = /^(body|specifiers|attributes)$/.test(field) || owner.type === 'ObjectPattern';
    if (!hasAdditions && field !== 'consequent')
      return x.length === y.length && x.every((item, at) => this.areFieldsAlike(owner, '', item, y[at]));
    this.blocks.push({ before: x, after: y });
    const result = this.areListsAlike(x, y, field === 'specifiers' || owner.type === 'ObjectPattern');
    this.blocks.pop();
    return result;
  }

  private areRowsAlike(x: readonly t.Node[], y: readonly t.Node[], isMarkup: boolean): boolean {
    const isPairwise = !isMarkup && x.length === y.length && x.every((node, at) => node.type === y[at].type);
    if (isPairwise && x.every((node, at) => this.areAlike(node, y[at]))) return true;
    const [old, fresh] = [x.flatMap((node) => this.oldRows.of(node)), y.flatMap((node) => this.newRows.of(node))];
    return areSameSentence(old, fresh, this, this.world, isMarkup);
  }

  /** Statements and imported names, where the result may have more, and may lack what its plurals have replaced. */
  private areListsAlike(x: readonly t.Node[], y: readonly t.Node[], isNames: boolean): boolean {
    let [at, to] = [0, 0];
    while (at < x.length || to < y.length) {
      const [a, b]: (t.Node | undefined)[] = [x[at], y[to]];
      if (a && b && this.areAlike(a, b)) [at, to] = [at + 1, to + 1];
      else if (b && this.additions.isAdded(b)) to++;
      else if (b && a?.type === 'IfStatement' && !a.alternate && x[at + 1] && this.isMergedExit(a, x[at + 1], b))
        [at, to] = [at + 2, to + 1];
      else if (a && this.isReleased(a, isNames ? [this.after.tree] : y)) at++;
      else return false;
    }
    return true;
  }

  private isReleased(node: t.Node, rest: readonly t.Node[]): boolean {
    const [name] = removableNamesOf(node);
    return name !== undefined && !rest.some((other) => mentions(other, name));
  }

  private isMergedExit(node: t.IfStatement, next: t.Node, merged: t.Node): boolean {
    return /^(Return|Throw)Statement$/.test(merged.type) && this.isMerged(node, next, merged);
  }

  /** One statement does the work of both branches. */
  private isMerged({ test, consequent }: t.IfStatement, alternate: t.Node, merged: t.Node): boolean {
    const [key, holds] = conditionOf({ test, isCount: false }, this);
    const [world, known] = [this.world, this.known];
    const result =
      isPure(test) &&
      [consequent, alternate].every((branch, index) => {
        [this.world, this.known] = [new Map(world).set(key, holds === (index === 0)), new Map()];
        return this.areAlike(
          branch.type === 'BlockStatement' && branch.body.length === 1 ? branch.body[0] : branch,
          merged,
        );
      });
    [this.world, this.known] = [world, known];
    return result;
  }

  /** What `const s = n === 1 ? '' : 's'` gives a name, in the statements around. */
  private choiceIn({ name }: t.Identifier, side: 'before' | 'after'): t.Node | undefined {
    for (const block of this.blocks.toReversed()) {
      for (const statement of block[side] as t.Node[]) {
        const { id, init } = statement.type === 'VariableDeclaration' ? statement.declarations[0] : {};
        if (id?.type !== 'Identifier' || id.name !== name) continue;
        return init && this.newRows.isPluralChoice(init) ? init : undefined;
      }
    }
    return undefined;
  }
}
