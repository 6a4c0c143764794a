import { p1, p4m } from '@gsub/groups';
import {
  assertEquivariant,
  blurPool,
  measureEquivariance,
  polyphaseSample,
  subsample,
  wrap,
} from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { layers, sequential } from '@tensorflow/tfjs-layers';
import { beforeAll, describe, expect, test } from 'vitest';
import { awkwardImages, draw } from '../../../test/images.js';
import { backends, expectClose, expectNoLeak, noise, noiseMap, use } from '../../../test/tensors.js';

const G = p4m([12, 12]);
const images = () => tf.concat([noise([2, 12, 12, 1]), ...awkwardImages(12).map(([, image]) => image)]);

function stridedModel(...head) {
  const model = sequential({
    layers: [
      layers.conv2d({
        inputShape: [12, 12, 1],
        filters: 4,
        kernelSize: 3,
        strides: 2,
        padding: 'same',
        activation: 'relu',
      }),
      ...head,
    ],
  });
  model.setWeights(model.getWeights().map(({ shape }, i) => noise(shape, i)));
  return (x) => model.predict(x);
}

const labeller = () => stridedModel(layers.flatten(), layers.dense({ units: 5, activation: 'softmax' }));
const painter = () =>
  stridedModel(layers.conv2dTranspose({ filters: 2, kernelSize: 3, strides: 2, padding: 'same' }));

describe.each(backends)('on %s', (backend) => {
  test.each([
    ['invariant', labeller],
    ['equivariant', painter],
  ])('the checker rejects a plain strided model, and passes it once wrapped as %s', async (output, build) => {
    await use(backend);
    const [model, x] = [build(), images()];
    await expect(assertEquivariant(model, x, G, { tolerance: 0.01 })).rejects.toThrow(
      /under .* of p4m on 12×12, the output is off by/,
    );
    await expectNoLeak(() => assertEquivariant(wrap(model, G, { output }), x, G));
    await assertEquivariant(wrap(model, G, { output, average: true }), x, G, { shifts: 1 });
  });
});

describe('the checker', () => {
  beforeAll(() => use('wasm'));

  test('tries every turn and flip', async () => {
    const seen = new Set();
    const spy = (x) => {
      seen.add(x.dataSync().join());
      return x;
    };
    expect(await measureEquivariance(spy, noise([1, 12, 12, 1]), G, { shifts: 1 })).toMatchObject({
      absolute: 0,
      elements: 8,
    });
    expect(seen.size).toBe(9);
  });

  test.each([Number.NaN, Infinity])('fails on %f, whatever the tolerance', async (value) => {
    await expect(
      assertEquivariant(() => tf.fill([1, 3], value), images(), G, { tolerance: Infinity }),
    ).rejects.toThrow(/NaN or infinity/);
  });

  test('checks subsampled pairs, and will not guess how a smaller image moves', async () => {
    const K = G.subgroup({ stride: 3 });
    await assertEquivariant((map) => subsample(map, K), noiseMap(G, 1), G);
    await expect(
      assertEquivariant((map) => subsample(map, K, [G.identity, G.identity]), noiseMap(G, 1), G),
    ).rejects.toThrow(/is off by/);
    const x = images();
    const halve = (input) => blurPool(input);
    await expectNoLeak(() =>
      expect(assertEquivariant(halve, x, G)).rejects.toThrow(
        /cannot move an output of shape \[12, 6, 6, 1\]/,
      ),
    );
  });
});

describe('the comparisons', () => {
  beforeAll(() => use('wasm'));
  const peakError = async (sample) =>
    (
      await measureEquivariance((x) => tf.max(sample(x), [1, 2]), noise([8, 12, 12, 1]), p1([12, 12]), {
        shifts: 6,
      })
    ).absolute;

  test('BlurPool is a periodic 1-2-1 blur and a stride', () => {
    expectClose(blurPool(draw([4, 4, 1], (r, c) => 16 * Number(r === 3 && c === 0))), [2, 0, 2, 0]);
  });

  test('polyphase sampling follows shifts, and BlurPool does not', async () => {
    expect(await peakError(polyphaseSample)).toBe(0);
    expect(await peakError(blurPool)).toBeGreaterThan(0.01);
  });
});
