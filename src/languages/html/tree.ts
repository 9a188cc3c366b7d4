// A page as a browser parses it, in nodes that know where they stand in the file.
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { SourceError } from '../../base/errors.ts';
import { parse5 } from '../../base/lazy.ts';
import type { Range } from '../../base/location.ts';
import { ELEMENT, TEXT, type PageNode } from '../../runtime/js/page-runs.ts';
import type { Selectable } from './forms.ts';

export interface Attribute extends Range {
  name: string;
  value: string;
  /** Its value as the file spells it, without quotes. */
  spelled: Range;
  /** Empty if it has none. */
  quote: string;
}

export class HtmlNode implements PageNode {
  nodeType = ELEMENT;
  localName = '';
  nodeValue: string | null = null;
  childNodes: HtmlNode[] = [];
  attributes: Attribute[] = [];
  parent?: HtmlNode;
  start = 0;
  end = 0;
  /** Absent for a tag that the file leaves out, or that the parser repeats to mend wrong nesting. */
  startTag?: Range;
  endTag?: Range;

  attribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  getAttribute(name: string): string | null {
    return this.attribute(name)?.value ?? null;
  }

  /** The element itself, and those round it. */
  get lineage(): HtmlNode[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  get text(): string {
    return this.nodeValue ?? this.childNodes.map(({ text }) => text).join('');
  }

  get selectable(): Selectable {
    const attributes = Object.fromEntries(this.attributes.map(({ name, value }) => [name, value]));
    return { start: this.start, tag: this.localName, attributes };
  }

  /** Where its start tag takes another attribute. */
  get endOfAttributes(): number {
    const nameEnd = (this.startTag?.start ?? 0) + 1 + this.localName.length;
    return Math.max(nameEnd, ...this.attributes.map(({ end }) => end));
  }
}

export interface Tree {
  /** In the order of the document, with those in a `<template>`. */
  elements: HtmlNode[];
  comments: Range[];
  hasDoctype: boolean;
}

const MOST_NESTING = 500;
const VALUE_START = /^[^=]+=\s*(["']?)/;

export function parseTree(text: string): Tree {
  const tree: Tree = { elements: [], comments: [], hasDoctype: false };
  const taken = new Set<number>();

  const addChildren = (given: Parsed.ParentNode, parent: HtmlNode | undefined, depth: number): void => {
    if (depth > MOST_NESTING) throw new SourceError(`is nested more than ${MOST_NESTING} deep`);
    for (const child of given.childNodes) {
      const range = rangeOf(child.sourceCodeLocation) ?? { start: parent?.start ?? 0, end: parent?.start ?? 0 };
      if (child.nodeName === '#comment') tree.comments.push(range);
      if (child.nodeName === '#documentType') tree.hasDoctype = true;
      if (!('value' in child) && !('tagName' in child)) continue;
      const node = Object.assign(new HtmlNode(), range, { parent });
      parent?.childNodes.push(node);
      if ('value' in child) {
        Object.assign(node, { nodeType: TEXT, nodeValue: child.value });
        continue;
      }
      const startTag = rangeOf(child.sourceCodeLocation?.startTag);
      node.localName = child.tagName;
      node.startTag = startTag && !taken.has(startTag.start) ? startTag : undefined;
      node.endTag = rangeOf(child.sourceCodeLocation?.endTag);
      node.attributes = attributesOf(child, text);
      if (startTag) taken.add(startTag.start);
      tree.elements.push(node);
      addChildren('content' in child ? child.content : child, node, depth + 1);
    }
  };
  addChildren(parse5().parse(text, { sourceCodeLocationInfo: true }), undefined, 0);
  return tree;
}

function rangeOf(location: { startOffset: number; endOffset: number } | null | undefined): Range | undefined {
  return location ? { start: location.startOffset, end: location.endOffset } : undefined;
}

function attributesOf({ attrs, sourceCodeLocation }: Parsed.Element, text: string): Attribute[] {
  return attrs.map(({ name, value, prefix }) => {
    const key = (prefix ? `${prefix}:${name}` : name).toLowerCase();
    const { start, end } = rangeOf(sourceCodeLocation?.attrs?.[key]) ?? { start: 0, end: 0 };
    const [before = text.slice(start, end), quote = ''] = VALUE_START.exec(text.slice(start, end)) ?? [];
    return { name, value, start, end, quote, spelled: { start: start + before.length, end: end - quote.length } };
  });
}
