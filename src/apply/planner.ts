// From choices to the very bytes that the commands and the transforms write.
import type { Choice } from '../changes/change.ts';
import { planWrite, type Plan } from '../changes/plan.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { reasonNotWritable } from '../workspace/staging.ts';
import { Formatting } from './format/formatting.ts';

export interface FormattedPlan extends Plan {
  /** What the formatters did and did not do. */
  remarks: string[];
}

export class Planner {
  private readonly scan: ScanResult;
  private readonly formatting?: Formatting;

  constructor(scan: ScanResult, { format }: { format: boolean }) {
    this.scan = scan;
    this.formatting = format ? new Formatting(scan) : undefined;
  }

  /** A plan depends on the files on disk, so no trial may be in place. */
  async plan(choices: readonly Choice[]): Promise<FormattedPlan> {
    const plan = planWrite(this.scan, choices, (file) => reasonNotWritable(this.scan.root, file));
    return { ...plan, remarks: [], ...(await this.formatting?.format(plan.writes)) };
  }
}
