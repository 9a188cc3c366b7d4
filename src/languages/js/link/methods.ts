// A call whose receiver cannot be traced probably means the project's one method of that name.
import { addToGroup } from '../../../base/groups.ts';
import type { Place } from '../../../flow/facts.ts';
import type { JsFacts } from '../forms.ts';

/** Two words or more, which a library is unlikely to have too. */
const DISTINCTIVE = /^_?[a-z]{2,}[A-Z]\w{2,}$/;
const CALLBACK = /^(on|to|component)[A-Z]/;

/** Adds a second call beside each such call. The first stays, with what is known or guessed about its arguments. */
export function linkMethodsByName(files: readonly JsFacts[]): void {
  const methods = new Map<string, [JsFacts, Place][]>();
  for (const facts of files) {
    const functions = new Set(facts.functions.map(({ place }) => place));
    for (const { field, value } of facts.stores) if (functions.has(value)) addToGroup(methods, field, [facts, value]);
  }
  for (const [name, definitions] of methods) {
    if (definitions.length > 1 || !DISTINCTIVE.test(name) || CALLBACK.test(name)) methods.delete(name);
    else definitions[0][0].shared.push([definitions[0][1], `method ${name}`]);
  }
  for (const facts of files) {
    const names = new Map<Place, string>();
    for (const { field, value } of facts.loads) if (methods.has(field)) names.set(value, field);
    if (names.size === 0) continue;
    for (const call of facts.calls.filter(({ callee }) => names.has(callee))) {
      facts.shared.push([facts.placeCount, `method ${names.get(call.callee)}`]);
      facts.calls.push({ ...call, callee: facts.placeCount++ });
    }
  }
}
