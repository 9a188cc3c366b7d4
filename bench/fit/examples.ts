// The texts of a project, each with its evidence and with whether the project's developers marked it.
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../src/base/groups.ts';
import type { ScanResult } from '../../src/changes/scan-result.ts';
import { defaultConfig } from '../../src/config/config.ts';
import type { Evidence } from '../../src/judge/evidence.ts';
import type { Weighed } from '../../src/judge/verdicts.ts';
import { scanProject, type ScanSettings } from '../../src/scan/scan.ts';
import { decodeSource } from '../../src/workspace/encoding.ts';
import { prepare } from '../corpus/prepare.ts';
import type { CorpusProject } from '../corpus/projects.ts';
import { cleaned, newlyMarked } from '../corpus/score.ts';
import type { Literal } from '../corpus/syntax.ts';
import type { Text } from '../../src/flow/facts.ts';

export interface Examples {
  project: CorpusProject;
  evidence: Evidence[];
  /** The share of each text's literals that were marked. Undefined where there is nothing to learn. */
  labels: (number | undefined)[];
}

export function scanStripped(project: CorpusProject, settings: ScanSettings): Promise<ScanResult> {
  const root = path.join(prepare(project).home, 'stripped');
  return scanProject({ root, config: defaultConfig(project.name) }, ['src'], undefined, settings);
}

export async function examplesOf(project: CorpusProject): Promise<Examples> {
  let weighed: Weighed[] = [];
  const scan = await scanStripped(project, { onJudged: (judgement) => (weighed = judgement.weighed) });
  const labels = labelsOf(project, scan, weighed);
  return { project, evidence: weighed.map(({ evidence }) => evidence), labels: labels.map(mean) };
}

/** For each text, how far each of its literals was marked. */
export function labelsOf(project: CorpusProject, scan: ScanResult, weighed: readonly Weighed[]): number[][] {
  const { home, syntax } = prepare(project);
  const known = new Map<string, Map<Literal, number>>();
  return weighed.map(
    ({
      subject: {
        text,
        facts: { file },
      },
    }) => {
      if (!known.has(file)) {
        const original = decodeSource(file, fs.readFileSync(path.join(home, 'original', file)), scan.config.encoding);
        const [before, after] = [scan.sources.get(file), original].map((source) =>
          syntax.literals(source?.text ?? '', file, project.markers),
        );
        known.set(file, marksOf(before, after));
      }
      if (!text) return [];
      const overlapping = [...(known.get(file) ?? [])].filter(
        ([{ start, end }]) => start < text.end && text.start < end,
      );
      // A sentence has other literals in its values, such as the keys of a lookup or the attributes of a link.
      const own = overlapping.filter(
        ([literal]) => text.kind === 'plain' || text.kind === 'markup' || isPartOf(literal, text),
      );
      return own.map(([, mark]) => mark);
    },
  );
}

function isPartOf({ text: literal }: Literal, { message, variants = [] }: Text): boolean {
  const words = [message, ...variants].join(' ').replace(/\{\w+\}/g, '');
  return (literal.match(/\p{L}{2,}/gu) ?? []).some((word) => words.includes(word));
}

/** Equal literals are paired in order where stripping has left their number alone, and otherwise share their marks. */
function marksOf(stripped: Literal[], original: Literal[]): Map<Literal, number> {
  const moved = newlyMarked(stripped, original);
  const [before, after] = [stripped, original].map((literals) => groupBy(literals, ({ text }) => cleaned(text)));
  const marks = new Map<Literal, number>();
  for (const literal of stripped) {
    const text = cleaned(literal.text);
    if (!text || literal.isMarked) continue;
    const [equals, originals] = [before.get(text) as Literal[], after.get(text)];
    const isPaired = originals?.length === equals.length;
    marks.set(
      literal,
      isPaired ? Number(originals[equals.indexOf(literal)].isMarked) : (moved.get(text) ?? 0) / equals.length,
    );
  }
  return marks;
}

function mean(values: readonly number[]): number | undefined {
  return values.length > 0 ? values.reduce((a, b) => a + b) / values.length : undefined;
}
