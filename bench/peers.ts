// Other tools that mark strings. Each is installed in the cache on first use.
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, runIn, writeFile } from './cache.ts';

/** Readies a tree whose sources are in src/, and returns the command line that migrates it. */
type Peer = (tree: string) => string[];

/** i18next-cli needs Node 22, which npm's `node` package supplies. */
function install(name: string, version: string): string[] {
  const home = path.join(CACHE, 'peers', `${name}-${version}`);
  const [node, command] = ['node', name].map((bin) => path.join(home, 'node_modules/.bin', bin));
  if (!fs.existsSync(command)) {
    console.error(`Installing ${name} ${version} in ${home}`);
    runIn(home, 'npm', ['install', '--prefix', home, 'node@22', `${name}@${version}`]);
  }
  return [node, command];
}

export const PEERS: Record<string, Peer> = {
  'i18next-cli'(tree) {
    const extract = { input: ['src/**/*.{js,jsx,ts,tsx}'], output: 'locales/{{language}}/{{namespace}}.json' };
    writeFile(
      path.join(tree, 'i18next.config.js'),
      `export default ${JSON.stringify({ locales: ['en', 'de'], extract })};\n`,
    );
    writeFile(
      path.join(tree, 'package.json'),
      JSON.stringify({ type: 'module', dependencies: { react: '18', i18next: '*', 'react-i18next': '*' } }),
    );
    return [...install('i18next-cli', '1.96.1'), 'instrument'];
  },
  a18n: () => [...install('a18n', '1.12.4'), 'wrap', 'src', '--write', '--text=capitalized'],
};
