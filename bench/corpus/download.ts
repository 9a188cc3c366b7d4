import fs from 'node:fs';
import path from 'node:path';
import { CACHE, filesUnder, runIn, writeFile } from '../cache.ts';
import type { CorpusProject } from './projects.ts';

const APT_SOURCES = '/etc/apt/sources.list.d/debian.sources';

/** Unpacks a project's published sources into a folder. */
export function download({ name, npm, debian, sourceMaps }: CorpusProject, into: string): void {
  const downloads = path.join(CACHE, 'downloads', name);
  if (npm) runIn(downloads, 'npm', ['pack', npm]);
  else runIn(downloads, 'apt-get', [...aptOptions(), 'source', '--download-only', '--tar-only', debian ?? name]);
  const archive = fs.readdirSync(downloads).find((file) => /\.(tar(\.\w+)?|tgz)$/.test(file));
  if (!archive) throw new Error(`No archive of ${name} arrived in ${downloads}`);
  runIn(into, 'tar', ['xf', path.join(downloads, archive), '--strip-components=1']);
  if (sourceMaps) unpackSourceMaps(into);
}

function unpackSourceMaps(root: string): void {
  for (const map of filesUnder(root)
    .filter((file) => file.endsWith('js.map'))
    .sort()) {
    const { sources, sourcesContent } = JSON.parse(fs.readFileSync(path.join(root, map), 'utf8'));
    sources.forEach((source: string, index: number) => {
      const file = path.join(root, path.dirname(map), source);
      if (sourcesContent?.[index] && file.startsWith(root + path.sep)) writeFile(file, sourcesContent[index]);
    });
  }
}

/** Gives apt source lists of its own, from the machine's mirror, so that the machine's settings stay as they are. */
function aptOptions(): string[] {
  const apt = path.join(CACHE, 'apt');
  const settings = [
    'Etc::SourceList=/dev/null',
    `Etc::SourceParts=${apt}/parts`,
    `State::Lists=${apt}/lists`,
    `Cache=${apt}/cache`,
  ];
  const options = settings.map((setting) => `-oDir::${setting}`);
  if (fs.existsSync(`${apt}/ready`)) return options;

  if (!fs.existsSync(APT_SOURCES))
    throw new Error(
      `Most of the corpus comes from Debian's source packages, and ${APT_SOURCES} does not exist. Use a Debian container.`,
    );
  const [mirror] = fs.readFileSync(APT_SOURCES, 'utf8').split('\n\n');
  writeFile(
    `${apt}/parts/src.sources`,
    `${mirror.replace(/^Types:.*/m, 'Types: deb-src').replace(/^Suites:.*/m, 'Suites: bookworm')}\n`,
  );
  for (const folder of ['lists/partial', 'cache/archives/partial'])
    fs.mkdirSync(path.join(apt, folder), { recursive: true });
  runIn(apt, 'apt-get', [...options, 'update']);
  writeFile(`${apt}/ready`, '');
  return options;
}
