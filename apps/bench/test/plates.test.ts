import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { trial } from './experiment.js';

const path = temporaryPaths();

test('statistics: a confounded group is always called so, and never tested', async () => {
  const figures = await trial(path('statistics'), 'statistics', []);
  expect(figures.confounded).toEqual({ 'said first': 1, 'given a p': 0 });
  expect(Object.keys(figures['planted, shape, 6 wells'])).toEqual([
    'power',
    'named first',
    'power of the measures alone',
  ]);
});
