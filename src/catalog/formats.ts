// Parsers for the format strings of printf, of JS's sprintf libraries, and of std::format and fmt.

export interface Directive {
  start: number;
  text: string;
}

export interface Format {
  directives: Directive[];
  /** The type of each argument, by its position from 1 or its name. */
  types: Map<string, string>;
}

/** A format, or why the text is not one. */
export type Parsed = Format | string;

const POSITION = String.raw`(?:(\d+)\$)?`;
const C_FLAGS = "[-+ #0'I]{0,8}";
const C_WIDTH = String.raw`(?:(\*)${POSITION}|\d{1,9})?`;
const C_PRECISION = String.raw`(?:\.(?:(\*)${POSITION}|\d{0,9}))?`;
const C_MACRO = String.raw`<PRI([diouxX])(\w+)>`;
const C_CONVERSION = '(hh|h|ll|l|L|q|j|z|Z|t)?([diouxXeEfFgGaAcspnmCS%])';
const C_DIRECTIVE = new RegExp(`%${POSITION}${C_FLAGS}${C_WIDTH}${C_PRECISION}(?:${C_MACRO}|${C_CONVERSION})`, 'y');
const JS_DIRECTIVE = /%(?:(\d+)\$)?[-+ 0I]{0,8}\d{0,9}(?:\.\d{1,9})?([bdoxXfcsj%])/y;
const BRACE_FIELD = /\{\{|\}\}|\{(\w*)(?::((?:[^{}]|\{\w*\}){0,80}))?\}|[{}]/g;
const C_TYPES: [string, string][] = [
  ['di', 'int'],
  ['ouxX', 'unsigned'],
  ['eEfFgGaA', 'double'],
  ['c', 'char'],
  ['C', 'l char'],
  ['s', 'string'],
  ['S', 'l string'],
  ['p', 'pointer'],
  ['n', 'count'],
];
const JS_TYPES: [string, string][] = [
  ['bdoxX', 'integer'],
  ['f', 'float'],
  ['c', 'character'],
  ['s', 'string'],
  ['j', 'any'],
];

/** An argument's position, where the directive gives one, and its type. */
type Use = [position: string | undefined, type: string];

export function parseCFormat(text: string): Parsed {
  const format = parsePercents(text, C_DIRECTIVE, (match) => {
    const [, position, width, widthPosition, precision, precisionPosition, macroLetter, macroSize, size, letter] =
      match;
    const uses: Use[] = [];
    if (width) uses.push([widthPosition, 'int']);
    if (precision) uses.push([precisionPosition, 'int']);
    const type = typeOf(C_TYPES, macroLetter ?? letter);
    const modifier =
      type === 'double' && size === 'l' ? undefined : (macroSize ?? size?.replace('q', 'll').replace('Z', 'z'));
    if (type) uses.push([position, modifier ? `${modifier} ${type}` : type]);
    return uses;
  });
  if (typeof format === 'string') return format;
  // printf cannot step over an argument whose type it does not know.
  const skipped = [...format.types.keys()]
    .map((_key, index) => String(index + 1))
    .find((position) => !format.types.has(position));
  return skipped ? `skips argument ${skipped}` : format;
}

export function parseJsFormat(text: string): Parsed {
  return parsePercents(text, JS_DIRECTIVE, ([, position, letter]) => {
    const type = typeOf(JS_TYPES, letter);
    return type ? [[position, type]] : [];
  });
}

export function parseBraceFormat(text: string): Parsed {
  const directives: Directive[] = [];
  const uses: Use[] = [];
  const positionOf = (id: string): string | undefined => (/^\d+$/.test(id) ? String(Number(id) + 1) : id || undefined);
  for (const { 0: field, 1: id, 2: specification = '', index: start } of text.matchAll(BRACE_FIELD)) {
    if (field.length === 1) return `has a lone ${field}, which is written ${field}${field}`;
    directives.push({ start, text: field });
    if (id === undefined) continue;
    uses.push([positionOf(id), /^[^%]*?([a-zA-Z]?)$/.exec(specification)?.[1] ?? 'time']);
    for (const nested of specification.matchAll(/\{(\w*)\}/g)) uses.push([positionOf(nested[1]), 'd']);
  }
  return formatOf(directives, uses);
}

/** Whether the directives read as meant, unlike the `% f` of "20% faster" or the `%-o` of "50%-off". */
export function looksDeliberate(text: string, { directives }: Format): boolean {
  const isAccident = ({ start, text: directive }: Directive): boolean => {
    const isInWord = /\d/.test(text[start - 1] ?? '') && /[a-z]/i.test(text[start + directive.length] ?? '');
    return directive !== '%%' && (directive.includes(' ') || isInWord);
  };
  return directives.length > 0 && !directives.some(isAccident);
}

/**
 * The first directive that would read an argument, in a text that should have none. The `% d` of "50 % der Zeit" and
 * the `%C` of an escaped URL print a wrong number at worst, and pass. With `isFatal`, the `% s` of "5 % sind" does not.
 */
export function strayDirective(text: string, isFatal: boolean): string | undefined {
  for (const { 0: directive, index: start } of text.matchAll(new RegExp(C_DIRECTIVE.source, 'g'))) {
    if (/[%m]$/.test(directive)) continue;
    const isInUrl = /:\/\/\S*$/.test(text.slice(Math.max(0, start - 500), start));
    const isMeant = !isInUrl && looksDeliberate(text, { directives: [{ start, text: directive }], types: new Map() });
    if (isMeant || (isFatal && /[sSn]$/.test(directive))) return directive;
  }
  return undefined;
}

function parsePercents(text: string, pattern: RegExp, usesOf: (match: RegExpExecArray) => Use[]): Parsed {
  const directives: Directive[] = [];
  const uses: Use[] = [];
  for (let start = text.indexOf('%'); start >= 0; start = text.indexOf('%', pattern.lastIndex)) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) return `has "${text.slice(start, start + 3)}", which is no placeholder; a percent sign is written %%`;
    directives.push({ start, text: match[0] });
    uses.push(...usesOf(match));
  }
  return formatOf(directives, uses);
}

function formatOf(directives: Directive[], uses: readonly Use[]): Parsed {
  const isNumbered = ([position]: Use): boolean => /^\d/.test(position ?? '');
  if (uses.some(isNumbered) && uses.some(([position]) => position === undefined))
    return 'mixes numbered and unnumbered placeholders';
  const types = new Map<string, string>();
  let next = 1;
  for (const [position = String(next++), type] of uses) {
    if (position === '0') return 'has a placeholder with the number 0';
    if ((types.get(position) ?? type) !== type) return `uses argument ${position} as two types`;
    types.set(position, type);
  }
  return { directives, types };
}

function typeOf(types: readonly [string, string][], letter: string): string | undefined {
  return types.find(([letters]) => letters.includes(letter))?.[1];
}
