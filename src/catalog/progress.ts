import { figure } from '../base/words.ts';
import { hasTranslation, isFuzzy, isTranslated, type Entry } from './catalog.ts';

export interface Progress {
  translated: number;
  fuzzy: number;
  untranslated: number;
  /** Translated, but with placeholders or tags that do not match. */
  refused: number;
}

export function progressOf(entries: readonly Entry[], refused = 0): Progress {
  const translated = entries.filter(isTranslated).length;
  const fuzzy = entries.filter((entry) => isFuzzy(entry) && hasTranslation(entry)).length;
  return { translated: translated - refused, fuzzy, untranslated: entries.length - translated - fuzzy, refused };
}

/** `12 translated, 1 fuzzy` */
export function progressText(progress: Progress): string {
  return Object.entries(progress)
    .filter(([name, count]) => count > 0 || name === 'translated')
    .map(([name, count]) => `${figure(count)} ${name}`)
    .join(', ');
}
