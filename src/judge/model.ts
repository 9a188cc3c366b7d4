// Two logistic regressions. The first rates a wording. The second weighs that rating, the ratings of the
// text's neighbours, and its surroundings. `npm run bench:fit` fits both, and writes weights.json.
import { CIRCLES, type Evidence } from './evidence.ts';

/** By feature. One that starts with a family, like `c/`, adds to the common weight in that family. */
export type Weights = Readonly<Record<string, number>>;

export interface Model {
  wording: Weights;
  text: Weights;
}

export type Visit = (feature: string, value: number) => void;

const NEXT_CHANNEL = CIRCLES.indexOf('next channel');
const CHANNEL = CIRCLES.indexOf('channel');
/** A rating beyond this says no more. */
const STRONGEST = 4;

export function logistic(score: number): number {
  return 1 / (1 + Math.exp(-score));
}

export function visitWording({ wording }: Evidence, visit: Visit): void {
  visit('any', 1);
  for (const trait of wording.traits) visit(trait, 1);
  for (const word of wording.words) visit(word, 1 / Math.sqrt(wording.words.length));
}

/** The texts of one program, with their wordings rated. */
export class Neighbours {
  private readonly evidence: readonly Evidence[];
  private readonly ratings: number[];
  private readonly tallies = CIRCLES.map(() => new Map<string, { count: number; sum: number }>());

  constructor(evidence: readonly Evidence[], ratings: number[]) {
    this.evidence = evidence;
    this.ratings = ratings;
    this.tallies[NEXT_CHANNEL] = this.tallies[CHANNEL];
    evidence.forEach(({ circles }, index) => {
      circles.forEach((key, circle) => {
        if (key === undefined || circle === NEXT_CHANNEL) return;
        const tally = this.tallies[circle].get(key) ?? { count: 0, sum: 0 };
        tally.count++;
        tally.sum += leaning(ratings[index]);
        this.tallies[circle].set(key, tally);
      });
    });
  }

  visitText(index: number, visit: Visit): void {
    const { wording, outlet, surroundings, circles } = this.evidence[index];
    const length = wording.isShort ? 'word' : 'words';
    visit('any', 1);
    const rating = Math.max(-STRONGEST, Math.min(STRONGEST, this.ratings[index]));
    visit(`own ${length}`, rating);
    visit(`own wording to ${outlet}`, rating);
    for (const trait of wording.traits) visit(trait, 1);
    for (const feature of surroundings) visit(feature, 1);
    circles.forEach((key, circle) => {
      const tally = key === undefined ? undefined : this.tallies[circle].get(key);
      if (!tally) return;
      const own = circle === NEXT_CHANNEL ? 0 : 1;
      // One imagined neighbour with no leaning keeps a small circle from saying much.
      const mean = (tally.sum - own * leaning(this.ratings[index])) / (tally.count - own + 1);
      visit(`${length} in its ${CIRCLES[circle]}`, mean);
    });
  }
}

/** From -2, surely not for people, to 2. */
function leaning(rating: number): number {
  return 4 * logistic(rating) - 2;
}

/** Adds up the weights of the features that `list` visits. */
export function scorer(weights: Weights): (family: string, list: (visit: Visit) => void) => number {
  const byFamily = new Map<string, Map<string, number>>();
  return (family, list) => {
    let table = byFamily.get(family);
    if (!table) {
      byFamily.set(family, (table = new Map(Object.entries(weights))));
      for (const [name, weight] of Object.entries(weights)) {
        const feature = name.slice(family.length + 1);
        if (name.startsWith(`${family}/`)) table.set(feature, (weights[feature] ?? 0) + weight);
      }
    }
    let score = 0;
    list((feature, value) => (score += (table.get(feature) ?? 0) * value));
    return score;
  };
}

export function rateWordings(evidence: readonly Evidence[], weights: Weights): Neighbours {
  const score = scorer(weights);
  return new Neighbours(
    evidence,
    evidence.map((one) => score(one.family, (visit) => visitWording(one, visit))),
  );
}

/** How probably a developer would mark each of a program's texts. */
export function probabilitiesOf(evidence: readonly Evidence[], model: Model): number[] {
  const neighbours = rateWordings(evidence, model.wording);
  const score = scorer(model.text);
  return evidence.map(({ family }, index) => logistic(score(family, (visit) => neighbours.visitText(index, visit))));
}
