import { Fragment, h, toDisplayString } from 'vue';
import { fillWith, splitWith } from './sentences.js';

/** Fills each {name} of a message, and shows the values as the template would. */
export function formatText(message, values) {
  return fillWith(toDisplayString, message, values);
}

/** Cuts a message at its tags, and fills each {name}. */
export function splitText(message, values) {
  return splitWith(toDisplayString, message, values);
}

/** Shows a sentence that has elements in it. Each tag of the translation is the slot of that name. */
export function I18nText({ pieces }, { slots }) {
  // With keys, an element keeps its state when another language moves it.
  return pieces.map(({ key, tag, text }) => h(Fragment, { key }, isSlot(slots, tag) ? slots[tag]({ text }) : [text]));
}
I18nText.props = ['pieces'];

function isSlot(slots, tag) {
  return Object.keys(slots).includes(tag) && typeof slots[tag] === 'function';
}
