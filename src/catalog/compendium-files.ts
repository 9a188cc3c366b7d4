// Reads the PO and MO files that `add-language --compendium` names, and sorts them by language.
import path from 'node:path';
import { SourceError, UserError } from '../base/errors.ts';
import { describeFailure } from '../base/failure.ts';
import { headerField, type Catalog } from './catalog.ts';
import { isMo, parseMo } from './mo-read.ts';
import { languageName } from './new-language.ts';
import { parsePluralForms, type PluralForms } from './plural-rule.ts';
import { parsePo } from './po-read.ts';
import { failureOf, readCatalogBytes } from './store.ts';

export interface Compendium {
  file: string;
  catalog: Catalog;
  language?: string;
  /** Absent if it has no valid rule. */
  forms?: PluralForms;
}

export function isCatalogName(name: string): boolean {
  return /\.(pot?|g?mo)$/i.test(name);
}

/** `files` are relative to the working directory. Throws a UserError for the first one that cannot be read. */
export async function readCompendia(files: readonly string[]): Promise<Compendium[]> {
  const compendia: Compendium[] = [];
  for (const file of files) {
    try {
      const bytes = readCatalogBytes(path.resolve(file), file);
      if (!bytes) throw new SourceError('does not exist');
      if (!isMo(bytes) && /mo$/i.test(file)) throw new SourceError('is not an MO file');
      const catalog = isMo(bytes) ? await parseMo(bytes) : parsePo(bytes);
      const forms = unlessInvalid(() => parsePluralForms(headerField(catalog, 'Plural-Forms') ?? ''));
      compendia.push({ file, catalog, forms, language: languageOfCompendium(file, catalog) });
    } catch (error) {
      throw new UserError(`${describeFailure(failureOf(file, error))}, so nothing was written.`);
    }
  }
  return compendia;
}

/** A compendium serves its own language, or else those that differ from it only in region or script. */
export function compendiaFor(
  languages: readonly string[],
  compendia: readonly Compendium[],
): Map<string, Compendium[]> {
  const base = (language: string): string => language.split(/[_@]/)[0].replace(/^no$/, 'nb');
  const byLanguage = new Map(languages.map((language): [string, Compendium[]] => [language, []]));
  for (const compendium of compendia) {
    const { file, language } = compendium;
    if (!language && languages.length > 1)
      throw new UserError(`${file} does not say what language it is in. Add one language at a time.`);
    const own = language ?? languages[0];
    const served = languages.includes(own) ? [own] : languages.filter((other) => base(other) === base(own));
    if (served.length === 0)
      throw new UserError(
        `${file} is a catalog for ${own}, not for ${languages.join(' or ')}, so nothing was written.`,
      );
    for (const name of served) byLanguage.get(name)?.push(compendium);
  }
  return byLanguage;
}

/** The folder of an installed catalog is what programs go by, and its header is sometimes wrong. */
function languageOfCompendium(file: string, catalog: Catalog): string | undefined {
  const folder = /([^\\/]+)[\\/]LC_MESSAGES[\\/][^\\/]+$/.exec(path.resolve(file))?.[1];
  return [folder, headerField(catalog, 'Language')]
    .map((name) => unlessInvalid(() => languageName(name ?? '')))
    .find(Boolean);
}

function unlessInvalid<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return undefined;
  }
}
