import { compiled } from './i18n-catalogs.ts';
import { posixName, preferred } from './language-names.ts';
import { currentLanguages, setLanguage } from './languages.ts';
import { tell } from './listeners.ts';
import { opened } from './lookup.ts';
import {
  builtin,
  DOMAIN,
  has,
  host,
  state,
  type Catalog,
  type Compiled,
  type Languages,
  type Loader,
  type Untyped,
} from './state.ts';

/**
 * Says where a domain's <language>/LC_MESSAGES/<domain>.json files are. Node.js reads those of a directory when it
 * needs them. Those under a URL, and those that a function loads, wait for loadLanguage().
 */
export function bindtextdomain(domain: string, location: string | Loader): void {
  const fs = builtin('fs');
  if (!fs || typeof location !== 'string' || /^https?:/.test(location)) {
    state.locations[domain] = location;
  } else if (fs.existsSync(location)) {
    const directory = fs.realpathSync(location);
    for (const language of fs.readdirSync(directory)) {
      const file = catalogPath(directory, language, domain);
      if (fs.existsSync(file)) addCatalog(language, () => fs.readFileSync(file, 'utf8'), domain);
    }
  }
}

/** Loads the catalogs of a language, by default the current one. Resolves to whether there is any. */
export function loadLanguage(languages?: Languages): Promise<boolean> {
  const download = (url: string): unknown => host.fetch(url).then((response: Untyped) => response.json());
  const wanted = (languages ? preferred(languages) : currentLanguages()).slice(0, -1);
  const jobs: unknown[] = [];
  Object.keys(state.locations).forEach((domain) =>
    wanted.forEach((language) => {
      const location = state.locations[domain] || '';
      if (has(state.catalogs[domain] || {}, language)) return;
      jobs.push(
        host.Promise.resolve()
          .then(() =>
            typeof location === 'string' ? download(catalogPath(location, language, domain)) : location(language),
          )
          .then(
            (loaded: Untyped) =>
              (loaded.default || loaded).messages && addCatalog(language, loaded.default || loaded, domain),
          )
          .catch(() => {
            /* Most variants of a language have no catalog. */
          }),
      );
    }),
  );
  const isLoaded = (language: string): boolean =>
    Object.keys(state.catalogs).some((domain) => has(state.catalogs[domain] || {}, language));
  return host.Promise.all(jobs).then(() => wanted.some(isLoaded));
}

/** Adds a compiled catalog: an object, its JSON, or a function that returns its JSON. */
export function addCatalog(language: string, catalog: Catalog | string | (() => string), domain?: string): void {
  catalogsOf(domain)[posixName(language)] = catalog;
  tell(state.changeListeners);
}

/** Takes what `gettextify compile` wrote. The packages of a monorepo each bring their part of a catalog. */
export function addCompiled(content: Compiled | undefined, domain?: string): void {
  if (!content || content.version !== 1) return;
  const catalogs = catalogsOf(domain);
  for (const language of Object.keys(content.catalogs)) {
    const [earlier, added] = [catalogs[posixName(language)], content.catalogs[language]];
    catalogs[posixName(language)] = earlier ? () => merged(opened(earlier), opened(added)) : added;
  }
  if (content.language) setLanguage(content.language);
  else tell(state.changeListeners);
}

function merged(first: Catalog | undefined, second: Catalog | undefined): Catalog | undefined {
  if (!first || !second) return first || second;
  const messages = (Object as Untyped).assign(Object.create(null), first.messages, second.messages);
  return { version: 1, plural: second.plural, messages };
}

function catalogsOf(domain: string | undefined): Untyped {
  const name = domain || DOMAIN;
  return state.catalogs[name] || (state.catalogs[name] = Object.create(null));
}

function catalogPath(location: string, language: string, domain: string): string {
  return [location.replace(/\/$/, ''), language, 'LC_MESSAGES', domain + '.json'].join('/');
}

addCompiled(compiled());
