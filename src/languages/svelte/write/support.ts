// Imports the markers, in a script that is added if the component has none.
import { insert, type Edit } from '../../../changes/edit.ts';
import type { Program, Support } from '../../../changes/language.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { componentOf } from '../../templates/syntax.ts';
import { indentUnitOf, linesOf, scriptElement, supportComponents } from '../../templates/write/scripts.ts';

const HELPERS = ['formatText', 'splitText'];
/**
 * A licence, or the documentation of the component, and `<svelte:options>`. A `svelte-ignore` is for what follows it.
 */
const HEAD =
  /^(\s*<!--(?!\s*(svelte|gettextify|prettier|eslint)-)[^]*?-->[ \t]*\r?\n[ \t]*\r?\n|\s*<svelte:options[^>]*>\s*\n)*/;

export function support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<JsFacts>): Support {
  return supportComponents(
    needs,
    program,
    (facts) => ({ kind: { framework: 'svelte', version: Math.floor(componentOf(facts).version) }, helpers: HELPERS }),
    (edits, facts, source) => (componentOf(facts).home || edits.length === 0 ? edits : [newScript(edits, source)]),
  );
}

function newScript(imports: Edit[], { text }: Source): Edit {
  const element = scriptElement('', linesOf(imports), indentUnitOf(text), text);
  return insert(HEAD.exec(text)?.[0].length ?? 0, element + lineEndAt(text, 0).repeat(2));
}
