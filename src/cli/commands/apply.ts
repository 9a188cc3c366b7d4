import fs from 'node:fs';
import path from 'node:path';
import { isAtLeast, type Level } from '../../changes/change.ts';
import { planWrite } from '../../changes/plan.ts';
import { scanProject } from '../../scan.ts';
import type { Invocation } from '../command.ts';

export async function run({ project, paths, options }: Invocation): Promise<number> {
  const scan = await scanProject(project, paths);
  for (const { file, line, message } of scan.failed) console.error(`${file}:${line ?? 1}: ${message}`);
  const plan = planWrite(scan, scan.changes.filter(({ level }) => isAtLeast(level, (options.level ?? 'likely') as Level)).map((change) => ({ change })));
  for (const { file, after } of plan.writes) {
    fs.mkdirSync(path.dirname(path.join(project.root, file)), { recursive: true });
    fs.writeFileSync(path.join(project.root, file), after);
  }
  console.log([`Applied ${plan.applied.length} changes.`, ...plan.advice].join('\n'));
  return 0;
}
