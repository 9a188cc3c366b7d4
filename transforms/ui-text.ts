// Wraps text in _() where it stands, when it is evaluated at run time and only ever shown.
//
//   button.title = 'Save';   →   button.title = _('Save');
import { groupByTable } from '../src/changes/findings.ts';
import { translateInPlace, unlessDoubtfulAndHeld, type Rule } from '../src/changes/rule.ts';
import { transformWith } from '../src/jscodeshift.ts';

export const uiText: Rule = {
  name: 'ui-text',
  propose: ({ findings }) => groupByTable(findings.all.filter(({ text, obstacle }) => text.kind === 'plain' && !obstacle))
    .flatMap((group) => unlessDoubtfulAndHeld(translateInPlace(group))),
};

export default transformWith([uiText]);
