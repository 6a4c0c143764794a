import { e2, Group, se2 } from '@gsub/groups';
import { assertEquivariant, byTemplates, findFrames, learnTemplates, toFrame, wrap } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { awkwardImages } from '../../../test/images.js';
import { object, objects } from '../../../test/objects.js';
import { noise, use } from '../../../test/tensors.js';

beforeAll(() => use('wasm'));

const SHAPE = [32, 32];
const batch = (...images) => tf.stack(images.map((image) => tf.tensor(image, [...SHAPE, 1])));
const hard = () =>
  tf.concat([
    batch(object(0, { noise: 0.2 })),
    noise([1, ...SHAPE, 1]),
    ...awkwardImages(32).map(([, image]) => image),
  ]);
const apart = (a, b) => Math.abs(a - b - 360 * Math.round((a - b) / 360));

test.each([
  ['e2', 'p4m'],
  ['se2', 'p4'],
  ['p4m', 'p4m'],
  ['p2', 'p2'],
  ['p1', 'p1'],
])('views are exact on %s, ties and noise included', async (name, exact) => {
  const finder = byTemplates(await learnTemplates(objects({ count: 40 }), { group: name }));
  const group = { e2, se2 }[name]?.(SHAPE) ?? Group.of(name, SHAPE);
  const view = async (x) => toFrame(x, await findFrames(x, group, { finder }));
  await assertEquivariant(view, hard(), Group.of(exact, SHAPE), { output: 'invariant' });
});

test('a wrapped network is exact, and with centred templates only about the middle', async () => {
  const G = Group.of('p4m', SHAPE);
  const wrapped = async (centred) =>
    wrap((x) => tf.mul(x, noise([...SHAPE, 1])), e2(SHAPE), {
      output: 'equivariant',
      finder: byTemplates(await learnTemplates(objects({ count: 40, reach: 1 }), { centred })),
    });
  await assertEquivariant(await wrapped(false), hard(), G);
  await assertEquivariant(await wrapped(true), hard(), G, { centred: true });
  await expect(assertEquivariant(await wrapped(true), hard(), G)).rejects.toThrow('is off by');
});

test.each([{}, { noise: 0.15 }, { gain: -0.6, ground: 0.9 }])(
  'the pose follows a turn and a shift: %j',
  async (looks) => {
    const group = e2(SHAPE);
    const finder = byTemplates(await learnTemplates(objects(looks)));
    const turns = [0, 37, 111, 200, 305];
    const images = turns.map((turn, seed) => object(0, { ...looks, seed, angle: (turn * Math.PI) / 180 }));
    const { poses } = await findFrames(
      batch(...images, object(0, { ...looks, shift: [2.5, -3.25] })),
      group,
      { finder },
    );
    for (const [i, turn] of turns.entries())
      expect(
        apart(group.orientation(poses[i]).rotate - turn, group.orientation(poses[0]).rotate),
      ).toBeLessThan(10);
    expect(
      Math.hypot(poses[5].shift[0] - poses[0].shift[0] - 2.5, poses[5].shift[1] - poses[0].shift[1] + 3.25),
    ).toBeLessThan(1);
  },
);

test('a round object and a blank one have no confidence', async () => {
  const finder = byTemplates(await learnTemplates(objects()));
  const disc = object(0).map((_, i) => Math.exp(-(((i >> 5) - 15.5) ** 2 + ((i & 31) - 15.5) ** 2) / 30));
  const { confidence } = await findFrames(batch(object(0), disc, new Float32Array(1024)), e2(SHAPE), {
    finder,
  });
  expect(confidence[0]).toBeGreaterThan(0.05);
  expect(confidence[1]).toBeLessThan(0.005);
  expect(confidence[2]).toBe(0);
});

test('templates follow the seed, survive JSON, and refuse other images', async () => {
  const set = objects({ count: 30 });
  const templates = await learnTemplates(set);
  expect(JSON.parse(JSON.stringify(await learnTemplates(set)))).toEqual(templates);
  expect(await learnTemplates(set, { seed: 1 })).not.toEqual(templates);
  const finder = byTemplates(templates);
  await expect(findFrames(noise([1, 16, 16, 1]), e2([16, 16]), { finder })).rejects.toThrow(
    'for 32×32×1 images on e2',
  );
  await expect(learnTemplates(set.with({ image: () => new Float32Array(1024).fill(NaN) }))).rejects.toThrow(
    'holds NaN',
  );
});

test.each([500, 768])('an image of %i values among those of 512 is refused', (length) => {
  const image = (i) => new Float32Array(i === 3 ? length : 512).map((_, k) => Math.sin(k * i));
  return expect(learnTemplates({ count: 6, shape: [16, 16, 2], image })).rejects.toThrow(
    `16×16×2 has 512 values, and not ${length}`,
  );
});
