import type { Source } from '../workspace/source.ts';

/** Today's text of the runtime's part for Vue or Svelte. Undefined for any other file. */
export const regeneratedCompanion: (source: Source) => string | undefined = () => undefined;
