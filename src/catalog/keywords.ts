import type { Config } from '../config/config.ts';
import { markersOf, type MarkerShape } from '../libraries/markers.ts';

/** The options with which xgettext finds the messages that `extract` finds. */
export function xgettextOptions(config: Config): string[] {
  const keywords = [...markersOf(config)].map(([name, shape]) => `--keyword=${name}${argumentSpec(shape)}`);
  return ['--from-code=UTF-8', '--add-comments=TRANSLATORS:', ...keywords];
}

function argumentSpec({ message, plural, context, prefixed }: MarkerShape): string {
  const parts: [number | undefined, string][] = [
    [context, 'c'],
    [message, prefixed ? 'g' : ''],
    [plural, ''],
  ];
  const spec = parts
    .filter((part): part is [number, string] => part[0] !== undefined)
    .sort(([a], [b]) => a - b)
    .map(([index, mark]) => `${index + 1}${mark}`)
    .join(',');
  return spec === '1' ? '' : `:${spec}`;
}
