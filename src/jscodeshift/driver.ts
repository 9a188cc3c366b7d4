// Migrates the one file that jscodeshift shows. Edits are spliced into its text: printing its tree would restyle it.
import fs from 'node:fs';
import path from 'node:path';
import { analyse, programOf, type Reading } from '../changes/analyse.ts';
import { applyEdits } from '../changes/edit.ts';
import type { Finding } from '../changes/findings.ts';
import type { Rule } from '../changes/rule.ts';
import { openProject } from '../config/project.ts';
import { SourceError, UserError } from '../base/errors.ts';
import { javascript } from '../languages/js/index.ts';
import { packageOf } from '../config/packages.ts';
import type { Language } from '../changes/language.ts';
import type { Project } from '../config/config.ts';
import { loadDecisions } from '../changes/decisions/store.ts';
import { selectChanges } from '../changes/decisions/select.ts';
import type { Source } from '../workspace/source.ts';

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
}

export type Transform = (file: FileInfo, api: Api, options?: Options) => string | undefined;

const language = javascript as Language;

export function transformWith(rules: readonly Rule[]): Transform {
  return (file, api, options = {}) => transformFile(rules, file, api, options);
}

function transformFile(
  rules: readonly Rule[],
  info: FileInfo,
  api: Api,
  { level = 'likely', dry }: Options,
): string | undefined {
  if (level !== 'sure' && level !== 'likely') throw new UserError(`--level must be sure or likely, not "${level}".`);
  const absolute = path.resolve(info.path);
  const project = openProject(path.relative('.', absolute).startsWith('..') ? path.dirname(absolute) : process.cwd());
  const bom = info.source.startsWith('\uFEFF') ? '\uFEFF' : '';
  const file = path.relative(project.root, absolute).replaceAll(path.sep, '/');
  const source: Source = { file, text: info.source.slice(bom.length), encoding: 'utf8', bom: bom !== '' };
  // jscodeshift has read the file as UTF-8, and would write back what it could not decode as U+FFFD.
  if (source.text.includes('\uFFFD'))
    return void api.report?.('skipped: not UTF-8; the gettextify command reads other encodings');
  if (/(\/\/|\*)\s*gettextify-ignore-file\b/.test(source.text)) return void api.report?.('skipped: ignore comment');

  const reading: Reading = {
    ...project,
    sources: new Map([[file, source]]),
    facts: new Map([[file, read(source, project)]]),
    skipped: [],
    failed: [],
    languages: new Map([['js', language]]),
  };
  const importers = ({ text }: Finding): string | undefined =>
    text.table && !text.table.isLocal
      ? 'other files, which jscodeshift does not show; the gettextify command follows it there'
      : undefined;
  const scan = { ...analyse(reading, rules, importers), skipped: [], failed: [] };
  for (const { level: own, location, table, entries, reason } of scan.changes) {
    if (own === 'held')
      api.report?.(`line ${location.line}: left alone: ${table ?? JSON.stringify(entries[0].message)} ${reason}`);
  }
  const edits = selectChanges(scan, loadDecisions(project), level).flatMap((choice) => scan.editsOf(choice));
  if (edits.length === 0) return undefined;

  const needs = new Map([[file, new Set(edits.flatMap((edit) => edit.needs ?? []))]]);
  const support = language.support(needs, { ...programOf(reading, language), sourceRoot: sourceRootOf(project, file) });
  const edited = applyEdits(source.text, [...support.edits, ...edits]);
  const fault = language.verify(source, edited);
  if (fault) throw new UserError(`${file}: ${fault}`);
  for (const line of support.advice) api.report?.(line);
  for (const runtime of dry ? [] : support.files) {
    fs.mkdirSync(path.dirname(path.join(project.root, runtime.file)), { recursive: true });
    fs.writeFileSync(path.join(project.root, runtime.file), runtime.text);
    api.report?.(`created ${runtime.file}`);
  }
  return bom + edited;
}

function read(source: Source, project: Project): ReturnType<Language['read']> {
  try {
    return language.read(source, project);
  } catch (error) {
    throw error instanceof SourceError ? new UserError(`${source.file}:${error.line ?? 1}: ${error.message}`) : error;
  }
}

/** The top folder of the package that holds the file, so that files in different folders agree on one runtime. */
function sourceRootOf(project: Project, file: string): string {
  const { directory } = packageOf(project, file);
  const [top, ...rest] = path.posix.relative(directory, file).split('/');
  return rest.length > 0 ? path.posix.join(directory, top) : directory;
}
