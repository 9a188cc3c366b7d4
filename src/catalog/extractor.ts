// What `extract` and `bake` ask of a language. Each has one, in its extract/extractor.ts.
import type { Config } from '../config/config.ts';
import type { Source } from '../workspace/source.ts';
import type { Baking } from './baking.ts';
import type { Entry } from './catalog.ts';
import type { MarkerCall, Markers } from './marker-call.ts';
import type { PluralForms } from './plural-rule.ts';

/** One bake, as a language sees it. */
export interface Bakery {
  language: string;
  forms: PluralForms;
  /** Whether the project has a generated JS runtime, which can answer lookups in the copy. */
  hasJsRuntime: boolean;
  /** Decides what becomes of each call, counts it, and reports those that are left. */
  plan<Call extends MarkerCall>(calls: readonly Call[], canLookUp: (call: Call) => boolean): Map<Call, Baking>;
}

export interface Extractor {
  /** The marker calls and comments of a file, at their true offsets. Throws a SourceError if it does not parse. */
  findMarkers(source: Source, config: Config): Markers;
  /** The file's text with translations in the place of its markers. */
  bake(source: Source, config: Config, bakery: Bakery): string;
  /** New files that the baked `texts` need. `lookedUp` has the translations that they may ask for at run time. */
  bakedSupport?(texts: readonly string[], lookedUp: readonly Entry[], forms: PluralForms): Map<string, string>;
}
