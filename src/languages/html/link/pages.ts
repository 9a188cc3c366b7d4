// What takes several files to know of a page: its scripts, whether the runtime belongs in it, and what is read back.
import { posix } from 'node:path';
import type { Program } from '../../../changes/language.ts';
import { packageOf } from '../../../config/packages.ts';
import type { Text } from '../../../flow/facts.ts';
import { languageOf } from '../../../sources/kinds.ts';
import type { JsFacts } from '../../js/forms.ts';
import { isStatic, pageOf, type PageDetail } from '../forms.ts';
import { ReadBacks } from './read-back.ts';

const DOCUMENTATION = /(^|\/)(docs?|documentation|manuals?|man|help|examples?|samples?|demos?)\//i;
const BUNDLER = /^(webpack|react-scripts|@vue\/cli-service|@angular\/core|@sveltejs\/kit|rollup|esbuild|browserify)$/;
const REMOTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;

interface Nature {
  isMostlyC: boolean;
  /** An application for GitHub Pages lives in docs/. */
  isMostlyDocumentation: boolean;
}

export function link(program: Program<JsFacts>): void {
  const byFile = new Map(program.files.map((facts) => [facts.file, facts]));
  const readBacks = new ReadBacks(program.sources);
  const nature = natureOf(program);
  for (const facts of program.files) {
    const page = pageOf(facts);
    if (!page) continue;
    resolveScripts(facts.file, page, byFile);
    const loaded = scriptsOf(page, byFile);
    page.doubt = doubtAbout(facts, page, loaded, program, nature);
    if (!page.doubt) noteServedFolder([facts, ...loaded], packageOf(program, facts.file).directory);

    const texts = (facts.texts as Text[]).filter(isStatic);
    for (const { verdict } of texts)
      if (verdict && page.doubt) Object.assign(verdict, { level: 'doubtful', reason: page.doubt });
    if (texts.length > 0) readBacks.holdIn(facts, texts, loaded);
  }
}

/** The scanned files that a page loads, directly or by imports. */
export function scriptsOf({ scripts }: PageDetail, byFile: ReadonlyMap<string, JsFacts>): JsFacts[] {
  const loaded = new Set(scripts.flatMap(({ file }) => byFile.get(file ?? '') ?? []));
  for (const { detail } of loaded) {
    for (const { file } of detail.imports)
      if (byFile.has(file ?? '')) loaded.add(byFile.get(file as string) as JsFacts);
  }
  return [...loaded];
}

/** An address from the server's root is tried in the page's folder and in those above it. */
function resolveScripts(pageFile: string, page: PageDetail, byFile: ReadonlyMap<string, JsFacts>): void {
  const folders = [posix.dirname(pageFile)];
  while (!/^\.\.?$|\.\.$/.test(folders[folders.length - 1])) folders.push(posix.dirname(folders[folders.length - 1]));
  for (const script of page.scripts.filter(({ address }) => !REMOTE.test(address))) {
    const address = script.address.replace(/[?#].*/, '').replaceAll('%20', ' ');
    const isFromRoot = address.startsWith('/');
    const folder = (isFromRoot ? folders : folders.slice(0, 1)).find((one) => byFile.has(posix.join(one, address)));
    if (folder === undefined) continue;
    script.file = posix.join(folder, address);
    if (isFromRoot) page.webRoot = folder;
  }
}

function natureOf({ sources, files }: Program<JsFacts>): Nature {
  const sizeOf = (language: string): number =>
    [...sources.values()].reduce((sum, { file, text }) => sum + (languageOf(file) === language ? text.length : 0), 0);
  return {
    isMostlyC: sizeOf('c') > sizeOf('js'),
    isMostlyDocumentation: 2 * files.filter(({ file }) => DOCUMENTATION.test(file)).length > files.length,
  };
}

/** The runtime has to lie where the browser can reach it. Modules that are bundled import it from anywhere. */
function noteServedFolder(files: readonly JsFacts[], packageFolder: string): void {
  const folder = commonFolder(files.map(({ file }) => file));
  const needsBuild = files.slice(1).some(({ file }) => !/\.[cm]?js$/i.test(file));
  for (const { detail } of files) {
    if (detail.moduleSystem !== 'esm' || (!needsBuild && folder !== packageFolder)) detail.layout.servedFrom ??= folder;
  }
}

function doubtAbout(
  { file }: JsFacts,
  page: PageDetail,
  loaded: readonly JsFacts[],
  program: Program<JsFacts>,
  { isMostlyC, isMostlyDocumentation }: Nature,
): string | undefined {
  const { dependencies } = packageOf(program, file);
  const hasCode = loaded.length > 0 || page.hasClassicCode;
  if (DOCUMENTATION.test(file) && (isMostlyC || !isMostlyDocumentation))
    return 'is in a page of the documentation or of an example';
  if (isMostlyC && !hasCode) return 'is in a page with no scripts, in a project that is not for the web';
  if (loaded.length === 0 && dependencies.some((name) => BUNDLER.test(name)))
    return 'is in a page whose scripts a bundler adds, so a tag for the runtime might lead nowhere';
  return undefined;
}

function commonFolder(files: readonly string[]): string {
  let common = posix.dirname(files[0]);
  for (const file of files) while (common !== '.' && !file.startsWith(`${common}/`)) common = posix.dirname(common);
  return common;
}
