import { languageTag, preferred, withVariants } from './language-names.ts';
import { tell } from './listeners.ts';
import {
  builtin,
  DOMAIN,
  has,
  host,
  IS_SERVER_RENDERED,
  state,
  type Languages,
  type Scope,
  type Untyped,
} from './state.ts';

/** The languages that are searched, the most wanted first, each followed by its variants. The last is 'C'. */
export function getLanguages(category?: string): string[] {
  const languages = currentLanguages();
  return category && languages === state.detected ? detect(category) : languages.slice();
}

/** The tag of the language that is shown, such as 'pt-BR': the first that has a catalog, or else that of the source. */
export function getLanguage(sourceLanguage?: string): string {
  tell(state.lookupListeners);
  const shown = currentLanguages().filter((language) => has(state.catalogs[DOMAIN] || {}, language))[0];
  return shown ? languageTag(shown) : sourceLanguage || 'en';
}

/** Switches the language. With no argument, goes back to that of the environment or the browser. */
export function setLanguage(languages?: Languages): void {
  state.chosen = languages ? preferred(languages) : undefined;
  state.detected = undefined;
  tell(state.changeListeners);
}

/** Runs work in a language of its own. Under Node.js that includes what it awaits, so each request can have one. */
export function withLanguage<T>(languages: Languages | undefined, work: () => T): T {
  const scope = asyncScope();
  const wanted = languages ? preferred(languages) : currentLanguages();
  if (scope) return scope.run(wanted, work);
  const outer = state.chosen;
  state.chosen = wanted;
  try {
    return work();
  } finally {
    state.chosen = outer;
  }
}

/**
 * Gives each request to a Node.js HTTP server its own language: what `choose` returns, or else its Accept-Language.
 * For a framework that has no place for withLanguage(). Call it once, at start-up.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The types of Node.js may not be installed.
export function followRequests(choose?: (request: any) => Languages | undefined): void {
  const [channels, scope] = [builtin('diagnostics_channel'), asyncScope()];
  if (!channels || !scope) return;
  channels.subscribe('http.server.request.start', ({ request, response }: Untyped) => {
    const languages = (choose && choose(request)) || request.headers['accept-language'];
    response.setHeader('Vary', 'Accept-Language');
    scope.enterWith(languages && languages !== '*' ? preferred(languages) : undefined);
  });
}

function asyncScope(): Scope | undefined {
  const hooks = builtin('async_hooks') || host;
  if (!state.scope && hooks.AsyncLocalStorage) state.scope = new hooks.AsyncLocalStorage();
  return state.scope;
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
  // Hydration fails unless the browser takes the language that the server rendered the page in.
  const page = host.document && host.document.documentElement;
  const served = page && page.getAttribute && page.getAttribute('data-languages');
  if (served) return served.split(',');
  if (page && IS_SERVER_RENDERED) return preferred(page.lang || []);
  const setting = variable('LANGUAGE') || variable('LC_ALL') || variable(category) || variable('LANG');
  if (setting) return withVariants(setting.split(':'));
  const browser = host.navigator || {};
  return preferred(browser.languages && browser.languages.length > 0 ? browser.languages : browser.language || []);
}

/** Without the permission, Deno would throw or stop to ask. */
function variable(name: string): string | undefined {
  try {
    const permission = host.Deno && host.Deno.permissions && host.Deno.permissions.querySync;
    if (permission && host.Deno.permissions.querySync({ name: 'env', variable: name }).state !== 'granted')
      return undefined;
    return host.process ? host.process.env[name] : host.Deno && host.Deno.env.get(name);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES2015 cannot leave it out.
  } catch (_error) {
    return undefined;
  }
}
