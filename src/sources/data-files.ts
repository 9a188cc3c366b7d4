// Files that hold texts for people but are never scanned, because their formats need no markers.

const KINDS = [
  ['desktop', /\.desktop(\.in){0,2}$/],
  ['appstream', /\.(metainfo|appdata|releases)\.xml(\.in){0,2}$/],
  ['gsettings', /\.gschema\.xml(\.in){0,2}$/],
] as const;

export function dataKindOf(file: string): (typeof KINDS)[number][0] | undefined {
  return KINDS.find(([, pattern]) => pattern.test(file))?.[0];
}

export function isDataFile(file: string): boolean {
  return dataKindOf(file) !== undefined;
}

/** Leaves out `app.desktop` where it is made from `app.desktop.in`. */
export function withoutProducts(files: readonly string[]): string[] {
  const all = new Set(files);
  return files.filter((file) => !isDataFile(file) || !(all.has(`${file}.in`) || all.has(`${file}.in.in`)));
}
