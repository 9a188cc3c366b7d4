import type { Extractor } from '../../../catalog/extractor.ts';
import { BAKED_HEADER, bakeC, bakedHeader } from './bake.ts';
import { findMarkers } from './markers.ts';

export const extractor: Extractor = {
  findMarkers,
  bake(source, config, { plan, forms }) {
    const calls = findMarkers(source, config).calls.filter(({ isPlainCall }) => isPlainCall);
    const bakings = plan(calls, ({ shape }) => !shape.prefixed);
    return bakeC(source, bakings, forms.count);
  },
  bakedSupport: (texts, lookedUp, forms) =>
    new Map(texts.some((text) => text.includes(BAKED_HEADER)) ? [[BAKED_HEADER, bakedHeader(lookedUp, forms)]] : []),
};
