import { e2 } from '@gsub/groups';
import { Random } from '@gsub/random';
import {
  assertEquivariant,
  centred,
  findFrames,
  fromFrame,
  strongest,
  toFrame,
  wrap,
} from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { beforeEach, expect, test } from 'vitest';
import { awkwardImages } from '../../../test/images.js';
import {
  backends,
  expectClose,
  expectGradients,
  expectNoLeak,
  noise,
  relativeError,
  use,
} from '../../../test/tensors.js';

beforeEach(() => use('wasm'));

const SIZE = 48;
const G = e2([SIZE, SIZE]);

const bump = (u, v, row, column, radius) => Math.exp(-(((u - row) ** 2 + (v - column) ** 2) / radius ** 2));
/** Smooth shapes, so that they can be drawn exactly at any pose. */
const SHAPES = {
  hook: (u, v) => bump(u, v, -4, 0, 4) + bump(u, v, 3, 0, 3) + bump(u, v, 7, 4, 2.5),
  'letter S': (u, v) =>
    [-1, 1].reduce((sum, s) => sum + bump(u, v, 3 * s, 0, 3) + bump(u, v, 8 * s, 4 * s, 2), 0),
  square: (u, v) => Math.exp(-((u / 7) ** 6 + (v / 7) ** 6)),
  disc: (u, v) => Math.exp(-(((u * u + v * v) / 49) ** 2)),
};

function draw(shape, { row = 24, column = 24, angle = 0, flip = false, ground = 0, ink = 1, grain = 0 }) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  const random = new Random(angle);
  const values = Float32Array.from({ length: SIZE ** 2 }, (_, i) => {
    const [y, x] = [Math.floor(i / SIZE) - row, (i % SIZE) - column].map(
      (d) => d - SIZE * Math.round(d / SIZE),
    );
    const value = shape(cos * y + sin * x, (flip ? -1 : 1) * (cos * x - sin * y));
    return ground + (ink - ground) * (value < 1e-3 ? 0 : value) + grain * random.normal();
  });
  return tf.tensor(values, [1, SIZE, SIZE, 1]);
}

const PLACES = [
  { row: 20.3, column: 30.8, angle: 17 },
  { row: 1.5, column: 46.2, angle: 135, flip: true },
  { row: 33, column: 12.4, angle: 251 },
];

test.each(Object.keys(SHAPES))(
  'a %s has one view at any pose, on any ground, and through noise',
  async (name) => {
    for (const [colours, grain, tolerance] of [
      [{}, 0, 0.09],
      [{ ground: 0.8, ink: 0.1 }, 0, 0.09],
      [{ ground: 0.3 }, 0.05, 0.25],
    ]) {
      const upright = draw(SHAPES[name], colours);
      const expected = toFrame(upright, await findFrames(upright, G));
      for (const place of PLACES) {
        const frames = await findFrames(draw(SHAPES[name], { ...colours, ...place, grain }), G);
        expectClose(toFrame(draw(SHAPES[name], { ...colours, ...place }), frames), expected, tolerance);
      }
    }
  },
);

test('the exact part of the group alone does not give one view', async () => {
  const [a, b] = await Promise.all(
    [{}, PLACES[0]].map(async (place) => {
      const image = draw(SHAPES.hook, place);
      return toFrame(image, await findFrames(image, G.exact));
    }),
  );
  expect(relativeError(a, b)).toBeGreaterThan(0.25);
});

test('the pose follows the object to a twentieth of a pixel and a tenth of a degree', async () => {
  const [[upright], [turned]] = await Promise.all(
    [0, 17].map(
      async (angle) =>
        (await findFrames(draw(SHAPES.hook, { row: 23.5 + angle / 10, column: 23.5, angle }), G)).poses,
    ),
  );
  const expected = G.mul(G.element({ rotate: 17, shift: [1.7, 0] }), upright);
  expect(turned.shift).toEqual(expected.shift.map((value) => expect.closeTo(value, 1)));
  expect(Math.abs(G.orientation(turned).rotate - G.orientation(expected).rotate)).toBeLessThan(0.1);
});

test.each(backends)('on %s it stays exact under the grid’s own motions, for any image', async (backend) => {
  await use(backend);
  for (const shape of [
    [12, 12],
    [9, 9],
    [8, 14],
  ]) {
    const group = e2(shape);
    const awkward = shape[0] === shape[1] ? awkwardImages(shape[0], 2).map(([, image]) => image) : [];
    const images = tf.concat([noise([2, ...shape, 2]), ...awkward]);
    const mask = noise([1, ...shape, 2], 1);
    for (const output of ['equivariant', 'invariant']) {
      const network = (x) =>
        output === 'invariant' ? tf.reshape(x, [x.shape[0], -1]) : tf.add(tf.mul(x, mask), mask);
      await assertEquivariant(wrap(network, group, { output }), images, group.exact, { shifts: 1 });
    }
  }
});

test('fromFrame undoes toFrame, and leaves no second copy in the corners', async () => {
  const image = draw((u, v) => bump(u / 2, v, 0, 0, 6), { angle: 45 });
  const found = await findFrames(image, G);
  for (const frames of [found, centred(found)])
    expectClose(fromFrame(toFrame(image, frames), frames), image, 0.03);
  expect(tf.argMax(tf.reshape(toFrame(image, centred(found)), [-1])).arraySync()).toBe(24 * SIZE + 24);
});

test('a symmetric image can be turned off the grid without its mirror image showing', async () => {
  const bar = (u, v) => bump(u / 2, v, 0, 0, 4);
  const image = draw(bar, { row: 23.5, column: 23.5 });
  const frames = await findFrames(image, G);
  expect(frames.symmetries[0]).not.toEqual([]);
  const poses = frames.poses.map((pose) => G.mul(G.element({ rotate: 30 }), pose));
  expectClose(
    fromFrame(toFrame(image, frames), { ...frames, poses }),
    draw(bar, { row: 23.5, column: 23.5, angle: 30 }),
    0.06,
  );
});

test.each(backends)('gradients pass through both ways on %s, and nothing leaks', async (backend) => {
  await use(backend);
  const images = noise([2, 8, 8, 3]);
  const frames = centred(await findFrames(images, e2([8, 8])));
  for (const change of [toFrame, fromFrame]) {
    expectGradients((x) => change(x, frames), [images]);
    await expectNoLeak(() => change(images, frames).dispose());
  }
});

test('other finders are refused', async () => {
  await expect(findFrames(noise([1, SIZE, SIZE, 1]), G, { finder: strongest })).rejects.toThrow(
    /no other finder/,
  );
});
