// Finds out where each file gets its markers from, and what they are called there.
import path from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import type { Program } from '../../../changes/language.ts';
import { optionsOfHeader, type HeaderOptions } from '../../../runtime/c-header.ts';
import { isGeneratedRuntime } from '../../../sources/stamp.ts';
import { readTextIfPresent } from '../../../workspace/files.ts';
import type { Source } from '../../../workspace/source.ts';
import { isHeader } from '../link/declarations.ts';
import type { CFacts, Flavour, Include } from '../outline.ts';
import { buildsLibrary } from './build/files.ts';
import { foldersUpFrom, Includes } from './includes.ts';
import { meaningsOfNames, type Meanings } from './marker-names.ts';
import { callsTextDomain, entriesOf } from './programs.ts';

const GLIB_HEADER = /^[<"](glib\.h|glib-object\.h|glib\/|gio\/|gtk\/|gdk\/|adwaita\.h|hildon|glibmm|gtkmm)/;
export const GLIB_MARKERS = /gi18n(-lib)?\.h|glibmm\/i18n/;
const GENERATED_NAMES = ['i18n.h', 'gettextify-i18n.h'];
const GENERATED_INCLUDE = /["</](gettextify-)?i18n\.h[">]/;
const { posix } = path;
const withFormatter = new WeakSet<CFacts>();

export interface GeneratedHeader {
  file: string;
  exists: boolean;
  options: HeaderOptions;
}

export class Headers {
  private readonly program: Program<CFacts>;
  private readonly byBaseName: Map<string, CFacts[]>;
  private readonly closures = new Map<CFacts, Set<CFacts>>();
  private readonly definers = new Map<string, CFacts[]>();
  private readonly meanings: Meanings;
  private readonly usesGlibMarkers: boolean;
  private readonly usesWx: boolean;
  private isSeparated?: boolean;
  readonly paths: Includes;
  /** The project's own header that defines the marker. */
  readonly own: CFacts | undefined;
  readonly flavour: Flavour;

  constructor(program: Program<CFacts>) {
    this.program = program;
    const { files, config } = program;
    this.byBaseName = groupBy(files, ({ file }) => posix.basename(file));
    this.paths = new Includes(program);
    this.meanings = meaningsOfNames(program);
    this.own = this.meanings.markers.get(config.markers.translate)?.find(({ file }) => isHeader(file));
    const uses = (pattern: RegExp): CFacts[] =>
      files.filter(({ detail }) => detail.includes.some(({ header }) => pattern.test(header)));
    this.usesGlibMarkers = uses(GLIB_MARKERS).length > 0;
    this.usesWx = uses(/^[<"]wx\//).length > 0;
    if (config.header) this.flavour = GLIB_MARKERS.test(config.header) ? 'glib' : 'own';
    else if (this.own) this.flavour = 'own';
    else if (this.usesWx) this.flavour = 'wx';
    else {
      // A program with one optional GTK front end may well be built without GLib.
      const withGlib = new Set(uses(GLIB_HEADER));
      const sources = files.filter(({ file }) => !isHeader(file));
      const users =
        withGlib.size === 0
          ? []
          : sources.filter((facts) => [...this.closureOf(facts)].some((seen) => withGlib.has(seen)));
      const isGlib = this.usesGlibMarkers || (users.length > 0 && users.length * 2 >= sources.length);
      this.flavour = isGlib ? 'glib' : 'generated';
    }
  }

  resolve(header: string, from: CFacts): CFacts | undefined {
    const name = header.slice(1, -1);
    const namesakes = this.byBaseName.get(posix.basename(name)) ?? [];
    const beside = posix.join(posix.dirname(from.file), name);
    const isSingle = namesakes.length === 1 && header[0] === '"';
    return namesakes.find(({ file }) => file === beside) ?? (isSingle ? namesakes[0] : undefined);
  }

  /** A file and the project's headers that it includes outside any conditional, at any depth. */
  closureOf(start: CFacts): Set<CFacts> {
    let closure = this.closures.get(start);
    if (closure) return closure;
    this.closures.set(start, (closure = new Set([start])));
    for (const facts of closure) {
      for (const { header } of topIncludes(facts)) {
        const found = this.resolve(header, facts);
        if (found) closure.add(found);
      }
    }
    return closure;
  }

  /** The file has a definition of a marker, or of another name that the new code needs. */
  sees(facts: CFacts, name: string): boolean {
    const others = this.meanings.others.get(name) ?? [];
    let definers = this.meanings.markers.get(name) ?? this.definers.get(name);
    if (!definers) {
      definers = this.program.files.filter((file) => defines(file, name) && !others.includes(file));
      this.definers.set(name, definers);
    }
    return definers.some((definer) => this.closureOf(facts).has(definer));
  }

  includes(facts: CFacts, test: (header: string, includer: CFacts) => boolean): boolean {
    return [...this.closureOf(facts)].some((seen) => topIncludes(seen).some(({ header }) => test(header, seen)));
  }

  /** The names of markers that the project uses for something else. In wxWidgets, `_()` gives a wxString. */
  takenNames(): string[] {
    return [...new Set([...(this.usesWx ? ['_'] : []), ...this.meanings.others.keys()])].sort();
  }

  /** Those that are a marker nowhere in the project. */
  foreignNames(): string[] {
    const isBrought = this.flavour === 'glib' && this.usesGlibMarkers;
    return [...this.meanings.others.keys()].filter((name) => !this.meanings.markers.has(name) && !isBrought);
  }

  /**
   * A file may define the marker itself, or get it from GLib, whatever the rest of the project does.
   * `wx` stands for every file that gets the generated header but not its `_`.
   */
  flavourOf(facts: CFacts): Flavour {
    const { translate } = this.program.config.markers;
    const others = this.meanings.others.get(translate) ?? [];
    const isClashing = others.some((other) => this.closureOf(facts).has(other));
    if (!isClashing && this.sees(facts, translate)) return 'own';
    if (!isClashing && this.usesGlibMarkers && this.includes(facts, (header) => GLIB_MARKERS.test(header)))
      return 'glib';
    // A header that is given the marker would pass it on to the files in which the name is taken.
    const isEstablished = (this.flavour === 'own' || this.usesGlibMarkers) && !isHeader(facts.file);
    return isClashing || (others.length > 0 && !isEstablished) ? 'wx' : this.flavour;
  }

  markersFor(flavour: Flavour): { translate: string; defer: string } {
    const { translate, defer } = this.program.config.markers;
    if (flavour === 'own' || flavour === 'glib') return { translate, defer };
    const taken = this.takenNames();
    const free = (...names: string[]): string => names.find((name) => !taken.includes(name)) ?? names[0];
    return { translate: free(translate, 'gettext', 'L_'), defer: free(defer, 'gettext_noop') };
  }

  /** Its texts may be shown in a program of someone else's, whose catalog is not theirs. */
  isLibrary(): boolean {
    const { config, files, sources } = this.program;
    if (config.library) return true;
    return buildsLibrary(this.program) && !files.some(({ file }) => callsTextDomain(sources.get(file) as Source));
  }

  /** Most files leave an empty line between the system's headers and the project's. */
  separatesKinds(): boolean {
    if (this.isSeparated !== undefined) return this.isSeparated;
    let balance = 0;
    for (const facts of this.program.files) {
      const { text } = this.program.sources.get(facts.file) as Source;
      topIncludes(facts).forEach(({ header, start }, index, all) => {
        if (index > 0 && all[index - 1].header[0] !== header[0])
          balance += /\n\s*\n/.test(text.slice(all[index - 1].end, start)) ? 1 : -1;
      });
    }
    return (this.isSeparated = balance > 0);
  }

  /** The files that may be the generated header. */
  private candidates(): string[] {
    const { files } = this.program;
    const includer = files.find(({ detail }) => detail.includes.some(({ header }) => GENERATED_INCLUDE.test(header)));
    const included = includer ? this.paths.of(includer).map(({ file }) => file) : [];
    const folders = ['src', 'include', ...new Set([...included, ...files.map(({ file }) => file)].map(posix.dirname))];
    return [...new Set(folders.flatMap(foldersUpFrom))]
      .flatMap((each) => GENERATED_NAMES.map((name) => posix.join(each, name)))
      .filter((file) => this.paths.exists(file));
  }

  existing(): { file: string; text: string } | undefined {
    return this.candidates()
      .map((file) => ({ file, text: readTextIfPresent(this.program.root, file) ?? '' }))
      .find(({ text }) => isGeneratedRuntime(text));
  }

  /** The generated header: the one that is there already, or else a new one beside the project's other headers. */
  generated(): GeneratedHeader {
    const existing = this.existing();
    if (existing) return { file: existing.file, exists: true, options: optionsOfHeader(existing.text) };
    const { files, config } = this.program;
    const isLibrary = this.isLibrary();
    const folder = this.paths.folderForHeader(isLibrary);
    const isTaken =
      this.paths.exists(posix.join(folder, GENERATED_NAMES[0])) ||
      this.candidates().some((file) => posix.basename(file) === GENERATED_NAMES[0]) ||
      this.byBaseName.has(GENERATED_NAMES[0]) ||
      files.some(({ detail }) => detail.includes.some(({ header }) => /["</]i18n\.h[">]/.test(header)));
    const shunsFormatter = foldersUpFrom(folder).some((each) =>
      ['.clang-format', '_clang-format'].some((name) => this.paths.exists(posix.join(each, name))),
    );
    return {
      file: posix.join(folder, GENERATED_NAMES[Number(isTaken)]),
      exists: false,
      options: { hasOwnDomain: isLibrary && !config.library, keptNames: this.takenNames(), shunsFormatter },
    };
  }
}

function defines({ detail }: CFacts, name: string): boolean {
  return (
    detail.macros.some((macro) => macro.name === name) ||
    detail.statements.some((statement) => statement.kind === 'routine' && statement.name === name)
  );
}

/** The includes at the top that every build sees. */
export function topIncludes({ detail }: CFacts): Include[] {
  const { includes, includeAt, conditionals } = detail;
  const optional = conditionals.filter(({ end }) => end <= includeAt);
  return includes.filter(
    ({ start }) => start < includeAt && !optional.some((range) => range.start < start && start < range.end),
  );
}

/** Returns the names that are no markers in this project, whatever they are in others. */
export function chooseFlavours(program: Program<CFacts>): string[] {
  const headers = new Headers(program);
  // GLib's markers for libraries would leave a program that never names its domain untranslated.
  const isLibrary = program.config.library || (headers.isLibrary() && entriesOf(program).length === 0);
  const hasFormatter =
    program.files.some(({ detail }) => detail.isCpp) && (headers.existing()?.text.includes('i18n_make') ?? true);
  for (const facts of program.files) {
    const flavour = headers.flavourOf(facts);
    if (hasFormatter && (flavour === 'generated' || flavour === 'wx')) withFormatter.add(facts);
    else withFormatter.delete(facts);
    const markers = headers.markersFor(flavour);
    Object.assign(facts.detail, { flavour, markers, isLibrary });
  }
  return headers.foreignNames();
}

/** The file gets a generated header that has `i18n_format`, which the first ones lacked. */
export function canFormat(facts: CFacts): boolean {
  return withFormatter.has(facts);
}
