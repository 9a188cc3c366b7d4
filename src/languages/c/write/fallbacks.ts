// Definitions for a file whose header lacks them. They are built on its own markers, so they use its domain.

export function unlessDefined(definition: string): string[] {
  return [`#ifndef ${definition.split(/[ (]/, 1)[0]}`, `#define ${definition}`, '#endif'];
}

/** Unlike the usual pgettext, it takes a text that is no literal, and also NULL. */
export function lookUpInContext(translate: string): string[] {
  return [
    '#ifndef I18N_PGETTEXT',
    '#define I18N_PGETTEXT',
    '#include <stdio.h>',
    'static __inline char *i18n_pgettext(const char *context, const char *text)',
    '{',
    '  char key[4096];',
    '  const char *found = key;',
    '  if (text && *text && snprintf(key, sizeof key, "%s\\004%s", context, text) < (int) sizeof key)',
    `    found = ${translate}(key);`,
    '  return (char *) (found == key ? text : found);',
    '}',
    '#endif',
  ];
}

const IN_CONTEXT = 'ngettext(context "\\004" one, many, n)';
export const PLURAL_IN_CONTEXT = unlessDefined(
  `npgettext(context, one, many, n) (strchr(${IN_CONTEXT}, 4) ? (one) : ${IN_CONTEXT})`,
);
