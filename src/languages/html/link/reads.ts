// Where a script reads text back from the page, and from which elements. What it gets is in the user's language.
import type * as t from '@babel/types';
import { addToGroup } from '../../../base/groups.ts';
import { oneOf } from '../../../base/regexps.ts';
import { childrenOf, constantOf, isCall, isMember, keyOf, withoutTypes, type Member } from '../../js/syntax.ts';

/** A selector; the function that a handler calls with its element; or the offset of a handler's own `this`. */
export type Finder = { selector: string } | { callee: string } | { offset: number };

export interface Read {
  start: number;
  /** `.textContent` */
  name: string;
  /** The attribute that it reads. Absent for the content. */
  attribute?: string;
  finders: Finder[];
}

export const MAY_READ_TEXT =
  /\.(textContent|innerText|innerHTML|text|html|title|alt|placeholder|value|val)\b|Attribute|attr\(/;

const CONTENT_PROPERTY = oneOf('textContent innerText innerHTML text');
const ATTRIBUTE_PROPERTY = oneOf('title alt placeholder value');
const LISTENS = oneOf('addEventListener on one bind delegate click dblclick change mousedown mouseup');
/** They give an element, or elements, that a selector in their first argument names. */
const FINDS = /^(\$\$?|jQuery|qsa?|\$on|find|children|closest|querySelector(All)?|getElementsByTagName)$/;
/** Keeping a label in order to put it back works in any language. */
const STASH = /orig|old|prev|default|initial/i;
const MOST_STEPS = 12;

export function readsIn(root: t.Node): Read[] {
  return new Script(root).reads();
}

class Script {
  private readonly nodes: t.Node[];
  private readonly parents = new Map<t.Node, t.Node>();
  /** What is assigned to each variable or field, by its name alone. */
  private readonly values = new Map<string, t.Node[]>();
  /** Where each name is called or passed. */
  private readonly mentions = new Map<string, t.Node[]>();

  constructor(root: t.Node) {
    this.nodes = [root];
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) {
        this.parents.set(child, node);
        this.nodes.push(child);
      }
      if (node.type === 'VariableDeclarator' && node.init) addToGroup(this.values, nameOf(node.id), node.init);
      if (node.type === 'AssignmentExpression') addToGroup(this.values, nameOf(node.left), node.right);
      if (node.type === 'ObjectProperty') addToGroup(this.values, nameOf(node.key), node.value);
      if (node.type === 'ForOfStatement' && node.left.type === 'VariableDeclaration')
        addToGroup(this.values, nameOf(node.left.declarations[0].id), node.right);
      if (isCall(node))
        for (const part of [node.callee, ...node.arguments]) addToGroup(this.mentions, nameOf(part), part);
    }
  }

  reads(): Read[] {
    return this.nodes.filter(isMember).flatMap((member) => {
      const read = this.readAt(member);
      if (!read || this.isStashed(read.whole)) return [];
      const finders = this.findersOf(member.object, 0);
      return { start: member.start as number, name: `.${nameOf(member)}`, attribute: read.attribute, finders };
    });
  }

  private readAt(member: Member): { whole: t.Node; attribute?: string } | undefined {
    const [name, parent] = [nameOf(member), this.parents.get(member)];
    if (isCall(parent) && parent.callee === member) {
      const [first, second] = parent.arguments;
      if (/^(text|html|val)$/.test(name) && !first)
        return { whole: parent, attribute: name === 'val' ? 'value' : undefined };
      const attribute = /^(attr|prop|getAttribute)$/.test(name) && !second ? constantOf(first) : undefined;
      return attribute ? { whole: parent, attribute } : undefined;
    }
    if (parent?.type === 'AssignmentExpression' && parent.left === member) return undefined;
    if (ATTRIBUTE_PROPERTY.test(name)) return { whole: member, attribute: name };
    return CONTENT_PROPERTY.test(name) ? { whole: member } : undefined;
  }

  private isStashed(read: t.Node): boolean {
    const parent = this.parents.get(read);
    return parent?.type === 'VariableDeclarator' && STASH.test(nameOf(parent.id));
  }

  private findersOf(given: t.Node, steps: number): Finder[] {
    const node = withoutTypes(given);
    const follow = (next: t.Node): Finder[] => (steps < MOST_STEPS ? this.findersOf(next, steps + 1) : []);
    if (isCall(node)) {
      const [method, [first]] = [nameOf(node.callee), node.arguments];
      const literal = constantOf(first);
      if (literal === undefined) {
        const isWrapper = first && (FINDS.test(method) || method === 'from');
        return isWrapper ? follow(first) : isMember(node.callee) ? follow(node.callee.object) : [];
      }
      const selectors = selectorsIn(method, literal, node.callee.type === 'Identifier');
      if (selectors) return selectors.map((selector) => ({ selector }));
      return isMember(node.callee) ? follow(node.callee.object) : [];
    }
    if (node.type === 'ArrayExpression') return node.elements.flatMap((item) => (item ? follow(item) : []));
    if (node.type === 'SpreadElement') return follow(node.argument);
    if (isMember(node)) {
      const assigned = node.computed || steps > 3 ? undefined : this.values.get(nameOf(node));
      return assigned && !/^(target|currentTarget)$/.test(nameOf(node))
        ? assigned.slice(0, 3).flatMap(follow)
        : follow(node.object);
    }
    if (node.type !== 'Identifier' && node.type !== 'ThisExpression') return [];
    const owner = this.functionOf(node);
    if (owner) return this.givenTo(owner.node, owner.position, follow);
    if (node.type === 'ThisExpression') return [{ offset: node.start as number }];
    const candidates = this.values.get(node.name) ?? [];
    const earlier = candidates.filter(({ end }) => (end as number) <= (node.start as number));
    const nearest = earlier.toSorted((a, b) => (b.start as number) - (a.start as number))[0] ?? candidates[0];
    if (nearest) return follow(nearest);
    // A browser makes a global of each id.
    return [node.name === 'event' ? { offset: node.start as number } : { selector: `#${node.name}` }];
  }

  /** The function of which a name is a parameter, or whose `this` it is. */
  private functionOf(node: t.Identifier | t.ThisExpression): { node: t.Function; position: number } | undefined {
    for (let around = this.parents.get(node); around; around = this.parents.get(around)) {
      if (!('params' in around) || !('body' in around)) continue;
      const parameters = (around as t.Function).params;
      const position = node.type === 'Identifier' ? parameters.findIndex((one) => nameOf(one) === node.name) : -1;
      const isOwner = node.type === 'Identifier' ? position >= 0 : around.type !== 'ArrowFunctionExpression';
      if (isOwner) return { node: around as t.Function, position };
    }
    return undefined;
  }

  /** The elements that a function is called with, as a listener, a callback, or by its name. */
  private givenTo(callee: t.Function, position: number, follow: (node: t.Node) => Finder[]): Finder[] {
    const parent = this.parents.get(callee);
    if (parent?.type === 'AssignmentExpression' && isMember(parent.left) && /^on[a-z]+$/.test(nameOf(parent.left)))
      return follow(parent.left.object);
    const named = 'id' in callee && callee.id ? callee.id : 'key' in callee ? callee.key : undefined;
    const name = nameOf(named ?? (parent?.type === 'VariableDeclarator' ? parent.id : callee));
    const uses = [callee, ...(name ? (this.mentions.get(name) ?? []).slice(0, 4) : [])];
    return uses.flatMap((use) => {
      const call = this.parents.get(use);
      if (!isCall(call)) return name ? [{ callee: name }] : [];
      if (call.callee === use) return call.arguments[position] ? follow(call.arguments[position]) : [];
      if (!isMember(call.callee)) return [];
      const delegated = LISTENS.test(nameOf(call.callee)) ? constantOf(call.arguments[1]) : undefined;
      const found = delegated ? [{ selector: delegated }] : follow(call.callee.object);
      const isWholePage = found.some((finder) => 'selector' in finder && finder.selector === '#document');
      return isWholePage ? [{ selector: 'button, a' }] : found;
    });
  }
}

function selectorsIn(method: string, literal: string, isPlainCall: boolean): string[] | undefined {
  if (method === 'getElementById') return [`#${literal}`];
  if (method === 'getElementsByClassName') return [literal.trim().replace(/^|\s+/g, '.')];
  if (method === 'getElementsByName') return [`[name="${literal}"]`];
  // A helper of the project's own may take an id or a selector.
  if (isPlainCall && /^[\w-]+$/.test(literal)) return [literal, `#${literal}`];
  return isPlainCall || FINDS.test(method) ? [literal] : undefined;
}

/** The last name of a variable or a field. */
function nameOf(node: t.Node): string {
  if (isMember(node)) return keyOf(node.property, node.computed) ?? '';
  return node.type === 'Identifier' ? node.name : '';
}
