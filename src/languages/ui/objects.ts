// The objects and properties of a GtkBuilder document.
import { childrenOf, textOf, type XmlElement } from '../../catalog/xml.ts';

/** As gtk_builder_value_from_string() reads a boolean. */
export function isTrue(value: string | undefined): boolean {
  return /^(y|yes|t|true|1)$/i.test(value?.trim() ?? '');
}

export function isObject({ name }: XmlElement): boolean {
  return name === 'object' || name === 'template' || name === 'widget';
}

export function objectAround({ parent }: XmlElement): XmlElement | undefined {
  return !parent || isObject(parent) ? parent : objectAround(parent);
}

/** A template behaves as the class that it derives from. */
export function classOf(object: XmlElement | undefined): string {
  return (object?.name === 'template' ? object.attributes.parent : object?.attributes.class) ?? '';
}

/** GObject takes `tooltip_text` and `AtkObject::accessible-name` for `tooltip-text` and `accessible-name`. */
export function propertyName(name = ''): string {
  return name.replace(/^.*::/, '').replaceAll('_', '-');
}

const properties = new WeakMap<XmlElement, Map<string, string>>();

export function propertyOf(object: XmlElement | undefined, name: string): string | undefined {
  if (!object) return undefined;
  if (!properties.has(object)) {
    const own = childrenOf(object).filter((child) => child.name === 'property' || child.name === 'attribute');
    properties.set(object, new Map(own.map((child) => [propertyName(child.attributes.name), textOf(child).trim()])));
  }
  return properties.get(object)?.get(name);
}
