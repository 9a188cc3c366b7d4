// Finds declarations by name, for the file that asks.
export class Index<Entry, Key = string> extends Map<Key, Entry[]> {
  add(name: Key, entry: Entry): void {
    const entries = this.get(name);
    if (entries) entries.push(entry);
    else this.set(name, [entry]);
  }
}

interface Located {
  file?: string;
  owner?: string;
}

const NONE: readonly never[] = [];

export class Declarations<Entry extends Located> extends Index<Entry> {
  private readonly byFolder = new Map<string, Map<string, readonly Entry[]>>();

  /**
   * Where files of one name declare the same thing, as each program's util.c or two copies of a library do,
   * only those count that share the most folders with `file`. Every entry must have been added by now.
   */
  seenFrom(name: string, file: string | undefined): readonly Entry[] {
    const all = this.get(name) ?? NONE;
    if (all.length < 2 || !file) return all;
    const { folder } = pathOf(file);
    let known = this.byFolder.get(folder);
    if (!known) this.byFolder.set(folder, (known = new Map()));
    let seen = known.get(name);
    if (!seen) known.set(name, (seen = withoutFarTwins(all, file)));
    return seen;
  }
}

function withoutFarTwins<Entry extends Located>(entries: readonly Entry[], file: string): readonly Entry[] {
  const { folders } = pathOf(file);
  const deepest = new Map<string, number>();
  const ranked = entries.map((entry) => {
    const other = pathOf(entry.file ?? '');
    let depth = 0;
    while (depth < folders.length && folders[depth] === other.folders[depth]) depth++;
    const key = entry.owner ? `${other.name}/${entry.owner}` : other.name;
    deepest.set(key, Math.max(depth, deepest.get(key) ?? 0));
    return { entry, key, depth };
  });
  return ranked.filter(({ key, depth }) => depth === deepest.get(key)).map(({ entry }) => entry);
}

interface Path {
  folder: string;
  folders: string[];
  name: string;
  stem: string;
  isHeader: boolean;
}

const paths = new Map<string, Path>();

function pathOf(file: string): Path {
  let path = paths.get(file);
  if (!path) {
    const folders = file.split('/');
    const name = folders.pop() as string;
    paths.set(
      file,
      (path = {
        folder: folders.join('/'),
        folders,
        name,
        stem: file.slice(0, file.lastIndexOf('.')),
        isHeader: /\.h[^./]*$/i.test(file),
      }),
    );
  }
  return path;
}

export function isHeader(file: string): boolean {
  return pathOf(file).isHeader;
}

/** Those of the file itself, or else of its header, or else of any header, or else all. */
export function nearest<Entry extends Located>(entries: readonly Entry[], file: string | undefined): readonly Entry[] {
  if (entries.length < 2 || !file) return entries;
  const own = pathOf(file);
  let best: Entry[] = [];
  let bestRank = 0;
  for (const entry of entries) {
    const other = pathOf(entry.file ?? '');
    const rank = other.stem === own.stem ? 2 + Number(other === own) : Number(other.isHeader);
    if (rank > bestRank) [best, bestRank] = [[], rank];
    if (rank === bestRank) best.push(entry);
  }
  return best;
}
