// jscodeshift shows a transform one file at a time. The whole project is analysed, and each file gets its share.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import type { Rule } from '../changes/rule.ts';
import type { Project } from '../config/config.ts';
import { openProject } from '../config/project.ts';
import { findRoot } from '../config/root.ts';
import { languageOf } from '../sources/kinds.ts';
import { attempt, readIfPresent } from '../workspace/files.ts';
import { hashOf } from '../workspace/journal.ts';
import { relativeTo } from '../workspace/paths.ts';
import { realPathOf } from '../workspace/staging.ts';
import { wasWriteInterrupted } from '../workspace/undo.ts';
import { analysisFor } from './analysis.ts';
import { hashOnDisk, type Request, type Shares } from './shares.ts';

interface FileInfo {
  path: string;
  source: string;
}

interface Api {
  report?(message: string): void;
}

interface Options {
  /** `sure` or `likely`. */
  level?: string;
  dry?: boolean;
  /** False keeps the project's formatter from running. */
  format?: boolean;
  /** What to analyse, with commas between. The default is the whole project. */
  paths?: string;
  /** jscodeshift's own option. */
  extensions?: string;
}

/** Gives bytes for a file that is not in UTF-8, which jscodeshift writes as they are. */
export type Transform = (file: FileInfo, api: Api, options?: Options) => string | Buffer | undefined;

/** jscodeshift gives the same options with each file of a batch, so the project is checked once for them all. */
const batches = new WeakMap<Options, Map<string, Shares | Error>>();

export function transformWith(rules: readonly Rule[]): Transform {
  const names = rules.map(({ name }) => name);
  return (file, api, options = {}) => transformFile(names, file, api ?? {}, options);
}

function transformFile(rules: string[], info: FileInfo, api: Api, options: Options): ReturnType<Transform> {
  const absolute = path.resolve(info.path);
  if (!languageOf(absolute) || /(^|[\\/])node_modules[\\/]/.test(path.relative('.', absolute))) return undefined;
  const root = findRoot(process.cwd(), [absolute]);
  const file = relativeTo(root, absolute);
  const request = requestFor(root, file, rules, options);
  const onDisk = attempt(`read ${file}`, () => readIfPresent(absolute));
  const isSaved = onDisk?.toString() === info.source;
  if (!isSaved) {
    const bom = info.source.startsWith('\uFEFF');
    request.unsaved = { file, text: info.source.slice(Number(bom)), encoding: 'utf8', bom };
  }

  let shares = sharesFor(request, api, options);
  // The tests of a transform keep their input in a folder of tests, and have no runner to report to.
  if (!api.report && shares.byFile[file]?.reports.includes('skipped: test'))
    shares = sharesFor({ ...request, paths: [absolute] }, api, options);
  const { after, reports = [], failure } = shares.byFile[file] ?? {};
  if (failure) throw new UserError(failure);
  for (const line of reports) api.report?.(line);
  if (after === undefined) return undefined;

  const bytes = Buffer.from(after, 'base64');
  if (isSaved && onDisk.equals(bytes)) return undefined;
  if (isSaved && hashOf(onDisk) !== shares.inputs[file]) throw new UserError(`${file} has changed since the analysis.`);
  if (!options.dry) writeWholeFiles(root, file, shares, api);
  const text = bytes.toString();
  return Buffer.from(text).equals(bytes) ? text : bytes;
}

function requestFor(root: string, file: string, rules: string[], options: Options): Request {
  const { level = 'likely', format, paths } = options;
  if (level !== 'sure' && level !== 'likely') throw new UserError(`--level must be sure or likely, not "${level}".`);
  const extensions = options.extensions?.split(',').map((extension) => `.${extension}`);
  const languages = [file, ...(extensions ?? []).map((extension) => `file${extension}`)].flatMap(
    (name) => languageOf(name) ?? [],
  );
  return {
    root,
    paths: paths
      ? String(paths)
          .split(',')
          .map((given) => path.resolve(given))
      : [root],
    rules,
    level,
    format: format !== false,
    languages: [...new Set(languages)].sort(),
    extensions,
  };
}

function sharesFor(request: Request, api: Api, options: Options): Shares {
  const batch = batches.get(options) ?? new Map<string, Shares | Error>();
  // A program that calls the transform itself may keep its options while its files change.
  if (api.report) batches.set(options, batch);
  const key = JSON.stringify(request);
  if (!batch.has(key)) {
    try {
      const { shares, isNew } = analysisFor(openWhole(request.root), request);
      if (isNew) for (const line of shares.remarks) api.report?.(line);
      batch.set(key, shares);
    } catch (error) {
      batch.set(key, error as Error);
    }
  }
  const outcome = batch.get(key) as Shares | Error;
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

function openWhole(root: string): Project {
  const project = openProject(root);
  if (wasWriteInterrupted(project))
    throw new UserError(`A write in ${root} was interrupted. Run "gettextify undo" to roll it back.`);
  return project;
}

/** Before the source that imports them is written. Workers that meet here write the same bytes, each in one step. */
function writeWholeFiles(root: string, source: string, { wholeFiles }: Shares, api: Api): void {
  for (const { file, after } of wholeFiles.filter(({ users }) => users.length === 0 || users.includes(source))) {
    const bytes = Buffer.from(after, 'base64');
    const found = hashOnDisk(root, file);
    if (found === hashOf(bytes)) continue;
    const target = realPathOf(root, file);
    attempt(`write ${file}`, () => {
      const staged = `${target}.${process.pid}.tmp`;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(staged, bytes, { mode: fs.statSync(target, { throwIfNoEntry: false })?.mode });
      fs.renameSync(staged, target);
    });
    api.report?.(`${found ? 'updated' : 'created'} ${file}`);
  }
}
