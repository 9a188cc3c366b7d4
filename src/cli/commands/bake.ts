import path from 'node:path';
import { checkDestination, writeCopy } from '../../catalog/baked-copy.ts';
import { bakeProject } from '../../scan/messages/bake.ts';
import { activeEntries } from '../../catalog/catalog.ts';
import { languageName } from '../../catalog/new-language.ts';
import { progressOf, progressText } from '../../catalog/progress.ts';
import { failureOf, noSuchLanguage, poFiles, readTranslationsToCheck, warnOf } from '../../catalog/store.ts';
import { isEnglish, sourceTexts, usableTranslations, type Compiled, type Usable } from '../../catalog/usable.ts';
import { UserError } from '../../base/errors.ts';
import type { Project } from '../../config/config.ts';
import { describeFailure } from '../../base/failure.ts';
import { counted, visible } from '../../base/words.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, options }: Invocation): Promise<number> {
  const { language: given, out } = options;
  if (typeof given !== 'string' || typeof out !== 'string' || out === '')
    throw new UserError('Give a language and a folder, as in "gettextify bake --language fi --out build/fi".');
  const language = poFiles(project).has(given) ? given : languageName(given);
  const compiled = checkedTranslation(project, language);
  const destination = path.resolve(out);
  checkDestination(project, destination);

  const baked = await bakeProject(project, compiled);
  const fileCount = writeCopy(project, destination, baked.files);
  warnOf([...baked.left, ...baked.failed]);
  console.log(`${visible(compiled.file)}: ${progressText(progressOf(activeEntries(compiled.catalog)))}`);
  console.log(`${visible(out)}: ${counted(fileCount, 'file')}, with ${counted(baked.count, 'text')} in place`);
  if (baked.failed.length > 0)
    console.error(`${counted(baked.failed.length, 'file was', 'files were')} copied untranslated.`);
  return baked.failed.length > 0 ? 2 : 0;
}

function checkedTranslation(project: Project, language: string): Compiled {
  const file = poFiles(project).get(language);
  if (!file) throw noSuchLanguage(project, language);
  const { translations, failed } = readTranslationsToCheck(project, (other) => other === language || isEnglish(other));
  const translation = translations.find((candidate) => candidate.file === file);
  if (!translation)
    throw new UserError(
      failed
        .filter((failure) => failure.file === file)
        .map(describeFailure)
        .join(),
    );
  let usable: Usable;
  try {
    usable = usableTranslations(translation, sourceTexts(translations));
  } catch (error) {
    throw new UserError(describeFailure(failureOf(file, error)));
  }
  warnOf(usable.refused);
  if (usable.refused.length > 0)
    throw new UserError(
      `${counted(usable.refused.length, 'translation was', 'translations were')} refused, so nothing was baked.`,
    );
  return { ...translation, usable };
}
