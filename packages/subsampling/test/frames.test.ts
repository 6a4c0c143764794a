import { act, p1, p4, p4m, pmm } from '@gsub/groups';
import { Random } from '@gsub/random';
import {
  assertEquivariant,
  byScore,
  centred,
  findFrames,
  fromFrame,
  moments,
  move,
  padTo,
  strongest,
  toFrame,
} from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, describe, expect, test } from 'vitest';
import { allGroups, named, someElements } from '../../../test/groups.js';
import { awkwardImages, draw } from '../../../test/images.js';
import {
  backends,
  expectGradients,
  expectNoLeak,
  expectSameBytes,
  noise,
  sameBytes,
  use,
} from '../../../test/tensors.js';

beforeEach(() => use('wasm'));

const finders = {
  moments,
  strongest,
  'a score that ignores the image': byScore((views, G) => tf.tile(noise([1, G.order]), [views.shape[0], 1])),
};

/** Adds noise in the canonical frame, so that the output has no symmetry of its own. */
const scrambler = (G, finder) => async (x) => {
  const frames = await findFrames(x, G, { finder });
  return tf.tidy(() => fromFrame(tf.add(toFrame(x, frames), noise(x.shape.slice(1))), frames));
};

describe.each(Object.entries(finders))('with %s', (_, finder) => {
  test.each(named(allGroups(5)))('every moved copy under %s has the same view', async (_, G) => {
    const x = noise([2, ...G.shape, 2]);
    const view = toFrame(x, await findFrames(x, G, { finder }));
    for (const g of someElements(G, new Random(1))) {
      const moved = move(G, g, x);
      expectSameBytes(toFrame(moved, await findFrames(moved, G, { finder })), view);
    }
  });

  test('tied and symmetric images give exactly equivariant outputs', async () => {
    const G = p4m([16, 16]);
    await assertEquivariant(
      scrambler(G, finder),
      tf.concat(awkwardImages(16, 2).map(([, image]) => image)),
      G,
      { shifts: 4 },
    );
  });
});

test('without the symmetries they do not', async () => {
  const G = p4m([16, 16]);
  const network = async (x) => {
    const { poses } = await findFrames(x, G);
    return fromFrame(noise(x.shape), { group: G, poses });
  };
  await expect(assertEquivariant(network, new Map(awkwardImages(16)).get('bar'), G)).rejects.toThrow(
    /is off by/,
  );
});

describe.each(backends)('on %s', (backend) => {
  const G = p4m([12, 12]);
  const batch = () => tf.concat([noise([2, 12, 12, 3]), ...awkwardImages(12, 3).map(([, image]) => image)]);

  test('canonicalising an RGB image and undoing it gives the same bytes', async () => {
    await use(backend);
    const x = batch();
    const found = await findFrames(x, G);
    for (const frames of [found, centred(found)]) expectSameBytes(fromFrame(toFrame(x, frames), frames), x);
    expect(sameBytes(toFrame(x, found), x)).toBe(false);
  });

  test("an image's result does not depend on its batch", async () => {
    await use(backend);
    const network = scrambler(G, moments);
    const alone = await Promise.all(tf.split(batch(), 12).map(network));
    expectSameBytes(await network(batch()), tf.concat(alone));
  });

  test('gradients pass both ways through the frame, and nothing leaks', async () => {
    await use(backend);
    const x = batch();
    const frames = await findFrames(x, G);
    expectGradients((input) => toFrame(input, frames), [x]);
    expectGradients((input) => fromFrame(input, frames), [x]);
    await expectNoLeak(() => tf.dispose([toFrame(x, frames), fromFrame(x, frames)]));
  });
});

test('moments finds the centre across the border, on any ground, and stands a bar upright', async () => {
  const G = p4([16, 16]);
  for (const [ground, ink] of [
    [0, 1],
    [0.9, 0.2],
  ]) {
    const x = draw([16, 16, 1], (r, c) => (r === 4 && (c >= 13 || c <= 3) ? ink : ground));
    const { poses } = await findFrames(x, G);
    expect(poses[0].shift).toEqual([4, 0]);
    expect(G.orientation(poses[0]).rotate % 180).toBe(90);
  }
});

test('moments takes a small plain ground for the ground, beside a large object of varied colour', async () => {
  const inDisc = (r, c) => (r - 10) ** 2 + (c - 10) ** 2 < 110;
  const x = draw([21, 21, 3], (r, c, k) => (inDisc(r, c) ? 0.6 + 0.4 * ([r, c, r >> 1][k] % 2) : 0));
  expect((await findFrames(x, p1([21, 21]))).poses[0].shift).toEqual([10, 10]);
});

test('among equal scores the least view wins', async () => {
  const G = pmm([5, 7]);
  const values = new Random(3).fill(new Float32Array(35)).map((v) => Math.floor(v * 3));
  const x = tf.tensor(values, [1, 5, 7, 1]);
  const peaks = [...G.elements()].filter(({ shift }) => values[shift[0] * 7 + shift[1]] === 2);
  const [least] = peaks.map((g) => act(G, G.inverse(g), values).join('')).sort();
  expect(
    toFrame(x, await findFrames(x, G, { finder: strongest }))
      .dataSync()
      .join(''),
  ).toBe(least);
});

test("the paper's rule samples uniformly among ties, from a seed", async () => {
  const G = p1([4, 4]);
  const x = tf.tile(
    draw([4, 4, 1], (r, c) => Number(r === 0 && c < 3)),
    [600, 1, 1, 1],
  );
  const columns = async (seed) =>
    (await findFrames(x, G, { finder: strongest, ties: { seed } })).poses.map(({ shift }) => shift[1]);
  const sampled = await columns(1);
  for (const column of [0, 1, 2])
    expect(Math.abs(sampled.filter((c) => c === column).length - 200)).toBeLessThan(40);
  expect(await columns(1)).toEqual(sampled);
  expect(await columns(2)).not.toEqual(sampled);
});

test.each([Number.NaN, -Infinity])('%f in an input names the image', async (value) => {
  const x = tf.concat([noise([2, 4, 4, 1]), draw([4, 4, 1], (r) => (r === 3 ? value : 0))]);
  await expect(findFrames(x, p4([4, 4]))).rejects.toThrow(`image 2 of the batch holds ${value}`);
});

test.each([
  ['zero', [0, 1, 2, 3, 0, 0]],
  ['periodic', [3, 1, 2, 3, 1, 2]],
  ['reflect', [2, 1, 2, 3, 2, 1]],
])('padTo with a %s border', (border, expected) => {
  expect([...padTo(tf.tensor([1, 2, 3], [1, 3, 1]), [6], border).dataSync()]).toEqual(expected);
});
