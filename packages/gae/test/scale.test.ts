import { GroupAutoencoder } from '@gsub/gae';
import { e2, sim2 } from '@gsub/groups';
import { explore, openRun, train } from '@gsub/runs';
import { assertEquivariant, centred, findFrames, fromFrame, toFrame } from '@gsub/subsampling';
import { joinRows } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { awkwardImages } from '../../../test/images.js';
import { object } from '../../../test/objects.js';
import { use } from '../../../test/tensors.js';

const path = temporaryPaths();
const G = sim2([32, 32]);
const ZOOMS = [0.7, 1, 1.3];
const COPIES = joinRows(
  Float32Array,
  ZOOMS.map((zoom, i) => object(0, { zoom, angle: i, shift: [i, -i] })),
);
const errorOf = (a, b) => tf.mean(tf.squaredDifference(a, b)).dataSync()[0];

beforeAll(() => use('wasm'));

test('scales multiply, an inverse undoes them, and splitting keeps them', () => {
  const [g, h] = [
    G.element({ rotate: 100, scale: 1.5, flip: true, shift: [1, 2] }),
    G.element({ scale: 0.5, rotate: -20 }),
  ];
  expect(G.scaleOf(G.mul(g, h))).toBeCloseTo(0.75, 12);
  expect(G.orientation(g).rotate).toBeCloseTo(100, 10);
  for (const [i, entry] of G.mul(G.inverse(g), g).matrix.flat().entries())
    expect(entry).toBeCloseTo([1, 0, 0, 1][i], 12);
  const { representative, rest } = G.split(g);
  expect([G.exact.has(representative), G.orientation(rest).flip]).toEqual([true, false]);
  expect(G.scaleOf(rest)).toBeCloseTo(1.5, 12);
  expect([
    G.has(g),
    e2([32, 32]).has(g),
    G.has({
      shift: [0, 0],
      matrix: [
        [2, 0],
        [0, 1],
      ],
    }),
  ]).toEqual([true, false, false]);
  expect(() => e2([32, 32]).element({ scale: 2 })).toThrow('sim2 has any above 0');
});

test('copies of three sizes get one view, which they do not on e2, and come back', async () => {
  const images = tf.tensor(COPIES, [3, 32, 32, 1]);
  const spreadOn = async (group) => {
    const views = tf.split(toFrame(images, centred(await findFrames(images, group))), 3);
    return errorOf(views[0], views[2]);
  };
  expect(await spreadOn(G)).toBeLessThan((await spreadOn(e2([32, 32]))) / 10);
  const frames = await findFrames(images, G);
  for (const [i, zoom] of ZOOMS.entries())
    expect(G.scaleOf(frames.poses[i]) / G.scaleOf(frames.poses[1])).toBeCloseTo(zoom, 1);
  expect(errorOf(fromFrame(toFrame(images, frames), frames), images)).toBeLessThan(errorOf(images, 0) / 20);
});

test('a GAE on sim2 is exact on the grid, for symmetric and blank images too', async () => {
  const model = new GroupAutoencoder({ shape: [16, 16, 1], group: 'sim2', channels: 4 });
  const awkward = awkwardImages(16).map(([, image]) => image);
  const images = tf.concat(awkward);
  await assertEquivariant((x) => model.reconstruct(x), images, model.group);
});

test("a run gives each object's zoom, and explore points to `ignore`", async () => {
  const data = { shape: [3, 32, 32, 1], values: COPIES };
  await train(data, { group: 'sim2', steps: 2, threads: 1, out: path('run') });
  const { zoom, pose } = await (await openRun(path('run'))).encode(data, { out: path('codes.csv') });
  expect(pose).toHaveLength(12);
  expect(zoom[2] / zoom[1]).toBeCloseTo(1.3, 1);
  await expect(explore(data, { group: 'sim2' })).rejects.toThrow("`ignore: ['size']`");
});
