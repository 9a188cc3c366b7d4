import { currentLanguages, posixName, preferred } from './languages.ts';
import { builtin, DOMAIN, has, host, state, type Catalog, type Languages, type Loader, type Untyped } from './state.ts';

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
  const name = domain || DOMAIN;
  const catalogs = state.catalogs[name] || (state.catalogs[name] = Object.create(null));
  catalogs[posixName(language)] = catalog;
}

function catalogPath(location: string, language: string, domain: string): string {
  return [location.replace(/\/$/, ''), language, 'LC_MESSAGES', domain + '.json'].join('/');
}
