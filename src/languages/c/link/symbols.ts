// Every declaration of the program, by name. Where several match, the nearest is taken.
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import type { Libraries } from '../../../libraries/c/index.ts';
import {
  changed,
  ARRAY,
  FUNCTION,
  POINTER,
  type CFacts,
  type Macro,
  type Routine,
  type Struct,
  type Type,
  type Variable,
} from '../outline.ts';
import type { Value } from './context.ts';
import { Declarations, Index, isHeader, nearest } from './declarations.ts';
import { GLOBAL, type InFile, type Network } from './network.ts';
import { Programs } from './programs.ts';
import type { Callee } from './summaries.ts';
import { CHARS, innermostOf, isCharArray, isSameType, isText, kindOf } from './types.ts';

const NO_MACROS: readonly InFile<Macro>[] = [];
/** A number with such a name is followed as a stream is. */
const DESCRIPTOR = /(^|_)fd|fd$|Fd|desc(riptor)?$|sock|^(file|handle|out)$/;
const HOLDS_FUNCTION = /^(move_only_|copyable_)?function(_ref)?$/;
const MOST_FIELDS_OF_BOX = 5;
const CONTENT = /^(m_|_)?(chars|c?str(ing)?|data|buf(fer)?|bytes|val(ue)?|ptr|te?xt|contents?|[bps])_?$/i;
const SIZE = /len|size|cap|alloc|count|used|ref|pos|max|own|flags|hash|^n$/i;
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
  /** For a later value of a variable: the variable as it was declared, and where it got this value. */
  first?: Slot;
  since?: number;
  /** The global or static variable that this is a value of, and how many calls the function had made by then. */
  lasting?: Slot;
  callCount?: number;
  /** The place that knows which memory it points to, if that is not its own. */
  memory?: Place;
  /** A pointer to it is kept, which sees whatever is written to it later. */
  isAliased?: boolean;
  /** For a field: the field that holds its length. */
  measuredBy?: string;
  isParameter?: boolean;
  isStatic?: boolean;
  /** What a library does with this field of its struct. */
  role?: 'translated' | 'display' | 'data';
  /** The lambda that it holds. */
  callee?: Callee;
  /** What the number or character that it was given says of a string. */
  lengthOf?: Value;
  string?: Value;
  characterOf?: Place;
  position?: number;
  isMapped?: boolean;
  /** The array that it points into. */
  array?: Type;
}

export interface Layout {
  name: string;
  bases: string[];
  fields: Slot[];
  /** For a struct that is only a string with its sizes: that field. Each such struct has a place of its own for it. */
  box?: string;
  file?: string;
}

interface Declaration {
  owner?: string;
  /** The only file that can see it. */
  privateTo?: string;
  file: string;
}

type Global = Declaration & { slot: Slot; isExtern: boolean };
export type Declared = Declaration & { routine: Routine; facts: CFacts };

export class Symbols {
  private readonly aliases = new Declarations<{ type: Type; file: string }>();
  private readonly layouts = new Declarations<Layout>();
  private readonly fields = new Declarations<{ slot: Slot; file?: string }>();
  private readonly heirs = new Index<string>();
  private readonly globals = new Declarations<Global>();
  private readonly routines = new Declarations<Declared>();
  private readonly macros = new Declarations<InFile<Macro> & { file: string }>();
  private readonly resolved = new Map<Type, Type>();
  private readonly lines = new Map<string, Set<string>>();
  private readonly kin = new Map<string, Set<string>>();
  private readonly macrosInFile = new Map<string, readonly InFile<Macro>[]>();
  private macroFile = '';
  private readonly network: Network;
  private readonly programs: Programs;

  constructor(files: readonly CFacts[], network: Network, libraries: Libraries) {
    this.network = network;
    this.programs = new Programs(files);
    const structs: [Struct, Layout, CFacts][] = [];
    this.aliases.add('QStringList', { type: { name: 'QList', of: [{ name: 'QString' }] }, file: files[0].file });
    for (const facts of files) {
      const { file, detail } = facts;
      for (const [name, type] of detail.aliases) if (name !== type.name) this.aliases.add(name, { type, file });
      // GObject's macros make the typedef of `struct _Name`.
      for (const { name } of detail.structs)
        if (/^_[A-Z]/.test(name)) this.aliases.add(name.slice(1), { type: { name, file }, file });
      for (const macro of detail.macros) this.macros.add(macro.name, macroIn(macro, facts));
      for (const struct of detail.structs) {
        const layout: Layout = { name: struct.name, bases: struct.bases, fields: [], file };
        this.layouts.add(struct.name, layout);
        for (const base of struct.bases) this.heirs.add(base, struct.name);
        structs.push([struct, layout, facts]);
      }
    }
    const withMethods = new Set(
      files.flatMap(({ detail }) => detail.statements.flatMap((item) => (item.kind === 'routine' && item.owner) || [])),
    );
    for (const [struct, layout] of structs) if (!withMethods.has(struct.name)) layout.box = this.boxedField(struct);
    for (const [struct, layout, facts] of structs) {
      layout.fields = struct.fields.map((field) => changed(this.slotFor(field, GLOBAL), { until: undefined }));
      for (const [index, field] of layout.fields.entries()) {
        if (kindOf(field.type) === 'chars') field.measuredBy = lengthBeside(layout.fields, index);
        this.fields.add(field.name, { slot: field, file: layout.file });
        if (isText(field.type) && !field.type?.of?.[0].isConst)
          network.textFields.set(field.place, {
            facts,
            start: struct.fields[index].start,
            name: `the field ${field.name}`,
          });
      }
    }
    for (const [name, fields] of libraries.structs) {
      if (this.layouts.has(name)) continue;
      const slots = fields.split(' ').map((field): Slot => ({
        name: field.replace(/[!?]/, ''),
        place: NOWHERE,
        type: CHARS,
        role: field.endsWith('!') ? 'translated' : field.endsWith('?') ? 'display' : 'data',
      }));
      this.layouts.add(name, { name, bases: [], fields: slots });
    }
    for (const facts of files) this.declareAll(facts);
    this.joinGlobals();
  }

  /** The type with its typedefs replaced, at every level. */
  resolve(type: Type, depth = 0): Type {
    if (!type.of && !this.aliases.has(type.name)) return type;
    if (HOLDS_FUNCTION.test(type.name) && type.of?.[0]?.name === FUNCTION) return this.resolve(type.of[0], depth + 1);
    let result = this.resolved.get(type);
    if (result) return result;
    const isOwnStruct = this.layouts.get(type.name)?.some(({ file }) => file === type.file);
    const aliases =
      depth < LONGEST_ALIAS_CHAIN && type.scope !== 'std' && !isOwnStruct
        ? nearest(this.aliases.seenFrom(type.name, type.file), type.file)
        : [];
    if (aliases.length > 0) {
      const target = this.resolve(aliases[0].type, depth + 1);
      const agree = aliases.every((alias) => kindOf(this.resolve(alias.type, depth + 1)) === kindOf(target));
      result = agree
        ? changed(target, { isReference: type.isReference, isConst: type.isConst ?? target.isConst })
        : { name: 'auto' };
    } else result = type.of ? changed(type, { of: type.of.map((inner) => this.resolve(inner, depth + 1)) }) : type;
    this.resolved.set(type, result);
    return result;
  }

  mayHoldText(type: Type | undefined): boolean {
    const inner = innermostOf(type);
    const kind = kindOf(inner);
    if (kind === 'other') return !this.layoutOf(inner) || this.isBox(inner);
    return !['character', 'integer', 'scalar'].includes(kind) || (inner?.name === 'void' && inner !== type);
  }

  isBox(type: Type | undefined): boolean {
    return this.layoutOf(type)?.box !== undefined;
  }

  private boxedField({ fields, bases }: Struct): string | undefined {
    if (fields.length > MOST_FIELDS_OF_BOX || bases.length > 0) return undefined;
    const [content, ...others] = fields.filter(({ type }) => !/integer|scalar/.test(kindOf(this.resolve(type))));
    const isString = content && kindOf(this.resolve(content.type)) === 'chars' && CONTENT.test(content.name);
    const isWithSizes = fields.every((field) => field === content || SIZE.test(field.name));
    return isString && others.length === 0 && isWithSizes ? content.name : undefined;
  }

  slotFor(variable: Variable, owner: number, type: Type | undefined = this.resolve(variable.type)): Slot {
    const isDescriptor = kindOf(type) === 'integer' && DESCRIPTOR.test(variable.name);
    const place = isDescriptor || this.mayHoldText(type) ? this.network.add(owner) : NOWHERE;
    if (place !== NOWHERE && owner === GLOBAL) this.network.storage.add(place);
    if (place !== NOWHERE && (owner === GLOBAL || isCharArray(type))) this.network.unfilled.add(place);
    return { name: variable.name, type, place, until: variable.until, isStatic: variable.storage === 'static' };
  }

  layoutOf(type: Type | undefined): Layout | undefined {
    if (!type || type.scope === 'std') return undefined;
    const layouts = this.layouts.seenFrom(type.name, type.file);
    if (layouts.length === 0 || (type.of && kindOf(type) !== 'other')) return undefined;
    return nearest(layouts, type.file)[0];
  }

  /** The class whose members `.` or `->` reaches, through pointers, smart or not. */
  receiverOf(type: Type | undefined): Type | undefined {
    let inner = type;
    while (inner?.of && (inner.name === POINTER || inner.name === ARRAY || /ptr|^optional$/i.test(inner.name)))
      inner = inner.of[0];
    return inner;
  }

  /** A class and all that it inherits from. */
  lineOf(name: string): Set<string> {
    let line = this.lines.get(name);
    if (line) return line;
    this.lines.set(name, (line = new Set([name])));
    for (const member of line)
      for (const layout of this.layouts.get(member) ?? []) for (const base of layout.bases) line.add(base);
    return line;
  }

  isClass(name: string): boolean {
    return this.layouts.has(name);
  }

  fieldOf(layout: Layout, name: string): Slot | undefined {
    const own = layout.fields.find((field) => field.name === name);
    if (own || !this.fields.has(name)) return own;
    // A public header may show less of a struct than the private one does.
    for (const twin of this.layouts.seenFrom(layout.name, layout.file)) {
      const field = twin.fields.find((other) => other.name === name);
      if (field) return field;
    }
    for (const base of this.lineOf(layout.name)) {
      const inherited = nearest(this.layouts.seenFrom(base, layout.file), layout.file)[0]?.fields.find(
        (field) => field.name === name,
      );
      if (inherited) return inherited;
    }
    return undefined;
  }

  fieldsNamed(name: string, file: string): readonly Slot[] {
    return this.fields.seenFrom(name, file).map(({ slot }) => slot);
  }

  global(name: string, scope: string | undefined, file: string, within: string | undefined): Slot | undefined {
    const all = this.globals.seenFrom(name, file);
    if (all.length === 0) return undefined;
    const visible = visibleFrom(all, file, scope, within);
    const [first] = nearest(visible, file);
    const isAmbiguous =
      first && visible.some(({ slot, owner }) => owner !== first.owner && !isSameType(slot.type, first.slot.type));
    return isAmbiguous ? changed(first.slot, { type: undefined }) : first?.slot;
  }

  functions(name: string, scope: string | undefined, file: string): readonly Declared[] {
    if (scope && this.isClass(scope)) return this.methods(scope, name, file);
    const named = this.routines.seenFrom(name, file);
    if (named.length === 0) return named;
    const free = named.filter(({ owner }) => !owner || !this.isClass(owner));
    return this.programs.linkedWith(visibleFrom(free, file, scope, undefined), file);
  }

  /** With those that override it. With no class, the methods of that name in every class. */
  methods(className: string | undefined, name: string, file: string): readonly Declared[] {
    const named = this.routines.seenFrom(name, file);
    if (named.length === 0) return named;
    if (!className) return named.filter(({ owner }) => owner && this.isClass(owner));
    const kin = this.kinOf(className);
    return named.filter(({ owner }) => owner && kin.has(owner));
  }

  /** A class, all that it inherits from, and all that inherit from it. */
  private kinOf(className: string): Set<string> {
    let kin = this.kin.get(className);
    if (kin) return kin;
    this.kin.set(className, (kin = new Set([className])));
    for (const member of kin) for (const heir of this.heirs.get(member) ?? []) kin.add(heir);
    for (const base of this.lineOf(className)) kin.add(base);
    return kin;
  }

  /** A macro that a source file defines is seen in that file only. */
  macrosNamed(name: string, file: string): readonly InFile<Macro>[] {
    if (!this.macros.has(name)) return NO_MACROS;
    if (this.macroFile !== file) this.macrosInFile.clear();
    this.macroFile = file;
    let visible = this.macrosInFile.get(name);
    if (!visible)
      this.macrosInFile.set(
        name,
        (visible = nearest(
          this.macros.seenFrom(name, file).filter((macro) => macro.file === file || isHeader(macro.file)),
          file,
        )),
      );
    return visible;
  }

  private declareAll(facts: CFacts): void {
    const { file } = facts;
    const isPrivate = (isStatic: boolean | undefined): string | undefined =>
      isStatic && !isHeader(file) ? file : undefined;
    // A definition need not repeat the `static` of its prototype.
    const statics = new Set(
      facts.detail.statements.flatMap((one) =>
        one.kind === 'routine' && one.isStatic && !one.owner ? [one.name] : [],
      ),
    );
    for (const statement of facts.detail.statements) {
      if (statement.kind === 'routine') {
        this.routines.add(statement.name, {
          routine: statement,
          facts,
          file,
          owner: statement.owner,
          privateTo: isPrivate(statement.isStatic || (!statement.owner && statics.has(statement.name))),
        });
      } else if (statement.kind === 'variable' && !(statement.owner && this.isClass(statement.owner))) {
        const privateTo = isPrivate(statement.storage === 'static' || statement.storage === 'constexpr');
        const slot = this.slotFor(statement, GLOBAL);
        this.globals.add(statement.name, {
          slot,
          file,
          owner: statement.owner,
          privateTo,
          isExtern: statement.storage === 'extern',
        });
      }
    }
  }

  /** The declarations of one variable share a place. Those that no file sees together are of different programs. */
  private joinGlobals(): void {
    for (const [name, entries] of this.globals) {
      const joined = new Set<Global>();
      for (const first of entries.length > 1 ? entries : []) {
        if (joined.has(first)) continue;
        const variable = new Set([first]);
        for (const { file } of variable) {
          for (const other of this.globals.seenFrom(name, file))
            if (other.owner === first.owner && other.privateTo === first.privateTo) variable.add(other);
        }
        const place = [...variable].find((other) => joined.has(other))?.slot.place ?? first.slot.place;
        // A definition knows the size of an array, which its `extern` may not.
        const defined = [...variable].findLast(({ isExtern }) => !isExtern)?.slot.type;
        for (const { slot } of variable) {
          if (slot.place !== NOWHERE && place !== NOWHERE) slot.place = place;
          if (isSameType(slot.type, defined)) slot.type = defined;
        }
        for (const entry of variable) joined.add(entry);
      }
    }
  }
}

function lengthBeside(fields: readonly Slot[], index: number): string | undefined {
  const beside = [fields[index + 1], fields[index - 1]];
  return beside.find((field) => field && kindOf(field.type) === 'integer' && /len|size|^n$/i.test(field.name))?.name;
}

/** Spelled out, so that all macros have one shape. */
function macroIn(
  { name, start, end, parameters, isVariadic, body, isRows, pinned, takesList, unused }: Macro,
  facts: CFacts,
): InFile<Macro> & { file: string } {
  return { name, start, end, parameters, isVariadic, body, isRows, pinned, takesList, unused, facts, file: facts.file };
}

function visibleFrom<Entry extends Declaration>(
  entries: readonly Entry[],
  file: string,
  scope: string | undefined,
  within: string | undefined,
): readonly Entry[] {
  if (entries.length === 1 && !scope && !entries[0].privateTo) return entries;
  const visible = entries.filter(
    ({ privateTo, owner }) => (!privateTo || privateTo === file) && (!scope || owner === scope),
  );
  const own = visible.filter(({ privateTo }) => privateTo);
  const candidates = own.length > 0 ? own : visible;
  const inScope = within ? candidates.filter(({ owner }) => owner === within) : [];
  return inScope.length > 0 ? inScope : candidates;
}
