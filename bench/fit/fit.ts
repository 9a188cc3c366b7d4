// From the examples of some projects to the weights of the model.
import { compareText } from '../../src/base/words.ts';
import { rateWordings, visitWording, type Model, type Visit, type Weights } from '../../src/judge/model.ts';
import type { Examples } from './examples.ts';
import { fitRegression, type Problem } from './regression.ts';
import type { Evidence } from '../../src/judge/evidence.ts';

export const TUNING = {
  /** A word or a name is a feature only if this many projects have it. */
  fewestProjects: 4,
  /** How hard each kind of weight is drawn towards nothing. */
  penalties: { common: 30, family: 100, word: 5, name: 40 },
  /** Developers decide by channel, so the texts of a large one are not that many opinions. */
  channelDiscount: 0.4,
  /** An extra project counts this much. */
  extra: 0.5,
  /** A smaller weight is left out of the file. */
  smallest: { word: 0.2, other: 0.05 },
};

type Features = (index: number, visit: Visit) => void;

export function fitModel(projects: readonly Examples[]): Model {
  const wording = fitWeights(
    projects.map(withoutLogs),
    TUNING.penalties.word,
    ({ evidence }) =>
      (index, visit) =>
        visitWording(evidence[index], visit),
  );
  const text = fitWeights(projects.map(withoutRuled), TUNING.penalties.name, ({ evidence }) => {
    const neighbours = rateWordings(evidence, wording);
    return (index, visit) => neighbours.visitText(index, visit);
  });
  return { wording, text };
}

function fitWeights(
  projects: readonly Examples[],
  wordPenalty: number,
  featuresOf: (examples: Examples) => Features,
): Weights {
  const features = projects.map(featuresOf);
  const spread = countProjects(projects, features);
  const problem: Problem = { starts: [0], columns: [], values: [], labels: [], importance: [], penalties: [] };
  const columns = new Map<string, number>();
  const columnOf = (name: string, penalty: number): number => {
    if (!columns.has(name)) columns.set(name, problem.penalties.push(penalty) - 1);
    return columns.get(name) as number;
  };

  projects.forEach((examples, project) => {
    const importance = importanceOf(examples);
    const known = new Map<string, number[]>();
    const columnsOf = (feature: string): number[] => {
      if (isWord(feature))
        return (spread.get(feature) ?? 0) >= TUNING.fewestProjects ? [columnOf(feature, wordPenalty)] : [];
      const { common, family } = TUNING.penalties;
      return [columnOf(feature, common), columnOf(`${examples.evidence[0].family}/${feature}`, family)];
    };
    examples.labels.forEach((label, index) => {
      // Most literals are names in the code, and a sample of those says as much in a fraction of the time.
      const stride = label === 0 && examples.evidence[index].wording.shape === 'identifier' ? 4 : 1;
      if (label === undefined || index % stride > 0) return;
      features[project](index, (feature, value) => {
        let own = known.get(feature);
        if (!own) known.set(feature, (own = columnsOf(feature)));
        for (const column of own) {
          problem.columns.push(column);
          problem.values.push(value);
        }
      });
      problem.starts.push(problem.columns.length);
      problem.labels.push(label);
      problem.importance.push(importance[index] * stride);
    });
  });

  const weights = fitRegression(problem);
  const entries = [...columns].map(([name, column]) => [name, Math.round(weights[column] * 100) / 100] as const);
  const kept = entries.filter(([name, weight]) => Math.abs(weight) >= TUNING.smallest[isWord(name) ? 'word' : 'other']);
  return Object.fromEntries(kept.sort(([a], [b]) => compareText(a, b)));
}

/** A log or an exception that stayed unmarked did so for where it goes, and not for how it reads. */
function withoutLogs(examples: Examples): Examples {
  const isAside = ({ outlet, wording }: Evidence): boolean =>
    /log|exception|terminal/.test(outlet) && wording.shape !== 'identifier' && !wording.isShort;
  return {
    ...examples,
    labels: examples.labels.map((label, index) =>
      label === 0 && isAside(examples.evidence[index]) ? undefined : label,
    ),
  };
}

/** A log is doubtful whatever the model says, so the model need not explain it. */
function withoutRuled(examples: Examples): Examples {
  return {
    ...examples,
    labels: examples.labels.map((label, index) => (examples.evidence[index].outlet === 'log' ? undefined : label)),
  };
}

function isWord(feature: string): boolean {
  return feature.includes(':');
}

function countProjects(projects: readonly Examples[], features: readonly Features[]): Map<string, number> {
  const counts = new Map<string, number>();
  projects.forEach(({ labels }, project) => {
    const own = new Set<string>();
    labels.forEach((label, index) => label !== undefined && features[project](index, (feature) => own.add(feature)));
    for (const feature of own) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  });
  return counts;
}

/** The score is a mean over projects, so a small one counts nearly as much as a large one. */
function importanceOf({ project, evidence, labels }: Examples): number[] {
  const sizes = new Map<string | undefined, number>();
  for (const { circles } of evidence) sizes.set(circles[0], (sizes.get(circles[0]) ?? 0) + 1);
  const shares = evidence.map(({ circles: [channel] }) =>
    channel ? (sizes.get(channel) as number) ** -TUNING.channelDiscount : 1,
  );
  const marked = shares.reduce((sum, share, index) => sum + share * (labels[index] ?? 0), 0);
  const scale = ((project.isExtra ? TUNING.extra : 1) * 1000) / (marked + 100);
  return shares.map((share) => share * scale);
}
