import { builtin, host, state, type Languages } from './state.ts';

/** The languages that are searched, the most wanted first, each followed by its variants. The last is 'C'. */
export function getLanguages(category?: string): string[] {
  const languages = currentLanguages();
  return category && languages === state.detected ? detect(category) : languages.slice();
}

/** Switches the language. With no argument, goes back to that of the environment or the browser. */
export function setLanguage(languages?: Languages): void {
  state.chosen = languages ? preferred(languages) : undefined;
  state.detected = undefined;
}

/** Runs work in a language of its own. Under Node.js that includes what it awaits, so each request can have one. */
export function withLanguage<T>(languages: Languages | undefined, work: () => T): T {
  const hooks = builtin('async_hooks') || host;
  if (!state.scope && hooks.AsyncLocalStorage) state.scope = new hooks.AsyncLocalStorage();
  const wanted = languages ? preferred(languages) : currentLanguages();
  if (state.scope) return state.scope.run(wanted, work);
  const outer = state.chosen;
  state.chosen = wanted;
  try {
    return work();
  } finally {
    state.chosen = outer;
  }
}

export function currentLanguages(): string[] {
  return (
    (state.scope && state.scope.getStore()) ||
    state.chosen ||
    state.detected ||
    (state.detected = detect('LC_MESSAGES'))
  );
}

function detect(category: string): string[] {
  const env = (host.process && host.process.env) || {};
  const setting = env.LANGUAGE || env.LC_ALL || env[category] || env.LANG;
  if (setting) return withVariants(setting.split(':'));
  const browser = host.navigator || {};
  return preferred(browser.languages && browser.languages.length > 0 ? browser.languages : browser.language || []);
}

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
function withVariants(names: string[]): string[] {
  const variants: string[] = [];
  for (const name of names) {
    if (/^(C|POSIX)(\.|$)/.test(name)) break;
    const parts = /^([a-z]+)(_\w+)?(\.[\w-]+)?(@\w+)?$/i.exec(posixName(name));
    if (!parts) continue;
    for (let mask = 7; mask >= 0; mask--) {
      const variant = [parts[1], mask & 2 ? parts[2] : '', mask & 1 ? parts[3] : '', mask & 4 ? parts[4] : ''].join('');
      if (variants.indexOf(variant) < 0 && (mask & 4 ? parts[4] : true) && (mask & 2 ? parts[2] : true))
        variants.push(variant);
    }
  }
  return variants.concat('C');
}

/** pt-br is pt_BR, sr-Latn is sr@latin, and zh-Hant is zh_TW. */
export function posixName(name: string): string {
  const tag = /^([a-z]{2,3})(?:[-_](latn|cyrl|hans|hant))?(?:[-_]([a-z]{2}|\d{3}))?(?:-[\w-]+)?$/.exec(
    name.toLowerCase(),
  );
  if (!tag) return name;
  const region = tag[3] || (tag[2] === 'hans' ? 'cn' : tag[2] === 'hant' ? 'tw' : '');
  return (
    tag[1] +
    (region ? '_' + region.toUpperCase() : '') +
    (tag[2] === 'latn' ? '@latin' : tag[2] === 'cyrl' ? '@cyrillic' : '')
  );
}
