// A template that is not read, as one in Pug, is no proof that what it names is safe.
import type { Place } from '../../../flow/facts.ts';
import { resultOf, type Component } from '../../js/read/frameworks/component-model.ts';
import type { Reader } from '../../js/read/reader.ts';
import { nodeAt } from '../tree.ts';

/** It may show and it may compare its props, the values that it names, and what those return. */
export function distrust(
  reader: Reader,
  component: Component,
  named: readonly Place[],
  { start, what }: { start: number; what: string },
): void {
  const at = nodeAt({ start, end: start });
  reader.facts.warnings.push({ start, message: `the template is ${what}, and is not read` });
  for (const place of [component.props, ...named]) {
    const seen = reader.join(place, resultOf(reader, place));
    for (const role of ['named-display', 'data'] as const)
      reader.use(seen, role, `the unread template ${what}`, at, true);
  }
}
