// C and C++, read as tokens.
import type { Markers } from './projects.ts';
import type { Syntax, Texts } from './syntax.ts';

const USUAL_MARKERS: Markers = {
  _: 'first',
  N_: 'first',
  Q_: 'first',
  gettext: 'first',
  gettext_noop: 'first',
  C_: 'last',
  NC_: 'last',
  ngettext: 'plural',
  P_: 'plural',
};
const ANY_MARKER = /^(_{1,2}|N?C_|[NQDLPW]_|(g_)?d?c?n?p?gettext2?|gettext_noop)$/;
const TOKEN = /\/\*[^]*?\*\/|\/\/.*|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\w+|\s+|[^]/g;
const SETUP_LINE =
  /^[ \t]*(#\s*define\s+(_|[NPW]_)(?!\w).*|#\s*include\s*<glib\/gi18n.*|(bindtextdomain|bind_textdomain_codeset|textdomain)\s*\(.*\);)[ \t]*\n/gm;
const INCLUDE_LINE = /^[ \t]*#\s*include.*/gm;
const TRANSLATOR_COMMENT = /^\/[*/][^]*translators?\b/i;

/** Latin-1 keeps every byte, whatever the file's own encoding. */
export const c: Syntax = { files: /\.(c|cc|cpp|cxx|h|hh|hpp)$/, encoding: 'latin1', strip, texts };

/** The arguments of the call whose name is the token at `nameIndex`, and the index of its closing parenthesis. */
function callAt(tokens: string[], nameIndex: number): { args: string[][]; end: number } | undefined {
  let index = nameIndex + 1;
  while (/^\s/.test(tokens[index] ?? '')) index++;
  if (tokens[index] !== '(') return undefined;
  const args: string[][] = [[]];
  let depth = 1;
  while (++index < tokens.length) {
    if (tokens[index] === '(') depth++;
    if (tokens[index] === ')') depth--;
    if (depth === 0) return { args, end: index };
    if (depth === 1 && tokens[index] === ',') args.push([]);
    else args[args.length - 1].push(tokens[index]);
  }
  return undefined;
}

function strip(source: string, _file: string, ownMarkers: Markers): string {
  return withoutMarkers(source.replace(SETUP_LINE, '').match(TOKEN) ?? [], { ...USUAL_MARKERS, ...ownMarkers });
}

function withoutMarkers(tokens: string[], markers: Markers): string {
  let output = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isMarker = Object.hasOwn(markers, token) && !/#\s*define\s+$/.test(output.slice(-20));
    const call = isMarker && callAt(tokens, index);
    if (call) {
      const args = call.args.map((argument) => withoutMarkers(argument, markers).trim());
      const isPlural = markers[token] === 'plural' && args.length === 3;
      output += isPlural
        ? `((${args[2]}) == 1 ? ${args[0]} : ${args[1]})`
        : args.at(markers[token] === 'last' ? -1 : 0);
      index = call.end;
    } else if (!TRANSLATOR_COMMENT.test(token)) output += token;
  }
  return output;
}

function texts(source: string): Texts {
  const found: Texts = { bare: [], marked: [] };
  const tokens: string[] = source.replace(INCLUDE_LINE, '').match(TOKEN) ?? [];
  let markedUntil = -1;
  tokens.forEach((token, index) => {
    if (ANY_MARKER.test(token)) markedUntil = Math.max(markedUntil, callAt(tokens, index)?.end ?? -1);
    if (token.length > 1 && token.startsWith('"')) {
      found[index < markedUntil ? 'marked' : 'bare'].push(token.slice(1, -1).replace(/\\[nrt]/g, ' '));
    }
  });
  return found;
}
