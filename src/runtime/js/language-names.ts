import type { Languages } from './state.ts';

/** English needs no catalog, so someone who ranks it above a language never gets that language. */
export function preferred(languages: Languages): string[] {
  const weight = (item: string): number => Number(item.split(/;\s*q=/)[1] || 1);
  const items = typeof languages === 'string' ? languages.split(/[,:]/, 20) : languages;
  const names = items
    .filter((item) => weight(item) > 0)
    .sort((a, b) => weight(b) - weight(a))
    .map((item) => item.replace(/;.*/, '').trim());
  const isEnglish = (name: string): boolean => /^en(?![a-z])/i.test(name);
  return withVariants(names.filter((name, at) => isEnglish(name) || !names.slice(0, at).some(isEnglish)));
}

/** fr_BE.UTF-8@euro gives itself, fr_BE@euro, fr.UTF-8@euro, fr@euro, fr_BE.UTF-8, fr_BE, fr.UTF-8 and fr. */
export function withVariants(names: string[]): string[] {
  const variants: string[] = [];
  for (const name of names) {
    if (/^(C|POSIX)(\.|$)/.test(name)) break;
    const parts = /^([a-z]+)(_\w+)?(\.[\w-]+)?(@\w+)?$/i.exec(posixName(name));
    if (!parts) continue;
    const [, language = '', region = '', codeset = '', modifier = ''] = parts;
    const relatives = relativesOf(language + region);
    for (const ending of [modifier, '']) {
      for (const base of region ? [language + region, ...relatives, language] : [language, ...relatives]) {
        variants.push(relatives.indexOf(base) < 0 ? base + codeset + ending : base + ending, base + ending);
      }
    }
  }
  return variants.filter((variant, at) => variants.indexOf(variant) === at).concat('C');
}

/** The other names under which a catalog for the same readers goes. */
function relativesOf(name: string): string[] {
  if (/^zh_(HK|MO)$/.test(name)) return ['zh_HK', 'zh_TW'].filter((other) => other !== name);
  if (/^zh(_SG|_MY)?$/.test(name)) return ['zh_CN'];
  if (/^es_(?!ES|GQ|419)/.test(name)) return ['es_419'];
  if (/^no(_|$)/.test(name)) return ['nb_NO', 'nb'];
  if (/^nb(_|$)/.test(name)) return name === 'nb' ? ['nb_NO', 'no'] : ['nb', 'no'];
  return name === 'pt' ? ['pt_PT', 'pt_BR'] : [];
}

/** pt-br is pt_BR, sr-Latn is sr@latin, and zh-Hant is zh_TW. */
export function posixName(name: string): string {
  const tag = /^([a-z]{2,3})(?:[-_](latn|cyrl|hans|hant))?(?:[-_]([a-z]{2}|\d{3}))?(?:-[\w-]+)?$/i.exec(name);
  if (!tag) return name;
  const [, language = '', script = '', given = ''] = tag.map((part) => (part || '').toLowerCase());
  let region = given;
  // For Chinese the script outweighs the region.
  if (script === 'hans' && !/^(sg|my)$/.test(given)) region = 'cn';
  if (script === 'hant' && !/^(hk|mo)$/.test(given)) region = 'tw';
  const modifier = script === 'latn' ? '@latin' : script === 'cyrl' ? '@cyrillic' : '';
  return language + (region ? '_' + region.toUpperCase() : '') + modifier;
}

/** The way back, to a tag that Intl and the lang attribute take. */
export function languageTag(name: string): string {
  const script = /@latin$/.test(name) ? '-Latn' : /@cyrillic$/.test(name) ? '-Cyrl' : '';
  return name
    .replace(/[.@].*/, '')
    .replace(/^[a-z]+/i, '$&' + script)
    .replace(/_/g, '-');
}
