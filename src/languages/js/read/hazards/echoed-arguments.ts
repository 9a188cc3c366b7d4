// A function that prints a parameter and also hands it to unseen code is probably telling what it does with some data.
import { addToGroup } from '../../../../base/groups.ts';
import type { Place, Use } from '../../../../flow/facts.ts';
import type { JsFacts } from '../../forms.ts';

export const TERMINAL = /^(console|process)\./;

/** `passed` has the uses that give a parameter, as it is, to unseen code. */
export function settleEchoes(facts: JsFacts, passed: readonly [parameter: Place, use: Use][]): void {
  if (passed.length === 0) return;
  const echoed = new Set<Place>();
  for (const { place, role, name } of facts.uses) if (role === 'display' && TERMINAL.test(name)) echoed.add(place);
  if (echoed.size === 0) return;
  const earlier = new Map<Place, Place[]>();
  for (const pairs of [facts.flows, facts.derivations])
    for (let index = 0; index < pairs.length; index += 2) addToGroup(earlier, pairs[index + 1], pairs[index]);
  for (const { object, value } of facts.loads) addToGroup(earlier, value, object);
  for (const place of echoed) for (const source of earlier.get(place) ?? []) echoed.add(source);
  for (const [parameter, use] of passed) if (echoed.has(parameter)) use.role = 'named-data';
}
