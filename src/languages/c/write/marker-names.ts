// Finds the names of markers that a project uses for something else.
import { anyOf, oneOf } from '../../../base/regexps.ts';
import type { Program } from '../../../changes/language.ts';
import type { Source } from '../../../workspace/source.ts';
import { tokenise } from '../extract/tokens.ts';
import type { CFacts, Macro, Routine } from '../outline.ts';

/** What the generated header defines, or <libintl.h> declares, and a program may well have taken. */
const NAMES = ['_', 'N_', 'gettext', 'ngettext', 'C_', 'NC_', 'Q_', 'D_', 'L_', 'pgettext'];
const ARGUMENT_COUNTS: Record<string, number> = { ngettext: 3, C_: 2, NC_: 2, pgettext: 2 };
const TRANSLATES = /gettext|catgets|translat|locali[sz]|i18n|l10n|nls|\b(tr|_)\s*\(/i;
const MAKES_WIDE = oneOf('TEXT _TEXT _T __T wxT wxS QStringLiteral sizeof');
const BEFORE_A_CALL = oneOf('return else case do throw co_return co_yield sizeof and or not');
const MAY_BE_NO_MARKER = anyOf([/[\w>][ \t]+_[ \t]*\([^"]/, /(\.|->)(_|n?gettext)\s*\(/, /\b(_|gettext)\s*\(\s*\)/]);

export interface Meanings {
  /** The files that define each name as a marker. */
  markers: Map<string, CFacts[]>;
  /** The files in which each name is something else. */
  others: Map<string, CFacts[]>;
}

export function meaningsOfNames({ files, sources, config }: Program<CFacts>): Meanings {
  const names = new Set([...NAMES, config.markers.translate, config.markers.defer]);
  const meanings: Meanings = { markers: new Map(), others: new Map() };
  for (const facts of files) {
    const { text } = sources.get(facts.file) as Source;
    const note = (name: string, isMarker: boolean): void => {
      const kind = isMarker ? meanings.markers : meanings.others;
      kind.set(name, [...(kind.get(name) ?? []), facts]);
    };
    // A name that the configuration gives is taken at its word.
    const isChosen = (name: string): boolean => !NAMES.includes(name);
    for (const macro of facts.detail.macros)
      if (names.has(macro.name)) note(macro.name, isChosen(macro.name) || isMarkerMacro(macro, text));
    for (const statement of facts.detail.statements) {
      if ((statement.kind !== 'routine' && statement.kind !== 'variable') || !names.has(statement.name)) continue;
      note(statement.name, isChosen(statement.name) || (statement.kind === 'routine' && isMarkerFunction(statement)));
    }
    for (const name of MAY_BE_NO_MARKER.test(text) ? usedOtherwise(text) : [])
      if (!meanings.markers.get(name)?.includes(facts)) note(name, false);
  }
  return meanings;
}

function isMarkerMacro({ name, parameters, start, end }: Macro, text: string): boolean {
  const line = text.slice(start, end).replace(/\/\*[^]*?\*\/|\/\/.*|\\\r?\n/g, ' ');
  const body = line.replace(/^\s*#\s*define\s+\w+(\([^)]*\))?/, '').trim();
  if (TRANSLATES.test(body)) return true;
  if (parameters?.length !== (ARGUMENT_COUNTS[name] ?? 1) || /[#;]/.test(body)) return false;
  if (name === 'ngettext') return true;
  // What is left is the text itself, or one call that is given it.
  const bare = body.replace(/\((const\s+)?g?char\b[\w\s]*\*\s*\)/g, '');
  const [, callee = '', given] =
    /^[\s(]*(?:([\w:.>-]+)\s*\((?:[\w\s]+,)*)?[\s(]*(\w+)[\s)]*(\.c_str\(\)\)?)?$/.exec(bare) ?? [];
  return given === parameters.at(-1) && !MAKES_WIDE.test(callee);
}

function isMarkerFunction({ name, owner, parameters, returns }: Routine): boolean {
  const isText = (type: unknown): boolean => /char|string|auto/i.test(JSON.stringify(type));
  const fits = parameters.length >= (ARGUMENT_COUNTS[name] ?? 1) && isText(parameters[0].type) && isText(returns);
  return fits && (!owner || name === '_');
}

/** `lock_guard _(mutex)`, `box->gettext()` and the like, which a macro of that name would break. */
function usedOtherwise(text: string): string[] {
  const { tokens } = tokenise(text);
  return tokens.flatMap(({ text: name, start }, index) => {
    if (!/^(_|n?gettext)$/.test(name) || tokens[index + 1]?.text !== '(' || index === 0) return [];
    const [before, first] = [tokens[index - 1], tokens[index + 2]];
    const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
    if (/^\s*#/.test(line)) return [];
    const followsType =
      /\S/.test(line) && (before.text === '>' || (before.kind === 'word' && !BEFORE_A_CALL.test(before.text)));
    const isDeclared = name === '_' && followsType && first?.kind !== 'string';
    return isDeclared || /^(\.|->)$/.test(before.text) || first?.text === ')' ? [name] : [];
  });
}
