// The edits of each change together with the imports that it alone needs, for fixes that are applied one at a time.
import { programOf } from '../changes/analyse.ts';
import type { Choice } from '../changes/change.ts';
import type { FileEdit } from '../changes/edit.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../base/groups.ts';

export function standaloneEdits<Own extends Choice>(scan: ScanResult, choices: readonly Own[]): Map<Own, FileEdit[]> {
  const editsByChoice = new Map(choices.map((choice) => [choice, scan.editsOf(choice)]));
  const wants = [...editsByChoice].flatMap(([choice, edits]) =>
    [...groupBy(edits, ({ file }) => file)].map(([file, own]) => ({
      choice,
      file,
      names: [...new Set(own.flatMap(({ needs = [] }) => needs))].sort(),
    })),
  );
  for (const language of scan.languages.values()) {
    const own = wants.filter(({ file }) => scan.facts.get(file)?.language === language.name);
    // Each call of `support` looks at the whole program, so files that need the same names share one.
    for (const alike of groupBy(own, ({ names }) => names.join()).values()) {
      const needs = new Map(alike.map(({ file, names }) => [file, new Set(names)]));
      const imports = groupBy(language.support(needs, programOf(scan, language)).edits, ({ file }) => file);
      for (const { choice, file } of alike)
        editsByChoice.set(choice, [...(imports.get(file) ?? []), ...(editsByChoice.get(choice) ?? [])]);
    }
  }
  return editsByChoice;
}
