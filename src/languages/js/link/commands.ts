// In a package that has a command, tells the command's own files from the scripts of a page beside it.
import type { Program } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import { LOAD_TIME, RUN_TIME } from '../../../flow/facts.ts';
import type { JsFacts } from '../forms.ts';

const DOM_NAMES = ['window', 'document', 'jQuery'];

export function settleCommands(program: Program<JsFacts>): void {
  const { config } = program;
  for (const facts of program.files) {
    const { file, detail } = facts;
    if (!packageOf(program, file).hasBin) continue;
    const isModule = detail.moduleSystem === 'esm' || detail.moduleSystem === 'commonjs';
    const usesNode = detail.hostNames.includes('process') || detail.hostNames.includes('imports');
    const isPage = !usesNode && (!isModule || detail.hostNames.some((name) => DOM_NAMES.includes(name)));
    if (isPage && config.console === 'auto') {
      for (const use of facts.uses) if (use.role === 'display' && use.name.startsWith('console.')) use.role = 'log';
    } else if (isModule && !isPage && config.preset === 'runtime' && !config.importFrom) freeSentences(facts);
  }
}

/**
 * A command has its language from the environment before any module loads. A sentence cannot be put off as a table can,
 * so there it is translated where it stands.
 */
function freeSentences({ texts }: JsFacts): void {
  for (const text of texts) {
    if (text.kind === 'plain') continue;
    if (text.owner === LOAD_TIME)
      (text.notes ??= []).push('It is translated once, into the language that the command starts in.');
    text.owner = RUN_TIME;
  }
}
