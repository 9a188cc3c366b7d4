import { fillWith, splitWith } from './sentences.js';

/** What { } does with a value. */
const show = (value) => `${value ?? ''}`;

/** Fills each {name} of a message, and shows the values as the template would. */
export function formatText(message, values) {
  return fillWith(show, message, values);
}

/** Cuts a message at its tags, and fills each {name}. */
export function splitText(message, values) {
  return splitWith(show, message, values);
}
