// Who reads each channel: one key settles all its texts.
import { counted, figure } from '../../base/words.ts';
import type { Channel } from '../../changes/channels.ts';
import type { Audience } from '../../config/config.ts';
import { sharedChannels, textsIn } from '../../scan/channels.ts';
import { padded, span, widthOf, type Style } from '../lines.ts';
import { ListView } from './list.ts';
import { titleLine, type Topic } from './overview.ts';
import type { Host, View } from './view.ts';

const AUDIENCE_KEYS: Record<string, Audience | undefined> = { p: 'people', l: 'log', d: 'data' };
const STYLES: Record<Channel['audience'], Style> = { people: 'green', log: 'cyan', data: 'dim', unclear: 'yellow' };
const VERDICT_WIDTH = 'people ✓ '.length;
const NAME_SHARE = 0.35;

export function channelsTopic(host: Host): Topic<Channel> {
  const { session } = host;
  return {
    rows: () => sharedChannels(session.scan),
    subjectOf: ({ name }) => name,
    isOpen: ({ isDecided }) => !isDecided,
    title(rows, width) {
      const total = textsIn(session.scan.channels);
      const share = Math.floor((100 * textsIn(rows.filter(({ isDecided }) => isDecided))) / Math.max(total, 1));
      const figures = `${counted(rows.length, 'channel')} · ${share}% of ${counted(total, 'text')} answered`;
      return titleLine('Who reads these texts?', figures, width);
    },
    drawRow({ name, count, audience, isDecided, samples }, rows, width) {
      const longest = rows.reduce((most, row) => Math.max(most, widthOf([span(row.name)])), 0);
      return [
        span(`${figure(count).padStart(figure(rows[0].count).length)}  `),
        ...padded([span(isDecided ? `${audience} ✓` : audience, STYLES[audience])], VERDICT_WIDTH),
        ...padded([span(name, 'bold')], Math.min(longest, Math.floor(width * NAME_SHARE))),
        span(`  ${samples[0]}`, 'dim'),
      ];
    },
    detail: ({ samples, location }) => ({
      location,
      lines: [0, 1].map((at) => [span(samples[at] ? `"${samples[at]}"` : '')]),
    }),
    hints: [
      ['p', 'people'],
      ['l', 'log'],
      ['d', 'data'],
      ['t', 'its texts'],
    ],
    press(key, { name }, view) {
      if (key === 't') return listTexts(host, name, view);
      const audience = key.length === 1 && AUDIENCE_KEYS[key];
      if (!audience) return undefined;
      host.say(host.answers.setAudience(name, audience));
      return 'answered';
    },
    get next() {
      return session.scan.causes.length > 0
        ? { name: 'holds', show: () => host.showCauses() }
        : { name: 'changes', show: () => host.showCurrent() };
    },
  };
}

function listTexts(host: Host, channel: string, opener: View): 'handled' {
  const first = host.session.queue.items.find(({ change, isQueued }) => isQueued && change.channel === channel);
  if (first) host.show(new ListView(host, first.change, { grouping: 'channel', opener }));
  else host.say('None of its texts is left to accept or reject.');
  return 'handled';
}
