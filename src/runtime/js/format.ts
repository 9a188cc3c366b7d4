import { has, type Untyped } from './state.ts';

/** Fills each {name} of a message, converting as a template literal does. */
export function format(message: string, values: object): string {
  return fill(message, values, (value) => ''.concat(value));
}

/** Fills each {name} of a message, converting as + does. */
export function formatConcat(message: string, values: object): string {
  return fill(message, values, (value) => '' + value);
}

/** Fills each {name} of a message, and leaves the values as they are, for a template library such as Lit to render. */
export function formatParts(message: string, values: object): unknown[] {
  return message.split(/(\{[^{}]+\})/).map((part, at) => {
    const name = part.slice(1, -1);
    return at % 2 === 1 && has(values, name) ? (values as Untyped)[name] : part;
  });
}

/** Keeps a translation from adding markup, or from ending the attribute that the given quote encloses. */
export function escapeHtml(text: string, quote?: string): string {
  const escaped = text.replace(/</g, '&lt;');
  return quote ? escaped.split(quote).join(quote === '"' ? '&quot;' : '&#39;') : escaped;
}

function fill(message: string, values: Untyped, convert: (value: Untyped) => string): string {
  return message.replace(/\{([^{}]+)\}/g, (whole, name) => (has(values, name) ? convert(values[name]) : whole));
}
