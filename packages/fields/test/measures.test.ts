import { describeGroups, Measurements, thresholdedObject } from '@gsub/fields/internal';
import { Random } from '@gsub/random';
import { expect, test } from 'vitest';
import { python } from '../../../test/python.js';

const pointsOf = (grid) =>
  grid.reduce(
    (points, side) => points.flatMap((point) => Array.from({ length: side }, (_, i) => [...point, i])),
    [[]],
  );

/** Objects of a few balls each, some of them with holes and loose specks, and two noisy channels. */
function sceneOf(grid, seed) {
  const random = new Random(seed);
  const balls = Array.from({ length: 24 }, (_, i) => ({
    label: i % 8 === 7 ? 0 : 1 + (i % 3),
    centre: grid.map((side) => random.uniform(0, side)),
    radius: random.uniform(0.6, grid[0] / 5),
  }));
  const points = pointsOf(grid);
  const labelAt = (point) =>
    balls.findLast(({ centre, radius }) => Math.hypot(...point.map((at, axis) => at - centre[axis])) < radius)
      ?.label ?? 0;
  const labels = Int32Array.from(points, labelAt);
  return {
    grid,
    labels,
    values: Float32Array.from(
      { length: 2 * points.length },
      (_, i) => 50 * labels[i >> 1] + random.uniform(5, 90),
    ),
  };
}

function measured({ grid, labels, values, inner }, { stretch = [1, 1, 1], pixelSize } = {}) {
  const [width, height, depth] = grid.toReversed();
  const all = new Measurements();
  const objects = [...new Set(labels)].filter(Boolean).sort();
  all.add(
    {
      raster: { shape: [...grid, 2], values },
      labels: { depth, height, width, values: labels, inner },
      channels: [0, 1],
      stretch,
    },
    objects,
    pixelSize,
  );
  return Object.fromEntries(all.columns(['a', 'b']).map(({ name, values: own }) => [name, [...own]]));
}

test("the measures are scikit-image's", async (context) => {
  const scenes = [
    ...Array.from({ length: 30 }, (_, seed) => sceneOf([30, 41], seed)),
    ...[1, 2, 3, 4].map((seed) => sceneOf([16, 19, 22], seed)),
  ];
  const theirs = await python(
    context,
    `
import numpy as np
from skimage.measure import regionprops
result = []
for scene in given:
    labels = np.reshape(scene['labels'], scene['grid'])
    regions = regionprops(labels, np.reshape(scene['values'], labels.shape + (2,)))
    names = 'area area_convex solidity axis_major_length axis_minor_length feret_diameter_max equivalent_diameter_area euler_number'.split()
    own = {name: [getattr(region, name) for region in regions] for name in names + ['eccentricity'] * (labels.ndim == 2)}
    if labels.ndim == 2:
        own['perimeter'] = [region.perimeter_crofton for region in regions]
        own['circularity'] = [4 * np.pi * region.area / region.perimeter_crofton ** 2 for region in regions]
    for name in ['intensity_mean', 'intensity_std', 'intensity_max']:
        own[name + '_b'] = [getattr(region, name)[1] for region in regions]
    own['intensity_sum_a'] = [region.image_intensity[region.image][:, 0].sum() for region in regions]
    own['correlation_a_b'] = [np.corrcoef(region.image_intensity[region.image].T)[0, 1] for region in regions]
    result.append(own)`,
    scenes,
  );
  for (const [i, scene] of scenes.entries()) {
    const ours = measured(scene);
    for (const [name, values] of Object.entries(theirs[i]))
      for (const [object, value] of values.entries())
        expect(Math.abs(ours[name][object] - value), `${name} of ${object} in scene ${i}`).toBeLessThan(
          1e-6 * (1 + Math.abs(value)),
        );
  }
});

/** With its last two axes exchanged, or its first reversed. Those generate every rotation and reflection of an image. */
function moved({ grid, labels, values }, move) {
  const to = move === 'exchange' ? [...grid.slice(1), grid[0]] : grid;
  const from = pointsOf(to).map((point) => {
    const own =
      move === 'exchange'
        ? [point.at(-1), ...point.slice(0, -1)]
        : [grid[0] - 1 - point[0], ...point.slice(1)];
    return own.reduce((at, index, axis) => at * grid[axis] + index, 0);
  });
  return {
    grid: to,
    labels: Int32Array.from(from, (at) => labels[at]),
    values: Float32Array.from(from.flatMap((at) => [values[2 * at], values[2 * at + 1]])),
  };
}

test.each([[[30, 41]], [[12, 15, 17]]])(
  'no measure changes when %j is rotated or reflected, with a mask or without',
  (grid) => {
    const thresholded = (scene) => ({
      ...scene,
      labels: thresholdedObject({ shape: [...scene.grid, 2], values: scene.values }, [0, 1]).values,
    });
    for (const seed of [1, 2, 3]) {
      let scene = sceneOf(grid, seed);
      const [masked, [area]] = [
        measured(scene),
        measured(thresholded(scene)).perimeter ?? measured(thresholded(scene)).surface_area,
      ];
      for (const move of ['exchange', 'reverse', 'exchange', 'reverse']) {
        scene = moved(scene, move);
        expect(measured(scene)).toEqual(masked);
        const own = measured(thresholded(scene));
        expect((own.perimeter ?? own.surface_area)[0]).toBe(area);
      }
    }
  },
);

function ballOf(grid, radius, stretch = [1, 1, 1]) {
  const distances = pointsOf(grid).map((point) =>
    Math.hypot(...point.map((at, axis) => (at - grid[axis] / 2) * stretch[axis])),
  );
  return {
    grid,
    labels: Int32Array.from(distances, (distance) => Number(distance < radius)),
    inner: distances.map((distance) => Number(distance < radius / 2)),
    // The first channel is a ring, and the second is flat.
    values: Float32Array.from(
      distances.flatMap((distance) =>
        distance >= radius ? [7, 9] : [distance > 0.6 * radius ? 300 : 100, 50],
      ),
    ),
  };
}

test('a disc has its known measures, in micrometres and in its parts', () => {
  const found = measured(ballOf([60, 60], 20), { pixelSize: 0.5 });
  expect(found).toMatchObject({
    background_a: [7],
    background_b: [9],
    rim_to_core_b: [1],
    correlation_a_b: [Number.NaN],
    inner_intensity_mean_a: [100],
    rest_euler_number: [0],
  });
  expect(found.rim_to_core_a[0]).toBeGreaterThan(2);
  expect(found.area_um2[0] / (Math.PI * 100)).toBeCloseTo(1, 1);
  expect(found.perimeter_um[0] / (Math.PI * 20)).toBeCloseTo(1, 1);
  expect(found.inner_area[0] + found.rest_area[0]).toBe(found.area[0]);
});

test.each([1, 2.5])('a ball has its known measures, with slices %f apart', (step) => {
  const stretch = [step, 1, 1];
  const found = measured(ballOf([40, 40, 40], 15, stretch), { stretch, pixelSize: 2 });
  const known = {
    volume_um3: (4 / 3) * Math.PI * 30 ** 3,
    surface_area_um2: 4 * Math.PI * 30 ** 2,
    axis_minor_length_um: 60,
    sphericity: 1,
  };
  for (const [name, value] of Object.entries(known))
    expect(Math.abs(found[name][0] / value - 1), name).toBeLessThan(0.03);
});

test('a sharp object with no mask is thresholded to its very pixels', () => {
  const { grid, labels, values } = ballOf([40, 40], 12);
  expect(thresholdedObject({ shape: [...grid, 2], values }, [0, 1]).values).toEqual(labels);
});

test('groups get words for what sets them apart', () => {
  const column = (name, ...levels) => ({
    name,
    values: levels.flatMap((level) => [level, level + 0.01, level - 0.01]),
  });
  const columns = [
    column('equivalent_diameter_area', 20, 10, 10),
    column('eccentricity', 0.1, 0.6, 0.6),
    column('intensity_mean_DAPI', 5, 5, 5),
    column('intensity_mean_GFP', 1, 9, 9),
  ];
  expect(
    describeGroups(columns, [
      [0, 1, 2],
      [3, 4, 5, 6, 7, 8],
    ]),
  ).toEqual(['large, round, dim in GFP', 'average']);
});
