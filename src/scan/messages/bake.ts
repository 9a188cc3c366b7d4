// The files that differ in a copy of the project that speaks one language.
import type { FailedFile } from '../../base/failure.ts';
import { addToGroup, groupBy } from '../../base/groups.ts';
import { bakingOf, keysLookedUp } from '../../catalog/baking.ts';
import { keyOf, type Entry } from '../../catalog/catalog.ts';
import { mergedDataFiles } from '../../catalog/data-files/merge.ts';
import type { Bakery } from '../../catalog/extractor.ts';
import { runtimeCatalog } from '../../catalog/json.ts';
import { failureOf } from '../../catalog/store.ts';
import type { Compiled } from '../../catalog/usable.ts';
import type { Project } from '../../config/config.ts';
import { loadExtractor } from '../../languages/registry.ts';
import { runtimeCatalogFiles } from '../../runtime/catalog-files.ts';
import { findGeneratedFiles, isJsRuntime } from '../../runtime/installed.ts';
import { findSources } from '../../sources/find.ts';
import { kindOf, languageOf, type Kind, type LanguageName } from '../../sources/kinds.ts';
import { isGeneratedRuntime } from '../../sources/stamp.ts';
import { encodeLike, readSource } from '../../workspace/encoding.ts';
import { locate, type Source } from '../../workspace/source.ts';

export interface Baked {
  files: Map<string, Buffer>;
  /** How many calls gave way to literals. */
  count: number;
  /** The calls that still need a catalog at run time. */
  left: FailedFile[];
  failed: FailedFile[];
}

export async function bakeProject(project: Project, compiled: Compiled): Promise<Baked> {
  const { config } = project;
  const { language, usable } = compiled;
  const translations = new Map(usable.entries.map((entry) => [keyOf(entry), entry]));
  const hasJsRuntime = findGeneratedFiles(project).some(isJsRuntime);
  const baked: Baked = { files: new Map(), count: 0, left: [], failed: [] };
  const lookedUp = new Map<LanguageName | undefined, string[]>();
  const lookedUpIn = (name: LanguageName | undefined): Entry[] => {
    const keys = new Set(lookedUp.get(name));
    return usable.entries.filter((entry) => keys.has(keyOf(entry)));
  };

  const bakeryFor = (source: Source): Bakery => ({
    language,
    forms: usable.forms,
    hasJsRuntime,
    plan: (calls, canLookUp) =>
      new Map(
        calls.map((call) => {
          let baking = bakingOf(call, translations, config);
          if (baking.kind === 'lookup' && !canLookUp(call)) baking = { kind: 'left' };
          if (baking.kind === 'text' || baking.kind === 'plural') baked.count++;
          if (baking.kind === 'left')
            baked.left.push({
              file: source.file,
              line: locate(source, call).line,
              message: `${call.name} is left as it is, and still needs a catalog`,
            });
          for (const key of keysLookedUp(call, baking)) addToGroup(lookedUp, languageOf(source.file), key);
          return [call, baking];
        }),
      ),
  });

  for (const [kind, files] of groupBy(findSources(project, [project.root]).files, kindOf)) {
    const extractor = await loadExtractor(kind as Kind);
    const texts: string[] = [];
    for (const file of files) {
      try {
        const source = readSource(project, file);
        const text = isGeneratedRuntime(source.text) ? source.text : extractor.bake(source, config, bakeryFor(source));
        if (text === source.text) continue;
        baked.files.set(file, encodeLike(source, text));
        texts.push(text);
      } catch (error) {
        baked.failed.push(failureOf(file, error));
      }
    }
    for (const [file, text] of extractor.bakedSupport?.(texts, lookedUpIn(languageOf(files[0])), usable.forms) ?? [])
      baked.files.set(file, Buffer.from(text));
  }
  for (const { file, bytes } of mergedDataFiles(project, [compiled], baked.failed)) baked.files.set(file, bytes);
  const catalog = runtimeCatalog(language, { ...usable, entries: lookedUpIn('js') });
  const runtimes = runtimeCatalogFiles(project, [catalog], { language });
  for (const { file, bytes } of runtimes.files) baked.files.set(file, bytes);
  baked.failed.push(...runtimes.failed);
  return baked;
}
