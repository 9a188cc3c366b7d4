// Catalogs for JS, in the form that the project's library loads.
import type { Config } from '../config/config.ts';
import { fileOfReference, keyOf, mayBeUsedInJs, type Entry } from './catalog.ts';
import { ruleSource } from './plural-rule.ts';
import type { Usable } from './usable.ts';

const RUNTIME_CATALOG_VERSION = 1;

export function runtimeJson({ entries, forms }: Usable): string {
  const messages = entries
    .filter(mayBeUsedInJs)
    .map((entry) => [keyOf(entry), entry.plural === undefined ? entry.translations[0] : entry.translations]);
  return JSON.stringify({
    version: RUNTIME_CATALOG_VERSION,
    plural: forms.rule,
    messages: Object.fromEntries(messages),
  });
}

/** A catalog as the runtimes take it. `isWanted` picks the messages of one, by the files that use them. */
export function runtimeCatalog(
  language: string,
  usable: Usable,
): { language: string; jsonOf(isWanted: (users: readonly string[]) => boolean): string } {
  return {
    language,
    jsonOf: (isWanted) =>
      runtimeJson({
        ...usable,
        entries: usable.entries.filter(({ references }) => isWanted(references.map(fileOfReference))),
      }),
  };
}

/** Undefined for GJS, which reads MO files. */
export function presetJson(usable: Usable, language: string, { preset, domain }: Config): string | undefined {
  const entries = usable.entries.filter(mayBeUsedInJs);
  if (preset === 'wordpress') {
    const messages = {
      '': { domain, lang: language, 'plural-forms': usable.forms.header },
      ...Object.fromEntries(entries.map((entry) => [keyOf(entry), entry.translations])),
    };
    return JSON.stringify({ domain, locale_data: { [domain]: messages } });
  }
  if (preset === 'ttag') {
    // ttag runs this header as code, so it gets the parsed rule. With a language header it would ignore the rule.
    const headers = {
      'plural-forms': `nplurals=${usable.forms.count}; plural=${ruleSource(usable.forms.rule, 'js')};`,
    };
    return JSON.stringify({ headers, translations: ttagContexts(entries) });
  }
  return preset === 'runtime' ? runtimeJson(usable) : undefined;
}

function ttagContexts(entries: readonly Entry[]): object {
  const contexts: Record<string, Record<string, object>> = Object.assign(Object.create(null), {
    '': Object.create(null),
  });
  for (const { context = '', id, plural, translations } of entries) {
    (contexts[context] ??= Object.create(null))[id] = { msgid: id, msgid_plural: plural, msgstr: translations };
  }
  return contexts;
}
