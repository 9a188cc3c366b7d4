// Every declaration of the program, by name. Where several match, the nearest is taken.
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import type { Libraries } from '../../../libraries/c/index.ts';
import { changed, ARRAY, POINTER, type CFacts, type Macro, type Routine, type Struct, type Type, type Variable } from '../outline.ts';
import { GLOBAL, type InFile, type Network } from './network.ts';
import type { Callee } from './summaries.ts';
import { CHARS, innermostOf, isSameType, isText, kindOf } from './types.ts';

const NO_MACROS: readonly InFile<Macro>[] = [];
const LONGEST_ALIAS_CHAIN = 16;

/** A variable, a parameter or a field. A table shares its place with its elements. */
export interface Slot {
  name: string;
  place: Place;
  type: Type | undefined;
  /** Where else a write through it arrives: the caller's variable, or the buffer that it points into. */
  aliases?: Place[];
  until?: number;
  /** The same variable outside the block in which it was last assigned. */
  outer?: Slot;
  isParameter?: boolean;
  isStatic?: boolean;
  /** What a library does with this field of its struct. */
  role?: 'translated' | 'data';
  /** The lambda that it holds. */
  callee?: Callee;
}

export interface Layout {
  name: string;
  bases: string[];
  fields: Slot[];
  file?: string;
}

interface Declaration {
  owner?: string;
  /** The only file that can see it. */
  privateTo?: string;
  file: string;
}

export type Declared = Declaration & { routine: Routine; facts: CFacts };

class Index<Entry> extends Map<string, Entry[]> {
  add(name: string, entry: Entry): void {
    const entries = this.get(name);
    if (entries) entries.push(entry);
    else this.set(name, [entry]);
  }
}

export function isHeader(file: string): boolean {
  return /\.h[^./]*$/i.test(file);
}

function stemOf(file: string): string {
  return file.slice(0, file.lastIndexOf('.'));
}

/** Those of the file itself, or else of its header, or else of any header, or else all. */
function nearest<Entry extends { file?: string }>(entries: readonly Entry[], file: string | undefined): readonly Entry[] {
  if (entries.length < 2 || !file) return entries;
  const tests = [(other: string) => other === file, (other: string) => stemOf(other) === stemOf(file), isHeader];
  for (const test of tests) {
    const matching = entries.filter((entry) => test(entry.file ?? ''));
    if (matching.length > 0) return matching;
  }
  return entries;
}

export class Symbols {
  private readonly aliases = new Index<{ type: Type; file: string }>();
  private readonly layouts = new Index<Layout>();
  private readonly fields = new Index<Slot>();
  private readonly heirs = new Index<string>();
  private readonly globals = new Index<Declaration & { slot: Slot }>();
  private readonly routines = new Index<Declared>();
  private readonly macros = new Index<InFile<Macro> & { file: string }>();
  private readonly resolved = new Map<Type, Type>();
  private readonly lines = new Map<string, Set<string>>();
  private readonly macrosInFile = new Map<string, readonly InFile<Macro>[]>();
  private macroFile = '';
  private readonly network: Network;

  constructor(files: readonly CFacts[], network: Network, libraries: Libraries) {
    this.network = network;
    const structs: [Struct, Layout][] = [];
    for (const facts of files) {
      const { file, detail } = facts;
      for (const [name, type] of detail.aliases) if (name !== type.name) this.aliases.add(name, { type, file });
      // GObject's macros make the typedef of `struct _Name`.
      for (const { name } of detail.structs) if (/^_[A-Z]/.test(name)) this.aliases.add(name.slice(1), { type: { name, file }, file });
      for (const macro of detail.macros) this.macros.add(macro.name, Object.assign({ facts, file }, macro));
      for (const struct of detail.structs) {
        const layout: Layout = { name: struct.name, bases: struct.bases, fields: [], file };
        this.layouts.add(struct.name, layout);
        for (const base of struct.bases) this.heirs.add(base, struct.name);
        structs.push([struct, layout]);
      }
    }
    for (const [struct, layout] of structs) {
      layout.fields = struct.fields.map((field) => changed(this.slotFor(field, GLOBAL), { until: undefined }));
      for (const field of layout.fields) {
        this.fields.add(field.name, field);
        if (isText(field.type) && !field.type?.of?.[0].isConst) network.textFields.set(field.place, `the field ${field.name} of ${layout.name}`);
      }
    }
    for (const [name, fields] of libraries.structs) {
      if (this.layouts.has(name)) continue;
      const slots = fields.split(' ').map((field): Slot => ({ name: field.replace('!', ''), place: NOWHERE, type: CHARS, role: field.endsWith('!') ? 'translated' : 'data' }));
      this.layouts.add(name, { name, bases: [], fields: slots });
    }
    for (const facts of files) this.declareAll(facts);
  }

  /** The type with its typedefs replaced, at every level. */
  resolve(type: Type, depth = 0): Type {
    if (!type.of && !this.aliases.has(type.name)) return type;
    let result = this.resolved.get(type);
    if (result) return result;
    const isOwnStruct = this.layouts.get(type.name)?.some(({ file }) => file === type.file);
    const aliases = depth < LONGEST_ALIAS_CHAIN && type.scope !== 'std' && !isOwnStruct ? nearest(this.aliases.get(type.name) ?? [], type.file) : [];
    if (aliases.length > 0) {
      const target = this.resolve(aliases[0].type, depth + 1);
      const agree = aliases.every((alias) => kindOf(this.resolve(alias.type, depth + 1)) === kindOf(target));
      result = agree ? changed(target, { isReference: type.isReference, isConst: type.isConst ?? target.isConst }) : { name: 'auto' };
    } else result = type.of ? changed(type, { of: type.of.map((inner) => this.resolve(inner, depth + 1)) }) : type;
    this.resolved.set(type, result);
    return result;
  }

  mayHoldText(type: Type | undefined): boolean {
    const inner = innermostOf(type);
    const kind = kindOf(inner);
    if (kind === 'other') return !this.layoutOf(inner);
    return !['character', 'integer', 'scalar', 'function'].includes(kind) || (inner?.name === 'void' && inner !== type);
  }

  slotFor(variable: Variable, owner: number, type: Type | undefined = this.resolve(variable.type)): Slot {
    const place = this.mayHoldText(type) ? this.network.add(owner) : NOWHERE;
    return { name: variable.name, type, place, until: variable.until, isStatic: variable.storage === 'static' };
  }

  layoutOf(type: Type | undefined): Layout | undefined {
    if (!type || type.scope === 'std') return undefined;
    const layouts = this.layouts.get(type.name);
    if (!layouts || (type.of && kindOf(type) !== 'other')) return undefined;
    return nearest(layouts, type.file)[0];
  }

  /** The class whose members `.` or `->` reaches, through pointers, smart or not. */
  receiverOf(type: Type | undefined): Type | undefined {
    let inner = type;
    while (inner?.of && (inner.name === POINTER || inner.name === ARRAY || /ptr|^optional$/i.test(inner.name))) inner = inner.of[0];
    return inner;
  }

  /** A class and all that it inherits from. */
  lineOf(name: string): Set<string> {
    let line = this.lines.get(name);
    if (line) return line;
    this.lines.set(name, line = new Set([name]));
    for (const member of line) for (const layout of this.layouts.get(member) ?? []) for (const base of layout.bases) line.add(base);
    return line;
  }

  isClass(name: string): boolean {
    return this.layouts.has(name);
  }

  fieldOf(layout: Layout, name: string): Slot | undefined {
    const own = layout.fields.find((field) => field.name === name);
    if (own || layout.bases.length === 0 || !this.fields.has(name)) return own;
    for (const base of this.lineOf(layout.name)) {
      const inherited = nearest(this.layouts.get(base) ?? [], layout.file)[0]?.fields.find((field) => field.name === name);
      if (inherited) return inherited;
    }
    return undefined;
  }

  fieldsNamed(name: string): readonly Slot[] {
    return this.fields.get(name) ?? [];
  }

  global(name: string, scope: string | undefined, file: string, within: string | undefined): Slot | undefined {
    const all = this.globals.get(name);
    if (!all) return undefined;
    const visible = visibleFrom(all, file, scope, within);
    const [first] = nearest(visible, file);
    const isAmbiguous = first && visible.some(({ slot, owner }) => owner !== first.owner && !isSameType(slot.type, first.slot.type));
    return isAmbiguous ? changed(first.slot, { type: undefined }) : first?.slot;
  }

  functions(name: string, scope: string | undefined, file: string): readonly Declared[] {
    if (scope && this.isClass(scope)) return this.methods(scope, name);
    const free = this.routines.get(name)?.filter(({ owner }) => !owner || !this.isClass(owner)) ?? [];
    return visibleFrom(free, file, scope, undefined);
  }

  /** With those that override it. With no class, the methods of that name in every class. */
  methods(className: string | undefined, name: string): readonly Declared[] {
    const named = this.routines.get(name) ?? [];
    if (named.length === 0 || !className) return named.filter(({ owner }) => owner && this.isClass(owner));
    const heirs = new Set([className]);
    for (const member of heirs) for (const heir of this.heirs.get(member) ?? []) heirs.add(heir);
    const line = this.lineOf(className);
    return named.filter(({ owner }) => owner && (line.has(owner) || heirs.has(owner)));
  }

  /** A macro that a source file defines is seen in that file only. */
  macrosNamed(name: string, file: string): readonly InFile<Macro>[] {
    const all = this.macros.get(name);
    if (!all) return NO_MACROS;
    if (this.macroFile !== file) this.macrosInFile.clear();
    this.macroFile = file;
    let visible = this.macrosInFile.get(name);
    if (!visible) this.macrosInFile.set(name, visible = nearest(all.filter((macro) => macro.file === file || isHeader(macro.file)), file));
    return visible;
  }

  private declareAll(facts: CFacts): void {
    const { file } = facts;
    const isPrivate = (isStatic: boolean | undefined): string | undefined => (isStatic && !isHeader(file) ? file : undefined);
    for (const statement of facts.detail.statements) {
      if (statement.kind === 'routine') {
        this.routines.add(statement.name, { routine: statement, facts, file, owner: statement.owner, privateTo: isPrivate(statement.isStatic) });
      } else if (statement.kind === 'variable' && !(statement.owner && this.isClass(statement.owner))) {
        const privateTo = isPrivate(statement.storage === 'static' || statement.storage === 'constexpr');
        const same = this.globals.get(statement.name)?.find((other) => other.owner === statement.owner && other.privateTo === privateTo);
        const slot = this.slotFor(statement, GLOBAL);
        if (same && same.slot.place !== NOWHERE && slot.place !== NOWHERE) slot.place = same.slot.place;
        // A definition knows the size of an array, which its `extern` may not.
        if (same && isSameType(same.slot.type, slot.type) && statement.storage !== 'extern') same.slot.type = slot.type;
        this.globals.add(statement.name, { slot, file, owner: statement.owner, privateTo });
      }
    }
  }
}

function visibleFrom<Entry extends Declaration>(entries: readonly Entry[], file: string, scope: string | undefined, within: string | undefined): readonly Entry[] {
  const visible = entries.filter(({ privateTo, owner }) => (!privateTo || privateTo === file) && (!scope || owner === scope));
  const own = visible.filter(({ privateTo }) => privateTo);
  const candidates = own.length > 0 ? own : visible;
  const inScope = within ? candidates.filter(({ owner }) => owner === within) : [];
  return inScope.length > 0 ? inScope : candidates;
}
