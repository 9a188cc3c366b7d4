// Stands for the file that `gettextify compile` writes beside the runtime.
import type { Compiled } from './state.ts';

export function compiled(): Compiled {
  return { version: 1, domain: 'messages', catalogs: {} };
}
