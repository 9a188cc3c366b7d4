import fs from 'node:fs';
import path from 'node:path';

/**
 * A file that the build put in dist/runtime. The package finds itself by its name, since this code runs as an
 * ES module, as CommonJS and from source, each in another folder.
 */
export function shippedFile(name: string): string {
  const home = path.dirname(require.resolve('gettextify/package.json'));
  return fs.readFileSync(path.join(home, 'dist/runtime', name), 'utf8').replaceAll('\r\n', '\n');
}
