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

test('steerable-classifiers: an accuracy, with its rate and steps', async (context) => {
  expect((await run(context, 'steerable-classifiers', 'mnist'))['digits, gsub']).toMatchObject({
    rate: 0.002,
    steps: 2,
  });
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
