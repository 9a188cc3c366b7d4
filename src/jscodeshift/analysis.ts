// Analyses a project once for a run of jscodeshift. Its workers are processes that know nothing of each other, and
// one may start when others have written, so the first leaves its result in a folder named for their parent.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../base/errors.ts';
import { digest } from '../changes/entry-keys.ts';
import type { Project } from '../config/config.ts';
import { attempt, readIfPresent } from '../workspace/files.ts';
import { withLock } from '../workspace/lock.ts';
import { stillHold, type Request, type Shares } from './shares.ts';

/** This code is CommonJS, two folders down, whether it is built or jscodeshift compiles it. */
const DIST = path.join(__dirname, '../../dist');
const IS_WORKER = process.send !== undefined && /jscodeshift[\\/]\w+[\\/]Worker\.js$/.test(process.argv[1] ?? '');

export interface Analysis {
  shares: Shares;
  /** This call made it, so it is the one to pass its remarks on. */
  isNew: boolean;
}

let last: { key: string; shares: Shares } | undefined;

export function analysisFor(project: Project, request: Request): Analysis {
  const key = digest(JSON.stringify(request));
  if (last?.key === key && stillHold(last.shares, project, request.paths)) return { shares: last.shares, isNew: false };
  const analysis = IS_WORKER ? sharedAnalysis(project, request, key) : { shares: analyse(request), isNew: true };
  last = { key, shares: analysis.shares };
  return analysis;
}

function sharedAnalysis(project: Project, request: Request, key: string): Analysis {
  const folder = runFolder();
  const saved = path.join(folder, `${key}.json`);
  const findOrMake = (): Analysis => {
    const bytes = readIfPresent(saved);
    const earlier = bytes && (JSON.parse(bytes.toString()) as Shares);
    if (earlier && stillHold(earlier, project, request.paths)) return { shares: earlier, isNew: false };
    const shares = analyse(request);
    attempt(`write ${saved}`, () => {
      fs.writeFileSync(`${saved}.tmp`, JSON.stringify(shares));
      fs.renameSync(`${saved}.tmp`, saved);
    });
    return { shares, isNew: true };
  };
  return withLock(folder, findOrMake, Infinity);
}

function runFolder(): string {
  const owner = process.getuid?.();
  const folder = path.join(os.tmpdir(), `gettextify-run-${owner ?? 'user'}-${process.ppid}`);
  if (attempt(`create ${folder}`, () => fs.mkdirSync(folder, { recursive: true, mode: 0o700 }))) {
    // No worker can tell that it is the last.
    const sweeper = [path.join(DIST, 'sweep-worker.js'), String(process.ppid), folder];
    spawn(process.execPath, sweeper, { cwd: os.tmpdir(), detached: true, stdio: 'ignore' }).unref();
  }
  const stats = fs.lstatSync(folder);
  if (!stats.isDirectory() || (owner !== undefined && stats.uid !== owner))
    throw new UserError(`${folder} is not a folder of yours. Set TMPDIR, or give jscodeshift --run-in-band.`);
  return folder;
}

function analyse(request: Request): Shares {
  const worker = path.join(DIST, 'plan-worker.js');
  if (!fs.existsSync(worker)) throw new UserError(`${worker} is missing. In a checkout, run "npm run build" first.`);
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [worker], {
    input: JSON.stringify(request),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new UserError(`The analysis ended with ${signal ?? status}: ${stderr?.trim().slice(-500)}`);
  const answer = JSON.parse(stdout) as Shares | { error: string };
  if ('error' in answer) throw new UserError(answer.error);
  return answer;
}
