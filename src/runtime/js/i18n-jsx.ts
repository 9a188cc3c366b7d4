/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- For any version of React. */
import { cloneElement, createElement, Fragment, isValidElement } from 'react';

/** A value to insert, or for a tag the element or the function that wraps its content. */
export type JsxValues = { [name: string]: ((content: any) => unknown) | {} | null | undefined };

/** Fills {name}, <name>content</name> and <name/> of a message with values and elements. */
export function formatJsx(message: string, values: JsxValues): any {
  const has = (name: string): boolean => Object.prototype.hasOwnProperty.call(values, name);
  // Odd items are placeholders and tags, and even items are the text between them.
  const tokens = message.split(/(\{[^{}<>]+\}|<\/?[^\s<>{}/]+\s*\/?>)/);

  const render = (from: number, to: number): unknown => {
    const parts: unknown[] = [];
    for (let at = from; at < to; at++) {
      const token = tokens[at] || '';
      const name = token.replace(/^(\{|<\/?)|(\}|\s*\/?>)$/g, '');
      const isKnown = at % 2 === 1 && has(name);
      const value: any = isKnown ? values[name] : undefined;
      const end =
        (typeof value === 'function' || isValidElement(value)) && token === '<' + name + '>'
          ? closingTag(tokens, name, at, to)
          : -1;
      if (end >= 0) {
        const content: any = render(at + 1, end);
        parts.push(typeof value === 'function' ? value(content) : cloneElement(value, undefined, content));
        at = end;
      } else {
        parts.push(isKnown && /^\{|\/>$/.test(token) ? value : token);
      }
    }
    return joined(parts);
  };
  return render(0, tokens.length);
}

function closingTag(tokens: string[], name: string, from: number, to: number): number {
  let depth = 0;
  for (let at = from; at < to; at++) {
    if (tokens[at] === '<' + name + '>') depth++;
    else if (tokens[at] === '</' + name + '>' && --depth === 0) return at;
  }
  return -1;
}

function joined(parts: unknown[]): unknown {
  const shown = parts.filter((part) => part !== null && part !== undefined && typeof part !== 'boolean');
  if (shown.every((part) => typeof part === 'string' || typeof part === 'number')) return shown.join('');
  // Children that render nothing keep their place, so that their siblings keep their state.
  return (createElement as any)(Fragment, null, ...parts.filter((part, at) => part !== '' || at % 2 === 1));
}
