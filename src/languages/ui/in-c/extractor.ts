// The extractor for C, with the messages of the GtkBuilder XML in its strings.
import type { Extractor } from '../../../catalog/extractor.ts';
import { extractor as c } from '../../c/extract/extractor.ts';
import { bakeDocuments, callsIn } from '../extract/extractor.ts';
import { embeddedDocuments } from './literals.ts';

export const extractor: Extractor = {
  ...c,
  findMarkers(source, config) {
    const markers = c.findMarkers(source, config);
    const embedded = callsIn(embeddedDocuments(source.text).documents).map(({ call }) => call);
    return { ...markers, calls: [...markers.calls, ...embedded].sort((a, b) => a.start - b.start) };
  },
  bake(source, config, bakery) {
    const text = c.bake(source, config, bakery);
    return bakeDocuments({ ...source, text }, embeddedDocuments(text).documents, bakery);
  },
};
