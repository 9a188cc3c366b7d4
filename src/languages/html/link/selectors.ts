// Whether a CSS selector may find an element. What it does not understand, such as a pseudo-class, does not narrow it.
import type { Selectable } from '../forms.ts';

const SIMPLE = /([#.]?)((?:\\.|[\w-])+)|\[([\w-]+)(?:=["']?([^"'\]]*))?[^\]]*\]|::?[\w-]+/g;

/** `lineage` has the element and those round it. */
export function mayFind(selector: string, lineage: readonly Selectable[]): boolean {
  return selector
    .replace(/\([^()]*\)/g, '')
    .split(',')
    .some((one) => {
      const compounds = one.replace(/[^\s>]+\s*[+~]/g, ' ').match(/(?:\[[^\]]*\]|[^\s>])+/g) ?? [];
      const last = compounds.pop();
      const isAbove = (compound: string): boolean => lineage.slice(1).some((element) => fits(compound, element));
      return last !== undefined && fits(last, lineage[0]) && compounds.every(isAbove);
    });
}

function fits(compound: string, { tag, attributes }: Selectable): boolean {
  return [...compound.matchAll(SIMPLE)].every(([, sign, name, attribute, value]) => {
    if (attribute)
      return Object.hasOwn(attributes, attribute) && (value === undefined || attributes[attribute] === value);
    if (sign === '#') return attributes.id === name;
    if (sign === '.') return (attributes.class ?? '').split(/\s+/).includes(name);
    return name === undefined || name.toLowerCase() === tag;
  });
}
