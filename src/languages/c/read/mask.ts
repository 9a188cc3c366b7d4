// A copy of the source, of the same length, in which whatever would trip the parser is painted over.
import { SourceError } from '../../../base/errors.ts';
import type { Range } from '../../../base/location.ts';

const TOKEN = new RegExp(
  [
    String.raw`/\*`,
    String.raw`//[^\n\\]*(?:\\(?:\r?\n)?[^\n\\]*)*`,
    String.raw`(?:\b(?:u8|[LuU])?R)"([^\s()\\"]{0,16})\(`,
    String.raw`(?:\b(?:u8|[LuU]))?"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*"`,
    String.raw`\b\d\w*(?:'\w+)+`,
    String.raw`'(?:\\.|[^'\\\n]){1,10}'`,
  ].join('|'),
  'g',
);

export class Mask {
  readonly source: string;
  readonly comments: Range[] = [];
  /** The end of each string literal, by its start. */
  readonly strings = new Map<number, number>();
  private readonly units: Uint16Array;

  /** Paints over the comments, and over the insides of string and character literals. */
  constructor(source: string) {
    this.source = source;
    const bytes = Buffer.alloc(source.length * 2, source, 'utf16le');
    this.units = new Uint16Array(bytes.buffer, bytes.byteOffset, source.length);
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
      const [token, delimiter] = match;
      if (token === '/*') TOKEN.lastIndex = this.endOf('*/', TOKEN.lastIndex, 'a comment');
      else if (delimiter !== undefined) TOKEN.lastIndex = this.endOf(`)${delimiter}"`, TOKEN.lastIndex, 'a raw string');
      const range = { start: match.index, end: TOKEN.lastIndex };
      if (token[0] === '/') {
        this.comments.push(range);
        this.blank(range);
      } else if (token[0] === "'") this.fill({ start: range.start + 1, end: range.end - 1 }, '_');
      else if (!/^\d/.test(token)) {
        this.strings.set(range.start, range.end);
        this.quote(range);
      }
    }
  }

  blank(range: Range): void {
    this.fill(range, ' ');
  }

  /** Makes the range one plain string literal. */
  quote(range: Range): void {
    this.fill(range, '.');
    this.write(range.start, '"');
    this.write(range.end - 1, '"');
  }

  write(offset: number, text: string): void {
    for (let index = 0; index < text.length; index++) this.units[offset + index] = text.charCodeAt(index);
  }

  text(start = 0, end = this.units.length): string {
    return Buffer.from(this.units.buffer, this.units.byteOffset + start * 2, (end - start) * 2).toString('utf16le');
  }

  errorAt(offset: number, message: string): SourceError {
    return new SourceError(message, this.source.slice(0, offset).split('\n').length);
  }

  private fill({ start, end }: Range, character: string): void {
    this.units.fill(character.charCodeAt(0), start, end);
  }

  private endOf(closer: string, from: number, what: string): number {
    const at = this.source.indexOf(closer, from);
    if (at < 0) throw this.errorAt(from, `${what} is never closed`);
    return at + closer.length;
  }
}
