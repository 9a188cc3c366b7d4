// A toolkit builds its menus from paths such as "&File/Save As". Two translations of "File" would make two menus.
import { groupBy } from '../../../../base/groups.ts';
import { addHazard, type FoundText, type Network } from '../network.ts';

const PATH = /^(\/?)([&_]{0,2}\p{Lu}(?:[^/%\n]*[^\s/%])?)\/[&_]{0,2}[\p{Lu}\d%][^\n]*$/u;
const MNEMONIC = /[&_]\p{L}/u;

/** Holds every item of a menu whose items are paths, so that none of it is translated. */
export function holdMenuPaths(network: Network): void {
  const paths = network.texts.filter(({ message }) => message.includes('/') && PATH.test(message));
  if (paths.length === 0) return;
  const channels = new Map(network.handovers.map(([, { place, channel }]) => [place, channel]));
  const channelOf = ({ place, facts }: FoundText): string => `${facts.file} ${channels.get(place) ?? place}`;
  const textsByChannel = groupBy(network.texts, channelOf);
  for (const [channel, items] of groupBy(paths, channelOf)) {
    const all = textsByChannel.get(channel) ?? [];
    const parts = items.map(({ message }) => PATH.exec(message) as RegExpExecArray);
    const menus = new Set(parts.map(([, root, menu]) => root + menu));
    const isMenu =
      parts.some(([, root, menu]) => root || (MNEMONIC.test(menu) && !menu.includes(' '))) ||
      (menus.size < items.length && items.length * 2 >= all.length);
    if (!isMenu) continue;
    const [{ facts, start, place }] = items;
    const name = channels.get(place) ?? items[0].message;
    const reason = 'is a path in a menu, whose items must all spell the name of their menu alike';
    for (const text of all)
      if (items.includes(text) || menus.has(text.message)) addHazard(text, { file: facts.file, start, name, reason });
  }
}
