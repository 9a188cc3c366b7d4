import Vue from 'vue';
import { fillWith, splitWith } from './sentences.js';

/** What {{ }} does with a value. */
const show = (value) => Vue.prototype._s(value);

/** Fills each {name} of a message, and shows the values as the template would. */
export function formatText(message, values) {
  return fillWith(show, message, values);
}

/** Cuts a message at its tags, and fills each {name}. */
export function splitText(message, values) {
  return splitWith(show, message, values);
}

/** Shows a sentence that has elements in it. Each tag of the translation is the slot of that name. */
export const I18nText = {
  functional: true,
  props: ['pieces'],
  render(_create, { props, data }) {
    const slots = data.scopedSlots || {};
    const isSlot = (tag) => Object.keys(slots).includes(tag) && typeof slots[tag] === 'function';
    return props.pieces.map(({ tag, text }) => (isSlot(tag) ? slots[tag]({ text }) : text));
  },
};
