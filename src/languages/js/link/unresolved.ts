// Imports that lead nowhere that is known. Each is reported, and joined to the files that it may mean.
import { posix } from 'node:path';
import { addToGroup } from '../../../base/groups.ts';
import type { Program } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import type { Import, JsFacts } from '../forms.ts';
import { packageNameOf, type Resolver } from './resolve.ts';

const MOST_GUESSES = 4;

/** A package or an alias is reported once, however many files import it. */
export function settleUnresolved(program: Program<JsFacts>, resolver: Resolver): void {
  let exporters: Map<string, string[]> | undefined;
  const reported = new Set<string>();
  for (const facts of program.files) {
    const { file, detail, warnings } = facts;
    for (const imported of detail.imports) {
      const { specifier, start, isType, file: target } = imported;
      if (target || isType || resolver.isAccountedFor(specifier, file)) continue;
      // With no package.json, a bare name is as likely a library's as the project's own.
      const isOwn = /^[.~#$]|^@\//.test(specifier) || Object.keys(packageOf(program, file).manifest).length > 0;
      if (isOwn || specifier.startsWith('@'))
        joinByExports(facts, imported, (exporters ??= exportersIn(program.files)), isOwn);
      const isPath = specifier.startsWith('.');
      const key = isPath ? `${file} ${specifier}` : packageNameOf(specifier);
      if (reported.has(key)) continue;
      reported.add(key);
      const message = isPath
        ? `The import "${specifier}" leads to no file, so what it does with a text is not known.`
        : `The import "${specifier}" is neither a file nor a dependency. If it is an alias, add it to "aliases".`;
      warnings.push({ start, message });
    }
  }
}

function exportersIn(files: readonly JsFacts[]): Map<string, string[]> {
  const exporters = new Map<string, string[]>();
  for (const { file, stores, detail } of files)
    for (const { object, field } of stores) if (object === detail.module) addToGroup(exporters, field, file);
  return exporters;
}

/**
 * What the importer does with a text counts as if the guess were right, and its calls stay unknown as if it were wrong.
 */
function joinByExports(
  facts: JsFacts,
  { specifier, place }: Import,
  exporters: Map<string, string[]>,
  isOwn: boolean,
): void {
  const nameOf = (path: string): string => posix.basename(path.replace(/(\/index)?\.\w+$/, ''));
  const holders = new Set([place]);
  for (let index = 0; index < facts.flows.length; index += 2)
    if (holders.has(facts.flows[index])) holders.add(facts.flows[index + 1]);
  const loads = facts.loads.filter(({ object }) => holders.has(object));
  const guesses = new Set(
    loads.flatMap(({ field }) => {
      const all = exporters.get(field) ?? [];
      const namesakes = all.filter((file) => nameOf(file) === nameOf(specifier));
      const chosen = namesakes.length > 0 || field === 'default' || !isOwn ? namesakes : all;
      return chosen.length > MOST_GUESSES ? [] : chosen;
    }),
  );
  guesses.delete(facts.file);
  if (guesses.size === 0) return;
  for (const file of guesses) {
    facts.shared.push([facts.placeCount, `module ${file}`]);
    facts.flows.push(facts.placeCount++, place);
  }
  const callees = new Set(loads.map(({ value }) => value));
  for (const use of facts.uses)
    if (use.unlessResolved !== undefined && callees.has(facts.calls[use.unlessResolved].callee))
      use.unlessResolved = undefined;
}
