// Marking a text can change the white space round it, since compilers treat white space beside an expression
// otherwise than white space in a text. This tells where that could be seen.
import type { Spacing } from '../syntax.ts';
import { childrenOf, isBlank, literalAttribute, type Element, type TemplateNode } from '../tree.ts';
import { classesOf, isBlock, isBox } from './tags.ts';

export type Side = -1 | 1;

const KEPT_LINES = /white-?space\s*[:-]\s*(pre|break)|\bpre-(line|wrap)\b|\btext-pre\b/;
const RULE_WITH_KEPT_LINES = /([^{};]*)\{[^{}]*white-space\s*:\s*(pre|break)/g;

export class Spaces {
  private readonly parents = new Map<TemplateNode, TemplateNode | undefined>();
  private readonly roots: readonly TemplateNode[];
  private readonly spacing: Spacing;
  /** The tags and classes that the file's own style sheet gives `white-space: pre`. */
  private readonly selectors = new Set<string>();

  constructor(roots: readonly TemplateNode[], spacing: Spacing, text: string) {
    this.roots = roots;
    this.spacing = spacing;
    for (const root of roots) this.parents.set(root, undefined);
    for (const [node] of this.parents) for (const child of childrenOf(node)) this.parents.set(child, node);
    if (!spacing.keepsLines || !text.includes('white-space')) return;
    for (const [, selector] of text.slice(text.indexOf('<style')).matchAll(RULE_WITH_KEPT_LINES))
      for (const [name] of selector.matchAll(/[\w-]+/g)) this.selectors.add(name);
  }

  /** Whether the compiler drops this node, which is nothing but white space. */
  isDropped(node: TemplateNode): boolean {
    if (node.kind !== 'text' || !isBlank(node)) return false;
    const [before, after] = [this.beside(node, -1), this.beside(node, 1)];
    const { dropsBlankEdges, dropsBreaks, trims } = this.spacing;
    if (before && after) return dropsBreaks && node.value.includes('\n') && isTag(before) && isTag(after);
    return dropsBlankEdges || trims[before ? 1 : 0] || (before ?? after)?.kind !== 'output';
  }

  /**
   * Whether the white space at one side of a text has to be spelled out once an expression, or else an element,
   * stands in the place of its words.
   */
  isLost(node: TemplateNode, side: Side, space: string, becomesElement: boolean): boolean {
    if (space === '' || /[^ \t\r\n\f]/.test(space)) return false;
    const neighbour = this.beside(node, side);
    if (!neighbour) {
      const isGone = this.spacing.dropsBlankEdges || (becomesElement && this.spacing.dropsBreaks);
      return isGone && this.isSeenBeyond(node, side);
    }
    const isGone = becomesElement && this.spacing.dropsBreaks && isTag(neighbour);
    return isGone && (space.includes('\n') || neighbour.kind === 'comment') && this.isSeenBeyond(node, side);
  }

  /** Whether CSS shows the line breaks and the runs of spaces in a text. */
  showsLines(node: TemplateNode): boolean {
    if (!this.spacing.keepsLines) return false;
    const names = (element: Element): string[] => [element.tag, ...classesOf(element).split(/\s+/)];
    return this.ancestorsOf(node).some(
      (element) =>
        KEPT_LINES.test(`${classesOf(element)} ${literalAttribute(element, 'style')}`) ||
        names(element).some((name) => this.selectors.has(name)),
    );
  }

  private ancestorsOf(node: TemplateNode): Element[] {
    const parent = this.parents.get(node);
    return parent ? [...(parent.kind === 'element' ? [parent] : []), ...this.ancestorsOf(parent)] : [];
  }

  private beside(node: TemplateNode, side: Side): TemplateNode | undefined {
    const parent = this.parents.get(node);
    if (parent?.kind === 'condition') return undefined;
    const siblings = parent ? childrenOf(parent) : this.roots;
    return siblings[siblings.indexOf(node) + side];
  }

  /** Whether a space at this side of a node would part it from something in the same line. */
  isSeenBeyond(node: TemplateNode, side: Side): boolean {
    let other = this.beside(node, side);
    while (other && (other.kind === 'comment' || other.kind === 'snippet' || this.isDropped(other)))
      other = this.beside(other, side);
    const parent = this.parents.get(node);
    if (parent?.kind === 'element' && /(^|[\s:-])(flex|grid)(\s|$)/.test(classesOf(parent))) return false;
    if (other) return isInLine(other, side);
    // What a loop repeats is its own neighbour.
    if (!parent || (parent.kind === 'scope' && parent.source)) return true;
    return (
      !(parent.kind === 'snippet' || (parent.kind === 'element' && isBox(parent))) && this.isSeenBeyond(parent, side)
    );
  }
}

function isTag({ kind }: TemplateNode): boolean {
  return kind !== 'text' && kind !== 'output';
}

/** `side` is where the node stands, as seen from the space. */
function isInLine(node: TemplateNode, side: Side): boolean {
  if (node.kind === 'text') return !/[ \t\r\n\f]/.test(node.value.at(side < 0 ? -1 : 0) ?? '');
  if (node.kind === 'element') return !isBlock(node);
  return node.kind === 'output' || childrenOf(node).some((child) => isInLine(child, side));
}
