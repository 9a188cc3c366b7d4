// Finds wrong uses of the markers that the sources have already.
import type { FileFacts, Marked } from '../flow/facts.ts';
import { findLookups } from '../flow/lookups.ts';
import { locate, type Source } from '../workspace/source.ts';
import type { Misuse } from './change.ts';
import type { Analysis } from './rule.ts';

export function findMisuses(analysis: Analysis, sources: ReadonlyMap<string, Source>): Misuse[] {
  const plurals = new Map<string, string>();
  const clashOf = ({ context, message, plural }: Marked): Omit<Misuse, 'location'> | undefined => {
    if (message === undefined || plural === undefined) return undefined;
    const key = JSON.stringify([context, message]);
    const first = plurals.get(key) ?? plural;
    plurals.set(key, first);
    if (first === plural) return undefined;
    return {
      kind: 'plural-clash',
      message: `the plural ${JSON.stringify(first)} has the same singular, and a catalog holds only one; give this one a context`,
    };
  };
  return analysis.flow.graph.files.flatMap((facts) =>
    facts.marked.flatMap((marked) => {
      const fault = clashOf(marked) ?? faultOf(marked, facts, analysis);
      return fault ? [{ ...fault, location: locate(sources.get(facts.file) as Source, marked) }] : [];
    }),
  );
}

function faultOf(marked: Marked, facts: FileFacts, { flow, describe }: Analysis): Omit<Misuse, 'location'> | undefined {
  if (marked.message === '') return { kind: 'empty', message: 'an empty msgid looks up the header of the catalog' };
  if (marked.composed)
    return {
      kind: 'composed',
      message: 'the text is put together before the lookup, so no catalog has it; use placeholders',
    };
  const node = flow.graph.numbering(facts)(marked.place);
  if (marked.deferred) {
    const bare = findLookups(flow, [node], {
      chosen: new Set(),
      feeders: new Set(),
      isGeneric: (spot) => flow.isForeign(spot),
      late: true,
    })
      .spots.map((spot) => flow.route(spot.node, 'display'))
      .find(Boolean);
    return (
      bare && {
        kind: 'no-lookup',
        message: `this text reaches ${describe(bare.end)} with no lookup; wrap that use in _()`,
      }
    );
  }
  if (flow.isStoredAtLoad(node, facts, marked.owner)) {
    return {
      kind: 'load-time',
      message:
        'translated while the program loads, before a language is chosen; use N_() here and _() where it is shown',
    };
  }
  const compared =
    flow.route(node, 'compared')?.end ??
    (marked.message === undefined ? undefined : flow.matchFrom(node, [marked.message]));
  return (
    compared && {
      kind: 'compared',
      message: `the translation is compared by ${describe(compared)}, which works in one language only`,
    }
  );
}
