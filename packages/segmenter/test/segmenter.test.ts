import { p4m } from '@gsub/groups';
import {
  doubtAbout,
  exampleOf,
  f1Of,
  fieldOutputs,
  matchObjects,
  normalised,
  objectsFrom,
  randomCrops,
  Segmenter,
  seenIn,
  segmentField,
  viewOf,
} from '@gsub/segmenter/internal';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { blobs } from '../../../test/fields.js';
import { expectNoLeak, expectSameBytes, noise, relativeError, use } from '../../../test/tensors.js';

let model = null;

beforeAll(async () => {
  await use('wasm');
  // Untrained, it draws a maze of objects, which any slip would change.
  model = new Segmenter({ shape: [96, 96, 1], diameter: 12, channels: 16, seed: 2 });
  for (const [i, variable] of model.parameters.variables.entries())
    variable.assign(tf.add(variable, tf.mul(noise(variable.shape, i), 0.02)));
  // Objects with short vectors would be dropped.
  for (const variable of model.parameters.variables.slice(-2)) variable.assign(tf.mul(variable, 100));
});

const labelsOf = ({ shape: [height, width], labels }) => ({ height, width, values: labels });
/** As a network gives them, with a logit above 0 within objects. */
const asOutputs = ({ shape, values }) => ({
  shape,
  values: values.map((value, i) => (i % 3 === 0 ? value - 0.5 : value)),
});

test('following the flows of masks gives them back, though they touch or bend', () => {
  const field = blobs(1, [80, 90]);
  // A horseshoe, whose centroid is not in it.
  for (let pixel = 0; pixel < field.labels.length; pixel++) {
    const [y, x] = [Math.floor(pixel / 90) - 40, (pixel % 90) - 45];
    if (Math.hypot(y, x) < 28)
      field.labels[pixel] = Math.hypot(y, x) > 14 && Math.hypot(y, x) < 22 && x < 12 ? 999 : 0;
  }
  const found = objectsFrom(asOutputs(exampleOf(field, labelsOf(field)).flows));
  expect(new Set(found.values.filter((_, i) => field.labels[i] === 999)).size).toBe(1);
  const whole = blobs(2, [80, 90]);
  const matches = matchObjects(
    whole.labels,
    objectsFrom(asOutputs(exampleOf(whole, labelsOf(whole)).flows)).values,
  );
  expect(matches.truth).toBeGreaterThan(12);
  expect(f1Of([matches])).toBeGreaterThan(0.95);
});

test("a crop's vectors turn with it, and it depends on its number alone", () => {
  const field = blobs(3, [150, 150]);
  const crops = randomCrops([exampleOf(field, labelsOf(field))]);
  const { targets } = crops.batch([0, 1, 2, 3, 4, 5]);
  for (let i = 0; i < 6; i++) {
    const values = targets.values.subarray(i * 96 * 96 * 3, (i + 1) * 96 * 96 * 3);
    const inside = values.filter((value, at) => at % 3 === 0 && value > 0.5).length;
    expect(
      objectsFrom(asOutputs({ shape: [96, 96, 3], values })).values.filter(Boolean).length,
    ).toBeGreaterThan(0.9 * inside);
  }
  expectSameBytes(crops.batch([5]).targets.values, targets.values.slice(5 * 96 * 96 * 3));
});

test('an object is matched by over half of the union', () => {
  expect(matchObjects([1, 1, 1, 2, 2, 0, 3], [7, 7, 0, 5, 0, 0, 0])).toEqual({
    truth: 3,
    found: 2,
    matched: 1,
  });
});

test.each([undefined, 17])(
  'a rotated or reflected field gives the same labels, with a diameter of %s',
  async (diameter) => {
    const field = blobs(4, [41, 58]);
    const { values } = await segmentField(model, field, { diameter });
    expect(Math.max(...values)).toBeGreaterThan(1);
    for (const matrix of p4m([1, 1]).fibre.matrices.slice(1)) {
      const found = await segmentField(model, seenIn(viewOf(field.shape, matrix), field), { diameter });
      expect([...found.values]).toEqual([...seenIn(viewOf([41, 58, 1], matrix), { values }).values]);
    }
  },
);

test('the strides follow a translation, and plain ones do not', async () => {
  const { values: patch } = blobs(5, [24, 24]);
  const placed = (top, left) => {
    const values = new Float32Array(64 * 64);
    for (let row = 0; row < 24; row++)
      values.set(patch.subarray(24 * row, 24 * row + 24), (top + row) * 64 + left);
    return { shape: [64, 64, 1], values };
  };
  const near = (all, top, left, channels) =>
    new all.constructor(24 * 24 * channels).map(
      (_, i) => all[((top + Math.floor(i / 24 / channels)) * 64 + left) * channels + (i % (24 * channels))],
    );
  expectSameBytes(
    near(await fieldOutputs(model, placed(17, 20)), 17, 20, 3),
    near(await fieldOutputs(model, placed(20, 21)), 20, 21, 3),
  );
  const [a, b] = [
    await segmentField(model, placed(17, 20), { plainStrides: true }),
    await segmentField(model, placed(20, 21), { plainStrides: true }),
  ];
  expect(
    relativeError(near(a.values, 17, 20, 1).map(Math.sign), near(b.values, 20, 21, 1).map(Math.sign)),
  ).toBe(1);
});

test('tiles leave no seam, and nothing leaks', async () => {
  const field = blobs(6, [100, 90]);
  await expectNoLeak(async () =>
    expectSameBytes(
      await fieldOutputs(model, field, { side: 168 }),
      await fieldOutputs(model, field, { side: 232 }),
    ),
  );
});

test('blank, tiny and missing values are taken, and noise is not blown up', async () => {
  expect(
    Math.max(...(await segmentField(model, { shape: [9, 7, 1], values: new Uint8Array(63).fill(4) })).values),
  ).toBe(0);
  expect((await segmentField(model, { shape: [2, 1, 1], values: [1, 9] })).values).toHaveLength(2);
  const { values } = normalised({ shape: [40, 40, 1], values: noise([1600]).dataSync().with(5, Number.NaN) });
  expect(values[5]).toBe(0);
  expect(Math.max(...values)).toBeLessThan(0.25);
  await expect(segmentField(model, blobs(1), { diameter: 0.01 })).rejects.toThrow(
    "over the segmenter's limit",
  );
});

test('an object whose vectors are short is dropped', () => {
  const field = blobs(2);
  const { shape, values } = asOutputs(exampleOf(field, labelsOf(field)).flows);
  const unsure = values.map((value, i) =>
    i % 3 > 0 && field.labels[Math.floor(i / 3)] === 1 ? 0.4 * value : value,
  );
  const [all, rest] = [values, unsure].map((own) => Math.max(...objectsFrom({ shape, values: own }).values));
  expect(rest).toBe(all - 1);
});

test('objects of a strange size, or that fill the field, are doubted', () => {
  const labels = labelsOf(blobs(2));
  expect(doubtAbout(labels, { diameter: 12, cover: 0.4 })).toBeUndefined();
  expect(doubtAbout(labels, { diameter: 60 })).toContain('far narrower than the 60 pixels');
  expect(doubtAbout(labels, { diameter: 60 }, 12)).toBeUndefined();
  expect(doubtAbout(labels, { diameter: 3 })).toContain('far wider');
  expect(doubtAbout(labels, { diameter: 12, cover: 0.05 })).toContain('cover far more');
});
