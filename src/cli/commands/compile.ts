import path from 'node:path';
import {
  activeEntries,
  headerField,
  mayBeUsedInJs,
  UTF8_CONTENT,
  withHeaderField,
  type Catalog,
} from '../../catalog/catalog.ts';
import { mergedDataFiles } from '../../catalog/data-files/merge.ts';
import { presetJson, runtimeCatalog } from '../../catalog/json.ts';
import { writeMo } from '../../catalog/mo.ts';
import { progressOf, progressText } from '../../catalog/progress.ts';
import { failureOf, poPath, readTranslationsToCheck, warnOf, writeChanged } from '../../catalog/store.ts';
import { sourceTexts, usableTranslations, type Compiled, type Usable } from '../../catalog/usable.ts';
import { UserError } from '../../base/errors.ts';
import type { Project } from '../../config/config.ts';
import { counted, visible } from '../../base/words.ts';
import { runtimeCatalogFiles } from '../../runtime/catalog-files.ts';
import type { Replacement } from '../../workspace/staging.ts';
import { PRETTIER_SHIELD } from '../../workspace/state-folder.ts';
import { prettier } from '../../apply/format/prettier.ts';
import { SHIELD_OPTIONS } from '../../apply/format/state-folder.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, options }: Invocation): Promise<number> {
  const { translations, failed } = readTranslationsToCheck(project);
  if (translations.length + failed.length === 0) {
    throw new UserError(
      `There is no ${poPath(project, '*.po')} to compile. Run "gettextify extract", then "gettextify add-language fi".`,
    );
  }
  const sourceOf = sourceTexts(translations);
  const compiled = translations.flatMap((translation): Compiled[] => {
    try {
      return [{ ...translation, usable: usableTranslations(translation, sourceOf) }];
    } catch (error) {
      failed.push(failureOf(translation.file, error));
      return [];
    }
  });
  const unreadable = failed.map(({ file }) => path.posix.basename(file).slice(0, -'.po'.length));
  const embedded = options.lazy ? [] : compiled.map(({ language, usable }) => runtimeCatalog(language, usable));
  const { files: runtimes, failed: unfit } = runtimeCatalogFiles(project, embedded, {
    kept: options.lazy ? [] : unreadable,
  });
  failed.push(...unfit);
  const dataFiles = mergedDataFiles(project, compiled, failed);
  writeChanged(project, [...compiled.flatMap((item) => catalogFiles(project, item)), ...runtimes, ...dataFiles]);

  const refused = compiled.flatMap(({ usable }) => usable.refused);
  warnOf([...failed, ...refused]);
  for (const { language, catalog, usable } of compiled) {
    const progress = progressOf(activeEntries(catalog), usable.refused.length);
    console.log(`${visible(outputPath(project, language, 'mo'))}: ${progressText(progress)}`);
  }
  const languages = options.lazy ? 'no language, as they are loaded on demand' : counted(compiled.length, 'language');
  for (const { file } of runtimes) console.log(`${visible(file)}: ${languages}`);
  for (const { file } of dataFiles) console.log(`${visible(file)}: translations merged`);
  if (refused.length > 0)
    console.error(`${counted(refused.length, 'translation was', 'translations were')} refused and left out.`);
  return failed.length + refused.length > 0 ? 2 : 0;
}

function outputPath({ config }: Project, language: string, extension: string): string {
  return path.posix.join(config.localeDirectory, language, 'LC_MESSAGES', `${config.domain}.${extension}`);
}

function catalogFiles(project: Project, { language, catalog, usable }: Compiled): Replacement[] {
  const header = compiledHeader(catalog, usable);
  const json = activeEntries(catalog).some(mayBeUsedInJs) ? presetJson(usable, language, project.config) : undefined;
  const mo = { file: outputPath(project, language, 'mo'), bytes: writeMo(header, usable.entries) };
  if (json === undefined) return [mo];
  const file = outputPath(project, language, 'json');
  const shield = {
    file: path.posix.join(path.posix.dirname(file), PRETTIER_SHIELD),
    bytes: Buffer.from(SHIELD_OPTIONS),
  };
  return [mo, { file, bytes: Buffer.from(`${json}\n`) }, ...(prettier.homeOf(project, file) ? [shield] : [])];
}

/** Always UTF-8, and without the template's date, so that the same translations give the same bytes. */
function compiledHeader(catalog: Catalog, { forms }: Usable): string {
  let header = withHeaderField(catalog.header, 'Content-Type', UTF8_CONTENT);
  if (headerField(catalog, 'Plural-Forms') !== undefined)
    header = withHeaderField(header, 'Plural-Forms', forms.header);
  return header.translations[0].replace(/^POT-Creation-Date:.*\n/m, '');
}
