import { assignClusters, distance, findClusters } from '@gsub/analysis';
import { exactNeighbours, fitLogistic, logitsOf, softmax } from '@gsub/analysis/internal';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { ward } from '../dist/clusters/ward.js';

/** Clouds about the corners of a simplex, of these sizes. */
function clouds(sizes, spread = 0.1) {
  const random = new Random(0);
  const labels = sizes.flatMap((size, label) => new Array(size).fill(label));
  return {
    labels,
    rows: labels.map((label) =>
      new Float32Array(8).map((_, i) => Number(i === label) + spread * random.normal()),
    ),
  };
}

test('clusters are counted, a rare one too, and numbered by size', () => {
  const { rows, labels } = clouds([150, 300, 20, 80]);
  const clusters = findClusters(rows);
  expect(clusters.count).toBe(4);
  expect([...assignClusters(clusters, rows)]).toEqual(labels.map((label) => [1, 0, 3, 2][label]));
  expect(findClusters(rows, { count: 7 }).count).toBe(7);
});

test('one cloud is one cluster, and equal vectors cannot be parted', () => {
  expect(findClusters(clouds([400]).rows).count).toBe(1);
  expect(findClusters(new Array(50).fill([1, 2]), { count: 3 }).count).toBe(1);
});

test('a cluster may bend', () => {
  const rings = Array.from({ length: 400 }, (_, i) =>
    [Math.cos, Math.sin].map((wave) => (1 + (i % 2)) * wave(i / 63.6)),
  );
  const found = assignClusters(findClusters(rings, { count: 2 }), rings);
  expect(found.every((cluster, i) => cluster === found[i % 2]) && found[0] !== found[1]).toBe(true);
});

test('neighbours by blocks are those of a plain search', () => {
  const { rows } = clouds([260, 250], 1);
  const { indices } = exactNeighbours(rows, 3);
  for (const i of [0, 239, 240, 509]) {
    const order = [...rows.keys()].sort((a, b) => distance(rows[i], rows[a]) - distance(rows[i], rows[b]));
    expect([...indices.subarray(3 * i, 3 * i + 3)]).toEqual(order.slice(1, 4));
  }
});

test.each([0, 1, 2])("Ward's chains merge as the plain method does (%i)", (seed) => {
  const random = new Random(seed);
  const rows = Array.from({ length: 60 }, () => Float32Array.from({ length: 5 }, () => random.normal()));
  const centreOf = (group) =>
    rows[0].map((_, p) => group.reduce((sum, i) => sum + rows[i][p], 0) / group.length);
  const costOf = ([a, b]) =>
    (distance(centreOf(a), centreOf(b)) ** 2 * a.length * b.length) / (a.length + b.length);
  const cut = ward(rows);
  let groups = rows.map((_, i) => [i]);
  while (groups.length > 2) {
    const pairs = groups.flatMap((a, i) => groups.slice(0, i).map((b) => [a, b]));
    const costs = pairs.map(costOf);
    const cheapest = pairs[costs.indexOf(Math.min(...costs))];
    groups = [...groups.filter((group) => !cheapest.includes(group)), cheapest.flat()];
    const found = cut(groups.length);
    expect(groups.map((group) => new Set(group.map((i) => found[i])).size)).toEqual(groups.map(() => 1));
    expect(new Set(found).size).toBe(groups.length);
  }
});

test('logistic regression ends where its penalised loss is level', () => {
  const { rows, labels } = clouds([40, 30, 20], 0.7);
  const weights = fitLogistic(rows, labels, 3, 2);
  const residuals = rows.map((row, i) => softmax(logitsOf(weights, row))[1] - Number(labels[i] === 1));
  const column = rows.map((row) => row[1]);
  const variance =
    column.reduce((sum, value) => sum + value ** 2, 0) / 90 - (column.reduce((a, b) => a + b) / 90) ** 2;
  expect(weights[1][1]).toBeGreaterThan(0.5);
  expect(
    residuals.reduce((sum, residual, i) => sum + residual * column[i], 2 * weights[1][1] * variance),
  ).toBeCloseTo(0, 0);
});

test.each([0, 1, 2, 3, 4])(
  'a given number of clusters never joins small islands that lie far apart (%i)',
  (seed) => {
    const random = new Random(seed);
    const vectors = Array.from({ length: 45 }, (_, i) => [
      20 * (i % 3),
      random.normal(),
      0.2 * random.normal(),
    ]);
    for (const count of [3, 4]) {
      const found = assignClusters(findClusters(vectors, { count }), vectors);
      expect(new Set(Array.from(found, (cluster, i) => `${cluster} ${i % 3}`)).size).toBe(count);
    }
  },
);
