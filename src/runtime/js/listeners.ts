import { state } from './state.ts';

/** Calls the listener after setLanguage(), and when a catalog arrives. Returns a function that stops that. */
export function onLanguageChange(listener: () => void): () => void {
  return listen('changeListeners', listener);
}

/** Calls the listener at each lookup, for a framework to track what shows text. Returns a function that stops that. */
export function onLookup(listener: () => void): () => void {
  return listen('lookupListeners', listener);
}

function listen(list: 'changeListeners' | 'lookupListeners', listener: () => void): () => void {
  const own = (): void => listener();
  state[list] = (state[list] || []).concat(own);
  return () => {
    state[list] = (state[list] || []).filter((other) => other !== own);
  };
}

export function tell(listeners: (() => void)[] | undefined): void {
  if (listeners) listeners.forEach((listener) => listener());
}
