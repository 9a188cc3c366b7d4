import path from 'node:path';
import { UserError } from '../../base/errors.ts';
import { counted, visible } from '../../base/words.ts';
import { activeEntries, type Entry } from '../../catalog/catalog.ts';
import { fillFrom, type Filled } from '../../catalog/compendium.ts';
import { compendiaFor, isCatalogName, readCompendia, type Compendium } from '../../catalog/compendium-files.ts';
import { emptyCatalog, languageName, withLanguages } from '../../catalog/new-language.ts';
import { DEFAULT_PLURAL_FORMS, parsePluralForms } from '../../catalog/plural-rule.ts';
import { pluralFormsOf } from '../../catalog/plural-table.ts';
import { writePo } from '../../catalog/po-write.ts';
import { progressOf, progressText } from '../../catalog/progress.ts';
import { poFiles, poPath, readTranslations, requireTemplate, writeChanged } from '../../catalog/store.ts';
import { isEnglish, isPseudo } from '../../catalog/usable.ts';
import type { Project } from '../../config/config.ts';
import { readIfPresent } from '../../workspace/files.ts';
import type { Replacement } from '../../workspace/staging.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, operands, options, lists }: Invocation): Promise<number> {
  // A shell expands `--compendium *.mo` to one value and many operands.
  const isFile = (operand: string): boolean => options.compendium !== undefined && isCatalogName(operand);
  const languages = [...new Set(operands.filter((operand) => !isFile(operand)).map(languageName))];
  if (languages.length === 0) throw new UserError('Name a language, as in "gettextify add-language fi".');
  const template = activeEntries(requireTemplate(project));
  const compendia = await readCompendia([...(lists.compendium ?? []), ...operands.filter(isFile)]);
  const sources = compendiaFor(languages, compendia);
  const catalogs = languages.map((language) => ({
    file: poPath(project, `${language}.po`),
    ...startCatalog(project, language, template, options['plural-forms'] as string, sources.get(language) ?? []),
  }));

  writeChanged(project, [
    ...catalogs.map(({ file, catalog }) => ({ file, bytes: writePo(catalog) })),
    linguasWith(project, languages),
  ]);
  for (const { file, catalog, refused } of catalogs) {
    const progress = progressText(progressOf(catalog.entries));
    console.log(`${file}: ${compendia.length > 0 ? progress : `${counted(template.length, 'message')} to translate`}`);
    if (refused > 0)
      console.error(`${visible(file)}: left out ${counted(refused, 'translation')} that "compile" would refuse.`);
  }
  console.log('Translate, then run "gettextify compile".');
  return 0;
}

function startCatalog(
  project: Project,
  language: string,
  template: readonly Entry[],
  givenForms: string | undefined,
  compendia: readonly Compendium[],
): Filled {
  const existing = poFiles(project).get(language);
  if (existing) throw new UserError(`${existing} exists already. "gettextify extract" keeps it up to date.`);
  const pluralForms =
    givenForms?.replace(/\s+/g, ' ') ?? pluralFormsOf(language) ?? compendia.find(({ forms }) => forms)?.forms?.header;
  if (!pluralForms)
    throw new UserError(
      `The plural forms of "${language}" are not known. ` +
        `Check the code, or give them with --plural-forms "${DEFAULT_PLURAL_FORMS}".`,
    );
  const catalog = emptyCatalog(template, language, pluralForms, project.config.domain);
  return fillFrom(catalog, parsePluralForms(pluralForms), compendia);
}

/** A new LINGUAS must list the older languages too, or a build would drop them. */
function linguasWith(project: Project, languages: readonly string[]): Replacement {
  const file = poPath(project, 'LINGUAS');
  const listed = readIfPresent(path.resolve(project.root, file))?.toString('latin1');
  const pseudo = readTranslations(project, isEnglish)
    .translations.filter(({ catalog }) => isPseudo(catalog))
    .map(({ language }) => language);
  const older = listed === undefined ? [...poFiles(project).keys()].filter((name) => !pseudo.includes(name)) : [];
  return { file, bytes: Buffer.from(withLanguages(listed ?? '', [...older, ...languages].sort()), 'latin1') };
}
