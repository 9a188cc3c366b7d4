// Finds out where each file gets its markers from.
import fs from 'node:fs';
import path from 'node:path';
import { isGeneratedRuntime } from '../../../sources/stamp.ts';
import type { Program } from '../../../changes/language.ts';
import { isHeader } from '../link/declarations.ts';
import type { CFacts, Flavour } from '../outline.ts';
import { readTextIfPresent } from '../../../workspace/files.ts';

const GLIB_HEADER = /^[<"](glib\.h|glib-object\.h|glib\/|gio\/|gtk\/|gdk\/|adwaita\.h|hildon|glibmm|gtkmm)/;
const GLIB_MARKERS = /gi18n(-lib)?\.h|glibmm\/i18n/;
const GENERATED_NAMES = ['i18n.h', 'gettextify-i18n.h'];
const { posix } = path;

export class Headers {
  private readonly program: Program<CFacts>;
  private readonly byBaseName = new Map<string, CFacts[]>();
  private readonly closures = new Map<CFacts, Set<CFacts>>();
  private readonly definers = new Map<string, CFacts[]>();
  private readonly usesGlibMarkers: boolean;
  /** The project's own header that defines the marker. */
  readonly own: CFacts | undefined;
  readonly flavour: Flavour;

  constructor(program: Program<CFacts>) {
    this.program = program;
    const { files, config } = program;
    for (const facts of files)
      this.byBaseName.set(posix.basename(facts.file), [
        ...(this.byBaseName.get(posix.basename(facts.file)) ?? []),
        facts,
      ]);
    this.own = files.find((facts) => isHeader(facts.file) && defines(facts, config.markers.translate));
    const uses = (pattern: RegExp): CFacts[] =>
      files.filter(({ detail }) => detail.includes.some(({ header }) => pattern.test(header)));
    this.usesGlibMarkers = uses(GLIB_MARKERS).length > 0;
    if (config.header) this.flavour = GLIB_MARKERS.test(config.header) ? 'glib' : 'own';
    else if (this.own) this.flavour = 'own';
    else if (uses(/^[<"]wx\//).length > 0) this.flavour = 'wx';
    else {
      // A program with one optional GTK front end may well be built without GLib.
      const withGlib = new Set(uses(GLIB_HEADER));
      const sources = files.filter(({ file }) => !isHeader(file));
      const users =
        withGlib.size === 0
          ? []
          : sources.filter((facts) => [...this.closureOf(facts)].some((seen) => withGlib.has(seen)));
      this.flavour =
        this.usesGlibMarkers || (users.length > 0 && users.length * 2 >= sources.length) ? 'glib' : 'generated';
    }
  }

  /** A file and the project's headers that it includes outside any conditional, at any depth. */
  closureOf(start: CFacts): Set<CFacts> {
    let closure = this.closures.get(start);
    if (closure) return closure;
    this.closures.set(start, (closure = new Set([start])));
    for (const facts of closure) {
      for (const header of certainIncludes(facts)) {
        const name = header.slice(1, -1);
        const namesakes = this.byBaseName.get(posix.basename(name)) ?? [];
        const beside = posix.join(posix.dirname(facts.file), name);
        const found =
          namesakes.find(({ file }) => file === beside) ??
          (namesakes.length === 1 && header[0] === '"' ? namesakes[0] : undefined);
        if (found) closure.add(found);
      }
    }
    return closure;
  }

  sees(facts: CFacts, marker: string): boolean {
    let definers = this.definers.get(marker);
    if (!definers) this.definers.set(marker, (definers = this.program.files.filter((file) => defines(file, marker))));
    return definers.some((definer) => this.closureOf(facts).has(definer));
  }

  includes(facts: CFacts, pattern: RegExp): boolean {
    return [...this.closureOf(facts)].some((seen) => certainIncludes(seen).some((header) => pattern.test(header)));
  }

  /** A file may define the marker itself, or get it from GLib, whatever the rest of the project does. */
  flavourOf(facts: CFacts): Flavour {
    if (this.sees(facts, this.program.config.markers.translate)) return 'own';
    return this.flavour === 'glib' || (this.usesGlibMarkers && this.includes(facts, GLIB_MARKERS))
      ? 'glib'
      : this.flavour;
  }

  /** The generated header: the one that is there already, or else a new one in the folder that holds all the sources. */
  generated(): { file: string; exists: boolean } {
    const { root, files } = this.program;
    let folder = posix.dirname(files[0].file);
    const holdsAll = (): boolean => files.every(({ file }) => file.startsWith(`${folder}/`));
    while (folder !== '.' && folder !== posix.dirname(folder) && !holdsAll()) folder = posix.dirname(folder);
    const read = (file: string): string | undefined => readTextIfPresent(root, file);
    const folders = new Set([folder, 'src', ...files.map(({ file }) => posix.dirname(file))]);
    for (const each of folders) folders.add(posix.dirname(each));
    const existing = [...folders]
      .flatMap((each) => GENERATED_NAMES.map((name) => posix.join(each, name)))
      .find((file) => isGeneratedRuntime(read(file) ?? ''));
    if (existing) return { file: existing, exists: true };
    const isTaken =
      this.byBaseName.has(GENERATED_NAMES[0]) || fs.existsSync(path.join(root, folder, GENERATED_NAMES[0]));
    return { file: posix.join(folder, GENERATED_NAMES[Number(isTaken)]), exists: false };
  }
}

function defines({ detail }: CFacts, marker: string): boolean {
  return (
    detail.macros.some(({ name }) => name === marker) ||
    detail.statements.some((statement) => statement.kind === 'routine' && statement.name === marker)
  );
}

/** The includes at the top that every build sees. */
export function certainIncludes({ detail }: CFacts): string[] {
  const { includes, includeAt, conditionals } = detail;
  const optional = conditionals.filter(({ end }) => end <= includeAt);
  return includes
    .filter(({ start }) => start < includeAt && !optional.some((range) => range.start < start && start < range.end))
    .map(({ header }) => header);
}

export function chooseFlavours(program: Program<CFacts>): void {
  const headers = new Headers(program);
  for (const facts of program.files) {
    const flavour = headers.flavourOf(facts);
    // In wxWidgets, `_()` returns a wxString, which does not fit where a literal did.
    const markers = flavour === 'wx' ? { ...program.config.markers, translate: 'gettext' } : program.config.markers;
    Object.assign(facts.detail, { flavour, markers, isLibrary: program.config.library, showsText: false });
  }
}
