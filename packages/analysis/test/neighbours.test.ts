import { umap } from '@gsub/analysis';
import {
  approximateNeighbours,
  closeGroups,
  exactNeighbours,
  fitMap,
  guessLabels,
  mapByUmapJs,
  outlierScores,
  placeOnMap,
} from '@gsub/analysis/internal';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';

function clouds(count, kinds, spread, length = 6) {
  const random = new Random(0);
  return Array.from({ length: count }, (_, i) =>
    new Float32Array(length).map((_, p) => Number(p === i % kinds) + spread * random.normal()),
  );
}

test('approximate neighbours are nearly the exact ones, among blanks too', async () => {
  const rows = [...clouds(4100, 3, 0.4), ...new Array(200).fill(new Float32Array(6).fill(9))];
  const [found, exact] = [await approximateNeighbours(rows, 5, new Random(0)), exactNeighbours(rows, 5)];
  expect(
    found.distances.filter((distance, i) => distance <= exact.distances[i]).length / exact.distances.length,
  ).toBeGreaterThan(0.98);
  expect(found.indices.every((other, link) => other >= 0 && other !== Math.floor(link / 5))).toBe(true);
});

test('the map keeps clouds apart and follows its seed, and a stray and a copy are found', async () => {
  const rows = clouds(150, 3, 0.08);
  rows[7] = rows[4].slice();
  rows[9] = rows[9].map((value) => value + 0.5);
  const graph = exactNeighbours(rows, 10);
  const map = await umap(rows, { seed: 1 });
  expect(await umap(rows, { seed: 1 })).toEqual(map);
  const onMap = exactNeighbours(
    rows.map((_, i) => map.subarray(2 * i, 2 * i + 2)),
    5,
  );
  expect(onMap.indices.every((other, link) => other % 3 === Math.floor(link / 5) % 3)).toBe(true);
  const scores = outlierScores(graph);
  expect(scores.indexOf(Math.max(...scores))).toBe(9);
  expect(closeGroups(rows, graph, 1e-6)).toEqual([[4, 7]]);
});

const pointsOf = (map) => Array.from({ length: map.length / 2 }, (_, i) => map.subarray(2 * i, 2 * i + 2));

test('the map keeps as many neighbours as that of umap-js', async () => {
  // Two sheets, which a map can keep and a random one cannot.
  const random = new Random(3);
  const rows = Array.from({ length: 500 }, (_, i) => {
    const [u, v] = [random.uniform(0, 4), random.uniform(0, 2)];
    return Float32Array.of(Math.cos(u), Math.sin(u), v, 3 * (i % 2));
  });
  const graph = exactNeighbours(rows, 14);
  const kept = (map) => {
    const { indices } = exactNeighbours(pointsOf(map), 14);
    const isKept = (other, link) =>
      graph.indices
        .subarray(link - (link % 14))
        .subarray(0, 14)
        .includes(other);
    return indices.filter(isKept).length / indices.length;
  };
  const theirs = kept(await mapByUmapJs(rows, graph, new Random(0), () => {}));
  expect(theirs).toBeGreaterThan(0.6);
  expect(kept(await umap(rows))).toBeGreaterThan(theirs - 0.02);
});

test('new vectors land among their like on a map, whatever their company', async () => {
  const all = clouds(181, 3, 0.08);
  const [old, fresh] = [all.slice(0, 150), all.slice(150)];
  fresh[30] = fresh[30].map((value) => value + 1);
  const { map, landmarks } = await fitMap(old, new Random(0));
  expect((await placeOnMap(landmarks, old)).map).toEqual(map);
  const placed = await placeOnMap(landmarks, fresh);
  const nearestTo = ([x, y]) => {
    const distances = pointsOf(map).map(([u, v]) => Math.hypot(u - x, v - y));
    return distances.indexOf(Math.min(...distances));
  };
  expect(pointsOf(placed.map).map((point) => nearestTo(point) % 3)).toEqual(fresh.map((_, i) => i % 3));
  expect(placed.outlier.findIndex((score) => score > 3)).toBe(30);
  expect((await placeOnMap(landmarks, [fresh[5]])).map).toEqual(placed.map.subarray(10, 12));
});

test('a few labels give the rest, and random labels score as chance', async () => {
  const rows = clouds(300, 3, 0.15, 30);
  const { predicted, score, learnt } = await guessLabels(
    rows,
    rows.map((_, i) => (i < 9 ? i % 3 : -1)),
    3,
  );
  expect([score, learnt]).toEqual([1, 9]);
  expect(predicted.filter((guess, i) => guess === i % 3).length).toBeGreaterThan(295);
  const random = new Random(2);
  const chance = await guessLabels(
    rows,
    rows.map(() => random.integer(2)),
    2,
  );
  expect(Math.abs(chance.score - 0.5)).toBeLessThan(0.1);
  expect(Math.max(...chance.probability)).toBeLessThan(0.8);
  expect(
    (
      await guessLabels(
        rows,
        rows.map((_, i) => (i < 2 ? i : -1)),
        2,
      )
    ).score,
  ).toBeUndefined();
  expect(
    await guessLabels(
      rows,
      rows.map(() => 0),
      1,
    ),
  ).toBeUndefined();
});
