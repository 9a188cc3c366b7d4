// The default text domain: the name that the project already goes by.
import fs from 'node:fs';
import path from 'node:path';
import { decodeSource } from '../workspace/encoding.ts';

const DECLARATIONS: [string, RegExp][] = [
  ['configure.ac', /^AC_INIT\(\s*\[?(?:GNU )?([\w .+-]+?)\]?\s*,/m],
  ['meson.build', /^project\s*\(\s*'([^']+)'/m],
  ['CMakeLists.txt', /^\s{0,8}project\s*\(\s*"?([\w.+-]+)/im],
];

export function defaultDomain(root: string): string {
  const { name } = readManifest(root);
  const packageName = typeof name === 'string' ? name.replace(/^@.*\//, '') : undefined;
  const names = [onlyTemplate(root), packageName, declaredName(root), path.basename(root)];
  return names.map((candidate) => asDomain(candidate ?? '')).find(Boolean) ?? 'messages';
}

/** The name that a C or C++ build system gives the project whose top is this folder. */
export function declaredName(folder: string): string | undefined {
  return DECLARATIONS.map(([file, pattern]) => pattern.exec(textOf(path.join(folder, file)))?.[1]).find(Boolean);
}

/** A folder's package.json; empty if it has none that parses. */
export function readManifest(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(textOf(path.join(folder, 'package.json'))) };
  } catch {
    return {};
  }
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
  return name.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[^\w.+-]+/g, '-').replace(/^[.+-]+|-+$/g, '');
}

/** These files are only hints, so one that cannot be read says nothing. */
function textOf(file: string): string {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? decodeSource(file, fs.readFileSync(file), 'windows-1252').text : '';
  } catch {
    return '';
  }
}
