// How the commands and the reports speak of channels.
import { groupBy } from '../base/groups.ts';
import { counted, figure, shortened, visible } from '../base/words.ts';
import type { Channel } from '../changes/channels.ts';
import type { Decisions } from '../changes/decisions/store.ts';
import type { ScanResult } from '../changes/scan-result.ts';

const MOST_SHOWN = 12;
const LONGEST_SAMPLE = 36;
/** Samples line up after names this long. A name is never cut, as the configuration takes it whole. */
const ALIGNED_WIDTH = 34;

type Scan = Pick<ScanResult, 'channels'>;

/** The channel of a single text tells no more than the text does. */
export function sharedChannels({ channels }: Scan): Channel[] {
  return channels.filter(({ count, isDecided }) => count > 1 || isDecided);
}

export function largestChannels(scan: Scan): Channel[] {
  return sharedChannels(scan).slice(0, MOST_SHOWN);
}

/** A text that someone has rejected is no sample. */
export function withoutRejectedSamples(scan: ScanResult, decisions: Decisions): ScanResult {
  const rejected = new Set(
    [...decisions.values()].flatMap(({ decision, text }) => (decision === 'rejected' ? [text] : [])),
  );
  if (rejected.size === 0) return scan;
  const changesOf = groupBy(scan.changes, ({ channel }) => channel);
  const channels = scan.channels.map((channel) => {
    const others = (changesOf.get(channel.name) ?? []).flatMap(({ entries }) => entries.map(({ message }) => message));
    const samples = [...new Set([...channel.samples, ...others])].filter((sample) => !rejected.has(sample));
    return { ...channel, samples: samples.slice(0, channel.samples.length) };
  });
  return { ...scan, channels };
}

export function textsIn(channels: readonly Channel[]): number {
  return channels.reduce((sum, { count }) => sum + count, 0);
}

export function verdictOn({ audience, isDecided }: Channel): string {
  return isDecided ? `${audience} (decided)` : audience;
}

/** `The 12 largest of 340 channels have 7,010 of their 9,120 texts` */
export function channelsHeadline(scan: Scan): string {
  const [shown, { channels }] = [largestChannels(scan), scan];
  const texts = counted(textsIn(channels), 'text');
  if (shown.length === channels.length) return `Who reads the ${texts} of ${counted(channels.length, 'channel')}`;
  const largest = shown.length > 1 ? `the ${shown.length} largest` : 'the largest';
  return `Who reads ${largest} of ${figure(channels.length)} channels, with ${figure(textsIn(shown))} of ${texts}`;
}

/** A plain table. Empty if no channel has two texts. */
export function channelLines(scan: Scan): string[] {
  const rows = largestChannels(scan).map((channel) => [
    figure(channel.count),
    verdictOn(channel),
    visible(channel.name),
    channel.samples.map((sample) => `"${visible(shortened(sample, LONGEST_SAMPLE))}"`).join(', '),
  ]);
  if (rows.length === 0) return [];
  const width = (column: number): number => Math.min(ALIGNED_WIDTH, Math.max(...rows.map((row) => row[column].length)));
  return [
    `${channelsHeadline(scan)}:`,
    ...rows.map(
      ([count, verdict, name, samples]) =>
        `  ${count.padStart(width(0))}  ${verdict.padEnd(width(1))}  ${name.padEnd(width(2))}  ${samples}`,
    ),
  ];
}
