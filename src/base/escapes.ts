/** What a backslash and a letter stand for, in C and in PO files alike. */
export const LETTER_ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};

/** C compilers also take `\e`, which PO files do not have. */
export const C_ESCAPES: Record<string, string> = { ...LETTER_ESCAPES, e: '\x1b' };
