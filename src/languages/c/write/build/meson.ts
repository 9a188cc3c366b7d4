import { anyOf } from '../../../../base/regexps.ts';
import type { FileEdit } from '../../../../changes/edit.ts';
import type { Source } from '../../../../workspace/source.ts';
import { headingFor, indentOf, paragraph, type Wanted } from './files.ts';

const PIECES = anyOf([/'''[^]*?'''/, /'(?:[^'\\\n]|\\.)*'/, /#.*/, /[()]/], 'g');

/** The first call is always that of `project`. */
function endOfProject(text: string): number | undefined {
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(PIECES)) {
    if (piece === '(') depth++;
    else if (piece === ')' && --depth === 0) return text.indexOf('\n', index) + 1 || text.length;
  }
  return undefined;
}

/** Right after `project`, since Meson takes no arguments for the compiler once there is a target. */
export function mesonEdits([top]: readonly Source[], wanted: Wanted): FileEdit[] {
  const at = /^project\s*\(/m.test(top.text) ? endOfProject(top.text) : undefined;
  if (at === undefined) return [];
  const languages = [...new Set(wanted.users.map(({ detail }) => (detail.isCpp ? "'cpp'" : "'c'")))].sort();
  const language = languages.length === 1 ? languages[0] : `[${languages.join(', ')}]`;
  const declared = languages.find((name) => top.text.slice(0, at).includes(name));
  const compiler = `meson.get_compiler(${declared})`;
  const indent = indentOf(top);
  const colon = /\w : '/.test(top.text) ? ' :' : ':';
  const definition = [
    'add_project_arguments(',
    `${indent}'-DLOCALEDIR="@0@"'.format(join_paths(get_option('prefix'), get_option('localedir'))),`,
    `${indent}language${colon} ${language},`,
    ')',
  ];
  const library = [
    `if not ${compiler}.has_function('dgettext') and ${compiler}.has_header('libintl.h')`,
    `${indent}add_project_link_arguments('-lintl', language${colon} ${language})`,
    'endif',
  ];
  const installation = `install_subdir('${wanted.catalogs}', install_dir${colon} get_option('localedir'), strip_directory${colon} true)`;
  return [
    paragraph(top, at, [
      headingFor(wanted),
      ...(wanted.needsDefinition ? definition : []),
      ...(wanted.needsLibrary && declared ? library : []),
      ...(wanted.needsInstallation ? [installation] : []),
    ]),
  ];
}
