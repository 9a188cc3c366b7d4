// Hands English plurals to ngettext, because other languages have other forms.
//
//   `${n} file${n === 1 ? '' : 's'}`   →   format(ngettext('{n} file', '{n} files', n), { n })
import { proposeComposed, type Rule } from '../../changes/rule.ts';

export const plurals: Rule = { name: 'plurals', propose: (analysis) => proposeComposed(analysis, 'plural') };
