/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- For any React. */
import { cloneElement, createElement, Fragment, isValidElement } from 'react';

/** A value to insert, or for a tag the element or the function that wraps its content. */
export type JsxValues = { [name: string]: ((content: any) => unknown) | {} | null | undefined };

/** Fills {name}, <name>content</name> and <name/> of a message with values and elements. */
export function formatJsx(message: string, values: JsxValues): any {
  return joined(piecesOf(message, values));
}

/** The same for the children of a component, which may count them: each piece of the message is a child of its own. */
export function formatChildren(message: string, values: JsxValues): any {
  const pieces = piecesOf(message, values);
  if (pieces.length === 1) return pieces[0];
  return pieces.map((piece, at) =>
    isValidElement(piece) && piece.key === null ? cloneElement(piece, { key: 'piece' + at }) : piece,
  );
}

/** Puts off a lookup, in an element that is built when its module loads, until the element is shown. */
export function whenShown(render: () => unknown): any {
  return createElement(Later, { render });
}

function Later(props: { render: () => any }): any {
  return createElement(Fragment, null, props.render());
}

function piecesOf(message: string, values: JsxValues): unknown[] {
  const has = (name: string): boolean => Object.prototype.hasOwnProperty.call(values, name);
  // Odd items are placeholders and tags, and even items are the text between them.
  const tokens = message.split(/(\{[^{}<>]+\}|<\/?[^\s<>{}/]+\s*\/?>)/);

  const render = (from: number, to: number): unknown[] => {
    const pieces: unknown[] = [];
    let text = '';
    const add = (...piece: unknown[]): void => {
      if (text !== '') pieces.push(text);
      pieces.push(...piece);
      text = '';
    };
    for (let at = from; at < to; at++) {
      const token = tokens[at] || '';
      const name = token.replace(/^(\{|<\/?)|(\}|\s*\/?>)$/g, '');
      const isKnown = at % 2 === 1 && has(name);
      const value: any = isKnown ? values[name] : undefined;
      const isTag = (typeof value === 'function' || isValidElement(value)) && token === '<' + name + '>';
      const end = isTag ? closingTag(tokens, name, at, to) : -1;
      if (end >= 0) {
        const content = render(at + 1, end);
        add(typeof value === 'function' ? value(joined(content)) : filled(value, content));
        at = end;
      } else if (isKnown && /^\{|\/>$/.test(token)) add(value);
      else text += token;
    }
    add();
    return pieces;
  };
  return render(0, tokens.length);
}

/** Content goes into the innermost element, so a wrapper that clones its only child keeps it in any translation. */
function filled(element: any, content: unknown[]): unknown {
  const inner = element.props.children;
  const children = isValidElement(inner) ? [filled(inner, content)] : content;
  return (cloneElement as any)(element, undefined, ...(children.length > 0 ? children : ['']));
}

function closingTag(tokens: string[], name: string, from: number, to: number): number {
  let depth = 0;
  for (let at = from; at < to; at++) {
    if (tokens[at] === '<' + name + '>') depth++;
    else if (tokens[at] === '</' + name + '>' && --depth === 0) return at;
  }
  return -1;
}

function joined(pieces: unknown[]): unknown {
  const shown = pieces.filter((piece) => piece !== null && piece !== undefined && typeof piece !== 'boolean');
  if (shown.every((piece) => typeof piece === 'string' || typeof piece === 'number')) return shown.join('');
  // Children that render nothing keep their place, so that their siblings keep their state.
  return (createElement as any)(Fragment, null, ...pieces);
}
