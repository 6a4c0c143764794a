import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { autoencoderTraining, sizesFor } from '../dist/experiments/autoencoders/sweeps.js';
import { trial, writeData } from './experiment.js';

const path = temporaryPaths();
beforeAll(() => writeData(path('data')));

const run = (name, pictures = [], ...args) =>
  trial(path(name), name, pictures, '--dsprites', path('data', 'dsprites.npz'), ...args);
const withFashion = (name, pictures) => run(name, pictures, '--data', path('data', 'fashion.npz'));
const rowsOf = (figures) => Object.values(figures);

test('figure-3: an edited pose moves the image exactly', async () => {
  const figures = await run('figure-3', ['figure-3', 'figure-3-e2']);
  expect(rowsOf(figures).map((row) => row.largestErrorOfAnEdit)).toEqual([0, 0]);
});

test('figure-4: the baseline beside the default preset has its head', async () => {
  const figures = await run('figure-4', ['figure-4']);
  expect(Object.keys(figures['ConvAE, colour head'])).toEqual(['seen', 'newPlaces', 'newAngles']);
  expect(figures.e2.newPlaces).toBeGreaterThan(0);
});

test('figure-5: an error for each set, model and size', async () => {
  const figures = await withFashion('figure-5', ['figure-5']);
  expect(Object.keys(figures)).toEqual([
    'dSprites, ConvAE',
    'FashionMNIST, ConvAE',
    'dSprites, GConvAE-p4',
    'FashionMNIST, GConvAE-p4',
  ]);
  expect(figures['dSprites, ConvAE'][100]).toBeGreaterThan(0);
});

test('tables: scenes are composed, and scored in their colours and in one', async () => {
  const [patches, model] = rowsOf(await run('tables'));
  expect(Object.keys(model)).toEqual(['mse', 'foregroundAri', 'inOneColour']);
  expect(patches.foregroundAri).toBeGreaterThanOrEqual(patches.inOneColour);
  expect(JSON.parse(readFileSync(path('tables', 'tables.json'), 'utf8')).settings).toMatchObject({
    head: 'colour',
  });
});

test("the paper's scale has 1,000 epochs of batch 16, at its rate", () => {
  const settings = { scale: 'paper', trial: false };
  expect(sizesFor(settings, [1600, 12_800])).toEqual({
    1600: { 'train-size': 1600, steps: 100_000 },
    12800: { 'train-size': 12_800, steps: 800_000 },
  });
  expect(autoencoderTraining(settings, 6400)).toMatchObject({
    steps: 400_000,
    'learning-rate': 1e-4,
    schedule: 'constant',
  });
});

test('any-angle: a turn moves the code less on e2', async () => {
  const figures = await withFashion('any-angle', ['any-angle']);
  expect(figures['dSprites, e2'].medianDrift).toBeLessThan(figures['dSprites, p4m'].medianDrift);
});

test('any-scale: an error for each group, and their ratio', async () => {
  const { e2, sim2, 'sim2 / e2': ratio } = await withFashion('any-scale');
  expect(sim2).not.toBe(e2);
  expect(ratio).toBe(sim2 / e2);
});

test('presets: it chooses on images that figure 5 does not report', async () => {
  expect(rowsOf(await withFashion('presets')).map((row) => Object.keys(row))).toEqual(
    new Array(2).fill(['steps', 'seconds', 'mse']),
  );
  const { set } = JSON.parse(readFileSync(path('presets', 'presets.json'), 'utf8')).grid;
  expect([set.sprites.data, set.FashionMNIST.split]).toEqual(['sprites', 'test']);
});

test('exactness: no moved copy differs', async () => {
  expect(rowsOf(await withFashion('exactness'))).toEqual(
    new Array(4).fill({ movedCopies: 160, codesThatDiffer: 0, reconstructionsThatDiffer: 0 }),
  );
});

test('classifiers: only the invariant one always agrees with itself', async () => {
  const figures = await withFashion('classifiers');
  expect(figures['p4m classifier']).toMatchObject({ sameWhenShifted: 1, sameWhenMoved: 1 });
  expect(figures['polyphase sampling'].sameWhenShifted).toBe(1);
  expect(rowsOf(figures)).toHaveLength(4);
});

test('site-autoencoders: both have an error, centred and moved', async () => {
  const { gae, convae } = await run('site-autoencoders');
  expect(gae.moved).toBeCloseTo(gae.centred, 6);
  expect(convae.moved).not.toBe(convae.centred);
});
