// Makes one message of a sentence with values in it, so that a translator can reorder them.
// A choice of words gives one sentence for each branch.
//
//   `Moved ${file} to ${folder}`   →   format(_('Moved {file} to {folder}'), { file, folder })
import { proposeComposed, type Rule } from '../../changes/rule.ts';

export const sentences: Rule = { name: 'sentences', propose: (analysis) => proposeComposed(analysis, 'sentence') };
