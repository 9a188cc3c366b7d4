// Whether a name is a marker. The scan and `extract` each find out how a name is bound, and both ask here.
import type { MarkerShape } from '../../libraries/markers.ts';

const UTILITY_LIBRARY = /(^|[^a-z])(lodash|lowdash|underscore|ramda|lazy\.js|highland|svelte-i18n)(?![a-z])/i;
const TRANSLATOR = /i18n|l10n|gettext|locale|intl|translat|ttag|^gt$/i;
const UNDERSCORE_METHOD = /(?<![\w$.'"`])_\.[a-z]\w*\s*\(/;

/** A called name, and how it is bound. */
export interface Callee {
  name: string;
  /** For a method, the last name of its object. */
  owner?: string;
  /** The name under which its module or object has it. */
  original?: string;
  /** The module that the name, or its owner, comes from. */
  module?: string;
}

/** True for a module, or for code that loads one, whose `_` is something else: a belt of utilities, or a store. */
export function isUtilityLibrary(name: string | undefined): boolean {
  return name !== undefined && UTILITY_LIBRARY.test(name);
}

/** True for the name of a module, a file or an object that suggests a gettext. */
export function isTranslator(name: string | undefined): boolean {
  return name !== undefined && TRANSLATOR.test(name);
}

/** True if a file has the like of `_.map()`, which no gettext has. */
export function callsUnderscoreMethods(text: string): boolean {
  return UNDERSCORE_METHOD.test(text);
}

/** The name to look for among the markers and helpers, or undefined if the callee can be none of them. */
export function markerNameOf(
  { name, owner, original, module }: Callee,
  markers: ReadonlyMap<string, MarkerShape>,
  hasUnderscoreMethods: () => boolean,
): string | undefined {
  if (isUtilityLibrary(module)) return undefined;
  // `_n` and `_x` are also what any class might call a private method.
  if (owner !== undefined)
    return /^_[a-z]+$/.test(name) && !isTranslator(owner) && !isTranslator(module) ? undefined : name;
  // `const tr = lib.gettext` and `import { t as _ }` are both markers.
  if (original !== undefined && (markers.has(original) || !markers.has(name))) return original;
  return name === '_' && !isTranslator(module) && hasUnderscoreMethods() ? undefined : name;
}
