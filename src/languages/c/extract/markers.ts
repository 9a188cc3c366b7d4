import type { Message } from '../../../catalog/catalog.ts';
import { looksDeliberate, parseBraceFormat, parseCFormat, type Format } from '../../../catalog/formats.ts';
import { hasArgumentsFor, type Argument, type MarkerCall, type Markers } from '../../../catalog/marker-call.ts';
import type { Config } from '../../../config/config.ts';
import { SourceError } from '../../../base/errors.ts';
import { oneOf } from '../../../base/regexps.ts';
import { isLegacyEncoding, type Source } from '../../../workspace/source.ts';
import { markersOf } from '../../../libraries/markers.ts';
import { textOfLiterals, tokenise, type Token } from './tokens.ts';

export interface CMarkerCall extends MarkerCall {
  /** False for what only looks like a call of a marker: its declaration, or a method of the same name. */
  isPlainCall: boolean;
}

/** A pair of brackets, by token index. `bounds` has the opener, each comma and the closer. */
interface Group {
  bounds: number[];
  parent?: Group;
  /** Which argument of the parent it is in. */
  position: number;
  depth: number;
}

/** The call that a marker's result is passed to, and the source of the arguments after it. */
interface Receiver {
  name: string;
  position: number;
  rest: string[];
}

const MOST_NESTING = 1000;
const PRI_MACRO = /^PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;
/** The functions whose first argument is a printf format, then those whose second is, and so on. */
const FORMAT_POSITIONS = [
  `v?printf v?warnx? printw g_print g_printerr g_v?printf(_escaped)? g_(strdup|markup)_v?printf(_escaped)?
   g_warning g_message g_error g_critical`,
  'v?(f|s|as|d)printf v?errx? v?syslog g_v?(f|s)printf g_string_(append_)?v?printf wprintw argp_error gtk_message_dialog_format_secondary_(text|markup)',
  'v?snprintf g_v?snprintf error g_error_new mvprintw',
  'g_set_error mvwprintw argp_failure',
  'error_at_line gtk_message_dialog_new(_with_markup)?',
].map(oneOf);
const TAKES_NO_PRINTF_FORMAT = /^(f?puts|perror)$|strftime$|date_time_format$/;
const TAKES_MARKUP = /(^|_)(set|with|insert|parse|tooltip|secondary)_markup(_with_mnemonic)?$/;
const TAKES_BRACES = /^(v?format(_to(_n)?)?|v?print(ln)?|runtime(_format)?)$/;

export function findMarkers(source: Source, config: Config): Markers<CMarkerCall> {
  const markers = markersOf(config);
  const { tokens, comments } = tokenise(source.text);
  const calls: CMarkerCall[] = [];
  for (const group of groupsOf(tokens)) {
    const open = group.bounds[0];
    const shape = tokens[open].text === '(' ? markers.get(tokens[open - 1]?.text) : undefined;
    if (!shape || !hasArgumentsFor(shape, group.bounds.length - 1) || tokens[open - 2]?.text === 'define') continue;
    const parts = argumentsOf(tokens, group);
    if (parts.some((part) => part.length === 0)) continue;
    const receiver = receiverOf(source.text, tokens, group);
    const isQualified = tokens[open - 2]?.text === '::';
    calls.push({
      name: `${tokens[open - 1].text}()`,
      shape,
      start: tokens[open - (isQualified ? 2 : 1)].start,
      end: tokens[group.bounds[group.bounds.length - 1]].end,
      arguments: parts.map((part) => argumentOf(part, source)),
      isPlainCall: isPlainCall(tokens, group, parts[0]),
      flagsOf: (message) => [...flagsOf(message, receiver, source.file), ...(isMarkup(receiver) ? ['xml-text'] : [])],
      hintsOf: (message) => hintsOf(message, receiver, source.file),
    });
  }
  return { calls: calls.sort((a, b) => a.start - b.start), comments };
}

/** Brackets that do not match, as the arms of an #if can leave them, are passed over. */
function groupsOf(tokens: readonly Token[]): Group[] {
  const closed: Group[] = [];
  let current: Group | undefined;
  for (const [index, { text }] of tokens.entries()) {
    if (text === '(' || text === '{' || text === '[') {
      current = {
        bounds: [index],
        parent: current,
        position: (current?.bounds.length ?? 0) - 1,
        depth: (current?.depth ?? 0) + 1,
      };
      if (current.depth > MOST_NESTING) throw new SourceError(`is nested more than ${MOST_NESTING} deep`);
    } else if (current && text === ',') {
      current.bounds.push(index);
    } else if (current && (text === ')' || text === '}' || text === ']')) {
      current.bounds.push(index);
      if (text === ')') closed.push(current);
      current = current.parent;
    }
  }
  return closed;
}

function argumentsOf(tokens: readonly Token[], { bounds }: Group): Token[][] {
  return bounds.slice(1).map((end, index) => tokens.slice(bounds[index] + 1, end));
}

function argumentOf(tokens: readonly Token[], source: Source): Argument {
  const argument: Argument = {
    start: tokens[0].start,
    end: tokens[tokens.length - 1].end,
    texts: [],
    isLiteral: false,
  };
  const choices = choicesOf(tokens);
  for (const choice of choices.filter((candidate) => candidate.some(({ kind }) => kind === 'string'))) {
    const stranger = choice.find(({ kind, text }) => kind !== 'string' && !PRI_MACRO.test(text));
    const value = stranger ? undefined : textOfLiterals(choice);
    if (value !== undefined) argument.texts.push({ value, start: choice[0].start });
    if (stranger) {
      if (choice.every(({ kind }) => kind !== 'other'))
        argument.fault = `the macro ${stranger.text} stands among its literals`;
      else if (!choice.some(({ text }) => text === '(' || text === '['))
        argument.fault = 'it is put together at run time';
    } else if (value === undefined) {
      argument.fault = 'its escapes are not UTF-8';
    } else if (isLegacyEncoding(source) && choice.some(({ text }) => /[^\0-\x7f]/.test(text))) {
      argument.fault = `the program will look it up in ${source.encoding}, and catalogs are in UTF-8; convert the file`;
    }
  }
  return { ...argument, isLiteral: choices.length === 1 && argument.texts.length === 1 };
}

/** The results of `a ? b : c`, without parentheses around the whole. */
function choicesOf(whole: readonly Token[]): Token[][] {
  let margin = 0;
  while (whole[margin]?.text === '(' && whole[whole.length - 1 - margin].text === ')') margin++;
  const choices: Token[][] = [[]];
  let depth = 0;
  for (const token of whole.slice(margin, whole.length - margin)) {
    if (token.text === '(' || token.text === '[') depth++;
    if (token.text === ')' || token.text === ']') depth--;
    if (depth <= 0 && token.text === '?') choices.splice(-1, 1, [token], []);
    else if (depth <= 0 && token.text === ':') choices.push([]);
    else choices[choices.length - 1].push(token);
  }
  return choices;
}

function isPlainCall(tokens: readonly Token[], { bounds }: Group, first: readonly Token[]): boolean {
  const [beforeThat, before] = [tokens[bounds[0] - 3], tokens[bounds[0] - 2]];
  if (before?.text === '.' || before?.text === '->') return false;
  if (before?.text === '::' && beforeThat?.kind === 'word' && beforeThat.text !== 'return') return false;
  const isOldStyleDefinition = before?.text === '*' && beforeThat?.text === 'char';
  return !isOldStyleDefinition && !/^(const|char|gchar)$/.test(first[0].text);
}

function receiverOf(text: string, tokens: readonly Token[], marker: Group): Receiver | undefined {
  let group = marker;
  if (group.parent && /^runtime(_format)?$/.test(tokens[group.parent.bounds[0] - 1]?.text ?? '') && group.parent.parent)
    group = group.parent;
  const { parent, position } = group;
  const callee = parent && tokens[parent.bounds[0]].text === '(' ? tokens[parent.bounds[0] - 1] : undefined;
  if (!parent || callee?.kind !== 'word') return undefined;
  const bounds = parent.bounds.slice(position + 1, position + 20);
  const rest = bounds.slice(1).map((end, index) => text.slice(tokens[bounds[index] + 1].start, tokens[end - 1].end));
  return { name: callee.text, position, rest };
}

function formatOf(
  message: Message,
  receiver: Receiver | undefined,
  file: string,
): { flag: string; format: Format } | undefined {
  const text = message.plural ?? message.id;
  const name = receiver?.name ?? '';
  const printf = parseCFormat(text);
  const braces = parseBraceFormat(text);
  if (typeof printf !== 'string' && receiver && FORMAT_POSITIONS[receiver.position]?.test(name))
    return { flag: 'c-format', format: printf };
  if (typeof braces !== 'string' && braces.types.size > 0) {
    const isPositional = [...braces.types.keys()].every((position) => /^\d/.test(position));
    if (TAKES_BRACES.test(name) || (isPositional && !/\.c$/.test(file) && !text.includes('%')))
      return { flag: 'c++-format', format: braces };
  }
  if (typeof printf === 'string' || typeof parseCFormat(message.id) === 'string' || TAKES_NO_PRINTF_FORMAT.test(name))
    return undefined;
  return looksDeliberate(text, printf) ? { flag: 'c-format', format: printf } : undefined;
}

function flagsOf(message: Message, receiver: Receiver | undefined, file: string): string[] {
  if (/^(QString|fromUtf8)$/.test(receiver?.name ?? '') && /%L?[1-9]/.test(message.id)) return ['qt-format'];
  const found = formatOf(message, receiver, file);
  if (found) return [found.flag];
  // Without this, `compile` would take the %d of a date format for a placeholder.
  return TAKES_NO_PRINTF_FORMAT.test(receiver?.name ?? '') && /%\w/.test(message.id) ? ['no-c-format'] : [];
}

/** Pango parses it. GTK escapes the values that follow a format. */
function isMarkup(receiver: Receiver | undefined): boolean {
  if (!receiver) return false;
  const format = FORMAT_POSITIONS.findIndex((names) => names.test(receiver.name));
  const isParsed = TAKES_MARKUP.test(receiver.name) || receiver.name === 'g_markup_printf_escaped';
  return isParsed && (format < 0 || format === receiver.position);
}

function hintsOf(message: Message, receiver: Receiver | undefined, file: string): [string, string][] {
  const format = formatOf(message, receiver, file)?.format;
  const directives =
    format?.directives.map(({ text }) => text).filter((text) => !/^(%%|%m|\{\{|\}\})$/.test(text)) ?? [];
  if (!receiver || directives.length !== receiver.rest.length || directives.length !== format?.types.size) return [];
  return [...format.types.keys()].map((position, index) => [
    directives[index],
    receiver.rest[Number(position) - 1] ?? position,
  ]);
}
