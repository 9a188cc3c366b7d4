import type { Library } from '../knowledge.ts';

export const vueAndSvelteKits: Library = {};
