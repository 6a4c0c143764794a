import { shortest, writeShortest } from '@gsub/support/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const bytes = Buffer.alloc(40);
const written = (value) => bytes.toString('latin1', 3, writeShortest(value, bytes, 3));

const powers = Array.from({ length: 16 }, (_, i) => 10 ** (i - 7));
const EDGES = [0, Number.NaN, Infinity, 0.5, 1 / 3, 1.015625, 123456.5, 3.4e38, 1e-45].concat(
  powers.flatMap((power) => [-2, -1, 0, 1].map((step) => power * (1 + step * 2 ** -24))),
);

test('a float32 is written as its plain twin writes it, and reads back the same', () => {
  const usual = fc
    .tuple(fc.integer(), fc.integer({ min: -14, max: -2 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(fc.oneof(usual, fc.float()), (number) => {
      const value = Math.fround(number);
      expect(written(value)).toBe(String(shortest(value)));
      expect(Math.fround(Number(written(value)))).toBe(value + 0);
    }),
    { seed: 0, numRuns: 20_000, examples: EDGES.flatMap((edge) => [[edge], [-edge]]) },
  );
});
