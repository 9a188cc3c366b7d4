// Which columns of a GtkListStore or GtkTreeStore are shown, and which widgets show a model or a buffer.
import { addToGroup } from '../../../base/groups.ts';
import { childrenOf, textOf, type XmlDocument, type XmlElement } from '../../../catalog/xml.ts';
import { isObject, objectAround, propertyName } from '../objects.ts';

/** A `spare` column is not shown by the file, though another of its store is. */
export type ColumnUse = 'shown' | 'data' | 'spare' | 'unknown';

const SHOWING_PROPERTY = /^(entry-text|text|markup|tooltip)-column$/;
const KEYING_PROPERTY = /^(id|pixbuf)-column$/;
const KEY_NAME = /(^|[-_ ])(id|key|code|value|icon|icon[-_ ]name|stock|action|uri|url|path|type)\d*$/i;
const TEXT_NAME = /label|text|title|description|tooltip|display|caption/i;

export class Lists {
  private readonly viewers = new Map<XmlElement, XmlElement[]>();
  private readonly uses = new Map<XmlElement, Map<string, ColumnUse>>();

  constructor({ elements }: XmlDocument) {
    const byId = new Map(elements.filter(isObject).map((object) => [object.attributes.id, object]));
    for (const element of elements) {
      if (element.name !== 'property' || !/^(model|child-model|buffer)$/.test(propertyName(element.attributes.name)))
        continue;
      const [model, viewer] = [childrenOf(element)[0] ?? byId.get(textOf(element).trim()), objectAround(element)];
      if (model && viewer) addToGroup(this.viewers, model, viewer);
    }
  }

  /** The object, and those that show it, through filters and sorters too. */
  withViewers(object: XmlElement): XmlElement[] {
    const all = new Set([object]);
    for (const model of all) for (const viewer of this.viewers.get(model) ?? []) all.add(viewer);
    return [...all];
  }

  useOf(store: XmlElement, column: string): ColumnUse {
    if (!this.uses.has(store)) this.uses.set(store, this.usesOf(store));
    return this.uses.get(store)?.get(column) ?? 'unknown';
  }

  private usesOf(store: XmlElement): Map<string, ColumnUse> {
    const [shown, keys] = [new Set<string>(), new Set<string>()];
    for (const element of this.withViewers(store).slice(1).flatMap(descendantsOf)) {
      const [name, column] = [propertyName(element.attributes.name), textOf(element).trim()];
      if (element.parent?.name === 'attributes') (/^(text|markup)$/.test(name) ? shown : keys).add(column);
      else if (SHOWING_PROPERTY.test(name)) shown.add(column);
      else if (KEYING_PROPERTY.test(name)) keys.add(column);
    }
    return new Map(
      columnsOf(store).map(({ type, name }, index): [string, ColumnUse] => {
        const column = String(index);
        if (type !== 'gchararray' || keys.has(column)) return [column, 'data'];
        if (shown.has(column)) return [column, 'shown'];
        if (TEXT_NAME.test(name)) return [column, 'unknown'];
        return [column, KEY_NAME.test(name) ? 'data' : shown.size > 0 ? 'spare' : 'unknown'];
      }),
    );
  }
}

function descendantsOf(element: XmlElement): XmlElement[] {
  return childrenOf(element).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Glade keeps the name of a column in a comment before it. */
function columnsOf(store: XmlElement): { type?: string; name: string }[] {
  const columns: { type?: string; name: string }[] = [];
  let name = '';
  for (const node of childrenOf(store).find((child) => child.name === 'columns')?.nodes ?? []) {
    if (node.kind === 'comment') name = node.value.replace('column-name', '').trim();
    if (node.kind !== 'element') continue;
    columns.push({ type: node.attributes.type, name });
    name = '';
  }
  return columns;
}
