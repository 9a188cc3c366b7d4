import { activeEntries } from '../../catalog/catalog.ts';
import { languageName } from '../../catalog/new-language.ts';
import { writePo } from '../../catalog/po-write.ts';
import { pseudoCatalog } from '../../catalog/pseudo.ts';
import { poFiles, poPath, readTranslations, requireTemplate, writeChanged } from '../../catalog/store.ts';
import { isEnglish, isPseudo, sourceTexts } from '../../catalog/usable.ts';
import { UserError } from '../../base/errors.ts';
import { counted } from '../../base/words.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, options }: Invocation): Promise<number> {
  const language = languageName((options.language as string | undefined) ?? 'en_XA');
  const template = activeEntries(requireTemplate(project));
  const { translations } = readTranslations(project, (other) => other === language || isEnglish(other));
  const file = poFiles(project).get(language) ?? poPath(project, `${language}.po`);
  const isOurs = translations.some((translation) => translation.language === language && isPseudo(translation.catalog));
  if (poFiles(project).has(language) && !isOurs)
    throw new UserError(`${file} is a translator's catalog. Choose another name with --language.`);

  writeChanged(project, [
    { file, bytes: writePo(pseudoCatalog(template, language, project.config.domain, sourceTexts(translations))) },
  ]);
  console.log(`${file}: ${counted(template.length, 'message')}`);
  console.log(
    `Run "gettextify compile", then the program with LANGUAGE=${language}. Text without ⟦accents⟧ is not marked.`,
  );
  return 0;
}
