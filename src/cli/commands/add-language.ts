import path from 'node:path';
import { activeEntries } from '../../catalog/catalog.ts';
import { emptyCatalog, languageName, withLanguages } from '../../catalog/new-language.ts';
import { DEFAULT_PLURAL_FORMS } from '../../catalog/plural-rule.ts';
import { pluralFormsOf } from '../../catalog/plural-table.ts';
import { writePo } from '../../catalog/po-write.ts';
import { poFiles, poPath, readTranslations, requireTemplate, writeChanged } from '../../catalog/store.ts';
import { isEnglish, isPseudo } from '../../catalog/usable.ts';
import { UserError } from '../../base/errors.ts';
import { counted } from '../../base/words.ts';
import { readIfPresent } from '../../workspace/files.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, operands, options }: Invocation): Promise<number> {
  if (operands.length === 0) throw new UserError('Name a language, as in "gettextify add-language fi".');
  const languages = [...new Set(operands.map(languageName))];
  const template = activeEntries(requireTemplate(project));
  const existing = poFiles(project);
  const catalogs = languages.map((language) => {
    if (existing.has(language))
      throw new UserError(`${existing.get(language)} exists already. "gettextify extract" keeps it up to date.`);
    const pluralForms =
      (options['plural-forms'] as string | undefined)?.replace(/\s+/g, ' ') ?? pluralFormsOf(language);
    if (!pluralForms)
      throw new UserError(
        `The plural forms of "${language}" are not known. Check the code, or give them with --plural-forms "${DEFAULT_PLURAL_FORMS}".`,
      );
    return {
      file: poPath(project, `${language}.po`),
      bytes: writePo(emptyCatalog(template, language, pluralForms, project.config.domain)),
    };
  });

  // A new LINGUAS must list the older languages too, or a build would drop them.
  const linguas = poPath(project, 'LINGUAS');
  const listed = readIfPresent(path.resolve(project.root, linguas))?.toString('latin1');
  const pseudo = readTranslations(project, isEnglish)
    .translations.filter(({ catalog }) => isPseudo(catalog))
    .map(({ language }) => language);
  const older = listed === undefined ? [...existing.keys()].filter((language) => !pseudo.includes(language)) : [];
  writeChanged(project, [
    ...catalogs,
    { file: linguas, bytes: Buffer.from(withLanguages(listed ?? '', [...older, ...languages].sort()), 'latin1') },
  ]);
  for (const { file } of catalogs) console.log(`${file}: ${counted(template.length, 'message')} to translate`);
  console.log('Translate, then run "gettextify compile".');
  return 0;
}
