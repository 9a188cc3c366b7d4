// GtkBuilder and Glade files.
import { SaxesParser } from 'saxes';
import type { Literal, Syntax } from './syntax.ts';

const HOLDS_TEXT = /^(property|attribute|item|col|mark|setter)$/;
const COMMENT = /<!--[^]*?-->/;
const START_TAG = /<(\w+)(?:[^>"']|"[^"]*"|'[^']*')*>/;
const FOR_TRANSLATORS = /\s+(?:translatable|context|comments)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const TRUE = /^(y|yes|t|true|1)$/i;

export const ui: Syntax = { files: /\.(ui|glade)$/, encoding: 'utf8', strip, literals };

function strip(source: string): string {
  return source.replace(new RegExp(`${COMMENT.source}|${START_TAG.source}`, 'g'), (markup, name?: string) => {
    if (name === undefined) return /translat/i.test(markup) ? '' : markup;
    return HOLDS_TEXT.test(name) ? markup.replace(FOR_TRANSLATORS, '') : markup;
  });
}

/** A text that occurs again gets a number, so that it counts only on the very element. */
function literals(source: string): Literal[] {
  const found: Literal[] = [];
  const counts = new Map<string, number>();
  const parser = new SaxesParser();
  let [text, start] = ['', 0];
  const restart = (): void => void ([text, start] = ['', parser.position]);
  const append = (piece: string): void => void (text += piece);
  parser.on('opentag', restart);
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('closetag', ({ name, attributes }) => {
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    if (HOLDS_TEXT.test(name)) {
      const end = Math.max(start, source.lastIndexOf('<', parser.position - 1));
      const isMarked = TRUE.test(attributes.translatable ?? '');
      found.push({ text: count > 1 ? `${text} #${count}` : text, start, end, isMarked });
    }
    restart();
  });
  parser.write(source).close();
  return found;
}
