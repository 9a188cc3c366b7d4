// Marks the text inside HTML that a string holds. The translation is escaped, so a catalog cannot add markup.
//
//   '<p>Nothing here</p>'   →   '<p>' + escapeHtml(_('Nothing here')) + '</p>'
import { proposeComposed, type Rule } from '../../changes/rule.ts';

export const htmlText: Rule = { name: 'html-text', propose: (analysis) => proposeComposed(analysis, 'markup') };
