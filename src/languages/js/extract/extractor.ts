import type { Extractor } from '../../../catalog/extractor.ts';
import { bakeJs } from './bake.ts';
import { findMarkers } from './markers.ts';

export const extractor: Extractor = {
  findMarkers,
  bake(source, config, { plan, forms, hasJsRuntime }) {
    const { calls, nodes } = findMarkers(source, config);
    const bakings = plan(calls, () => hasJsRuntime);
    return bakeJs(source, nodes, bakings, forms.rule);
  },
};
