import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Project } from '../config/config.ts';
import { findSources } from '../sources/find.ts';
import { isGeneratedRuntime, readStamp } from '../sources/stamp.ts';
import type { Source } from '../workspace/source.ts';
import { cHeader, optionsOfHeader } from './c-header.ts';
import { catalogsFileOf, compiledText, isEsModule, readCompiled, variantOf } from './compiled.ts';
import { regeneratedCompanion } from './components.ts';
import { isJsRuntime, readIfSource } from './installed.ts';
import { jsRuntimeFiles, type GeneratedFile } from './js.ts';
import { regeneratedPage } from './page.ts';
import { traitsOf } from './traits.ts';

export interface Upgrade {
  source: Source;
  /** What would be generated today, with the file's line ends. */
  text: string;
  /** The file for the catalogs, where they stood in the runtime until now or their file is missing. */
  catalogs?: GeneratedFile;
  /** The file was generated from the same text, whatever was done to it since. */
  isCurrent: boolean;
  isEdited: boolean;
}

export function upgradeOf(source: Source, project: Project): Upgrade {
  const fresh = regeneratedCompanion(source) ?? regeneratedPage(source) ?? regenerated(source, project);
  const stamp = readStamp(source.text);
  const withLineEnds = (text: string): string => (source.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  const catalogs = isJsRuntime(source) ? catalogsBeside(source, project) : undefined;
  return {
    source,
    text: withLineEnds(fresh),
    catalogs: catalogs && { ...catalogs, text: withLineEnds(catalogs.text) },
    isCurrent: stamp?.checksum === readStamp(fresh)?.checksum,
    isEdited: stamp?.edited ?? true,
  };
}

function catalogsBeside({ file: runtime, text }: Source, project: Project): GeneratedFile | undefined {
  const file = catalogsFileOf(runtime);
  const isEmbedded = readStamp(text)?.version === 1;
  if (fs.existsSync(path.join(project.root, file))) {
    if (!isGeneratedRuntime(readIfSource(project, file)?.text ?? ''))
      throw new UserError(
        `${file} is where the catalogs of ${runtime} go, but gettextify did not write it. Move it away.`,
      );
    if (!isEmbedded) return undefined;
  }
  const compiled = text.includes('gettextify-catalogs-end') ? readCompiled(text) : { catalogs: [] };
  return { file, text: compiledText(compiled, project.config.domain, variantOf(runtime, text)) };
}

/** The file itself says what options it was generated with. */
function regenerated({ file, text }: Source, project: Project): string {
  if (file.endsWith('.h')) return cHeader(project.config, optionsOfHeader(text));
  const declarations = /\.d\.[cm]?ts$/.test(file);
  const isJsx = path.basename(file).includes('-jsx.');
  const traits = traitsOf(project, file);
  const files = jsRuntimeFiles({
    ...traits,
    isServerRendered: traits.isServerRendered || /const IS_SERVER_RENDERED.* = true/.test(text),
    directory: '',
    moduleSystem: isEsModule(text) ? 'esm' : 'umd',
    extension: declarations ? '.js' : path.extname(file),
    importEnding: /(^|\/)i18n\.ts$/.test(file) ? importEndingOf(file, text, project) : undefined,
    declarations,
    jsxLibrary: isJsx ? (/['"]preact['"]/.test(text) ? 'preact' : 'react') : undefined,
    config: project.config,
  });
  return (files.findLast((generated) => !generated.file.includes('-catalogs.')) as GeneratedFile).text;
}

/** As the runtime imports its catalogs, or else as the files near it import the runtime. */
function importEndingOf(runtime: string, text: string, project: Project): string | undefined {
  const own = /\/i18n-catalogs(\.\w+|)['"]/.exec(text)?.[1];
  if (own !== undefined) return own;
  const folder = path.posix.dirname(runtime).replace(/(^|\/)gettext$/, '') || '.';
  for (const file of findSources(project, [folder]).files) {
    const ending = /\/i18n(\.[jt]s|)['"]/.exec(readIfSource(project, file)?.text ?? '')?.[1];
    if (ending !== undefined) return ending;
  }
  return undefined;
}
