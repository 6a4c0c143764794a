// The peers take part where they are installed.
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { trial } from './experiment.js';

const path = temporaryPaths();

function run(context, name, file) {
  if (file) shared(context, `data/${file}`);
  return trial(path(name), name, []);
}

test('steerable-digits: an accuracy, with its rate and steps', async (context) => {
  expect((await run(context, 'steerable-digits', 'mnist'))['digits, gsub']).toMatchObject({
    rate: 0.002,
    steps: 2,
  });
});

test('steerable-galaxies: an accuracy on both classes', async (context) => {
  const { score } = (await run(context, 'steerable-galaxies', 'objects/mirabest.npz'))['mirabest, gsub'];
  expect(score).toBeGreaterThan(0);
  expect(score).toBeLessThan(1);
});

test('steerable-angles: a quarter turn and a shift move nothing, and other angles do', async (context) => {
  const errors = (await run(context, 'steerable-angles'))['C8, 48×48, gsub'];
  expect([errors['90°'], errors['one pixel']]).toEqual([0, 0]);
  expect(errors['45°']).toBeGreaterThan(0);
});

test('steerable-strides: with subsample, moved copies agree', async (context) => {
  expect((await run(context, 'steerable-strides', 'mnist')).subsample.agreement).toBe(1);
});

test('nuclei: findObjects and the segmenter are scored alike', async (context) => {
  const figures = await run(context, 'nuclei', 'fields/bowl');
  expect(figures.findObjects).toBeGreaterThan(figures['five, gsub'].score);
  expect(figures.shipped.score).toBeGreaterThan(0.7);
});
