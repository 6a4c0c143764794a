import { ari, foregroundAri } from '@gsub/monet';
import { expect, test } from 'vitest';

// Two labellings as digits, then adjusted_rand_score of scikit-learn 1.9.1 over all entries and over those whose truth is not 0.
test.each([
  ['', '', 1.0, 1.0],
  ['1', '2', 1.0, 1.0],
  ['000', '111', 1.0, 1.0],
  ['111', '000', 1.0, 1.0],
  ['012', '201', 1.0, 1.0],
  ['1111', '0123', 0.0, 0.0],
  ['0011', '0000', 0.0, 1.0],
  ['1122', '0101', -0.5, -0.5],
  ['0012', '0011', 0.57142857142857, 0.0],
  ['001122', '012233', 0.76190476190476, 1.0],
  ['322110000323223222231320', '121022200201001110000211', -0.00481195390655, 0.01902173913043],
  ['322110000323223222231320', '011223330010110111102003', 0.75787839935218, 0.80961923847695],
])('"%s" against "%s"', (truth, found, all, foreground) => {
  const labellings = [truth, found].map((digits) => Uint8Array.from(digits, Number));
  expect(ari(...labellings)).toBeCloseTo(all, 12);
  expect(foregroundAri(...labellings)).toBeCloseTo(foreground, 12);
});

test('labellings of different lengths are refused', () => {
  expect(() => ari([1], [1, 2])).toThrow(/1 and 2 entries/);
});
