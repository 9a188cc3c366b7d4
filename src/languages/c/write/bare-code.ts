// The tokens of a file without anything that an edit may add. The original is stripped in the same way, since it may
// have such things.
import { anyOf, oneOf } from '../../../base/regexps.ts';
import { tokenise, type Token } from '../extract/tokens.ts';

export interface BareStatement {
  start: number;
  tokens: string[];
}

const END_OF_DIRECTIVE = '@';
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<][^">\n]*[">])/gm;
const DIRECTIVE = /^[ \t]*#(?:.*\\\r?\n)*.*/gm;
const ADDED_LINES = [
  /^#ifndef I18N_PGETTEXT\r?\n[^]*?^#endif/,
  /^#undef ngettext\r?\n#define ngettext\(.*/,
  /^#pragma (push|pop)_macro\("\w+"\)/,
  /if \(tolower\('I'\) != 'i' && .*"C"\);/,
  /\bsetlocale\(LC_(MESSAGES|CTYPE), ""\);/,
  /\b(bind_textdomain_codeset|bindtextdomain|textdomain)\((GETTEXT_PACKAGE|"libc")(, LOCALEDIR|, "UTF-8")?\);/,
  /\bg\w+_group_set_translation_domain\([^;]*?, (NULL|GETTEXT_PACKAGE)\)[;,]/,
  /\bi18n_make<std::string>/,
  /(?<=\bstatic )(__)?inline\b/,
];
const DEFINED_NAMES = ['N_', 'NC_', 'C_', 'npgettext', 'GETTEXT_PACKAGE', 'LOCALEDIR'];
const MARKERS = ['_', 'N_', 'gettext', 'gettext_noop', 'L_'];
/** How many arguments stand before the text. */
const IN_CONTEXT = new Map([
  ['C_', 1],
  ['NC_', 1],
  ['i18n_pgettext', 1],
  ['g_dpgettext2', 2],
]);
/** What keeps an expression at its type, or lets a formatter take a translation. */
const WRAPPERS = [
  'std :: string',
  'fmt :: runtime',
  'std :: make_format_args',
  'QString :: fromUtf8',
  'QString :: fromLatin1',
  'QStringLiteral',
  'QLatin1String',
  'QLatin1StringView',
  'QLatin1Literal',
  'static_cast < const char * >',
  'const_cast < char * >',
  'reinterpret_cast < const char * >',
  'reinterpret_cast < unsigned char * >',
].map((wrapper) => wrapper.split(' '));
const CAST = oneOf(String.raw`char\* constchar\* unsignedchar\*`);
const OPERATOR = oneOf('== != <= >= <<');

export function bareCode(
  text: string,
  markers: readonly string[],
): { includes: string[]; statements: BareStatement[] } {
  const blank = (found: string): string => found.replace(/[^\n]/g, ' ');
  const names = [...DEFINED_NAMES, ...markers].join('|');
  const fallback = new RegExp(String.raw`^#ifndef (?:${names})\r?\n#define (?:${names})\b.*\r?\n#endif`);
  const whole = text.replace(/\r(?!\n)/g, '\n').replace(anyOf([...ADDED_LINES, fallback], 'gm'), blank);
  const includes = [...whole.matchAll(INCLUDE)].map(([, header]) => header);
  const code = whole.replace(INCLUDE, blank);
  const ends = [...code.matchAll(DIRECTIVE)].map(({ 0: line, index }) => index + line.length).reverse();

  const stripper = new Stripper(new Set([...MARKERS, ...markers]));
  const statements: BareStatement[] = [];
  const starts: number[] = [];
  const { tokens } = tokenise(code);
  tokens.forEach((token, index) => {
    for (; (ends.at(-1) ?? Infinity) <= token.start; ends.pop()) stripper.add(END_OF_DIRECTIVE, token.start);
    stripper.addToken(token, tokens[index - 1]);
  });
  for (const { text: token, start } of stripper.output) {
    if (starts.length === statements.length) statements.push({ start, tokens: [] });
    statements[statements.length - 1].tokens.push(token);
    if (';{}@'.includes(token)) starts.push(start);
  }
  return { includes, statements: statements.filter(({ tokens: [first] }) => first !== END_OF_DIRECTIVE) };
}

/** Takes a wrapper away as soon as its closing parenthesis comes, so what is inside is bare by then. */
class Stripper {
  readonly output: { text: string; start: number }[] = [];
  private readonly markers: ReadonlySet<string>;
  private readonly open: { at: number; followsCast: boolean }[] = [];
  private castAt = -1;
  /** Where the last pair of parentheses that only group begins and ends. */
  private group = [-1, -1];

  constructor(markers: ReadonlySet<string>) {
    this.markers = markers;
  }

  addToken({ text, start, kind }: Token, before: Token | undefined): void {
    const last = this.output.at(-1);
    const isAdjacent = before?.end === start;
    if (isAdjacent && before.kind === 'string' && kind === 'word' && /^sv?$/.test(text)) return;
    if (isAdjacent && last && OPERATOR.test(last.text + text)) last.text += text;
    else this.add(text === 'vformat' ? 'format' : text, start);
  }

  add(text: string, start: number): void {
    const opener = text === ')' ? this.open.pop() : undefined;
    if (text === '(') this.open.push({ at: this.output.length, followsCast: this.castAt === this.output.length });
    this.castAt = -1;
    if (opener && this.unwrap(opener.at, opener.followsCast)) return;
    this.output.push({ text, start });
    if (opener && !/^(?!return$)\w|^[)\]>]/.test(this.output[opener.at - 1]?.text ?? ''))
      this.group = [opener.at, this.output.length];
  }

  private unwrap(at: number, followsCast: boolean): boolean {
    const { output } = this;
    const name = output[at - 1]?.text ?? '';
    const drop = (from: number, until: number): boolean => Boolean(output.splice(from, until - from));
    if (this.markers.has(name)) return drop(at - 1, at + 1);
    if (IN_CONTEXT.has(name) && output[at + 2]?.text === ',')
      return drop(at - 1, at + 1 + 2 * (IN_CONTEXT.get(name) ?? 0));
    if (name === 'npgettext') {
      output[at - 1].text = 'ngettext';
      return !drop(at + 1, at + 3);
    }
    const wrapper = WRAPPERS.find((words) =>
      words.every((word, index) => output[at - words.length + index]?.text === word),
    );
    if (wrapper) {
      const isEmpty = output.length === at + 1 && output[at - wrapper.length - 1]?.text === ',';
      return drop(at - wrapper.length - Number(isEmpty), at + 1);
    }
    if (name === 'c_str' && output[at - 2]?.text === '.') {
      const [start, end] = this.group;
      drop(at - 2, at + 1);
      if (end === output.length && output[start]?.text === '(' && output.pop()) drop(start, start + 1);
      return true;
    }
    if (output.length - at > LONGEST_GUARD) return false;
    const inside = output.slice(at + 1).map(({ text }) => text);
    if (CAST.test(inside.join(''))) {
      this.castAt = at;
      return drop(at, output.length);
    }
    const guarded = guardedIn(inside);
    if (guarded) output.splice(at, Infinity, ...guarded.map((text) => ({ text, start: output[at].start })));
    return guarded !== undefined || (followsCast && drop(at, at + 1));
  }
}

const LONGEST_GUARD = 400;

/** The `x` of `x && *x ? x : x`, or of `*x ? x : x`. */
function guardedIn(tokens: readonly string[]): string[] | undefined {
  const value = tokens.slice(tokens.lastIndexOf(':') + 1);
  if (value.length === tokens.length) return undefined;
  const joined = (list: readonly string[]): string => list.join('').replace(/[()]/g, '');
  const [whole, x] = [joined(tokens), joined(value)];
  if (whole !== `${x}&&*${x}?${x}:${x}` && whole !== `*${x}?${x}:${x}`) return undefined;
  return value[0] === '(' && value.indexOf(')') === value.length - 1 ? value.slice(1, -1) : value;
}
