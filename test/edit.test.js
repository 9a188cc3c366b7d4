import { expect, test } from 'vitest';
import { applyEdits, insert, wrap } from '../src/changes/edit.ts';
import { seededRandom } from './support/random.js';

test('an edit inside a piece that another moves or repeats goes with it', () => {
  const [a, b] = [
    { start: 0, end: 1 },
    { start: 4, end: 5 },
  ];
  const swap = {
    start: 0,
    end: 5,
    parts: [{ ...b, prefixIfEdited: 'b: ' }, ',', { ...a, prefixIfEdited: 'a: ' }, ',', a],
  };
  expect(applyEdits('a + b', [wrap(a, '_(', ')'), swap, wrap(a, '_(', ')'), insert(0, '// top\n')])).toBe(
    '// top\nb,a: _(a),_(a)',
  );
});

test('edits that cross are refused', () => {
  expect(() =>
    applyEdits('abcdef', [wrap({ start: 0, end: 3 }, '(', ')'), wrap({ start: 2, end: 5 }, '[', ']')]),
  ).toThrow(/overlap/);
});

test('nested wraps in any order give the same text, and keep every original character', () => {
  const random = seededRandom(1);
  const nest = (start, end) => {
    if (end - start < 2) return [];
    const middle = start + 1 + random.below(end - start - 1);
    return [
      ...(random.chance(0.6) ? [wrap({ start, end }, '(', ')')] : []),
      ...nest(start, middle),
      ...nest(middle, end),
    ];
  };
  for (let round = 0; round < 200; round++) {
    const edits = nest(0, 16);
    const result = applyEdits('abcdefghijklmnop', edits);
    expect(result.replace(/[()]/g, '')).toBe('abcdefghijklmnop');
    expect(result.length).toBe(16 + 2 * edits.length);
    expect(applyEdits('abcdefghijklmnop', edits.toReversed())).toBe(result);
  }
});
