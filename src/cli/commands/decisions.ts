import path from 'node:path';
import { compareText, counted, shortened, visible } from '../../base/words.ts';
import { DecisionStore, type Decision } from '../../changes/decisions/store.ts';
import type { Invocation } from '../command.ts';

const LONGEST_TEXT = 100;

export async function run({ project, paths, options }: Invocation): Promise<number> {
  const store = new DecisionStore(project);
  const prefixes = paths.map((given) => path.relative(project.root, given).replaceAll(path.sep, '/'));
  const isUnder = (file: string): boolean =>
    prefixes.some((prefix) => prefix === '' || `${file}/`.startsWith(`${prefix}/`));
  const matching = [...store.decisions].filter(
    ([, { file, decision }]) => isUnder(file) && (!options.only || decision === options.only),
  );
  matching.sort(([, a], [, b]) => compareText(a.file, b.file) || compareText(a.text, b.text));
  if (options.clear) {
    store.update(new Map(matching.map(([key]) => [key, undefined])));
    console.log(`Cleared ${counted(matching.length, 'decision')}.`);
  } else if (matching.length === 0) console.error('No decisions.');
  else console.log(matching.map(([, decision]) => describe(decision)).join('\n'));
  return 0;
}

function describe({ file, text, decision, context, comment, rename = {} }: Decision): string {
  const wording = [
    ...(context ? [`context: ${context}`] : []),
    ...(comment ? [`comment: ${comment}`] : []),
    ...Object.entries(rename).map(([from, to]) => `${from} is called ${to}`),
  ];
  return visible(
    `${(decision ?? 'undecided').padEnd(9)}  ${file}  "${shortened(text, LONGEST_TEXT)}"${wording.length > 0 ? `  (${wording.join('; ')})` : ''}`,
  );
}
