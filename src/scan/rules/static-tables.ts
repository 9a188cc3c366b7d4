// Marks stored text with N_() and translates it where it is shown. A table is built before a language is
// chosen, and a value that is also data has to stay English.
//
//   const COLORS = ['Red'];   →   const COLORS = [N_('Red')];
//   alert(COLORS[id]);        →   alert(_(COLORS[id]));
import { groupBy } from '../../base/groups.ts';
import { groupByTable, type Finding } from '../../changes/findings.ts';
import { hold, holdForObstacle, translateInPlace, type Analysis, type Marking, type Rule } from '../../changes/rule.ts';

export const staticTables: Rule = {
  name: 'static-tables',
  propose: (analysis) => [
    ...groupByTable(analysis.findings.all.filter(({ text, obstacle }) => text.kind === 'plain' && obstacle)).map(
      (group) => defer(group, analysis),
    ),
    ...completeEarlierMarks(analysis),
  ],
};

function defer(group: Finding[], analysis: Analysis): Marking {
  const { flow, describe } = analysis;
  const marking = translateInPlace(group);
  if (marking.level === 'held') return marking;
  const unseenUser = analysis.unseenUser(group[0]);
  if (unseenUser) return hold(marking, `may be used by ${unseenUser}`);

  const { spots, missed } = analysis.findings.lookupsOf(group);
  const isLookedUp = spots.length > 0 || group.some(({ node }) => flow.route(node, 'translated'));
  // A stored text may be shown by code out of sight, whatever else takes it as data.
  const isOnlyData = ({ logic, obstacle, node }: Finding): boolean =>
    logic !== undefined && (obstacle === 'data' || !flow.route(node, 'unknown'));
  const isData = group.every(isOnlyData) || (missed.length > 0 && group.some((finding) => finding.logic));
  if (!isLookedUp && isData) return holdForObstacle(marking, analysis);

  const logic = group.find((finding) => finding.logic)?.logic;
  const unseen = group.map(({ node }) => flow.route(node, 'unknown')).find(Boolean);
  const notes = [...marking.notes];
  if (logic) notes.push(`The value stays English, because ${describe(logic)} takes it as data.`);
  const untraced = missed[0] ?? unseen?.end;
  if (untraced) notes.push(`Not every use could be traced: ${describe(untraced)} gets it untranslated.`);
  else if (!isLookedUp) notes.push('No use could be traced: add _() where it is shown.');

  let staysEnglish: string | undefined;
  if (missed.length > 0) staysEnglish = `${describe(missed[0])} shows it, with no safe place for a lookup on the way`;
  else if (!isLookedUp)
    staysEnglish = untraced ? `${describe(untraced)} gets it with no lookup` : 'no use of it could be traced';
  return { ...marking, action: 'defer', lookups: spots, notes, staysEnglish };
}

/** Adds the lookups of texts that have an `N_()` and nothing else. Those with the same lookups make one change. */
function completeEarlierMarks({ flow, findings, describe }: Analysis): Marking[] {
  const lacking = flow.graph.files.flatMap((facts) => {
    const nodeOf = flow.graph.numbering(facts);
    return facts.marked.flatMap((marked) => {
      const node = nodeOf(marked.place);
      const display = marked.deferred && marked.message && !flow.route(node, 'translated') && flow.routeToDisplay(node);
      if (!display) return [];
      const { spots } = findings.lookupsOf([{ node, text: marked }]);
      const usable = spots.filter((spot) => marked.context || !flow.isForeign(spot.node));
      return usable.length > 0 ? [{ marked, facts, display: display.end, lookups: usable }] : [];
    });
  });
  const groups = groupBy(
    lacking,
    ({ marked, facts, lookups }) => `${facts.file} ${marked.context} ${lookups.map(({ node }) => node)}`,
  );
  return [...groups.values()].map((marked) => ({
    findings: [],
    marked,
    action: 'defer',
    lookups: marked[0].lookups,
    level: 'sure',
    reason: `is marked, but reaches ${describe(marked[0].display)} with no lookup`,
    notes: [],
  }));
}
