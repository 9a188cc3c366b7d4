/** Marks a text for extraction only. */
export const N_ = (text) => text;

/** Marks a text in a context for extraction only. */
export const NC_ = (_context, text) => text;

/** Translates a value that may be empty or no string. */
export function gettextOf(value, gettext) {
  return value && typeof value === 'string' ? gettext(value) : value;
}

export function pgettextOf(context, value, pgettext) {
  return value && typeof value === 'string' ? pgettext(context, value) : value;
}
