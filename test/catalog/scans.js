import { expect } from 'vitest';
import { planWrite } from '../../src/changes/plan.ts';
import { openProject } from '../../src/config/project.ts';
import { scanProject } from '../../src/scan/scan.ts';
import { appProject } from './support.js';

/** Scans some files in this process. `at` lists the texts of some levels, and `written` plans the default ones. */
export async function scanned(files, settings) {
  const project = appProject(files, settings);
  const scan = await scanProject(openProject(project.root, []), [project.root]);
  const changesAt = (levels) => scan.changes.filter(({ level }) => levels.includes(level));
  const at = (...levels) =>
    changesAt(levels).flatMap(({ entries }) => entries.flatMap(({ message, variants }) => [message, ...variants]));
  const written = (tweaks) => {
    const plan = planWrite(
      scan,
      changesAt(['sure', 'likely']).map((change) => ({ change, tweaks })),
    );
    expect(plan.dropped).toEqual([]);
    return Object.fromEntries(plan.writes.map(({ file, after }) => [file, after]));
  };
  return { project, scan, marked: at('sure', 'likely'), at, written };
}
