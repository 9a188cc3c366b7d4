// What is kept of a Vue component for letting its template call the markers.
import type { Range } from '../../base/location.ts';

/** An option that lists things for the template. */
export interface Registry extends Range {
  names: string[];
  /** Where its first entry starts, or else its brace ends. Absent if it is no object literal. */
  first?: number;
  isShorthand?: boolean;
}

/** How the template gets at a name of the script. */
export type Exposure =
  /** It sees all that `<script setup>` imports. */
  | { through: 'setup' }
  | { through: 'options'; object: Range; entries: (Range & { name: string })[]; registries: Record<string, Registry> }
  /** `at` is just inside the body of a class. */
  | { through: 'class'; at: number; names: string[] }
  /** There is no component in the script, or no script. */
  | { through: 'nothing' };

export interface Reach extends Range {
  through?: 'this' | 'composable';
}

/** How the scripts get at `$gettext`, in a project with vue3-gettext or vue-gettext. */
export interface PluginUse {
  /** The package. */
  name: string;
  /** An inner one comes after those round it. */
  reaches: Reach[];
  /** The functions that `<script setup>` has from `useGettext()`, with where it gets them. */
  taken: Record<string, number>;
  /** Where `<script setup>` goes on after its imports. */
  setupCodeAt: number;
}

export interface VueDetail {
  exposure: Exposure;
  /** Where a new script element goes. */
  scriptAt: number;
  plugin?: PluginUse;
}
