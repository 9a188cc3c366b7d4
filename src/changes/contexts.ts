// Gives a context to the messages that must not be taken for others.
import { groupBy } from '../base/groups.ts';
import type { Flow } from '../flow/flow.ts';
import type { Node } from '../flow/graph.ts';
import type { Marking } from './rule.ts';

/** '' is no context. */
type Contexts = Map<Node, string>;

export function settleContexts(markings: readonly Marking[], flow: Flow): void {
  separatePlurals(markings, flow);
  const contexts = contextsOfLookups(flow);
  const deferred = markings.filter(({ action, level }) => action === 'defer' && level !== 'held');
  // A doubtful text has to fit in with the others, and never decides for them.
  for (const isDoubtful of [false, true]) {
    const some = deferred.filter(({ level }) => (level === 'doubtful') === isDoubtful);
    for (const sharers of groupBySharedLookups(some, flow)) limitLookups(sharers, contexts, flow);
  }
}

/** A catalog finds a plural by its singular alone. */
function separatePlurals(markings: readonly Marking[], flow: Flow): void {
  const marked = new Map<string | undefined, string>();
  for (const { message, plural, context } of flow.graph.files.flatMap((facts) => facts.marked)) {
    if (plural !== undefined && context === undefined) marked.set(message, plural);
  }
  const plurals = markings.filter(({ findings: [first], level }) => first?.text.kind === 'plural' && level !== 'held');
  const pluralOf = ({ findings }: Marking): string | undefined => findings[0].text.variants?.[0];
  for (const [singular, namesakes] of groupBy(plurals, ({ findings }) => findings[0].text.message)) {
    const first = marked.get(singular) ?? pluralOf(namesakes[0]);
    for (const marking of namesakes) if (pluralOf(marking) !== first) marking.context = pluralOf(marking)?.trim();
  }
}

/** The lookups that the source has already go by the context of the texts that are marked for them. */
function contextsOfLookups(flow: Flow): Contexts {
  const contexts: Contexts = new Map();
  for (const { node, role } of flow.ends) if (role === 'translated') contexts.set(node, '');
  for (const facts of flow.graph.files) {
    const nodeOf = flow.graph.numbering(facts);
    for (const { place, deferred, context } of facts.marked) {
      const lookup = deferred && context ? flow.route(nodeOf(place), 'translated') : undefined;
      if (lookup) contexts.set(lookup.end.node, context as string);
    }
  }
  return contexts;
}

function lookupNodesOf({ findings, lookups }: Marking, flow: Flow): Node[] {
  return [
    ...findings.flatMap(({ node }) => flow.route(node, 'translated')?.end.node ?? []),
    ...lookups.map(({ node }) => node),
  ];
}

function groupBySharedLookups(markings: readonly Marking[], flow: Flow): Marking[][] {
  const pairs = markings.flatMap((marking) => lookupNodesOf(marking, flow).map((node) => ({ marking, node })));
  const users = groupBy(pairs, ({ node }) => node);
  const left = new Set(markings);
  const groups: Marking[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const member of group) {
      for (const node of lookupNodesOf(member, flow)) {
        for (const { marking } of users.get(node) ?? []) if (left.delete(marking)) group.push(marking);
        users.delete(node);
      }
    }
    groups.push(group);
  }
  return groups;
}

/**
 * A lookup that the user's own data passes too would translate a folder that is called "Help". Under a context of its
 * own it finds only the texts that it is there for. Where the context is no longer free, the lookup is left out.
 */
function limitLookups(sharers: readonly Marking[], contexts: Contexts, flow: Flow): void {
  const nodes = sharers.flatMap((marking) => lookupNodesOf(marking, flow));
  const earlier = sharers.find((marking) => marking.marked)?.marked?.[0].marked;
  const given = earlier
    ? (earlier.context ?? '')
    : nodes.map((node) => contexts.get(node)).find((one) => one !== undefined);
  const isExposed = sharers.some(({ lookups }) => lookups.some(({ node }) => flow.isForeign(node)));
  const context = given ?? (isExposed ? nameOf(sharers) : '');
  for (const marking of sharers) {
    marking.context = context || undefined;
    const kept = marking.lookups.filter(
      ({ node }) => (contexts.get(node) ?? context) === context && (context || !flow.isForeign(node)),
    );
    if (kept.length < marking.lookups.length)
      marking.staysEnglish ??= "a lookup where it is shown would translate the user's own data too";
    marking.lookups = kept;
    for (const { node } of kept) contexts.set(node, context);
  }
}

function nameOf(sharers: readonly Marking[]): string {
  const findings = sharers.flatMap((marking) => marking.findings);
  const name =
    findings.map(({ text }) => text.table?.name).find(Boolean) ?? findings.map(({ text }) => text.name).find(Boolean);
  return name || findings[0].facts.file.replace(/^.*\/|\.\w+$/g, '');
}
