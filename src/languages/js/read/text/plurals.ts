// Plurals that the source spreads over statements: an `if` with a text in each branch, and a suffix in a variable.
import type * as t from '@babel/types';
import type { Range } from '../../../../base/location.ts';
import { linesOf, releaseOf } from '../../releases.ts';
import { childrenOf, constantOf, dottedName, isFunction, rangeOf } from '../../syntax.ts';
import { countOf, countTestOf } from './counts.ts';
import { allItems, isStringy, itemsOf, type ChoiceItem, type Item } from './items.ts';
import { pluralHelpersOf } from './plural-helpers.ts';
import type { Reader } from '../reader.ts';

const COUNT_TEST = /(?:[=!]==?|>|<=) ?1\b|(?:<|>=) ?2\b|\b1 [=!]==? /g;
const STEM_REASON = 'gets an "s" added for the plural; write the whole text for one and for many';

/** A variable that holds a choice by a count, such as `const s = n === 1 ? '' : 's'`. */
interface Variable {
  choice: t.ConditionalExpression;
  declaration: Range;
  useCount: number;
  /** The uses that a sentence has taken in. */
  taken: Set<t.Node>;
}

const variables = new WeakMap<t.Node, Variable>();

/** Prepares the tree so that `read` finds such plurals as it finds `n === 1 ? … : …` in a sentence. */
export function joinPlurals(reader: Reader, program: t.Program, read: () => void): void {
  const paths = [...reader.text.matchAll(COUNT_TEST)].map(({ index }) => pathTo(program, index));
  const tops = new Set(paths.flatMap((path) => path[1] ?? []));
  reader.facts.detail.layout.pluralHelpers = pluralHelpersOf([...tops]);
  const found: Variable[] = [];
  const stems: Range[] = [];
  for (const path of paths) {
    const at = path.findLastIndex((node) => node.type === 'BinaryExpression');
    if (at < 2 || !countTestOf(path[at])) continue;
    const [owner, parent] = [path[at - 1], path[at - 2]];
    if (owner.type === 'IfStatement' && owner.test === path[at]) {
      stems.push(...stemsOf(owner, parent));
      mergeBranches(reader, owner, parent);
    } else if (owner.type === 'ConditionalExpression' && parent.type === 'VariableDeclarator')
      found.push(...noteVariable(reader, owner, path.slice(0, at - 1)));
  }
  read();
  for (const stem of stems) for (const text of reader.facts.texts) if (isIn(text, stem)) text.held ??= STEM_REASON;
  const gone = found.filter(({ taken, useCount }) => taken.size === useCount).map(({ declaration }) => declaration);
  if (gone.length > 0)
    reader.facts.texts = reader.facts.texts.filter((text) => !gone.some((range) => isIn(text, range)));
}

/** The choice that a value of a sentence stands for, or else the value itself. */
export function asChoice(item: Item): Item {
  const variable = item.kind === 'value' ? variables.get(item.node) : undefined;
  if (item.kind !== 'value' || !variable) return item;
  return { ...(itemsOf(variable.choice, item.conversion)[0] as ChoiceItem), variable: item.node };
}

/** What the edit of a sentence needs for the variables that it has taken in. */
export function releasesOf(items: readonly Item[]): string[] {
  return items.flatMap((item) => {
    const use = item.kind === 'choice' ? item.variable : undefined;
    const variable = use && variables.get(use);
    if (!use || !variable) return [];
    variable.taken.add(use);
    return releaseOf(variable.declaration, variable.useCount, use.start as number);
  });
}

function isIn(inner: Range, outer: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function pathTo(root: t.Node, offset: number): t.Node[] {
  const path = [root];
  for (;;) {
    const next = childrenOf(path[path.length - 1]).find(
      ({ start, end }) => (start as number) <= offset && offset < (end as number),
    );
    if (!next) return path;
    path.push(next);
  }
}

function isPlural(reader: Reader, node: t.ConditionalExpression): boolean {
  return isStringy(node) && countOf(reader, itemsOf(node, 'plus')[0] as ChoiceItem, true) !== undefined;
}

/** Two statements that differ in one string become the second, with a choice in the place of its string. */
function mergeBranches(reader: Reader, node: t.IfStatement, parent: t.Node): void {
  const alone = (branch: t.Node): t.Node =>
    branch.type === 'BlockStatement' && branch.body.length === 1 ? branch.body[0] : branch;
  const first = alone(node.consequent);
  const siblings = statementsOf(parent);
  const follower =
    !node.alternate && /^(Return|Throw)Statement$/.test(first.type) ? siblings[siblings.indexOf(node) + 1] : undefined;
  const second = node.alternate ? alone(node.alternate) : follower;
  if (!second || first.type !== second.type || !/^(Expression|Return|Throw)Statement$/.test(first.type)) return;
  const whole = { start: node.start as number, end: (follower ?? node).end as number };
  if (reader.comments.some((comment) => isIn(rangeOf(comment), whole))) return;
  const differences = differencesOf(reader, first, second);
  if (differences?.length !== 1) return;

  const [consequent, alternate] = differences[0];
  // The test moves after whatever precedes the string, which therefore must not call anything.
  if (/[)`]|\bawait\b|\+\+|--/.test(reader.text.slice(second.start as number, alternate.start as number))) return;
  const choice = {
    ...rangeOf(alternate),
    type: 'ConditionalExpression',
    test: node.test,
    consequent,
    alternate: { ...alternate },
  };
  if (!isPlural(reader, choice as t.ConditionalExpression)) return;
  const merged = { whole, kept: rangeOf(second) };
  Object.assign(alternate, choice, { extra: { merged } });
  if (follower) siblings.splice(siblings.indexOf(follower), 1);
  Object.assign(node, {
    type: 'BlockStatement',
    body: [second],
    directives: [],
    test: null,
    consequent: null,
    alternate: null,
  });
}

/** The values that a variable was given before `if (n !== 1) word += 's'`. */
function stemsOf(node: t.IfStatement, parent: t.Node): Range[] {
  const body = node.consequent.type === 'BlockStatement' ? node.consequent.body[0] : node.consequent;
  const change = body?.type === 'ExpressionStatement' ? body.expression : undefined;
  if (
    change?.type !== 'AssignmentExpression' ||
    change.operator !== '+=' ||
    !/^e?s$/.test(constantOf(change.right) ?? '')
  )
    return [];
  const siblings = statementsOf(parent);
  return siblings
    .slice(0, Math.max(0, siblings.indexOf(node)))
    .flatMap(childrenOf)
    .flatMap((other) => {
      const target =
        other.type === 'VariableDeclarator' ? other.id : other.type === 'AssignmentExpression' ? other.left : undefined;
      return target && dottedName(target) === dottedName(change.left) ? rangeOf(other) : [];
    });
}

function statementsOf(node: t.Node): t.Node[] {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' || node.type === 'Program' ? node.body : [];
}

/** The strings in which two pieces of code differ. Undefined if they differ otherwise, or share another text. */
function differencesOf(reader: Reader, a: t.Node, b: t.Node): [t.Node, t.Node][] | undefined {
  const isSame = reader.sourceOf(a) === reader.sourceOf(b);
  if (isStringy(a) && isStringy(b))
    return !isSame ? [[a, b]] : /^[a-z\d_:.#-]*$/.test(constantOf(a) ?? ' ') ? [] : undefined;
  const [these, those] = [childrenOf(a), childrenOf(b)];
  if (these.length === 0) return isSame ? [] : undefined;
  const shapeOf = (node: t.Node): string =>
    `${node.type} ${['operator', 'computed', 'optional'].map((key) => Reflect.get(node, key))}`;
  if (shapeOf(a) !== shapeOf(b) || these.length !== those.length || isFunction(a)) return undefined;
  const parts = these.map((child, index) => differencesOf(reader, child, those[index]));
  return parts.includes(undefined) ? undefined : (parts as [t.Node, t.Node][][]).flat();
}

/** `path` ends in the declarator. Its uses are noted only if the count is the same at each of them. */
function noteVariable(reader: Reader, choice: t.ConditionalExpression, path: t.Node[]): Variable[] {
  const [block, declaration, { id }] = path.slice(-3) as [t.Node, t.VariableDeclaration, t.VariableDeclarator];
  const isLocal =
    block.type === 'BlockStatement' && (declaration.kind !== 'var' || path.at(-4)?.type.includes('Function'));
  if (id.type !== 'Identifier' || declaration.declarations.length > 1 || !isPlural(reader, choice)) return [];
  if (!isLocal && !(block.type === 'Program' && declaration.kind === 'const' && block.body.some(isImport))) return [];
  if (allItems(itemsOf(choice, 'plus')).some(({ kind }, index) => index > 0 && kind !== 'text')) return [];
  const count = dottedName(countTestOf(choice.test)?.node as t.Node);
  const [root] = count.split('.');
  const uses: t.Node[] = [];
  let firstChange = Infinity;
  let isPlain = !count.includes('?');
  const visit = (node: t.Node, parent: t.Node, isLater: boolean): void => {
    const isProperty = 'property' in parent && parent.property === node && !('computed' in parent && parent.computed);
    if (node.type === 'Identifier' && node.name === id.name && node !== id && !isProperty) {
      isPlain &&= !isLater && /^(TemplateLiteral|BinaryExpression|JSXExpressionContainer)$/.test(parent.type);
      uses.push(node);
    }
    if ((node.start as number) > (declaration.end as number) && mayChange(reader, node, count, root))
      firstChange = Math.min(firstChange, node.end as number);
    // A loop comes back to a use after a change that stands below it.
    const isRepeated = /^(For|While|DoWhile)|Function|Method$/.test(node.type);
    for (const child of childrenOf(node)) visit(child, node, isLater || isRepeated);
  };
  for (const statement of childrenOf(block)) visit(statement, block, false);
  const isSteady = uses.every(
    ({ start }) => (declaration.end as number) < (start as number) && (start as number) < firstChange,
  );
  if (!isPlain || !isSteady || uses.length === 0 || isRebound(reader, path, root, declaration)) return [];
  const variable = {
    choice,
    declaration: linesOf(reader.text, rangeOf(declaration)),
    useCount: uses.length,
    taken: new Set<t.Node>(),
  };
  for (const use of uses) variables.set(use, variable);
  return [variable];
}

function isImport({ type }: t.Node): boolean {
  return /^(Import|Export)/.test(type);
}

/** A variable changes only by assignment, and a field through any code that gets its object or runs meanwhile. */
function mayChange(reader: Reader, node: t.Node, count: string, root: string): boolean {
  if (node.type === 'AssignmentExpression')
    return dottedName(node.left).split('.')[0] === root || /Pattern$/.test(node.left.type);
  if (node.type === 'UpdateExpression') return dottedName(node.argument).split('.')[0] === root;
  if (count === root) return false;
  if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return true;
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return false;
  const callee = dottedName(node.callee);
  return !/^console\.|\.(join|map|slice|toString|toLocaleString)$/.test(callee) || reader.sourceOf(node).includes('=>');
}

/** True if the name may be assigned from a function elsewhere, or may mean another variable at a use. */
function isRebound(reader: Reader, path: readonly t.Node[], root: string, declaration: t.Node): boolean {
  const name = root.replaceAll('$', '\\$');
  const block = path[path.length - 3];
  const rest = reader.text.slice(declaration.end as number, block.end as number);
  if (new RegExp(`\\b(const|let|var|catch)\\b[^=;]*?(?<![\\w$.])${name}\\b`).test(rest)) return true;
  const owner = path.findLast((node) => /Function|Method$/.test(node.type));
  const own = owner ? reader.text.slice(owner.start as number, declaration.start as number) : '';
  const isOwn =
    new RegExp(`^[^{]*\\b${name}\\b|\\b(const|let|var) ${name}\\b`).test(own) &&
    !/=>.*=>|function.*function/s.test(own);
  const assignment = new RegExp(
    `(?<![\\w$.]|(const|let|var) )${name}\\s*([-+*/]?=(?![=>])|\\+\\+|--)|(\\+\\+|--)${name}\\b`,
  );
  return !isOwn && assignment.test(reader.text);
}
