// The companion of the JS runtime for Vue or Svelte. It is put together from the files in components/.
import { posix } from 'node:path';
import { stamp } from '../sources/stamp.ts';
import type { Source } from '../workspace/source.ts';
import { shippedFile } from './shipped.ts';

export interface CompanionKind {
  framework: 'vue' | 'svelte';
  /** The framework's major version. */
  version: number;
}

const PREAMBLE = `/* eslint-disable */
// You may edit this file. \`gettextify runtime\` upgrades it, and stops if that would lose your edits.
`;
const NAME = /(?:^|\/)i18n-(vue|svelte)\.(js|d\.ts)$/;
const RUNTIME_EXPORT = /^export \* from ['"](.+)['"]/m;
const VERSION = /^\/\/ For (?:Vue|Svelte) (\d+)\./m;
const IMPORT = /^import .*\n/gm;
/** In the sources, it stands for the runtime beside the generated file. */
const RUNTIME = '../js/i18n.ts';
/** What one part exports only for another. */
const INTERNAL = /^export (?=function (fill|split)With|const current)/gm;

const NEWEST = { vue: 3, svelte: 5 };
/** By framework for the declarations, and by its age too for the code. */
const PARTS: Record<string, { redrawing: string[]; own: string[] }> = {
  vue: { redrawing: ['vue-language'], own: ['vue'] },
  vueOld: { redrawing: ['vue2-language'], own: ['vue2'] },
  vueNew: { redrawing: ['vue3-language'], own: ['vue3'] },
  svelte: { redrawing: ['svelte-language'], own: [] },
  svelteOld: { redrawing: ['svelte-language'], own: ['svelte4'] },
  svelteNew: { redrawing: ['svelte-language', 'svelte5-language'], own: ['svelte5'] },
};

/** `runtime` is the path of the generated runtime, and undefined in a project that has another gettext. */
export function companionFiles(
  kind: CompanionKind,
  file: string,
  runtime: string | undefined,
  declarations: boolean,
): { file: string; text: string }[] {
  const specifier = runtime && `./${posix.basename(runtime).replace(/\.ts$/, '')}`;
  const module = { file, text: companion(kind, specifier, 'js') };
  return declarations
    ? [module, { file: file.replace(/js$/, 'd.ts'), text: companion(kind, specifier, 'd.ts') }]
    : [module];
}

/** Today's text of a companion, which says itself what it was generated for. Undefined for any other file. */
export function regeneratedCompanion({ file, text }: Source): string | undefined {
  const [, framework, ending] = NAME.exec(file) ?? [];
  if (!framework) return undefined;
  const kind = { framework, version: Number(VERSION.exec(text)?.[1]) } as CompanionKind;
  return companion(kind, RUNTIME_EXPORT.exec(text)?.[1], ending);
}

function partsOf({ framework, version }: CompanionKind, hasRuntime: boolean, ending: string): string[] {
  const parts = PARTS[ending === 'd.ts' ? framework : `${framework}${version >= NEWEST[framework] ? 'New' : 'Old'}`];
  return [...(hasRuntime ? parts.redrawing : ['other-gettext']), ...parts.own, 'sentences'];
}

function companion(kind: CompanionKind, runtime: string | undefined, ending: string): string {
  const text = partsOf(kind, runtime !== undefined, ending)
    .map((part) => shippedFile(`components/${part}.${ending}`))
    .join('\n');
  const imports = [...new Set(text.match(IMPORT))].filter((line) => !line.includes("'./"));
  const title = `// For ${kind.framework === 'vue' ? 'Vue' : 'Svelte'} ${kind.version}.\n`;
  const body = [...imports, '\n', text.replace(IMPORT, '').replace(INTERNAL, '')].join('').replace(/\n{3,}/g, '\n\n');
  return stamp(PREAMBLE + title + body.replaceAll(RUNTIME, () => runtime ?? ''));
}
