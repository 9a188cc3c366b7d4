import { has, type Untyped } from './state.ts';

/** Fills each {name} of a message, converting as a template literal does. */
export function format(message: string, values: object): string {
  return fill(message, values, (value) => ''.concat(value));
}

/** Fills each {name} of a message, converting as + does. */
export function formatConcat(message: string, values: object): string {
  return fill(message, values, (value) => '' + value);
}

/** Keeps a translation from adding markup, or from ending the attribute that the given quote encloses. */
export function escapeHtml(text: string, quote?: string): string {
  const escaped = text.replace(/</g, '&lt;');
  return quote ? escaped.split(quote).join(quote === '"' ? '&quot;' : '&#39;') : escaped;
}

function fill(message: string, values: Untyped, convert: (value: Untyped) => string): string {
  return message.replace(/\{([^{}]+)\}/g, (whole, name) => (has(values, name) ? convert(values[name]) : whole));
}
