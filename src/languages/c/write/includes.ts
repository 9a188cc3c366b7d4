// Where a project keeps its headers, and how it names them in an #include.
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import type { Program } from '../../../changes/language.ts';
import { isHeader } from '../link/declarations.ts';
import type { CFacts } from '../outline.ts';

const { posix } = path;
const INCLUDE_FOLDERS = ['include', 'includes', 'inc', 'headers'];

/** An include of a header of the project. */
interface Found {
  file: string;
  /** The folder that it was found from, which must be on the include path unless it is the including file's own. */
  base: string;
  isAngled: boolean;
}

/** A folder, and those above it up to the root. */
export function foldersUpFrom(folder: string): string[] {
  const above = posix.dirname(folder);
  return above === folder || posix.basename(folder) === '..' ? [folder] : [folder, ...foldersUpFrom(above)];
}

export function commonFolder(files: readonly string[]): string {
  const holdsAll = (folder: string): boolean => files.every((file) => file.startsWith(`${folder}/`));
  return foldersUpFrom(posix.dirname(files[0])).find(holdsAll) ?? '.';
}

function isUnder(folder: string, file: string): boolean {
  return !posix.relative(folder, file).startsWith('../');
}

function isPublic(file: string): boolean {
  return file.split('/').some((folder) => INCLUDE_FOLDERS.includes(folder));
}

export class Includes {
  private readonly program: Program<CFacts>;
  private readonly scanned: Set<string>;
  private readonly listings = new Map<string, Set<string>>();
  private readonly found = new Map<CFacts, Found[]>();
  private readonly neighbours: Map<string, CFacts[]>;

  constructor(program: Program<CFacts>) {
    this.program = program;
    this.scanned = new Set(program.files.map(({ file }) => file));
    this.neighbours = groupBy(program.files, ({ file }) => posix.dirname(file));
  }

  exists(file: string): boolean {
    const folder = posix.dirname(file);
    let names = this.listings.get(folder);
    if (!names) this.listings.set(folder, (names = namesIn(path.join(this.program.root, folder))));
    return names.has(posix.basename(file));
  }

  /** The includes of a file that name a header of the project, which need not have been scanned. */
  of(facts: CFacts): Found[] {
    let found = this.found.get(facts);
    if (found) return found;
    const above = foldersUpFrom(posix.dirname(facts.file));
    const bases = [
      ...above,
      ...above.flatMap((folder) => [...INCLUDE_FOLDERS, 'src'].map((name) => posix.join(folder, name))),
    ];
    found = facts.detail.includes.flatMap(({ header }) => {
      const [name, isAngled] = [header.slice(1, -1), header[0] === '<'];
      const base = isHeader(name) ? bases.find((folder) => this.exists(posix.join(folder, name))) : undefined;
      // A header of the project may share its name with one of the system.
      const isOwn = base !== undefined && (!isAngled || isPublic(base) || name.includes('/'));
      return isOwn ? [{ file: posix.join(base, name), base, isAngled }] : [];
    });
    this.found.set(facts, found);
    return found;
  }

  /** The headers of the project, each as often as it is included. */
  headers(): string[] {
    const all = this.program.files.flatMap((facts) => this.of(facts).map(({ file }) => file));
    const isNear = (file: string): boolean => INCLUDE_FOLDERS.includes(file.split('/')[0]);
    return all.filter((file) => this.scanned.has(file) || (isNear(file) && !/config\.h$/.test(file)));
  }

  /** Where a new header goes. That of a library stays out of the folder that is installed, if there is another. */
  folderForHeader(isLibrary: boolean): string {
    const all = this.headers();
    const headers = isLibrary && !all.every(isPublic) ? all.filter((file) => !isPublic(file)) : all;
    const [most] = [...groupBy(headers, (file) => foldersUpFrom(posix.dirname(file)).at(-2) ?? '.').values()].sort(
      (a, b) => b.length - a.length,
    );
    return commonFolder(most ?? [...this.scanned]);
  }

  /** How a file names a header: from a folder that it, or else each of its neighbours, has on the include path. */
  spell(header: string, facts: CFacts): string {
    const folder = posix.dirname(facts.file);
    const usable = (file: CFacts): Found[] => this.of(file).filter(({ base }) => isUnder(base, header));
    const own = usable(facts);
    // A helper with a main() of its own may be compiled without the include path of its neighbours.
    const standsAlone =
      own.length === 0 && facts.detail.statements.some((each) => each.kind === 'routine' && each.name === 'main');
    const models = own.length > 0 || standsAlone ? own : (this.neighbours.get(folder) ?? []).flatMap(usable);
    const model = models.find(({ file }) => posix.dirname(file) === posix.dirname(header)) ?? models[0];
    const name = posix.relative(model?.base ?? folder, header);
    return model?.isAngled ? `<${name}>` : `"${name}"`;
  }

  /** An include that stands in `facts` leads to `header`. */
  leadsTo(include: string, facts: CFacts, header: string): boolean {
    const name = include.slice(1, -1);
    return posix.join(posix.dirname(facts.file), name) === header || `/${header}`.endsWith(`/${name}`);
  }
}

function namesIn(folder: string): Set<string> {
  try {
    return new Set(fs.readdirSync(folder));
  } catch {
    return new Set();
  }
}
