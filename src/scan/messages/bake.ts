// The files that differ in a copy of the project that speaks one language.
import type { FailedFile } from '../../base/failure.ts';
import { BAKED_HEADER, bakeC, bakedHeader } from '../../languages/c/extract/bake.ts';
import * as c from '../../languages/c/extract/markers.ts';
import { bakeJs } from '../../languages/js/extract/bake.ts';
import * as js from '../../languages/js/extract/markers.ts';
import type { Project } from '../../config/config.ts';
import { languageOf } from '../../sources/kinds.ts';
import { findGeneratedFiles, isJsRuntime, withCatalogCalls } from '../../runtime/installed.ts';
import { isGeneratedRuntime } from '../../sources/stamp.ts';
import { encodeLike, readSource } from '../../workspace/encoding.ts';
import { findSources } from '../../sources/find.ts';
import { locate, type Source } from '../../workspace/source.ts';
import { bakingOf, keysLookedUp, type Baking } from '../../catalog/baking.ts';
import { keyOf, type Entry } from '../../catalog/catalog.ts';
import { runtimeJson } from '../../catalog/json.ts';
import type { MarkerCall } from '../../catalog/marker-call.ts';
import { failureOf } from '../../catalog/store.ts';
import type { Usable } from '../../catalog/usable.ts';

export interface Baked {
  files: Map<string, Buffer>;
  /** How many calls gave way to literals. */
  count: number;
  /** The calls that still need a catalog at run time. */
  left: FailedFile[];
  failed: FailedFile[];
}

export function bakeProject(project: Project, language: string, usable: Usable): Baked {
  const { config } = project;
  const translations = new Map(usable.entries.map((entry) => [keyOf(entry), entry]));
  const runtimes = findGeneratedFiles(project).filter(isJsRuntime);
  const baked: Baked = { files: new Map(), count: 0, left: [], failed: [] };
  const lookedUp = { js: new Set<string>(), c: new Set<string>() };
  let needsHeader = false;

  const plan = <Call extends MarkerCall>(
    source: Source,
    calls: readonly Call[],
    keys: Set<string>,
    canLookUp: (call: Call) => boolean,
  ): Map<Call, Baking> =>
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
        for (const key of keysLookedUp(call, baking)) keys.add(key);
        return [call, baking];
      }),
    );
  const bakedText = (source: Source): string => {
    if (languageOf(source.file) === 'js') {
      const { calls, nodes } = js.findMarkers(source, config);
      return bakeJs(
        source,
        nodes,
        plan(source, calls, lookedUp.js, () => runtimes.length > 0),
        usable.forms.rule,
      );
    }
    const calls = c.findMarkers(source, config).calls.filter(({ isPlainCall }) => isPlainCall);
    const text = bakeC(
      source,
      plan(source, calls, lookedUp.c, ({ shape }) => !shape.prefixed),
      usable.forms.count,
    );
    needsHeader ||= text.includes(BAKED_HEADER);
    return text;
  };

  for (const file of findSources(project, [project.root]).files) {
    try {
      const source = readSource(project, file);
      const text = isGeneratedRuntime(source.text) ? source.text : bakedText(source);
      if (text !== source.text) baked.files.set(file, encodeLike(source, text));
    } catch (error) {
      baked.failed.push(failureOf(file, error));
    }
  }
  const entriesOf = (keys: ReadonlySet<string>): Entry[] => usable.entries.filter((entry) => keys.has(keyOf(entry)));
  if (needsHeader) baked.files.set(BAKED_HEADER, Buffer.from(bakedHeader(entriesOf(lookedUp.c), usable.forms)));
  const setup = [
    ['addCatalog', language, runtimeJson({ ...usable, entries: entriesOf(lookedUp.js) })],
    ['setLanguage', language],
  ] as const;
  for (const { file, text } of runtimes) baked.files.set(file, Buffer.from(withCatalogCalls(text, setup)));
  return baked;
}
