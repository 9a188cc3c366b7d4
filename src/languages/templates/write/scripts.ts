// Puts the imports that the JS front end spells into a component's script, or into a new one.
import { groupBy } from '../../../base/groups.ts';
import { insert, type Edit, type FileEdit } from '../../../changes/edit.ts';
import type { Program, Support } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import { companionFiles, type CompanionKind } from '../../../runtime/components.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { support } from '../../js/write/support.ts';
import { componentOf, hasOtherGettext } from '../syntax.ts';

const SERVER_ADVICE = {
  '@sveltejs/kit':
    'SvelteKit: to render each request in its own language, wrap resolve() in the handle hook: ' +
    "withLanguage(event.request.headers.get('accept-language') ?? 'en', () => resolve(event)).",
  nuxt: 'Nuxt: to render each request in its own language, call followRequests() of the runtime in a server plugin.',
};

export interface Imports {
  kind: CompanionKind;
  /** The helpers that only the companion of the runtime has. */
  helpers: readonly string[];
}

/** `finish` gets the edits that import a file's helpers, and returns all that the file needs. */
export function supportComponents(
  needs: ReadonlyMap<string, ReadonlySet<string>>,
  program: Program<JsFacts>,
  importsOf: (facts: JsFacts) => Imports,
  finish: (imports: Edit[], facts: JsFacts, source: Source) => Edit[],
): Support {
  const given = support(needs, program, (facts) => {
    const { kind, helpers } = importsOf(facts);
    return {
      name: `i18n-${kind.framework}`,
      helpers,
      files: (file, runtime, declarations) => companionFiles(kind, file, runtime, declarations),
    };
  });
  const importsByFile = groupBy(given.edits, ({ file }) => file);
  const edits = program.files.flatMap((facts): FileEdit[] => {
    const { file } = facts;
    if (!needs.has(file)) return [];
    const source = program.sources.get(file) as Source;
    const imports = importsByFile.get(file) ?? [];
    const placed = componentOf(facts).home ? imports.map((edit) => indented(edit, facts, source)) : imports;
    return finish(placed, facts, source).map((edit) => ({ ...edit, file }));
  });
  return { ...given, edits, advice: [...given.advice, ...given.files.flatMap(({ file }) => adviceOn(file, program))] };
}

/** For a new companion of the runtime. A server would otherwise render every page in its own language. */
function adviceOn(file: string, program: Program<JsFacts>): string[] {
  if (!/i18n-(vue|svelte)\.js$/.test(file) || program.files.some(hasOtherGettext)) return [];
  const { dependencies } = packageOf(program, file);
  return Object.entries(SERVER_ADVICE).flatMap(([name, advice]) => (dependencies.includes(name) ? advice : []));
}

export function codeOf({ parts }: Edit): string {
  return parts.filter((part) => typeof part === 'string').join('');
}

/** The indentation of the line that an offset is in. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset + 200))?.[0] ?? '';
}

/** One level of indentation, as the file has it. */
export function indentUnitOf(text: string): string {
  return /^(\t| +)(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
}

function indented(edit: Edit, facts: JsFacts, { text }: Source): Edit {
  const { start, end } = componentOf(facts).home as { start: number; end: number };
  const code = codeOf(edit);
  if (edit.start !== edit.end || !code.includes('\n')) return edit;
  const indent = /\n([ \t]*)\S/.exec(text.slice(start, end))?.[1] ?? '';
  const newline = lineEndAt(text, start);
  const lines = code.trim().replace(/\n(?=[^\r\n])/g, `\n${indent}`);
  if (text.slice(start, edit.start).trim() === '') {
    const rest = text.slice(start, end);
    // A blank line parts the new imports from code, but not from other imports.
    const gap = /^\s*(import\b|$)|^[ \t]*\r?\n\s*\n/.test(rest) && /^[ \t]*\r?\n/.test(rest) ? '' : newline;
    return insert(start, newline + indent + lines + gap);
  }
  const [leading, trailing] = [/^\s*/, /\s*$/].map((edge) => edge.exec(code)?.[0] ?? '');
  const lineSoFar = text.slice(text.lastIndexOf('\n', edit.start - 1) + 1, edit.start);
  const startsLine = leading.includes('\n') || lineSoFar === '';
  const splitsIndent = trailing.includes('\n') && lineSoFar !== '' && lineSoFar.trim() === '';
  return insert(edit.start, leading + (startsLine ? indent : '') + lines + trailing + (splitsIndent ? indent : ''));
}

/** The statements that some edits would insert, as lines. */
export function linesOf(imports: readonly Edit[]): string[] {
  return imports.flatMap((edit) => codeOf(edit).trim().split(/\r?\n/));
}

/** A script element with a blank line after it. */
export function scriptElement(attributes: string, lines: readonly string[], indent: string, text: string): string {
  const body = lines.map((line) => line && indent + line);
  return [`<script${attributes}>`, ...body, '</script>'].join(lineEndAt(text, 0));
}

/** A component with no script of its own takes the quotes and semicolons that most of the project has. */
export function adoptStyle({ files }: Program<JsFacts>, isOwn: (facts: JsFacts) => boolean): void {
  const hasCode = (facts: JsFacts): boolean => facts.detail.imports.length > 0;
  const models = files.filter(hasCode);
  const isUsual = (has: (facts: JsFacts) => boolean): boolean => models.filter(has).length * 2 > models.length;
  const quote = isUsual(({ detail }) => detail.quote === '"') ? '"' : "'";
  const semicolons = !isUsual(({ detail }) => !detail.layout.semicolons);
  for (const facts of files) {
    if (!isOwn(facts) || hasCode(facts) || models.length === 0) continue;
    facts.detail.quote = quote;
    facts.detail.layout.semicolons = semicolons;
  }
}
