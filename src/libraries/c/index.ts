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

function merged<Description>(pick: (library: CLibrary) => Readonly<Record<string, Description>> | undefined): Map<string, Description> {
  return new Map(LIBRARIES.flatMap((library) => Object.entries(pick(library) ?? {})));
}

function listed(list: 'builds' | 'ignores' | 'frees' | 'formats'): Knowledge {
  return new Knowledge(LIBRARIES.map((library) => ({ data: library[list] })));
}

export class Libraries {
  readonly structs = merged((library) => library.structs);
  private readonly configured: Knowledge;
  private readonly roles = new Knowledge(LIBRARIES);
  private readonly lists = { builds: listed('builds'), ignores: listed('ignores'), frees: listed('frees'), formats: listed('formats') };
  private readonly writers = merged((library) => library.writers);
  private readonly properties = merged((library) => library.properties);
  private readonly known = new Map<string, Callable>();

  constructor({ displays, logs, data }: Config) {
    this.configured = new Knowledge([{ displays, logs, data }]);
  }

  /** `name` is `puts`, `std::find` or `Window.set_title`. */
  ofCall(name: string): Callable {
    let callable = this.known.get(name);
    if (!callable) this.known.set(name, callable = this.describe(name));
    return callable;
  }

  ofField(target: string): ReturnType<Knowledge['ofProperty']> {
    return this.configured.ofProperty(target);
  }

  private describe(name: string): Callable {
    const bare = name.replace(/^std::/, '');
    const spellings = [...new Set([name, bare, /\W/.test(bare) ? name : `std::${bare}`])];
    const rulesIn = (knowledge: Knowledge): ArgumentRule[] => spellings.flatMap((spelling) => knowledge.ofCall(spelling));
    const writer = this.writers.get(bare);
    const properties = this.properties.get(bare);
    return {
      configured: [name, name.replace('.', '::'), name.replace(/^\w+::/, '')].flatMap((spelling) => this.configured.ofCall(spelling)),
      roles: rulesIn(this.roles),
      builds: rulesIn(this.lists.builds),
      ignores: rulesIn(this.lists.ignores),
      frees: rulesIn(this.lists.frees),
      format: writer?.isFormat ? writer.text - 1 : rulesIn(this.lists.formats)[0]?.first,
      properties: properties && properties - 1,
      writer,
    };
  }
}
