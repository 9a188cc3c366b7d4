// What the words of a C string say about who reads it.
import type { Shape } from '../../../flow/facts.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { anyOf } from '../../../base/regexps.ts';

const PRINTF_DIRECTIVE = /%(?:\d+\$)?[-+#0']*(?:\*|\d+)?(?:\.(?:\*|\d+))?(?:<PRI\w+>|(?:hh|ll|[hlLqjzt])?[a-zA-Z%])/;
const NUMBERED_DIRECTIVE = /%\d+%?/;
const BRACED_DIRECTIVE = /\{\w*(?::[^{}]*)?\}/;
const DIRECTIVE = anyOf([PRINTF_DIRECTIVE, NUMBERED_DIRECTIVE, BRACED_DIRECTIVE], 'g');
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b[[(][\d;?]*[A-Za-z]/g;
const PANGO_TAG = /<\/?(?:b|i|u|s|tt|big|small|span|sub|sup|a)(?:\s[^<>]*)?>/g;

const HTTP_LINE = /^(HTTP\/[\d%]|(GET|POST|PUT|HEAD) \S+ HTTP)/;
const KNOWN_HEADER = /^(Content|Cache|Accept|Set|User|Last|Transfer|X)(-[A-Z]\w+)+: /;
const ANY_HEADER = /^[A-Z][\w-]+: .*\r\n$/;
const STATUS_LINE = /^(\d{3}|[A-Z]{3,}|\+OK|-ERR)\b.*\r\n$/;

/** Output that another program reads, though it may well go to a terminal. */
const MACHINE_TEXT = [
  anyOf([HTTP_LINE, KNOWN_HEADER, ANY_HEADER, STATUS_LINE]),
  /<\/\w+>|<\w+ [\w:-]+=["']|<[?!]\w|^\s*<(html|body|head|tr|td|p|br|table|pre)>/i,
  /"[\w-]+"\s*:\s*["[{%\d]/,
  /^\s*#\s*(include|define|if|endif|!)|^%[%!]\w|[{};]\s*\n.*[{};]\s*$|\);\n$/,
  /^\w[\w.-]*=\S*(\s+[\w.-]+=\S*)*\s*$/,
];
const LEGAL_NOTICE = /^\s*(Copyright|\(C\)|©)\s.*\d{4}|^[\p{L} .'-]+<\S+@\S+>\s*$/u;
const FAILED_CALL = /^(%s: )?(?!error|warning|usage|note|fatal|failed)[a-z_]+(\(.*\))?: %s\n?$/;
const KEY_NAME = /^(\^|[CMS]-|Sh-)+(Home|End|Del|Ins|Tab|Space|Up|Down|Left|Right|Enter|Esc)$/;
const INTERNAL_ERROR =
  /internal error|should never|(can't|cannot|shouldn't) happen|sanity.check|assertion|unreachable/i;
/** `[Modified]` in a status line. With a line end, it would head a section of an INI file. */
const STATUS_FLAG = /^ *\[(\p{Lu}\p{Ll}+)\] *$/u;
const CODE_REFERENCE = /\w\(\)|\w::\w|^\w+_\w+: /;

export interface Wording {
  shape: Shape;
  bias: number;
}

export function withoutDirectives(value: string, replacement: string): string {
  return value.replace(DIRECTIVE, replacement);
}

/** Undefined for a string that cannot be for people. */
export function wordingOf(value: string): Wording | undefined {
  const words = value.replace(TERMINAL_CODE, '').replace(PANGO_TAG, '').replace(DIRECTIVE, ' ');
  const shape = shapeOf(
    words
      .replace(/\^(?=\p{L})/u, '')
      .replace(/<(\p{L}+)>/gu, '$1')
      .replace(STATUS_FLAG, '$1'),
  );
  if (!shape) return undefined;
  let bias = 0;
  if (MACHINE_TEXT.some((pattern) => pattern.test(value.replace(PANGO_TAG, '')))) bias -= 4;
  if (LEGAL_NOTICE.test(value)) bias -= 2;
  // A value between spaces is one more word of a sentence, and a colon or an ellipsis ends a label.
  if (
    shape !== 'identifier' &&
    (/\p{L}{2}[,:]? ['"(]?%|%\w+['")]? \p{L}{2}/u.test(value) || /\p{L}(:|\.\.\.|…|[.!?])\s*$/u.test(words))
  )
    bias += 1;
  if (/^%\w+ \p{L}.* %\w+$/u.test(value)) bias += 1;
  if (INTERNAL_ERROR.test(value)) bias -= 2;
  if (FAILED_CALL.test(value) || KEY_NAME.test(value)) bias -= 3;
  if (CODE_REFERENCE.test(words)) bias -= 1;
  return { shape, bias };
}
