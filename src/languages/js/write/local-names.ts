// Chooses the names and quotes of one edit, and notes what the file has to import for it.
import type { Config } from '../../../config/config.ts';
import type { Range } from '../../../base/location.ts';
import { isLegacyEncoding, type Source } from '../../../workspace/source.ts';
import type { Speller } from './dialects/dialect.ts';
import type { Conventions, JsFacts } from '../forms.ts';
import { namesFor } from '../helpers.ts';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** The name that already means `helper` at an offset, if there is one. */
export function existingName({ detail }: JsFacts, helper: string, offset: number): string | undefined {
  const covers = ({ start, end }: Range): boolean => start <= offset && offset <= end;
  return Object.keys(detail.names).find((name) => {
    const { helper: meaning, scope, shadows } = detail.names[name];
    return (
      meaning === helper &&
      (!scope || covers(scope)) &&
      !shadows.some((shadow) => covers(shadow) && shadow.start >= (scope?.start ?? 0))
    );
  });
}

/** A name that the file has nowhere. */
export function freeName({ detail }: JsFacts, helper: string): string {
  const { config, takenGlobals, providers } = detail.conventions as Conventions;
  const isGlobal = detail.moduleSystem === 'script';
  const configured = { _: config.markers.translate, N_: config.markers.defer }[helper] ?? helper;
  const preferred = [
    ...(configured === helper ? [] : [configured]),
    ...(providers[helper]?.exported === '__' ? ['__'] : []),
  ];
  const isFree = (name: string): boolean => !Object.hasOwn(detail.names, name) && !(isGlobal && takenGlobals.has(name));
  for (const name of preferred) if (isFree(name)) return name;
  for (const name of namesFor(helper, isGlobal)) if (isFree(name)) return name;
  return helper;
}

export class FileSpeller implements Speller {
  readonly needs: string[] = [];
  readonly config: Config;
  readonly source: Source;
  readonly allowsShorthand: boolean;
  /** What stands just inside the braces of an object. */
  readonly braceSpace: string;
  private readonly facts: JsFacts;
  private readonly offset: number;

  constructor(facts: JsFacts, source: Source, offset: number) {
    this.allowsShorthand = !facts.detail.layout.isOldStyle;
    this.braceSpace = facts.detail.layout.hasTightBraces ? '' : ' ';
    this.config = (facts.detail.conventions as Conventions).config;
    this.facts = facts;
    this.source = source;
    this.offset = offset;
  }

  call(helper: string): string {
    const existing = existingName(this.facts, helper, this.offset);
    if (!existing) this.needs.push(helper);
    return existing ?? freeName(this.facts, helper);
  }

  quote(text: string): string {
    const preferred = this.facts.detail.quote;
    const other = preferred === '"' ? "'" : '"';
    const quote = text.includes(preferred) && !text.includes(other) ? other : preferred;
    // What cannot be seen is spelled out, and so is all that a legacy encoding may lack.
    const special = isLegacyEncoding(this.source) ? /[^ -~]|["'\\]/gu : /[\p{C}\p{Z}"'\\]/gu;
    return quote + text.replace(special, (character) => escaped(character, quote)) + quote;
  }
}

function escaped(character: string, quote: string): string {
  if (/[ "']/.test(character)) return character === quote ? `\\${quote}` : character;
  return (
    SHORT_ESCAPES[character] ??
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join('')
  );
}
