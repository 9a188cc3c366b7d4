import path from 'node:path';
import type { Config } from '../config/config.ts';
import type { Source } from '../workspace/source.ts';
import { cHeader } from './c-header.ts';
import { regeneratedCompanion } from './components.ts';
import { jsRuntimeFiles } from './js.ts';
import { embeddedCatalogs, readStamp, withEmbeddedCatalogs } from '../sources/stamp.ts';

export interface Upgrade {
  source: Source;
  /** What would be generated today, with the file's catalogs and line ends. */
  text: string;
  /** The file was generated from the same text, whatever was done to it since. */
  isCurrent: boolean;
  isEdited: boolean;
}

export function upgradeOf(source: Source, config: Config): Upgrade {
  const fresh = regeneratedCompanion(source) ?? regenerated(source, config);
  const stamp = readStamp(source.text);
  return {
    source,
    text: withEmbeddedCatalogs(
      source.text.includes('\r\n') ? fresh.replaceAll('\n', '\r\n') : fresh,
      embeddedCatalogs(source.text) ?? '',
    ),
    isCurrent: stamp?.checksum === readStamp(fresh)?.checksum,
    isEdited: stamp?.edited ?? true,
  };
}

/** The file itself says what options it was generated with. */
function regenerated({ file, text }: Source, config: Config): string {
  if (file.endsWith('.h')) return cHeader(config);
  const declarations = /\.d\.[cm]?ts$/.test(file);
  const isJsx = path.basename(file).includes('-jsx.');
  const files = jsRuntimeFiles({
    directory: '',
    moduleSystem: /^export /m.test(text) ? 'esm' : 'umd',
    extension: declarations ? '.js' : path.extname(file),
    declarations,
    jsxLibrary: isJsx ? (/['"]preact['"]/.test(text) ? 'preact' : 'react') : undefined,
    config,
  });
  return files[files.length - 1].text;
}
