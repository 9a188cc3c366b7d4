import type { Config } from '../../config/config.ts';
import { Knowledge, type ArgumentRule } from '../knowledge.ts';
import { cpp } from './cpp.ts';
import { curses } from './curses.ts';
import { fltk } from './fltk.ts';
import { glib } from './glib.ts';
import { gtk } from './gtk.ts';
import { gtkmm } from './gtkmm.ts';
import { imgui } from './imgui.ts';
import { libc } from './libc.ts';
import type { CLibrary, Writer } from './library.ts';
import { qt } from './qt.ts';
import { sdl } from './sdl.ts';
import { wxwidgets } from './wxwidgets.ts';

const LIBRARIES = { qt, fltk, libc, curses, glib, gtk, cpp, gtkmm, wxwidgets, imgui, sdl };

/** All that is known of one callee. */
export interface Callable {
  configured: readonly ArgumentRule[];
  roles: readonly ArgumentRule[];
  builds: readonly ArgumentRule[];
  ignores: readonly ArgumentRule[];
  frees: readonly ArgumentRule[];
  /** Counted from 0. */
  format?: number;
  properties?: number;
  writer?: Writer;
}

function merged<Description>(
  libraries: readonly CLibrary[],
  pick: (library: CLibrary) => Readonly<Record<string, Description>> | undefined,
): Map<string, Description> {
  return new Map(libraries.flatMap((library) => Object.entries(pick(library) ?? {})));
}

const LISTS = ['displays', 'logs', 'data', 'compares', 'builds', 'ignores', 'frees', 'formats'] as const;
const NO_RULES: readonly ArgumentRule[] = [];
const UNKNOWN: Callable = {
  configured: NO_RULES,
  roles: NO_RULES,
  builds: NO_RULES,
  ignores: NO_RULES,
  frees: NO_RULES,
};

type Patterns = Partial<Record<(typeof LISTS)[number], string[]>>;
type Shelf = Record<'roles' | 'builds' | 'ignores' | 'frees' | 'formats', Knowledge>;

/** How the last part of a name or a pattern begins. Few patterns share it, so few are tried for any one name. */
function initialsOf(name: string): string {
  const [callee] = name.split('(');
  const initials = callee.slice(Math.max(callee.lastIndexOf('.'), callee.lastIndexOf(':')) + 1).slice(0, 2);
  return initials.includes('*') ? callee.slice(0, 2) : initials;
}

function shelve(libraries: readonly CLibrary[]): Map<string, CLibrary[]> {
  const shelves = new Map<string, Patterns[]>();
  libraries.forEach((library, position) => {
    for (const list of LISTS) {
      for (const pattern of library[list] ?? []) {
        const shelf = shelves.get(initialsOf(pattern)) ?? libraries.map((): Patterns => ({}));
        shelves.set(initialsOf(pattern), shelf);
        (shelf[position][list] ??= []).push(pattern);
      }
    }
  });
  return shelves;
}

function openShelf(libraries: readonly CLibrary[]): Shelf {
  const listed = (list: keyof Shelf & keyof CLibrary): Knowledge =>
    new Knowledge(libraries.map((library) => ({ data: library[list] })));
  return {
    roles: new Knowledge(libraries),
    builds: listed('builds'),
    ignores: listed('ignores'),
    frees: listed('frees'),
    formats: listed('formats'),
  };
}

export class Libraries {
  readonly structs: ReadonlyMap<string, string>;
  private readonly used: readonly CLibrary[];
  private readonly configured: Knowledge;
  private readonly isConfigured: boolean;
  private readonly patterns: Map<string, CLibrary[]>;
  private readonly shelves = new Map<string, Shelf>();
  private readonly writers: ReadonlyMap<string, Writer>;
  private readonly properties: ReadonlyMap<string, number>;
  private readonly known = new Map<string, Callable>();

  /** `headers` are those that the program includes, with their quotes or angle brackets. */
  constructor({ displays, logs, data }: Config, headers: readonly string[] = []) {
    this.used = Object.values(LIBRARIES).filter(({ header }) => !header || headers.some((name) => header.test(name)));
    this.structs = merged(this.used, (library) => library.structs);
    this.writers = merged(this.used, (library) => library.writers);
    this.properties = merged(this.used, (library) => library.properties);
    this.patterns = shelve(this.used);
    this.configured = new Knowledge([{ displays, logs, data }]);
    this.isConfigured = displays.length + logs.length + data.length > 0;
  }

  isUsed(library: keyof typeof LIBRARIES): boolean {
    return this.used.includes(LIBRARIES[library]);
  }

  /** `name` is `puts`, `std::find` or `Window.set_title`. */
  ofCall(name: string): Callable {
    let callable = this.known.get(name);
    if (!callable) this.known.set(name, (callable = this.describe(name)));
    return callable;
  }

  ofField(target: string): ReturnType<Knowledge['ofProperty']> {
    return this.configured.ofProperty(target);
  }

  private shelvesFor(name: string): Shelf[] {
    const shelves: Shelf[] = [];
    for (const initials of new Set([initialsOf(name), name.slice(0, 2)])) {
      const patterns = this.patterns.get(initials);
      if (patterns && !this.shelves.has(initials)) this.shelves.set(initials, openShelf(patterns));
      if (patterns) shelves.push(this.shelves.get(initials) as Shelf);
    }
    return shelves;
  }

  private describe(name: string): Callable {
    const bare = name.replace(/^std::/, '');
    const spellings = /\W/.test(bare) ? [name] : [bare, `std::${bare}`];
    const shelves = this.shelvesFor(bare);
    const writer = this.writers.get(bare);
    const properties = this.properties.get(bare);
    if (shelves.length === 0 && !writer && !this.isConfigured) return UNKNOWN;
    const rulesIn = (list: keyof Shelf): ArgumentRule[] => {
      const rules: ArgumentRule[] = [];
      for (const shelf of shelves) for (const spelling of spellings) rules.push(...shelf[list].ofCall(spelling));
      return rules;
    };
    return {
      configured: this.isConfigured
        ? [name, name.replace('.', '::'), name.replace(/^\w+::/, '')].flatMap((spelling) =>
            this.configured.ofCall(spelling),
          )
        : NO_RULES,
      roles: rulesIn('roles'),
      builds: rulesIn('builds'),
      ignores: rulesIn('ignores'),
      frees: rulesIn('frees'),
      format: writer?.isFormat ? writer.text - 1 : rulesIn('formats')[0]?.first,
      properties: properties && properties - 1,
      writer,
    };
  }
}
