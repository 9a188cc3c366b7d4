// The calls that make gettext work, at the start of each program.
import { anyOf } from '../../../base/regexps.ts';
import { insert } from '../../../changes/edit.ts';
import type { Program, Setup } from '../../../changes/language.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { CFacts, Routine } from '../outline.ts';
import { buildSetups } from './build/index.ts';
import { groupSetups } from './groups.ts';
import { callsTextDomain, entriesOf, filesOfPrograms, type Entry } from './programs.ts';

/** The need of an edit that uses GETTEXT_PACKAGE, LOCALEDIR and setlocale. */
export const START_UP = 'start-up';

const FOLDS_CASE = /\b(tow?(lower|upper)|(str|wcs)n?casecmp|strcasestr)\b/;
const SORTS_LETTERS = /\b(is(alpha|alnum|upper|lower|print|graph|punct)|regcomp|fnmatch)\b/;
const DEPENDS_ON_CTYPE = anyOf([FOLDS_CASE, SORTS_LETTERS]);
const SETS_CTYPE = /\bsetlocale\s*\(\s*LC_(ALL|CTYPE)\s*,\s*""\s*\)/;
const SETS_MESSAGES = /\bsetlocale\s*\(\s*LC_(ALL|MESSAGES)\s*,\s*""\s*\)/;
/** The texts of a builder file are looked up by GTK. */
const LOADS_BUILDER_FILE =
  /\bgtk_builder_(new_from|add_from|add_objects)|_set_template\b|_set_template_from|Builder::create/;
const USES_CURSES = /\b(initscr|newterm)\s*\(/;

export function setups(program: Program<CFacts>, hasText: (file: string) => boolean): Setup[] {
  const { files, sources, config } = program;
  const sourceOf = ({ file }: CFacts): Source => sources.get(file) as Source;
  const hasBuilderText = [...sources.keys()].some((file) => /\.(ui|glade)$/.test(file) && hasText(file));
  const showsText = (facts: CFacts): boolean =>
    hasText(facts.file) || (hasBuilderText && LOADS_BUILDER_FILE.test(sourceOf(facts).text));
  if (!files.some(showsText)) return [];

  const entries = config.library ? [] : entriesOf(program);
  const programs = filesOfPrograms(entries, program);
  const starts = entries.flatMap((entry) => {
    const own = [...(programs.get(entry.facts) ?? [])];
    if (!own.some(showsText) || own.map(sourceOf).some(callsTextDomain)) return [];
    const has = (pattern: RegExp): boolean => own.some((facts) => pattern.test(sourceOf(facts).text));
    return [startSetup(entry, sourceOf(entry.facts).text, has)];
  });
  // The files that are, or are about to be, compiled with the place of the catalogs.
  const isLibrary = files[0].detail.isLibrary === true;
  const locating = files.filter(
    (facts) =>
      starts.some(({ file }) => file === facts.file) ||
      sourceOf(facts).text.includes('bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR)') ||
      (isLibrary && hasText(facts.file) && facts.detail.flavour !== 'own'),
  );
  return [
    ...files.flatMap((facts) => groupSetups(facts, sourceOf(facts).text)),
    ...starts,
    ...buildSetups(program, locating),
  ];
}

/** LC_ALL would change how numbers are read and written, and LC_CTYPE what a letter and its lower case are. */
function localeCalls(main: string, has: (pattern: RegExp) => boolean): string[] {
  const messages = SETS_MESSAGES.test(main) ? [] : ['setlocale(LC_MESSAGES, "");'];
  if (has(SETS_CTYPE)) return messages;
  if (!has(DEPENDS_ON_CTYPE)) return [...messages, 'setlocale(LC_CTYPE, "");'];
  // Curses shows letters outside ASCII only with LC_CTYPE. Without it, the C library's own messages need a character
  // set.
  if (!has(USES_CURSES)) return [...messages, 'bind_textdomain_codeset("libc", "UTF-8");'];
  return [
    ...messages,
    'setlocale(LC_CTYPE, "");',
    '/* In Turkish, the lower case of I is not i. */',
    `if (tolower('I') != 'i' && !setlocale(LC_CTYPE, "C.UTF-8")) setlocale(LC_CTYPE, "C");`,
  ];
}

function startSetup({ routine: main, facts }: Entry, text: string, has: (pattern: RegExp) => boolean): Setup {
  const calls = [
    ...localeCalls(text.slice(main.start, main.end), has),
    'bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);',
    'bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");',
    'textdomain(GETTEXT_PACKAGE);',
  ];
  const brace = main.bodyStart as number;
  // Each branch of an #if may have a head and a brace of its own.
  const heads = facts.detail.conditionals.findLast(({ start, end }) => start < brace && brace < end && end < main.end);
  const after = Math.max(endOfDeclarations(main, facts, text) ?? brace + 1, heads?.end ?? 0);
  const restOfLine = /[ \t]*(\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/y;
  restOfLine.lastIndex = after;
  const endsLine = restOfLine.test(text);
  const indent = /\n([ \t]+)[^\s*#]/.exec(text.slice(brace, main.end))?.[1] ?? '    ';
  const newLine = lineEndAt(text, after);
  const lines = (after > brace + 1 ? newLine : '') + calls.map((call) => newLine + indent + call).join('');
  const isBlankNext = /^\r?\n[ \t]*\r?\n/.test(text.slice(restOfLine.lastIndex, restOfLine.lastIndex + 80));
  const edit = endsLine
    ? insert(restOfLine.lastIndex, lines + (isBlankNext ? '' : newLine))
    : insert(after, lines + newLine + indent.slice(text[after] === ' ' ? 1 : 0));
  return {
    file: facts.file,
    start: main.start,
    level: 'likely',
    reason: `nothing is translated until ${main.owner ? 'OnInit' : 'main'}() chooses the language and the catalog`,
    edits: [{ ...edit, needs: [START_UP, ...(lines.includes('tolower') ? ['tolower'] : [])] }],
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
