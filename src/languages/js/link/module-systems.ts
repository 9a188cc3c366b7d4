// How a file that neither imports nor exports is run. A plain script is the safe guess: its helpers run anywhere.
import { posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf, type Package } from '../../../config/packages.ts';
import type { JsFacts, ModuleSystem } from '../forms.ts';

/** The globals that only a page or its workers have. */
export const PAGE_NAMES = [
  ...'window document $ jQuery alert confirm navigator location localStorage sessionStorage'.split(' '),
  ...'self importScripts postMessage chrome browser angular Ext Backbone XMLHttpRequest'.split(' '),
];

export function guessModuleSystems(program: Program<JsFacts>): void {
  const { files } = program;
  const importers = new Map<string | undefined, ModuleSystem | undefined>();
  const freeNames = new Set<string>();
  for (const { detail, shared } of files) {
    for (const { file } of detail.imports) importers.set(file, detail.moduleSystem);
    for (const [, name] of shared) freeNames.add(name);
  }
  const usesModules = files.filter(({ detail }) => detail.moduleSystem === 'esm').length * 2 > files.length;
  for (const facts of files) {
    const importer = importers.get(facts.file);
    if (importer === 'esm' || importer === 'commonjs') facts.detail.moduleSystem ??= importer;
    facts.detail.moduleSystem ??= guess(facts, program, freeNames, usesModules);
  }
}

function guess(
  { file, detail, shared }: JsFacts,
  program: Program<JsFacts>,
  freeNames: ReadonlySet<string>,
  usesModules: boolean,
): ModuleSystem {
  const home = packageOf(program, file);
  const isCompiled = /\.(tsx?|jsx)$/i.test(file);
  const native = isCompiled || home.type === 'module' ? 'esm' : 'commonjs';
  if (program.sources.get(file)?.text.startsWith('#!') || isCommandOf(home, file)) return native;
  // An import would make its names private.
  if (detail.topLevel.some(([name]) => freeNames.has(`global ${name}`) && !PAGE_NAMES.includes(name))) return 'script';
  const isPage = PAGE_NAMES.some((name) => detail.hostNames.includes(name));
  const usesNode = detail.hostNames.includes('process');
  if (isCompiled)
    return usesNode || home.hasBin || usesModules || home.type === 'module' || home.dependencies.length > 0
      ? 'esm'
      : 'script';
  const prints = detail.hostNames.includes('console') && (home.hasBin || home.type === 'module');
  // A global that Node lacks comes from another script.
  const standsAlone = shared.every(([, key]) => {
    const name = /^global ([\w$]+)$/.exec(key)?.[1];
    return name === undefined || name in globalThis || /^__(dir|file)name$/.test(name);
  });
  return !isPage && standsAlone && (usesNode || prints) ? native : 'script';
}

function isCommandOf({ directory, manifest: { bin } }: Package, file: string): boolean {
  const commands: unknown[] = typeof bin === 'string' ? [bin] : Object.values(bin ?? {});
  return commands.some((command) => posix.join(directory, String(command)) === file);
}
