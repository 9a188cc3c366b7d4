// The patterns that name a place where strings go. docs/configuration.md describes them.
import { UserError } from '../base/errors.ts';

/** The arguments from `first` to `last`, counted from 0, or one field of each. */
export interface ArgumentSelector {
  first: number;
  last: number;
  field?: string;
}

export type Pattern =
  { kind: 'call'; name: string; arguments: ArgumentSelector[] } | { kind: 'property' | 'attribute'; name: string };

/** Reads `say`, `say(2)`, `.setText(1)`, `ui.*(2..., 1.title)`, `.caption=` or `<Tab caption>`. */
export function parsePattern(pattern: string): Pattern {
  const attribute = /^<([\w$.*:-]+) ([\w$*:-]+)>$/.exec(pattern);
  if (attribute) return { kind: 'attribute', name: `${attribute[1]} ${attribute[2]}` };
  const property = /^([\w$.*]+)=$/.exec(pattern);
  if (property) return { kind: 'property', name: property[1] };
  const call = /^([\w$.*:]+)(?:\((.+)\))?$/.exec(pattern);
  const selectors = (call?.[2] ?? '1...')
    .split(',')
    .map((selector) => /^([1-9]\d*)(\.\.\.)?(?:\.?([A-Za-z_$][\w$]*))?$/.exec(selector.trim()));
  if (!call || selectors.includes(null)) {
    throw new UserError(
      `"${pattern}" is not a pattern. Write one like say(1), ui.toast(1.title), .caption= or <Tab caption>.`,
    );
  }
  return {
    kind: 'call',
    name: call[1],
    arguments: (selectors as RegExpExecArray[]).map(([, position, open, field]) => ({
      first: Number(position) - 1,
      last: open ? Infinity : Number(position) - 1,
      field,
    })),
  };
}
