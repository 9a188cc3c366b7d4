// The markers and helpers that edits call: the names that they may take, and their code where it cannot be imported.

/** The names to try for each, in order. `extract` knows those of the markers. */
const NAMES: Record<string, readonly string[]> = {
  _: ['_', '__', 'gettext'],
  N_: ['N_', 'gettext_noop'],
  C_: ['C_', 'pgettext'],
  format: ['format', 'i18nFormat'],
  formatConcat: ['formatConcat', 'i18nFormatConcat'],
  formatJsx: ['formatJsx', 'i18nFormatJsx'],
  formatParts: ['formatParts', 'i18nFormatParts'],
  formatChildren: ['formatChildren', 'i18nFormatChildren'],
  formatText: ['formatText', 'i18nFormatText'],
  splitText: ['splitText', 'i18nSplitText'],
  whenShown: ['whenShown', 'i18nWhenShown'],
  I18nText: ['I18nText'],
  getLanguage: ['getLanguage', 'i18nGetLanguage'],
  getLanguages: ['getLanguages', 'i18nGetLanguages'],
  escapeHtml: ['escapeHtml', 'i18nEscapeHtml'],
};
const OTHERS = [
  'NC_',
  'ngettext',
  'npgettext',
  'gettextOf',
  'pgettextOf',
  'sprintf',
  't',
  'c',
  'msgid',
  'i18n',
  'Gettext',
];
export const HELPERS: readonly string[] = [...Object.keys(NAMES), ...OTHERS, '_x', '_n', '_nx'];
const HELPER_BY_NAME = new Map([
  ...Object.entries(NAMES).flatMap(([helper, names]) => names.map((name) => [name, helper] as const)),
  ...OTHERS.map((name) => [name, name] as const),
]);

export function isHelperName(name: string): boolean {
  const last = name.charCodeAt(name.length - 1);
  return HELPER_BY_NAME.has(last >= 48 && last <= 57 ? name.replace(/\d+$/, '') : name);
}

/** `__` and `gettext` both mean `_`. */
export function helperNamed(name: string): string {
  return HELPER_BY_NAME.get(name) ?? name;
}

/** A plain script's names are global, so it skips the short ones, which scripts out of sight may use. */
export function* namesFor(helper: string, isGlobal: boolean): Generator<string> {
  const names = NAMES[helper] ?? [helper];
  yield* isGlobal && names.length > 1 && !/^[A-Z]/.test(helper) ? names.slice(1) : names;
  for (let number = 2; ; number++) yield `${names.at(-1)}${number}`;
}

export interface InlineHelper {
  parameters: string[];
  /** ES5. `RUNTIME` stands for the global runtime, and `LOOKUP` for the marker that `calls` names. */
  result: string;
  calls?: string;
}

const delegating = (name: string, parameters: string[], english: string): InlineHelper => ({
  parameters,
  result: `typeof RUNTIME === 'object' ? RUNTIME.${name}(${parameters.join(', ')}) : ${english}`,
});
const filling = (value: string): InlineHelper => ({
  parameters: ['message', 'values'],
  result:
    `message.replace(/\\{(\\w+)\\}/g, function (all/*: any*/, name/*: any*/) ` +
    `{ return Object.keys(values).indexOf(name) < 0 ? all : ${value}; })`,
});

/** For files that cannot import. Without the runtime's script they give English, so no page breaks. */
export const INLINE_HELPERS: Record<string, InlineHelper> = {
  _: delegating('_', ['text'], 'text'),
  C_: delegating('C_', ['context', 'text'], 'text'),
  ngettext: delegating('ngettext', ['one', 'many', 'n'], 'n === 1 ? one : many'),
  npgettext: delegating('npgettext', ['context', 'one', 'many', 'n'], 'n === 1 ? one : many'),
  N_: { parameters: ['text'], result: 'text' },
  NC_: { parameters: ['context', 'text'], result: 'text' },
  format: filling('String(values[name])'),
  formatConcat: filling("'' + values[name]"),
  formatParts: {
    parameters: ['message', 'values'],
    result:
      'message.split(/(\\{\\w+\\})/).map(function (part/*: any*/, index/*: any*/) ' +
      '{ return index % 2 && Object.keys(values).indexOf(part.slice(1, -1)) >= 0 ? values[part.slice(1, -1)] : part; })',
  },
  escapeHtml: {
    parameters: ['text', 'quote'],
    result:
      'text.replace(/[<"\']/g, function (mark/*: any*/) ' +
      "{ return mark === '<' || mark === quote ? '&#' + mark.charCodeAt(0) + ';' : mark; })",
  },
  // Another gettext may throw on null, and answers '' with the header of its catalog.
  gettextOf: {
    parameters: ['value'],
    result: "value && typeof value === 'string' ? LOOKUP(value) : value",
    calls: '_',
  },
  pgettextOf: {
    parameters: ['context', 'value'],
    result: "value && typeof value === 'string' ? LOOKUP(context, value) : value",
    calls: 'C_',
  },
};

/** Opens the body of each inline helper, so that a later run knows it. */
export const INLINE_SIGN = '/* gettextify */';
