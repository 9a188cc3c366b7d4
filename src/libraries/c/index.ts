import type { Config } from '../../config/config.ts';
import { Knowledge, type ArgumentRule } from '../knowledge.ts';
import { cpp } from './cpp.ts';
import { curses } from './curses.ts';
import { glib } from './glib.ts';
import { gtk } from './gtk.ts';
import { gtkmm } from './gtkmm.ts';
import { libc } from './libc.ts';
import type { CLibrary, Writer } from './library.ts';
import { wxwidgets } from './wxwidgets.ts';

const LIBRARIES: readonly CLibrary[] = [libc, curses, glib, gtk, cpp, gtkmm, wxwidgets];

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
  pick: (library: CLibrary) => Readonly<Record<string, Description>> | undefined,
): Map<string, Description> {
  return new Map(LIBRARIES.flatMap((library) => Object.entries(pick(library) ?? {})));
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

function shelve(): Map<string, CLibrary[]> {
  const shelves = new Map<string, Patterns[]>();
  LIBRARIES.forEach((library, position) => {
    for (const list of LISTS) {
      for (const pattern of library[list] ?? []) {
        const shelf = shelves.get(initialsOf(pattern)) ?? LIBRARIES.map((): Patterns => ({}));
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
  readonly structs = merged((library) => library.structs);
  private readonly configured: Knowledge;
  private readonly isConfigured: boolean;
  private readonly patterns = shelve();
  private readonly shelves = new Map<string, Shelf>();
  private readonly writers = merged((library) => library.writers);
  private readonly properties = merged((library) => library.properties);
  private readonly known = new Map<string, Callable>();

  constructor({ displays, logs, data }: Config) {
    this.configured = new Knowledge([{ displays, logs, data }]);
    this.isConfigured = displays.length + logs.length + data.length > 0;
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
