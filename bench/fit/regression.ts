// Logistic regression with an L2 penalty, by L-BFGS. Nothing in it is random.

/** Sparse rows: row `r` has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Problem {
  starts: number[];
  columns: number[];
  values: number[];
  /** From 0 to 1. */
  labels: number[];
  importance: number[];
  /** For each column. */
  penalties: number[];
}

const MEMORY = 10;
const MOST_STEPS = 300;
const SMALLEST_GAIN = 2e-5;

export function fitRegression(problem: Problem): Float64Array {
  const lossAt = lossOf(problem);
  const scales = inverseCurvatures(problem);
  const history: { step: Float64Array; change: Float64Array }[] = [];
  let weights = new Float64Array(problem.penalties.length);
  let { loss, gradient } = lossAt(weights);
  for (let count = 0; count < MOST_STEPS; count++) {
    const direction = directionFrom(gradient, history, scales);
    const slope = dot(gradient, direction);
    let length = count === 0 ? 0.1 : 1;
    const moved = (): Float64Array<ArrayBuffer> => weights.map((weight, index) => weight - length * direction[index]);
    let next = lossAt(moved());
    while (next.loss > loss - 1e-4 * length * slope && length > 1e-8) {
      length /= 2;
      next = lossAt(moved());
    }
    history.push({
      step: direction.map((part) => -length * part),
      change: next.gradient.map((part, index) => part - gradient[index]),
    });
    if (history.length > MEMORY) history.shift();
    const gain = (loss - next.loss) / loss;
    weights = moved();
    ({ loss, gradient } = next);
    if (gain < SMALLEST_GAIN) break;
  }
  return weights;
}

function lossOf(problem: Problem): (weights: Float64Array) => { loss: number; gradient: Float64Array } {
  const { starts, labels, importance, penalties } = problem;
  const [columns, values] = [Int32Array.from(problem.columns), Float32Array.from(problem.values)];
  return (weights) => {
    const gradient = weights.map((weight, column) => penalties[column] * weight);
    let loss = dot(gradient, weights) / 2;
    for (let row = 0; row < labels.length; row++) {
      const [first, end] = [starts[row], starts[row + 1]];
      let score = 0;
      for (let at = first; at < end; at++) score += weights[columns[at]] * values[at];
      loss += importance[row] * (Math.max(score, 0) + Math.log1p(Math.exp(-Math.abs(score))) - labels[row] * score);
      const error = importance[row] * (1 / (1 + Math.exp(-score)) - labels[row]);
      for (let at = first; at < end; at++) gradient[columns[at]] += error * values[at];
    }
    return { loss, gradient };
  };
}

/** Rare and common features need steps of very different sizes. */
function inverseCurvatures({ starts, columns, values, importance, penalties }: Problem): Float64Array {
  const curvatures = Float64Array.from(penalties);
  importance.forEach((weight, row) => {
    for (let at = starts[row]; at < starts[row + 1]; at++) curvatures[columns[at]] += (weight * values[at] ** 2) / 20;
  });
  return curvatures.map((curvature) => 1 / curvature);
}

function directionFrom(
  gradient: Float64Array,
  history: readonly { step: Float64Array; change: Float64Array }[],
  scales: Float64Array,
): Float64Array {
  let direction = gradient;
  const shares = history.toReversed().map(({ step, change }) => {
    const share = dot(step, direction) / dot(step, change);
    direction = direction.map((part, index) => part - share * change[index]);
    return share;
  });
  const last = history.at(-1);
  const size = last
    ? dot(last.step, last.change) /
      dot(
        last.change,
        last.change.map((part, index) => part * scales[index]),
      )
    : 1;
  direction = direction.map((part, index) => part * scales[index] * size);
  for (const { step, change } of history) {
    const correction = (shares.pop() as number) - dot(change, direction) / dot(step, change);
    direction = direction.map((part, index) => part + correction * step[index]);
  }
  return direction;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
