// Marks stored text with N_() and translates it where it is shown. A table is built before a language is
// chosen, and a value that is also data has to stay English.
//
//   const COLORS = ['Red'];   →   const COLORS = [N_('Red')];
//   alert(COLORS[id]);        →   alert(_(COLORS[id]));
import { groupByTable, type Finding } from '../../changes/findings.ts';
import {
  conflictOf,
  hold,
  translateInPlace,
  unlessDoubtfulAndHeld,
  type Analysis,
  type Marking,
  type Rule,
} from '../../changes/rule.ts';

export const staticTables: Rule = {
  name: 'static-tables',
  propose: (analysis) =>
    groupByTable(analysis.findings.all.filter(({ text, obstacle }) => text.kind === 'plain' && obstacle)).flatMap(
      (group) => unlessDoubtfulAndHeld(defer(group, analysis)),
    ),
};

function defer(group: Finding[], analysis: Analysis): Marking {
  const { flow, describe } = analysis;
  const marking = translateInPlace(group);
  if (marking.level === 'held') return marking;
  const unseenUser = analysis.unseenUser(group[0]);
  if (unseenUser) return hold(marking, `may be used by ${unseenUser}`);

  const { spots, missed } = analysis.findings.lookupsOf(group);
  const isLookedUp = spots.length > 0 || group.some(({ node }) => flow.route(node, 'translated'));
  const isBlocked =
    missed.some(({ role }) => role === 'display') || (missed.length > 0 && group[0].obstacle === 'data');
  if (!isLookedUp && isBlocked) return hold(marking, conflictOf(group[0], analysis));

  const logic = group.find((finding) => finding.logic)?.logic;
  const unseen = group.map(({ node }) => flow.route(node, 'unknown')).find(Boolean);
  const notes = [...marking.notes];
  if (logic) notes.push(`The value stays English, because ${describe(logic)} takes it as data.`);
  const untraced = missed[0] ?? unseen?.end;
  if (untraced) notes.push(`Not every use could be traced: ${describe(untraced)} gets it untranslated.`);
  else if (!isLookedUp) notes.push('No use could be traced: add _() where it is shown.');
  return { ...marking, action: 'defer', lookups: spots, notes };
}
