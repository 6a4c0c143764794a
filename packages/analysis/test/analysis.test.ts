import { distance, duplicateGroups, nearest, principalCoordinates, typicalDistance } from '@gsub/analysis';
import { Random } from '@gsub/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const vectors = fc.array(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 3, maxLength: 3 }), {
  minLength: 1,
  maxLength: 25,
});
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 200 });

test('duplicates are the connected parts of the graph of close pairs', () =>
  check(vectors, fc.constantFrom(0, 1.2, 2.1), (rows, radius) => {
    const part = rows.map((_, i) => i);
    for (const _ of rows)
      for (const [i, a] of rows.entries())
        for (const [j, b] of rows.entries())
          if (distance(a, b) <= radius) part[i] = Math.min(part[i], part[j]);
    const expected = [...new Set(part)].map((id) => [...part.keys()].filter((i) => part[i] === id));
    expect(duplicateGroups(rows, radius)).toEqual(expected.filter(({ length }) => length > 1));
  }));

test('the typical distance is the root mean square over all pairs', () =>
  check(vectors, (rows) => {
    const squares = rows.flatMap((a) => rows.map((b) => distance(a, b) ** 2));
    expect(typicalDistance(rows)).toBeCloseTo(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length), 4);
  }));

test('neighbours come nearest first, from rows or from one array', () => {
  const found = [
    { index: 2, distance: 1 },
    { index: 0, distance: 5 },
  ];
  expect(
    nearest(
      [
        [3, 4],
        [9, 9],
        [0, 1],
      ],
      [0, 0],
      2,
    ),
  ).toEqual(found);
  expect(nearest({ shape: [3, 2], values: Float32Array.of(3, 4, 9, 9, 0, 1) }, [0, 0], 2)).toEqual(found);
});

test('the first principal coordinate follows the longest direction', () => {
  const random = new Random(1);
  const along = Array.from({ length: 100 }, (_, i) => i - 49.5);
  const points = principalCoordinates(
    along.map((t) => [0.6 * t, 5 + random.normal() / 10, -0.8 * t]),
    2,
  );
  for (const [i, [first, second]] of points.entries()) {
    expect(Math.abs(first)).toBeCloseTo(Math.abs(along[i]), 1);
    expect(Math.abs(second)).toBeLessThan(0.5);
  }
});

test.each([
  [[], /no vectors/],
  [[[1, 2], [3]], /vector 1 has 1 numbers/],
  [[[1, Number.NaN]], /vector 0 holds NaN/],
  [{ shape: [2, 2], values: [1] }, /expected a list of rows/],
])('%j is refused', (rows, message) => expect(() => typicalDistance(rows)).toThrow(message));
