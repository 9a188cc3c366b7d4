/** A piece of a sentence: text, or the content of the element that `tag` names. */
export interface Piece {
  key: string;
  tag: string;
  text: string;
}

/** Fills each {name} of a message, and shows the values as the template would. */
export declare function formatText(message: string, values: object): string;

/** Cuts a message at its tags, and fills each {name}. */
export declare function splitText(message: string | Piece[], values?: object): Piece[];
