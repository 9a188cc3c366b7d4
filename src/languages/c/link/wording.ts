// What the words of a C string say about who reads it.
import type { Shape } from '../../../flow/facts.ts';
import { shapeOf } from '../../shape.ts';

const DIRECTIVE = /%(?:\d+\$)?[-+#0']*(?:\*|\d+)?(?:\.(?:\*|\d+))?(?:<PRI\w+>|(?:hh|ll|[hlLqjzt])?[a-zA-Z%])|%\d+%?|\{\w*(?::[^{}]*)?\}/g;
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b[[(][\d;?]*[A-Za-z]/g;
const PANGO_TAG = /<\/?(?:b|i|u|s|tt|big|small|span|sub|sup|a)(?:\s[^<>]*)?>/g;

/** Output that another program reads, though it may well go to a terminal. */
const MACHINE_TEXT = [
  /^(HTTP\/[\d%]|(GET|POST|PUT|HEAD) \S+ HTTP)|^[A-Z][a-z]+(-[A-Z]\w+)+: |^[A-Z][\w-]+: .*\r\n$|^(\d{3}|[A-Z]{3,}|\+OK|-ERR)\b.*\r\n$/,
  /<\/\w+>|<\w+ [\w:-]+=["']|<[?!]\w|^\s*<(html|body|head|tr|td|p|br|table|pre)>/i,
  /"[\w-]+"\s*:\s*["[{%\d]/,
  /^\s*#\s*(include|define|if|endif|!)|^%[%!]\w|[{};]\s*\n.*[{};]\s*$|\);\n$/,
  /^[\w.-]+=\S*(\s+[\w.-]+=\S*)*\s*$/,
];
const LEGAL_NOTICE = /^\s*(Copyright|\(C\)|©)\s.*\d{4}|^[\p{L} .'-]+<\S+@\S+>\s*$/u;
const CODE_REFERENCE = /\w\(\)|\w::\w|^\w+_\w+: /;

export interface Wording {
  shape: Shape;
  bias: number;
}

/** Undefined for a string that cannot be for people. */
export function wordingOf(value: string): Wording | undefined {
  const words = value.replace(TERMINAL_CODE, '').replace(PANGO_TAG, '').replace(DIRECTIVE, ' ');
  const shape = shapeOf(words);
  if (!shape) return undefined;
  let bias = 0;
  if (MACHINE_TEXT.some((pattern) => pattern.test(value.replace(PANGO_TAG, '')))) bias -= 4;
  if (LEGAL_NOTICE.test(value)) bias -= 2;
  if (CODE_REFERENCE.test(words)) bias -= 1;
  return { shape, bias };
}
