// Plans what `apply` would write, in a process of its own: a scan is asynchronous, and a transform need not be.
// A Request comes on standard input, and the Shares or an error go to standard output.
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { someOf } from '../apply/listing.ts';
import { Planner } from '../apply/planner.ts';
import { messageOf } from '../base/errors.ts';
import { describeFailure } from '../base/failure.ts';
import { groupBy } from '../base/groups.ts';
import type { Change } from '../changes/change.ts';
import { selectChanges } from '../changes/decisions/select.ts';
import { loadDecisions } from '../changes/decisions/store.ts';
import type { FileEdit } from '../changes/edit.ts';
import { supportFor, type Plan } from '../changes/plan.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { packageOf } from '../config/packages.ts';
import { openProject } from '../config/project.ts';
import { scanProject } from '../scan/scan.ts';
import { languageOf } from '../sources/kinds.ts';
import { inputsOf, type Request, type Share, type Shares } from './shares.ts';

async function sharesFor({
  root,
  paths,
  rules,
  level,
  format,
  languages,
  extensions,
  unsaved,
}: Request): Promise<Shares> {
  const project = openProject(root);
  const inputs = inputsOf(project, paths);
  const decisions = loadDecisions(project);
  const scan = await scanProject(project, paths, undefined, { unsaved });
  const changes = scan.changes.filter(
    ({ rule, location }) => rules.includes(rule) && languages.some((name) => name === languageOf(location.file)),
  );
  const plan = await new Planner(scan, { format }).plan(selectChanges({ ...scan, changes }, decisions, level));

  const byFile: Shares['byFile'] = {};
  const shareOf = (file: string): Share => (byFile[file] ??= { reports: [] });
  const leaveAlone = ({ location, table, entries, target }: Change, reason: string): void => {
    const name = table ?? JSON.stringify(entries[0]?.message ?? target);
    shareOf(location.file).reports.push(`line ${location.line}: left alone: ${name} ${reason}`);
  };
  for (const { file, reason } of scan.skipped) shareOf(file).reports.push(`skipped: ${reason}`);
  for (const failure of scan.failed) shareOf(failure.file).failure = describeFailure({ line: 1, ...failure });
  for (const { file, line, message } of scan.warnings) shareOf(file).reports.push(`line ${line}: ${message}`);
  for (const change of changes) if (change.level === 'held' && !change.isDoubtful) leaveAlone(change, change.reason);
  for (const { change, reason } of plan.dropped) leaveAlone(change, `cannot be written: ${reason}`);

  const edited = plan.writes.filter(({ file }) => scan.facts.has(file));
  for (const { file, after } of edited) shareOf(file).after = after.toString('base64');
  const editedFiles = edited.map(({ file }) => file);
  const unseen = editedFiles.filter((file) => extensions && !extensions.includes(path.extname(file)));
  return {
    byFile,
    wholeFiles: wholeFilesOf(scan, plan),
    remarks: [
      ...plan.remarks,
      ...plan.advice,
      ...(unseen.length > 0
        ? [`"gettextify apply" would also edit ${someOf(unseen)}, which --extensions leaves out.`]
        : []),
    ],
    inputs,
  };
}

/** A run over one package, or one folder of it, must not put a runtime into each of the others. */
function wholeFilesOf(scan: ScanResult, { writes, applied }: Plan): Shares['wholeFiles'] {
  const areaOf = ({ file }: FileEdit): string => {
    const { directory } = packageOf(scan, file);
    const [top, ...rest] = path.posix.relative(directory, file).split('/');
    return rest.length > 0 ? path.posix.join(directory, top) : directory;
  };
  const areas = [...groupBy(applied.flatMap(scan.editsOf), areaOf).values()].map((edits) => ({
    sources: [...new Set(edits.map(({ file }) => file))],
    needed: supportFor(scan, edits).files.map(({ file }) => file),
  }));
  return writes
    .filter(({ file }) => !scan.facts.has(file))
    .map(({ file, after }) => ({
      file,
      after: after.toString('base64'),
      users: areas.flatMap(({ sources, needed }) => (needed.includes(file) ? sources : [])),
    }));
}

const answer = await sharesFor((await json(process.stdin)) as Request).catch((error) => ({ error: messageOf(error) }));
process.stdout.write(JSON.stringify(answer));
