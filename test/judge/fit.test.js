import { expect, test } from 'vitest';
import { fitModel } from '../../bench/fit/fit.ts';
import { fitRegression } from '../../bench/fit/regression.ts';
import { logistic, probabilitiesOf } from '../../src/judge/model.ts';
import { wordingOf } from '../../src/judge/wording.ts';
import { sentences } from './support.js';

test('the regression finds the shares that made its labels', () => {
  const [base, extra] = fitRegression({
    starts: [0, 1, 3],
    columns: [0, 0, 1],
    values: [1, 1, 1],
    labels: [0.2, 0.9],
    importance: [1000, 1000],
    penalties: [0.001, 0.001],
  });
  expect(logistic(base)).toBeCloseTo(0.2, 2);
  expect(logistic(base + extra)).toBeCloseTo(0.9, 2);
});

function examples(name) {
  const row = (message, callee) => ({
    family: 'c',
    wording: wordingOf(message),
    outlet: 'unknown',
    surroundings: [`callee:${callee}`, `file:${name}`],
    circles: [callee],
  });
  const evidence = [
    ...sentences(20).map((text) => row(text, 'say')),
    ...sentences(20).map((text) => row(text, 'store')),
  ];
  return { project: { name }, evidence, labels: evidence.map((_row, index) => Number(index < 20)) };
}

test('a fit is the same each time, carries over, and knows no name that only one project has', () => {
  const projects = ['a', 'b', 'c', 'd'].map(examples);
  const model = fitModel(projects);
  expect(fitModel(projects)).toEqual(model);
  expect(Object.keys(model.text).filter((feature) => feature.includes(':'))).toEqual(['callee:say', 'callee:store']);
  const probabilities = probabilitiesOf(examples('e').evidence, model);
  expect(probabilities[0]).toBeGreaterThan(0.7);
  expect(probabilities[20]).toBeLessThan(0.3);
});
