// Imports that lead nowhere that is known.
import type { Program } from '../../../changes/language.ts';
import type { JsFacts } from '../forms.ts';
import { packageNameOf, type Resolver } from './resolve.ts';

/** A package or an alias is reported once, however many files import it. */
export function reportUnresolved({ files }: Program<JsFacts>, resolver: Resolver): void {
  const reported = new Set<string>();
  for (const { file, detail, warnings } of files) {
    for (const { specifier, start, isType, file: target } of detail.imports) {
      const isPath = specifier.startsWith('.');
      const key = isPath ? `${file} ${specifier}` : packageNameOf(specifier);
      if (target || isType || reported.has(key) || resolver.isAccountedFor(specifier, file)) continue;
      reported.add(key);
      const message = isPath
        ? `The import "${specifier}" leads to no file, so what it does with a text is not known.`
        : `The import "${specifier}" is neither a file nor a dependency. If it is an alias, add it to "aliases".`;
      warnings.push({ start, message });
    }
  }
}
