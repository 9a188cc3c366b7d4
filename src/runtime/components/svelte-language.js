import { writable } from 'svelte/store';
import * as runtime from '../js/i18n.ts';

export * from '../js/i18n.ts';

export const current = writable({});
runtime.onLanguageChange(() => current.set({}));

/** A store that gives `read()` anew whenever the language changes. */
const storeOf = (read) => ({ subscribe: (run) => current.subscribe(() => run(read())) });

/** A marker that is a store too: _('Save') translates, and $_('Save') also redraws. */
function redrawing(marker) {
  const copy = () => marker.bind(null);
  return Object.assign(copy(), storeOf(copy));
}

export const _ = redrawing(runtime._);
export const C_ = redrawing(runtime.C_);
export const ngettext = redrawing(runtime.ngettext);
export const npgettext = redrawing(runtime.npgettext);

/** The language that is shown. {#key $language} redraws all that is inside it. */
export const language = storeOf(runtime.getLanguage);
