import { activeEntries, keyOf, type Entry } from '../../catalog/catalog.ts';
import { progressOf, type Progress } from '../../catalog/progress.ts';
import {
  failureOf,
  poPath,
  readTemplate,
  readTranslationsToCheck,
  warnOf,
  type Translation,
} from '../../catalog/store.ts';
import { sourceTexts, usableTranslations, type SourceTexts } from '../../catalog/usable.ts';
import { capitalised, figure, visible } from '../../base/words.ts';
import type { Invocation } from '../command.ts';

interface Row extends Progress {
  language: string;
  /** Rounded down, so that 100 means all. */
  percent: number;
}

const STATUS_VERSION = 1;
const COUNTS = ['translated', 'fuzzy', 'untranslated', 'refused'] as const;

export async function run({ project, options }: Invocation): Promise<number> {
  const template = readTemplate(project);
  const { translations, failed } = readTranslationsToCheck(project);
  const sourceOf = sourceTexts(translations);
  const rows = translations.flatMap((translation) => {
    try {
      return [rowOf(translation, template && activeEntries(template), sourceOf)];
    } catch (error) {
      failed.push(failureOf(translation.file, error));
      return [];
    }
  });

  warnOf(failed);
  if (options.format === 'json') console.log(JSON.stringify({ version: STATUS_VERSION, languages: rows }, null, 2));
  else if (rows.length > 0) console.log(table(rows));
  else if (failed.length === 0)
    console.log(
      `There is no ${poPath(project, '*.po')} yet. ` +
        `Run ${template ? '' : '"gettextify extract", then '}"gettextify add-language fi".`,
    );
  return failed.length > 0 ? 2 : 0;
}

/** Counted against the template where there is one, so that a catalog that was never merged does not look complete. */
function rowOf(translation: Translation, template: readonly Entry[] | undefined, sourceOf: SourceTexts): Row {
  const own = new Map(activeEntries(translation.catalog).map((entry) => [keyOf(entry), entry]));
  const entries = template?.map((entry) => own.get(keyOf(entry)) ?? entry) ?? [...own.values()];
  const { refused } = usableTranslations({ ...translation, catalog: { ...translation.catalog, entries } }, sourceOf);
  const progress = progressOf(entries, refused.length);
  return {
    language: translation.language,
    percent: entries.length === 0 ? 100 : Math.floor((100 * progress.translated) / entries.length),
    ...progress,
  };
}

function table(rows: readonly Row[]): string {
  const cells = [
    ['Language', 'Done', ...COUNTS.map(capitalised)],
    ...rows.map((row) => [visible(row.language), `${row.percent}%`, ...COUNTS.map((name) => figure(row[name]))]),
  ];
  const widths = cells[0].map((_title, column) => Math.max(...cells.map((line) => line[column].length)));
  return cells
    .map((line) =>
      line.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('  '),
    )
    .join('\n');
}
