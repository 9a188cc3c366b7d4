import fs from 'node:fs';
import path from 'node:path';
import {
  activeEntries,
  hasTranslation,
  headerField,
  withHeaderField,
  type Catalog,
  type Entry,
} from '../../catalog/catalog.ts';
import { collectByList, collectMessages } from '../../scan/messages/collect.ts';
import { xgettextOptions } from '../../catalog/keywords.ts';
import { mergeCatalog } from '../../catalog/merge.ts';
import { pluralFormsOf } from '../../catalog/plural-table.ts';
import { writePo } from '../../catalog/po-write.ts';
import { progressOf, progressText } from '../../catalog/progress.ts';
import { pseudoCatalog } from '../../catalog/pseudo.ts';
import {
  poPath,
  readTemplate,
  readTranslations,
  templatePath,
  warnOf,
  writeChanged,
  type Translation,
} from '../../catalog/store.ts';
import { buildTemplate, mayBeInUse, pluralClashes, type Coverage } from '../../catalog/template.ts';
import { isPseudo, sourceTexts } from '../../catalog/usable.ts';
import { skippedByReason } from '../../scan/coverage.ts';
import { counted, visible } from '../../base/words.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, operands, paths, options }: Invocation): Promise<number> {
  if (options.keywords) {
    console.log(xgettextOptions(project.config).join(' '));
    return 0;
  }
  const old = readTemplate(project);
  const list = path.resolve(project.root, poPath(project, 'POTFILES.in'));
  const usesList = operands.length === 0 && fs.existsSync(list);
  const collected = await (usesList ? collectByList(project, list) : collectMessages(project, paths));
  const { coverage, leftOut, skipped } = collected;
  const template = buildTemplate(collected.uses, old, coverage, project.config.domain);

  const { translations, failed } = readTranslations(project);
  const sourceOf = sourceTexts(translations);
  const merged = translations.map((translation) => ({
    ...translation,
    catalog: isPseudo(translation.catalog)
      ? pseudoCatalog(template.entries, translation.language, project.config.domain, sourceOf)
      : update(translation, template.entries, coverage),
  }));
  const written = writeChanged(
    project,
    [{ file: templatePath(project), catalog: template }, ...merged].map(({ file, catalog }) => ({
      file,
      bytes: writePo(catalog),
    })),
  );

  warnOf([...collected.warnings, ...pluralClashes(collected.uses), ...collected.failed, ...failed]);
  if (skipped.length > 0)
    console.error(`Skipped ${counted(skipped.length, 'file')}: ${visible(skippedByReason(collected))}.`);
  if (leftOut)
    console.error(
      `${visible(leftOut)} has messages but ${usesList ? 'is not in POTFILES.in' : 'was not asked for'}, ` +
        'so no message was made obsolete.',
    );
  else if (coverage.isPartial) console.error('Not every source could be read, so no message was made obsolete.');

  const report = (file: string, text: string): void =>
    console.log(`${visible(file)}: ${text}${written.includes(file) ? '' : ' (unchanged)'}`);
  report(
    templatePath(project),
    `${counted(template.entries.length, 'message')} from ${counted(collected.fileCount, 'file')}`,
  );
  for (const { file, catalog } of merged) report(file, progressText(progressOf(activeEntries(catalog))));
  if (translations.length + failed.length === 0 && template.entries.length > 0)
    console.log('Next: "gettextify add-language fi", or "gettextify pseudo" to try it without a translator.');
  return failed.length > 0 ? 2 : 0;
}

function update({ language, catalog }: Translation, template: readonly Entry[], coverage: Coverage): Catalog {
  const completed = withPluralForms(catalog, language, template);
  const forms = Number(/nplurals\s*=\s*([1-9]\d?)\b/.exec(headerField(completed, 'Plural-Forms') ?? '')?.[1] ?? 2);
  return mergeCatalog(completed, template, { forms, mayBeInUse: (entry) => mayBeInUse(entry, coverage) });
}

/** A catalog needs its language's rule once the first plural arrives. */
function withPluralForms(catalog: Catalog, language: string, template: readonly Entry[]): Catalog {
  const isPlural = (entry: Entry): boolean => entry.plural !== undefined;
  const rule = pluralFormsOf(language);
  const hasRule = /nplurals\s*=\s*\d/.test(headerField(catalog, 'Plural-Forms') ?? '');
  if (
    !rule ||
    hasRule ||
    !template.some(isPlural) ||
    catalog.entries.some((entry) => isPlural(entry) && hasTranslation(entry))
  )
    return catalog;
  return { ...catalog, header: withHeaderField(catalog.header, 'Plural-Forms', rule) };
}
