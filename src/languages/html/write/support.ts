// The script elements that a page gets: those that load the runtime, and one with the markers that its code calls.
import fs from 'node:fs';
import { join, posix } from 'node:path';
import { groupBy } from '../../../base/groups.ts';
import { insert, type Edit } from '../../../changes/edit.ts';
import type { Program, Setup, Support } from '../../../changes/language.ts';
import { catalogsFileOf } from '../../../runtime/compiled.ts';
import { pageRuntime } from '../../../runtime/page.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { RuntimeFiles } from '../../js/write/runtime-files.ts';
import { support as supportScripts } from '../../js/write/support.ts';
import { pageOf, type PageDetail } from '../forms.ts';
import { scriptsOf } from '../link/pages.ts';
import { escapeCode } from './edits.ts';

/** What the tags for the runtime need: its files. */
const RUNTIME = 'the runtime of a page';
const PAGE_RUNTIME = /(^|\/)i18n-page\.\w+([?#]|$)/;

export function setups(program: Program<JsFacts>, hasText: (file: string) => boolean): Setup[] {
  if (program.config.preset !== 'runtime') return [];
  const runtimes = new PageRuntimes(program);
  return program.files.flatMap((facts): Setup[] => {
    const page = pageOf(facts);
    if (!page || page.scripts.some(({ address }) => PAGE_RUNTIME.test(address))) return [];
    // A module imports the runtime itself.
    const scripts = runtimes.scriptsOf(facts).filter(({ detail }) => detail.moduleSystem !== 'esm');
    const isNeeded = [facts, ...scripts].some(({ file }) => hasText(file));
    if (!isNeeded && !(page.doubt && facts.texts.length > 0)) return [];
    const { runtime, file, isModule } = runtimes.of(facts);
    const addressOf = (target: string): string =>
      encodeURI(
        page.webRoot === undefined
          ? posix.relative(posix.dirname(facts.file), target)
          : `/${posix.relative(page.webRoot, target)}`,
      );
    const isLoaded = page.scripts.some(({ address }) => address.replace(/^\.\//, '') === addressOf(runtime));
    const tags = (isModule || isLoaded ? [file] : [catalogsFileOf(runtime), runtime, file]).map(
      (target) => `<script${isModule ? ' type="module"' : ''} src="${addressOf(target)}"></script>`,
    );
    const doubt = page.doubt ?? (page.hasBase && page.webRoot === undefined ? 'is in a page with a <base>' : undefined);
    const edit = { ...withLines(tags, page, program.sources.get(facts.file) as Source), needs: [RUNTIME] };
    const reason = `loads the runtime, without which the page stays English${doubt ? `; it ${doubt}` : ''}`;
    return [{ file: facts.file, start: page.scriptsAt, level: doubt ? 'doubtful' : 'likely', reason, edits: [edit] }];
  });
}

export function support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<JsFacts>): Support {
  const helpers = [...needs].map(
    ([file, all]) => [file, new Set([...all].filter((need) => need !== RUNTIME))] as const,
  );
  const given = supportScripts(new Map(helpers), program);
  const definitions = groupBy(given.edits, ({ file }) => file);
  const runtimes = new PageRuntimes(program);
  const result: Support = { ...given, edits: [] };
  for (const facts of program.files.filter(({ file }) => needs.has(file))) {
    const [page, source] = [pageOf(facts) as PageDetail, program.sources.get(facts.file) as Source];
    const code = (definitions.get(facts.file) ?? []).flatMap(({ parts }) => parts.join('').trim().split(/\r?\n/));
    const script = ['<script>', ...code.map((line) => `  ${escapeCode(line, undefined)}`), '</script>'];
    if (code.length > 0) result.edits.push({ ...withLines(script, page, source), file: facts.file });
    if (!needs.get(facts.file)?.has(RUNTIME)) continue;
    const { runtime, file, isModule } = runtimes.of(facts);
    if (!fs.existsSync(join(program.root, file)))
      result.files.push({ file, text: pageRuntime(isModule ? `./${posix.basename(runtime)}` : undefined) });
  }
  const files = new Map([...runtimes.generated.files, ...result.files.map(({ file, text }) => [file, text] as const)]);
  return { ...result, files: [...files].map(([file, text]) => ({ file, text })) };
}

class PageRuntimes {
  readonly generated: RuntimeFiles;
  private readonly byFile: Map<string, JsFacts>;

  constructor(program: Program<JsFacts>) {
    this.generated = new RuntimeFiles(program);
    this.byFile = new Map(program.files.map((facts) => [facts.file, facts]));
  }

  scriptsOf(facts: JsFacts): JsFacts[] {
    return scriptsOf(pageOf(facts) as PageDetail, this.byFile);
  }

  /** A page of modules shares their runtime, which its bundler then finds. Any other needs one that runs at once. */
  of(facts: JsFacts): { runtime: string; file: string; isModule: boolean } {
    const { scripts, hasClassicCode } = pageOf(facts) as PageDetail;
    const own = scripts.filter(({ file }) => file);
    const module = this.scriptsOf(facts).find(({ detail }) => detail.moduleSystem === 'esm');
    const isModule =
      module !== undefined && own.every((script) => script.isModule) && !(hasClassicCode && hasCodeTexts(facts));
    const runtime = this.generated.withHelper('getLanguage', isModule ? module : facts);
    const extension = posix.extname(runtime).replace('.ts', '.mjs');
    return { runtime, isModule, file: posix.join(posix.dirname(runtime), `i18n-page${extension}`) };
  }
}

function hasCodeTexts({ texts, marked }: JsFacts): boolean {
  return marked.some(({ deferred }) => deferred) || texts.some(({ verdict }) => !verdict);
}

/** On lines of their own where the page has lines, and indented as the elements of its head are. */
function withLines(lines: readonly string[], { scriptsAt }: PageDetail, { text }: Source): Edit {
  const before = text.slice(Math.max(0, scriptsAt - 2000), scriptsAt);
  const own = /(?:^|\n)([ \t]*)$/.exec(before)?.[1];
  if (own === undefined) return insert(scriptsAt, lines.map((line) => line.trim()).join(''));
  const previous = [...before.matchAll(/^([ \t]*)<(?:meta|link|title|style)\b/gim)].at(-1)?.[1];
  const indent = text.startsWith('</', scriptsAt) ? (previous ?? own) : own;
  return insert(scriptsAt - own.length, lines.map((line) => indent + line + lineEndAt(text, scriptsAt)).join(''));
}
