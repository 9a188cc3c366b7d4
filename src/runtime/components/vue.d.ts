import type { Piece } from './sentences.js';

/** Shows a sentence that has elements in it. Each tag of the translation is the slot of that name. */
export declare const I18nText: new () => {
  $props: { pieces: Piece[] };
  $slots: { [tag: string]: (piece: { text: string }) => unknown };
};
