// Wording that all reports share. It never depends on the locale, so output is the same everywhere.

/** `12,345` */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 file`, `12 files` */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${figure(count)} ${count === 1 ? singular : plural}`;
}

/** Orders by code unit, whatever the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Groups from the largest to the smallest. */
export function largestFirst<Item>(groups: ReadonlyMap<string, Item[]>): [string, Item[]][] {
  return [...groups].sort(([a, left], [b, right]) => right.length - left.length || compareText(a, b));
}

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
// Controls, line separators, marks that reorder text, and halves of surrogate pairs.
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a source or a file name, on one line, with nothing that a terminal would obey. */
export function visible(text: string): string {
  return text.replace(
    INVISIBLE,
    (character) => NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** At most `most` characters, the last of them an ellipsis if any were cut. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}

/** A name such as `strncpy()` keeps its case. */
export function capitalised(text: string): string {
  return text.replace(/^[a-z](?=[a-z]*( |$))/, (first) => first.toUpperCase());
}

/** A line of code without its line end. Its tabs stay, because they indent it. */
export function visibleLine(line: string): string {
  return line
    .replace(/\r?\n$|\r$/, '')
    .split('\t')
    .map(visible)
    .join('\t');
}
