import type { FailedFile } from '../base/failure.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import type { Project } from '../config/config.ts';
import { scanProject } from '../scan/scan.ts';
import { restrainLargeHeap } from './optimiser.ts';

/** A scan that ends sooner shows no progress, so a small project does not flicker. */
const QUIET_MILLISECONDS = 200;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** Scans, with progress on standard error if it is a terminal, and warns of each file that could not be read. */
export async function scanWithProgress(project: Project, paths: readonly string[]): Promise<ScanResult> {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const scan = await (isTerminal ? scanInTerminal(project, paths) : scanProject(project, paths, restrainLargeHeap));
  for (const failure of scan.failed) process.stderr.write(warningOf(failure));
  return scan;
}

/** SIGINT keeps its default action: a scan writes nothing, and a handler could not interrupt the analysis. */
async function scanInTerminal(project: Project, paths: readonly string[]): Promise<ScanResult> {
  let nextDraw = performance.now() + QUIET_MILLISECONDS;
  let isDrawn = false;
  try {
    return await scanProject(project, paths, (filesRead, fileCount) => {
      restrainLargeHeap();
      const isLast = filesRead === fileCount;
      if (performance.now() < nextDraw && !(isLast && isDrawn)) return;
      const line = isLast
        ? `Following texts through ${fileCount} files`
        : `Reading files: ${filesRead} of ${fileCount}`;
      // A line that wraps cannot be cleared.
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      isDrawn = true;
    });
  } finally {
    if (isDrawn) process.stderr.write(CLEAR_LINE);
  }
}

function warningOf({ file, line, message }: FailedFile): string {
  return `warning: ${file}${line ? `:${line}` : ''}: ${message}\n`;
}
