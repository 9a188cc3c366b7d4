// The default text domain: the name that the project already goes by.
import fs from 'node:fs';
import path from 'node:path';
import { readHint } from '../workspace/encoding.ts';
import { readManifest } from './packages.ts';

const DECLARATIONS: [string, RegExp][] = [
  ['configure.ac', /^AC_INIT\(\s*\[?(?:GNU )?([\w .+-]+?)\]?\s*,/m],
  ['meson.build', /^project\s*\(\s*'([^']+)'/m],
  ['CMakeLists.txt', /^\s{0,8}project\s*\(\s*"?([\w.+-]+)/im],
];

export function defaultDomain(root: string, isLibrary = false): string {
  const { name } = readManifest(root) ?? {};
  // A library's domain meets those of other packages, so it keeps its scope.
  const packageName = typeof name === 'string' ? name.replace(isLibrary ? /^@/ : /^@.*\//, '') : undefined;
  const names = [onlyTemplate(root), packageName, declaredName(root), path.basename(root)];
  return names.map((candidate) => asDomain(candidate ?? '')).find(Boolean) ?? 'messages';
}

/** Whether a package.json is that of a package that others install and import. */
export function isPublishedLibrary(manifest: Record<string, unknown> = {}): boolean {
  const { name, private: isPrivate, bin, main, files, exports, module, types, typings } = manifest;
  return Boolean(name && !isPrivate && (exports || module || types || typings || (main && files && !bin)));
}

/** The name that a C or C++ build system gives the project whose top is this folder. */
export function declaredName(folder: string): string | undefined {
  return DECLARATIONS.map(([file, pattern]) => pattern.exec(readHint(path.join(folder, file)))?.[1]).find(Boolean);
}

function onlyTemplate(root: string): string | undefined {
  try {
    const templates = fs.readdirSync(path.join(root, 'po')).filter((file) => file.endsWith('.pot'));
    return templates.length === 1 ? path.basename(templates[0], '.pot') : undefined;
  } catch {
    return undefined;
  }
}

function asDomain(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.+-]+/g, '-')
    .replace(/^[.+-]+|-+$/g, '');
}
