/** A seeded source of choices, so that a failing property test fails again. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    chance: (probability) => below(1000) < probability * 1000,
  };
}
