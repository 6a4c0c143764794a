import { ImageSet } from '@gsub/datasets';
import { beforeAll, describe, expect, test } from 'vitest';
import { array, npy, npz, put } from '../../../packages/datasets/test/files.js';
import { temporaryPaths } from '../../../test/folders.js';
import { json, readNpy, readNpz } from './gsub.js';

const path = temporaryPaths();
const [SIZE, COUNT, TURN] = [32, 12, 17];

/** Three soft spots of a layout and colour of their own, drawn from their formula at any angle. */
const spots = (degrees) =>
  new ImageSet({
    count: COUNT,
    shape: [SIZE, SIZE, 3],
    image: (n) =>
      new Float32Array(SIZE * SIZE * 3).map((_, i) => {
        const [u, v] = [Math.floor(i / 3 / SIZE), Math.floor(i / 3) % SIZE].map(
          (place) => place - (SIZE - 1) / 2,
        );
        const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
        const spot = (row, column, radius) =>
          Math.max(0, 1 - ((cos * u + sin * v - row) ** 2 + (cos * v - sin * u - column) ** 2) / radius ** 2);
        return (
          Math.max(spot(-3, 0, 5), spot(3 + (n % 3), 0, 3), spot(-2, 5, 2.5)) *
          (i % 3 === n % 3 ? 1 : 0.25 * Math.floor(n / 3))
        );
      }),
  });
const valuesAt = (degrees) => spots(degrees).batch([...Array(COUNT).keys()]).images.values;
const [upright, turned] = [valuesAt(0), valuesAt(TURN)];
const shape = [COUNT, SIZE, SIZE, 3];
const meanSquare = (a, b) => a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0) / a.length;
const quick = ['--group', 'e2', '--steps', 300, '--channels', 8, '--threads', 1];

beforeAll(async () => {
  const labels = array([COUNT], (n) => n % 3, 'int32');
  for (const [name, values] of Object.entries({ upright, turned }))
    put(path(`${name}.npz`), await npz({ images: array(shape, (i) => values[i]), labels }));
  await json('train', path('upright.npz'), '--out', path('run'), ...quick);
});

const onBoth = (command, ending) =>
  Promise.all(
    ['upright', 'turned'].map(async (name) => {
      await json(command, path('run'), path(`${name}.npz`), '--out', path(command + name + ending));
      return path(command + name + ending);
    }),
  );

describe.concurrent(`on e2, with images turned by ${TURN}°`, () => {
  test('encode gives the angle in degrees', async () => {
    const [before, after] = (await onBoth('encode', '.npz')).map((file) => readNpz(file).pose.values);
    for (let n = 0; n < COUNT; n++)
      expect(Math.abs(((after[4 * n + 2] - before[4 * n + 2] + 360) % 360) - TURN)).toBeLessThan(1);
  });

  test('align takes the turn away', async () => {
    const [before, after] = (await onBoth('align', '.npy')).map((file) => readNpy(file).values);
    expect(meanSquare(before, after)).toBeLessThan(meanSquare(upright, turned) / 20);
  });

  test('reconstruct --rotate makes it', async () => {
    await json('reconstruct', path('run'), path('upright.npz'), '--out', path('made.npy'), '--rotate', TURN);
    const { values } = readNpy(path('made.npy'));
    expect(meanSquare(values, turned)).toBeLessThan(meanSquare(values, upright) / 2);
  });

  test('similar pairs each with its original', async () => {
    const all = put(
      path('all.npy'),
      await npy([2 * COUNT, ...shape.slice(1)], (i) => upright[i] ?? turned[i - upright.length]),
    );
    const { groups } = await json('similar', path('run'), all);
    expect(groups.map((group) => group.map(({ index }) => index))).toEqual(
      Array.from({ length: COUNT }, (_, n) => [n, COUNT + n]),
    );
  });

  test('a classifier that saw only the originals knows them', async () => {
    await json(
      'train',
      path('upright.npz'),
      '--out',
      path('classifier'),
      '--model',
      'classifier',
      ...quick.with(3, 60),
    );
    expect((await json('eval', path('classifier'), path('turned.npz'))).accuracy).toBe(1);
  });
});
