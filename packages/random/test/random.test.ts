import { Random } from '@gsub/random';
import { expect, test } from 'vitest';

const draw = (count, next) => Array.from({ length: count }, next);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test('a fork depends on the seed and the labels, and not on what was drawn', () => {
  const used = new Random(1);
  used.uniform();
  expect(used.fork('a', 2).uniform()).toBe(new Random(1).fork('a', 2).uniform());
  expect(used.fork('a', 2).uniform()).not.toBe(used.fork('a', 3).uniform());
  expect(used.fork('a', 2).uniform()).not.toBe(new Random(2).fork('a', 2).uniform());
});

test('the first numbers of neighbouring forks are uniform and uncorrelated', () => {
  const first = draw(20000, (_, i) => new Random(0).fork(i).uniform(-1, 1));
  expect(Math.abs(mean(first))).toBeLessThan(0.015);
  expect(mean(first.map((v) => v * v))).toBeCloseTo(1 / 3, 1);
  expect(Math.abs(mean(first.slice(1).map((v, i) => v * first[i])))).toBeLessThan(0.01);
});

test('normal has the moments of a standard normal', () => {
  const random = new Random(3);
  const values = draw(100000, () => random.normal());
  expect(mean(values)).toBeCloseTo(0, 1);
  expect(mean(values.map((v) => v ** 2))).toBeCloseTo(1, 1);
  expect(mean(values.map((v) => v ** 4))).toBeCloseTo(3, 0);
});

test('permutation gives each order equally often', () => {
  const random = new Random(4);
  const counts = new Map();
  for (const key of draw(6000, () => random.permutation(3).join('')))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  expect([...counts.keys()].sort()).toEqual(['012', '021', '102', '120', '201', '210']);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});

test('a seed that is not whole is refused', () => {
  expect(() => new Random(Number.NaN)).toThrow(/whole number/);
});

test('fill draws what uniform draws, and the stream goes on alike', () => {
  const [a, b] = [new Random(5), new Random(5)];
  expect([...a.fill(new Float64Array(50), -2, 3), a.uniform()]).toEqual([
    ...draw(50, () => b.uniform(-2, 3)),
    b.uniform(),
  ]);
});
