/** Marks a text for extraction only. */
export declare function N_<T>(text: T): T;

/** Marks a text in a context for extraction only. */
export declare function NC_<T>(context: string, text: T): T;

/** Translates a value that may be empty or no string. */
export declare function gettextOf<T>(value: T, gettext: (text: string) => string): T;

export declare function pgettextOf<T>(
  context: string,
  value: T,
  pgettext: (context: string, text: string) => string,
): T;
