import type { Readable } from 'svelte/store';
import type * as runtime from '../js/i18n.ts';

export * from '../js/i18n.ts';

/** A marker that is a store too: _('Save') translates, and $_('Save') also redraws. */
type Redrawing<Marker> = Marker & Readable<Marker>;

export declare const _: Redrawing<typeof runtime._>;
export declare const C_: Redrawing<typeof runtime.C_>;
export declare const ngettext: Redrawing<typeof runtime.ngettext>;
export declare const npgettext: Redrawing<typeof runtime.npgettext>;

/** The language that is shown. {#key $language} redraws all that is inside it. */
export declare const language: Readable<string>;
