// Literals that no code reaches still deserve a line in the report, and markers there still count.
import { groupBy } from '../../../base/groups.ts';
import type { Range } from '../../../base/location.ts';
import type { Macro } from '../outline.ts';
import { amend, hazardAt, type Context } from './context.ts';
import { UNPARSED } from './expressions.ts';
import { expandCall, expandName } from './macros.ts';
import { literalValue } from './texts.ts';

const NAME_IN_CAPITALS = /\b[A-Z_][A-Z\d_]{2,}\b/g;

export function lowerLeftovers(contexts: readonly Context[]): void {
  const [{ linker }] = contexts;
  const unexpanded = contexts.map(({ facts }) =>
    facts.detail.macros.filter(
      ({ body, name }) => body.length > 0 && !linker.expanded.has(body) && !linker.markers.has(name),
    ),
  );
  const unnamed = findUnnamed(unexpanded.flat(), contexts);
  contexts.forEach((at, index) => {
    for (const macro of unexpanded[index]) lowerMacro(macro, unnamed.has(macro.name), at);
  });
  const { texts, marked } = linker.network;
  const taken = groupBy([...texts, ...marked], ({ facts }) => facts);
  for (const at of contexts) lowerStrays(taken.get(at.facts) ?? [], at);
}

/** The constants of text whose name stands nowhere but in their definitions. */
function findUnnamed(macros: readonly Macro[], contexts: readonly Context[]): Set<string> {
  const definitions = new Map<string, number>();
  for (const { name, parameters, body } of macros) {
    if (!parameters && body[0].kind === 'literal' && !/[a-z]/.test(name))
      definitions.set(name, (definitions.get(name) ?? 0) + 1);
  }
  for (const { linker, file } of definitions.size > 0 ? contexts : []) {
    for (const name of linker.sources.get(file)?.text.match(NAME_IN_CAPITALS) ?? []) {
      const left = definitions.get(name);
      if (left !== undefined) definitions.set(name, left - 1);
    }
  }
  return new Set([...definitions].filter(([, left]) => left === 0).map(([name]) => name));
}

function lowerMacro(macro: Macro, isUnnamed: boolean, at: Context): void {
  const { start, end } = macro;
  const name = { kind: 'name' as const, name: macro.name, start, end };
  const reason = `stands in the macro ${macro.name}, of which no use could be followed`;
  const unused = amend(at, { held: isUnnamed ? undefined : hazardAt(macro, macro.name, reason, at) });
  const macros = [{ ...macro, facts: at.facts }];
  if (macro.parameters) expandCall(macros, { kind: 'call', callee: name, arguments: [], start, end }, [], [], unused);
  else expandName(macros, name, unused);
}

function lowerStrays(taken: Range[], at: Context): void {
  taken.sort((a, b) => a.start - b.start);
  let [next, covered] = [0, 0];
  for (const literal of at.facts.detail.literals) {
    for (; next < taken.length && taken[next].start < literal.end; next++) covered = Math.max(covered, taken[next].end);
    if (covered <= literal.start) literalValue(literal, amend(at, { held: hazardAt(literal, at.file, UNPARSED, at) }));
  }
}
