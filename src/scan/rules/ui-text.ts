// Wraps text in _() where it stands, when it is evaluated at run time and only ever shown.
//
//   button.title = 'Save';   →   button.title = _('Save');
import { groupByTable } from '../../changes/findings.ts';
import { translateInPlace, type Rule } from '../../changes/rule.ts';

export const uiText: Rule = {
  name: 'ui-text',
  propose: ({ findings }) =>
    groupByTable(findings.all.filter(({ text, obstacle }) => text.kind === 'plain' && !obstacle)).map(translateInPlace),
};
