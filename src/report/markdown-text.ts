// Puts untrusted text into Markdown. Code hosts make no mention, reference, link or emoji of what is inside code.
import { shortened, visible } from '../base/words.ts';

/** Room for the line that says what a section left out. */
export const NOTE_BYTES = 300;
const LONGEST_CODE = 200;
const LONGEST_PROSE = 400;
const MAY_BE_MARKUP = /[^\p{L}\d ./-]/gu;
const PLAIN_WORD = /^[\p{L}\d]+(['-]\p{L}+)*$/u;

/** A code span. */
export function code(text: string): string {
  const shown = visible(shortened(text, LONGEST_CODE)) || ' ';
  const ticks = '`'.repeat(longestTickRun(shown) + 1);
  // Markdown takes one space off each end.
  const space = /^[` ]|[` ]$/.test(shown) && /[^ ]/.test(shown) ? ' ' : '';
  return `${ticks}${space}${shown}${space}${ticks}`;
}

/** Code for table cells and HTML blocks, where a code span would not hold. */
export function codeElement(text: string): string {
  const asReference = (character: string): string => `&#${character.codePointAt(0)};`;
  return `<code>${visible(shortened(text, LONGEST_CODE)).replace(MAY_BE_MARKUP, asReference)}</code>`;
}

/** A sentence of ours with names from the source in it. Whatever is not a plain word is set as code. */
export function prose(text: string): string {
  const pieces: { text: string; isCode: boolean; stop: string }[] = [];
  for (const token of shortened(text, LONGEST_PROSE).split(' ').filter(Boolean)) {
    const [, word, stop] = /^(.+?)([,.;:]?)$/s.exec(token) as RegExpExecArray;
    const isCode = !PLAIN_WORD.test(word);
    const last = pieces.at(-1);
    if (last?.isCode && (isCode || /<[^>]*$/.test(last.text)))
      Object.assign(last, { text: `${last.text}${last.stop} ${word}`, stop });
    else pieces.push({ text: word, isCode, stop });
  }
  return pieces.map((piece) => `${piece.isCode ? code(piece.text) : piece.text}${piece.stop}`).join(' ');
}

export function fenced(language: string, lines: readonly string[]): string {
  const body = lines.join('\n');
  const fence = '`'.repeat(Math.max(3, longestTickRun(body) + 1));
  return `${fence}${language}\n${body}\n${fence}`;
}

export function link(label: string, url: string | undefined): string {
  return url ? `[${label}](${url})` : label;
}

/** In bytes, with a blank line after each block. */
export function sizeOf(blocks: readonly string[]): number {
  return blocks.reduce((size, block) => size + Buffer.byteLength(block) + '\n\n'.length, 0);
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most: number, run) => Math.max(most, run.length), 0);
}
