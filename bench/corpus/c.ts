// C and C++, read as tokens.
import type { MarkerKind, Markers } from './projects.ts';
import type { Literal, Syntax } from './syntax.ts';

/** A function gets the arguments of a marker and the code after it, and gives what replaces the call. */
export type Rewrites = Record<string, MarkerKind | ((args: string[], after: string) => string)>;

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
const SETUP = [
  /#\s*define\s+(_|[NPW]_)(?!\w).*/,
  /#\s*include\s*<glib\/gi18n.*/,
  /(bindtextdomain|bind_textdomain_codeset|textdomain)\s*\(.*\);/,
];
const SETUP_LINE = new RegExp(String.raw`^[ \t]*(${SETUP.map(({ source }) => source).join('|')})[ \t]*\n`, 'gm');
const INCLUDE_LINE = /^[ \t]*#\s*include.*/gm;
const TRANSLATOR_COMMENT = /^\/[*/][^]*translators?\b/i;

/** Latin-1 keeps every byte, whatever the file's own encoding. */
export const c: Syntax = { files: /\.(c|cc|cpp|cxx|h|hh|hpp)$/, encoding: 'latin1', strip, literals };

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

export function strip(source: string, _file: string, ownMarkers: Rewrites): string {
  return withoutMarkers(source.replace(SETUP_LINE, '').match(TOKEN) ?? [], { ...USUAL_MARKERS, ...ownMarkers });
}

function withoutMarkers(tokens: string[], markers: Rewrites): string {
  let output = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isMarker = Object.hasOwn(markers, token) && !/#\s*define\s+$/.test(output.slice(-20));
    const call = isMarker && callAt(tokens, index);
    if (call) {
      const args = call.args.map((argument) => withoutMarkers(argument, markers).trim());
      const kind = markers[token];
      if (typeof kind === 'function')
        output += kind(
          args,
          tokens
            .slice(call.end + 1, call.end + 3)
            .join('')
            .trim(),
        );
      else if (kind === 'plural' && args.length === 3) output += `((${args[2]}) == 1 ? ${args[0]} : ${args[1]})`;
      else output += args.at(kind === 'last' ? -1 : 0);
      index = call.end;
    } else if (!TRANSLATOR_COMMENT.test(token)) output += token;
  }
  return output;
}

export function literals(source: string, _file: string, markers: Rewrites = {}): Literal[] {
  const found: Literal[] = [];
  const tokens: string[] = source.replace(INCLUDE_LINE, (line) => ' '.repeat(line.length)).match(TOKEN) ?? [];
  let [markedUntil, start] = [-1, 0];
  tokens.forEach((token, index) => {
    const isMarker = ANY_MARKER.test(token) || Object.hasOwn(markers, token);
    if (isMarker) markedUntil = Math.max(markedUntil, callAt(tokens, index)?.end ?? -1);
    if (token.length > 1 && token.startsWith('"')) {
      found.push({
        text: token.slice(1, -1).replace(/\\[nrt]/g, ' '),
        start,
        end: start + token.length,
        isMarked: index < markedUntil,
      });
    }
    start += token.length;
  });
  return found;
}
