import {
  coloredDSprites,
  coloredFashionMnist,
  ImageSet,
  multiDSprites,
  multiSprites,
  sprites,
} from '@gsub/datasets';
import { loadImages } from '@gsub/datasets/node';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { npy, put } from './files.js';

const path = temporaryPaths();
const upTo = (count) => [...Array(count).keys()];
const white = (size) =>
  new ImageSet({ count: 300, shape: [size, size, 1], image: () => new Float32Array(size * size).fill(1) });

test('sprites follow from the seed alone, and come in three kinds of their own area', () => {
  const set = sprites({ count: 300, seed: 1 });
  expect(sprites({ count: 5, seed: 1 }).image(4)).toEqual(set.image(4));
  expect(sprites({ count: 5, seed: 2 }).image(4)).not.toEqual(set.image(4));
  const largest = [0, 1, 2].map((kind) =>
    Math.max(
      ...upTo(300)
        .filter((i) => set.labels[i] === kind)
        .map((i) => set.image(i).filter(Boolean).length / 3),
    ),
  );
  // At radius 16: a square of side 1.4, an ellipse of axes 1 and 0.52, and a square of diagonal 1.44 with a disc on its side.
  for (const [kind, area] of [1.96, Math.PI * 0.52, 1.04 + Math.PI * 0.26].entries())
    expect(largest[kind] / (256 * area)).toBeCloseTo(1, 1);
});

test('test images differ from training images', async () => {
  const [train, held] = await Promise.all(
    ['train', 'test'].map((split) => loadImages('sprites', { count: 1, split })),
  );
  expect(held.images.image(0)).not.toEqual(train.images.image(0));
});

test('each segment of a scene has one colour of its own', () => {
  const set = multiSprites({ count: 40, size: 32, objects: [2, 3] });
  const counts = upTo(40).map((i) => {
    const [image, segments] = [set.image(i), set.segments(i)];
    expect(new Set(Array.from(segments, (object, pixel) => `${object} ${image[3 * pixel]}`)).size).toBe(
      new Set(segments).size,
    );
    return Math.max(...segments);
  });
  expect(new Set(counts)).toEqual(new Set([2, 3]));
});

test('Colored-dSprites scales each channel by 0.5 to 1', () => {
  const set = coloredDSprites(white(2), 1);
  const factors = upTo(300).flatMap((i) => [...set.image(i).subarray(0, 3)]);
  expect([Math.min(...factors), Math.max(...factors)].map((value) => value.toFixed(1))).toEqual([
    '0.5',
    '1.0',
  ]);
  expect(new Set(upTo(300).map((i) => set.image(i).join())).size).toBe(300);
  expect(new Set(set.image(0)).size).toBe(3);
  expect(() => coloredDSprites(set)).toThrow(/grey images/);
});

test('the FashionMNIST recipe keeps the area and shifts by up to 18', () => {
  const set = coloredFashionMnist(white(8));
  const rows = upTo(300).map((i) => {
    const red = set.image(i).filter((_, j) => j % 3 === 0);
    const mass = red.reduce((a, b) => a + b);
    expect(mass / Math.max(...red) / 64).toBeCloseTo(1, 1);
    return Math.round(
      red.reduce((sum, value, pixel) => sum + value * (Math.floor(pixel / 64) - 31.5), 0) / mass,
    );
  });
  expect([Math.min(...rows), Math.max(...rows)]).toEqual([-18, 18]);
});

test('a batch and a selection keep labels with their images', () => {
  const set = sprites({ count: 9, size: 8 });
  const { images, labels } = set.select([7, 2]).batch([1, 0]);
  expect([images.shape, [...labels.values]]).toEqual([
    [2, 8, 8, 3],
    [set.labels[2], set.labels[7]],
  ]);
  expect(images.values.slice(192)).toEqual(set.image(7));
  expect(() => set.image(9)).toThrow(/no image 9 among 9/);
});

test('Multi-dSprites has one to four sprites, each in one colour, and the same scenes in one colour for all', () => {
  const dots = new ImageSet({
    count: 64,
    shape: [8, 8, 1],
    image: (index) => new Float32Array(64).with(index, 1),
  });
  const [scenes, alike] = [false, true].map((oneColour) => multiDSprites(dots, { count: 400, oneColour }));
  const counts = [0, 0, 0, 0, 0];
  for (const i of upTo(400)) {
    const segments = scenes.segments(i);
    const pairsOf = (set) =>
      new Set(
        upTo(64).map((pixel) =>
          set
            .image(i)
            .subarray(3 * pixel, 3 * pixel + 3)
            .join(),
        ),
      );
    counts[Math.max(...segments)]++;
    expect([pairsOf(scenes).size, pairsOf(alike).size]).toEqual([new Set(segments).size, 2]);
    expect(alike.segments(i)).toEqual(segments);
  }
  expect(counts[0]).toBe(0);
  for (const count of counts.slice(1)) expect(Math.abs(count - 100)).toBeLessThan(30);
});

test('as a recipe, its scenes draw on all the sprites, and the test part has others', async () => {
  put(path('dots.npy'), await npy([64, 8, 8, 1], (i) => Number(i % 65 === 0)));
  const load = async (more) =>
    (await loadImages(path('dots.npy'), { recipe: 'multi-dsprites', count: 5, ...more })).images;
  const [train, tests] = [await load(), await load({ split: 'test' })];
  expect(train.count).toBe(5);
  expect(upTo(5).some((i) => train.segments(i).findLastIndex(Boolean) >= 5)).toBe(true);
  expect(tests.image(0)).not.toEqual(train.image(0));
});
