// A text that leaves the program's sight may come back, as the string that the program compares with the same words.
import { addToGroup, groupBy } from '../../../../base/groups.ts';
import type { Place, Role } from '../../../../flow/facts.ts';
import type { Traveller } from './arrivals.ts';
import type { Danger, Match } from './dangers.ts';
import { addHazard, type Network } from '../network.ts';
import { bareLabel } from './phrases.ts';

/** The texts that a comparison looks for in a string from outside. */
export interface Sought {
  danger: Danger;
  match: Match;
  words: readonly Traveller[];
}

/** What is printed to a terminal is in no widget. */
export const PRINTS = /print|puts|write|<<|^(v?err|v?warn|perror|error)/;

/** The kind of widget, in the name of a function of a C toolkit. */
const WIDGET = /(?<=^[a-z]+_(\w+_)?)(combo|menu|button|window|entry|column|notebook|action|frame|buffer|label(?=_get))/;

type Reaching = (accepts: (role: Role, name: string) => boolean) => Set<Place>;

export function holdWhatComesBack(network: Network, travellers: readonly Traveller[], sought: readonly Sought[]): void {
  const reaching: Reaching = (accepts) =>
    network.reach(
      network.uses.filter(({ role, name }) => accepts(role, name)).map(({ place }) => place),
      'backwards',
      true,
    );
  const lost = reaching(isUnseen);
  const displayed = reaching((role) => role === 'display');
  const labelsAt = findLabels(network, reaching);
  const candidates = travellers.filter(({ text, place }) => text && (lost.has(place) || displayed.has(place)));
  const byLabel = groupBy(candidates, ({ message }) => bareLabel(message));
  const byFirstWords = groupBy(candidates, ({ key }) => firstWords(key));

  for (const { danger, match, words } of sought) {
    const hold = ({ text }: Traveller, fate: string, word: string): void => {
      const reason = `${fate}, and ${danger.name} looks for the same words, "${word.trim()}"`;
      if (text) addHazard(text, { file: danger.facts.file, start: danger.start, name: danger.variable, reason });
    };
    for (const word of words) {
      const labels = labelsAt.get(match.other) ?? [];
      // The comparison needs this very text in English, so the widget must not get it translated.
      if (word.isShown && word.place !== danger.place) {
        for (const place of labels.length > 0 ? network.reach([word.place], 'forwards', false) : []) {
          const spot = network.spots.get(place);
          if (spot && labels.some((shown) => shown.has(place))) spot.isDropped = true;
        }
        continue;
      }
      for (const twin of byLabel.get(bareLabel(word.message)) ?? []) {
        if (labels.some((shown) => shown.has(twin.place))) {
          hold(twin, 'is read back from its widget', word.message);
        } else if (twin !== word && lost.has(twin.place) && twin.message.trim() === word.message.trim()) {
          // A display can still translate it, if it does so last of all.
          if (displayed.has(twin.place)) network.lateWords.add(twin.message);
          else hold(twin, 'goes where it cannot be followed', word.message);
        }
      }
      // A literal that is only there to recognise the start of a line, which may be the program's own.
      if (match.test === 'equal' || !firstWords(word.key)) continue;
      for (const line of byFirstWords.get(firstWords(word.key)) ?? [])
        if (
          line.message.trimStart().startsWith(word.pieces.length > 1 ? word.message.split('%')[0] : word.message.trim())
        )
          hold(line, 'may be read back', word.message);
    }
  }
}

function isUnseen(role: Role): boolean {
  return role === 'unknown' || role === 'named-display';
}

/** For each place that holds a label from a widget, the places whose text may be that label. */
function findLabels(network: Network, reaching: Reaching): Map<Place, Set<Place>[]> {
  const labelsAt = new Map<Place, Set<Place>[]>();
  for (const [widget, getters] of groupBy(network.readBacks, ([, getter]) => WIDGET.exec(getter)?.[0] ?? '')) {
    const labels = reaching(
      (role, name) =>
        (isUnseen(role) || role === 'display' || role === 'translated') &&
        (widget ? name.includes(widget) : !PRINTS.test(name)),
    );
    // A label is compared soon after it is read: what is kept in a field is mixed with too much else.
    const reached = new Set(getters.map(([place]) => place));
    for (const place of reached) {
      addToGroup(labelsAt, place, labels);
      network.forEachEdge(place, 'forwards', (next) => network.storage.has(next) || reached.add(next));
    }
  }
  return labelsAt;
}

function firstWords(key: string): string {
  return /^\P{L}*\p{L}+ \p{L}+/u.exec(key)?.[0] ?? '';
}
