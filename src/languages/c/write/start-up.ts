// The calls that make gettext work: in `main`, and on GTK's action groups.
import { insert } from '../../../changes/edit.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { Program, Setup } from '../../../changes/language.ts';
import type { CFacts, Expression, Routine, Statement } from '../outline.ts';

/** The need of an edit that uses GETTEXT_PACKAGE, LOCALEDIR and setlocale. */
export const START_UP = 'start-up';

export function setups(program: Program<CFacts>): Setup[] {
  const { files, sources, config } = program;
  const textOf = (facts: CFacts): string => (sources.get(facts.file) as Source).text;
  const groups = files.flatMap((facts) => actionGroupSetups(facts, textOf(facts), config.library));
  const hasText = files.some(({ detail, marked }) => detail.showsText || marked.length > 0);
  const isStarted = files.some((facts) => /^(?![ \t]*(#|\*|\/[*/])).*\b(bind)?textdomain\s*\(/m.test(textOf(facts)));
  if (config.library || !hasText || isStarted) return groups;
  const mains = files.flatMap((facts) =>
    routinesOf(facts)
      .filter(
        ({ name, owner, start }) =>
          name === 'main' &&
          !owner &&
          !facts.detail.debugRanges.some((range) => range.start < start && start < range.end),
      )
      .map((routine) => ({ facts, routine })),
  );
  return [
    ...groups,
    ...mains.map(({ facts, routine }) => mainSetup(routine, facts, textOf(facts), mains.length === 1)),
  ];
}

function routinesOf({ detail }: CFacts): Routine[] {
  return detail.statements.filter(
    (statement): statement is Routine => statement.kind === 'routine' && statement.body !== undefined,
  );
}

function mainSetup(main: Routine, facts: CFacts, text: string, isOnlyMain: boolean): Setup {
  const setsLocale = /\bsetlocale\s*\(\s*LC_ALL\s*,\s*""\s*\)/.test(text.slice(main.start, main.end));
  // LC_ALL would change how numbers are read and written.
  const calls = [
    ...(setsLocale ? [] : ['setlocale(LC_MESSAGES, "");', 'setlocale(LC_CTYPE, "");']),
    'bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);',
    'bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");',
    'textdomain(GETTEXT_PACKAGE);',
  ];
  const brace = main.bodyStart as number;
  const after = endOfDeclarations(main, facts, text) ?? brace + 1;
  const restOfLine = /[ \t]*(\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/y;
  restOfLine.lastIndex = after;
  const endsLine = restOfLine.test(text);
  const indent = /\n([ \t]+)[^\s*]/.exec(text.slice(brace, main.end))?.[1] ?? '    ';
  const newLine = lineEndAt(text, after);
  const lines = (after > brace + 1 ? newLine : '') + calls.map((call) => newLine + indent + call).join('');
  const isBlankNext = /^\r?\n[ \t]*\r?\n/.test(text.slice(restOfLine.lastIndex, restOfLine.lastIndex + 80));
  const edit = endsLine
    ? insert(restOfLine.lastIndex, lines + (isBlankNext ? '' : newLine))
    : insert(after, lines + newLine + indent.slice(text[after] === ' ' ? 1 : 0));
  return {
    file: facts.file,
    start: main.start,
    level: isOnlyMain ? 'likely' : 'doubtful',
    reason: isOnlyMain
      ? 'nothing is translated until main() chooses the language and the catalog'
      : 'is one of several main() functions; each program that shows text needs this',
    edits: [{ ...edit, needs: [START_UP] }],
  };
}

/** C89 wants declarations first, so the calls follow those that need no translation yet. */
function endOfDeclarations(main: Routine, { detail }: CFacts, text: string): number | undefined {
  if (detail.isCpp) return undefined;
  let end: number | undefined;
  let from = (main.bodyStart as number) + 1;
  for (const statement of main.body ?? []) {
    if (statement.kind !== 'variable' || statement.until !== main.end) break;
    if (
      statement.value &&
      statement.storage !== 'static' &&
      /"|\w\s*\(/.test(text.slice(statement.value.start, statement.value.end))
    )
      break;
    const between = text.slice(from, statement.start).replace(/\/\*[^]*?\*\/|\/\/.*|^[ \t]*#.*/gm, '');
    if (/[();]/.test(between) && statement.start >= from) break;
    from = text.indexOf(';', statement.value?.end ?? statement.start) + 1;
    const later = main.body?.[main.body.indexOf(statement) + 1];
    if (later?.kind === 'variable' && later.start < from) continue;
    const conditional = detail.conditionals.findLast(
      (range) => range.start > main.start && range.start < from && from < range.end,
    );
    if (!conditional) end = from;
  }
  return end;
}

/** GTK translates the labels of a GtkActionEntry table only in a group that has a domain. */
function actionGroupSetups(facts: CFacts, text: string, isLibrary: boolean): Setup[] {
  if (!/Gtk(Toggle|Radio)?ActionEntry|gtk_action_group_add_/.test(text) || /gtk_action_group_set_translat/.test(text))
    return [];
  return routinesOf(facts).flatMap(({ body = [] }) => {
    const groups = new Set<string>();
    return body.flatMap((statement): Setup[] => {
      const group = groupFilledBy(statement);
      const name = group && text.slice(group.start, group.end);
      if (!name || groups.has(name)) return [];
      groups.add(name);
      const { start } = statement as Expression;
      const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
      // Before the lone statement of an `if`, another would take its place.
      const isLone = /(\)|\belse)\s*$/.test(
        text.slice(Math.max(0, start - 400), start).replace(/\/\*[^]*?\*\/|\/\/.*|^[ \t]*#.*/gm, ''),
      );
      const call = `gtk_action_group_set_translation_domain(${name}, ${isLibrary ? 'GETTEXT_PACKAGE' : 'NULL'})`;
      const edit = insert(start, call + (isLone ? ', ' : `;${/\S/.test(line) ? ' ' : lineEndAt(text, start) + line}`));
      return [
        {
          file: facts.file,
          start,
          level: 'likely',
          reason: 'GTK translates the entries of an action group only if it has a domain',
          edits: [{ ...edit, needs: isLibrary ? ['_'] : [] }],
        },
      ];
    });
  });
}

function groupFilledBy(statement: Statement): Expression | undefined {
  if (statement.kind !== 'call' || statement.callee.kind !== 'name') return undefined;
  return /^gtk_action_group_add_(toggle_|radio_)?actions(_full)?$/.test(statement.callee.name)
    ? statement.arguments[0]
    : undefined;
}
