// The places that a toolkit keeps for the program, such as the columns of a store.
import type { Place } from '../../../../flow/facts.ts';
import type { Context, Linker } from '../context.ts';
import { GLOBAL } from '../network.ts';

const placesByLinker = new WeakMap<Linker, Map<string, Place>>();

export function sharedPlace(key: string, { linker }: Context): Place {
  const places = placesByLinker.get(linker) ?? new Map<string, Place>();
  placesByLinker.set(linker, places);
  if (!places.has(key)) places.set(key, linker.network.add(GLOBAL));
  return places.get(key) as Place;
}
