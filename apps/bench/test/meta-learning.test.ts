import { readdirSync, readFileSync } from 'node:fs';
import { randomFunctions } from '@gsub/markov-np';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { fittedProcess } from '../dist/experiments/markov-np/fitted-process.js';
import { averaged } from '../dist/experiments/seeds.js';
import { splitTask } from '../dist/experiments/tasks.js';
import { configIn, trial, writeData } from './experiment.js';

const path = temporaryPaths();
beforeAll(() => writeData(path('data')));

const run = (name, pictures, ...args) => trial(path(name), name, pictures, ...args);
const fewShot = (name, pictures, ...args) =>
  run(name, pictures, '--data', path('data', 'features.npz'), ...args);

test('metafun-sinusoid: both decoders beat predicting zero, which scores 4.25', async () => {
  const figures = await run('metafun-sinusoid', ['metafun-sinusoid', 'metafun-update'], '--steps', '150');
  for (const { mse10 } of [figures, figures.thesisDecoder]) expect(mse10).toBeLessThan(4);
  expect(figures.mse10).toBeLessThan(figures.mse5);
});

test("metafun-uncertainty: the paper's scale has table 3.6's settings", async () => {
  const figures = await run('metafun-uncertainty', ['metafun-uncertainty'], '--scale', 'paper');
  expect(figures['Gaussian process, 15 points'].logLikelihood).toBeGreaterThan(
    figures['MetaFun, 15 points'].logLikelihood,
  );
  const { model, training } = configIn(path('metafun-uncertainty'), 'metafun-paper');
  expect(model.config).toMatchObject({
    width: 128,
    layers: 3,
    iterations: 5,
    decoder: 'weights',
    predictor: [128, 128],
    stepSize: 0.1,
  });
  expect(training.learningRate).toContain('0.0001');
});

test("metafun-few-shot: the paper's scale has table 3.5's settings", async () => {
  const figures = await fewShot('metafun-few-shot', [], '--scale', 'paper');
  expect(figures).toMatchObject({ heldOutClasses: 10, '5-shot': { nearestMean: 1 } });
  const files = readdirSync(path('metafun-few-shot')).filter((name) => name.startsWith('1-shot'));
  expect(
    files.map((name) => JSON.parse(readFileSync(path('metafun-few-shot', name), 'utf8')).config),
  ).toContainEqual(
    expect.objectContaining({
      pooling: 'attention',
      iterations: 2,
      layers: 3,
      keys: [6, 6],
      orthogonalityPenalty: 3.28e-3,
    }),
  );
});

test("metafun-ablations: table 3.3's six rows", async () => {
  const figures = await fewShot('metafun-ablations', []);
  expect(Object.keys(figures['1-shot'])).toHaveLength(6);
  // Functional gradient descent works before it has learnt anything.
  expect(figures['5-shot']['kernel, gradient, no decoder']).toBeGreaterThan(0.5);
});

test('metafun-iterations: an accuracy for each pooling and number', async () => {
  const figures = await fewShot('metafun-iterations', ['metafun-iterations']);
  expect(Object.keys(figures['5-shot'])).toEqual(['attention, 1', 'attention, 2', 'kernel, 1', 'kernel, 2']);
});

test.each(['rbf', 'matern', 'periodic', 'periodic-noisy', 'monotonic', 'convex', 'sde'])(
  'markov-np-%s: a Gaussian process beats an untrained model',
  async (name) => {
    const figures = await run(`markov-np-${name}`, [
      `markov-np-${name.split('-')[0]}`,
      'markov-np-transitions',
    ]);
    expect(figures.fitted).toBeGreaterThan(Math.max(figures.markovNp, figures.np));
    expect('oracle' in figures).toBe(/rbf|matern|periodic/.test(name));
  },
);

test("the paper's scale has the thesis's Markov process", async () => {
  await trial(path('paper'), 'markov-np-monotonic', [], '--scale', 'paper');
  const { model, training } = configIn(path('paper'), 'markov-np-paper');
  expect(model.config).toMatchObject({
    preset: 'paper',
    encoder: 'transformer',
    encoderWidth: 64,
    width: 128,
    transitions: 7,
    frequencies: 80,
    bins: 10,
    observed: [2, 20],
  });
  expect(training.clipNorm).toBeUndefined();
});

test('markov-np-bandit: both regrets at each δ', async () => {
  const figures = await run('markov-np-bandit', []);
  expect(Object.keys(figures)).toEqual(
    ['markovNp', 'np', 'markovNp without its misses'].flatMap((name) => [
      `${name}, cumulative`,
      `${name}, simple`,
    ]),
  );
  expect(Object.keys(figures['np, simple'])).toEqual(['0.5', '0.7', '0.9', '0.95', '0.99']);
});

test("markov-np-images: table 4.3's contexts", async () => {
  const { markovNp } = await run('markov-np-images', ['markov-np-images']);
  expect(Object.keys(markovNp).slice(0, 7)).toEqual(['20', '40', '80', '160', 'top', 'left', 'centre']);
});

test('the fitted process comes close to the one that made the data', () => {
  const functions = randomFunctions('periodic', { points: 32 });
  const tasks = Array.from({ length: 24 }, (_, i) => splitTask(functions, 20 * i, 8));
  const fitted = fittedProcess(tasks.slice(0, 12), 25);
  const scoreOf = (process) =>
    tasks.slice(12).reduce((sum, task) => sum + process.logLikelihood(...task), 0) / 12;
  expect(scoreOf(fitted)).toBeGreaterThan(scoreOf(functions.oracle) - 0.1);
});

test('seeds give a mean and a standard deviation', () => {
  expect(averaged([1, 2, 3].map((value) => ({ a: value, row: { b: 2 * value } })))).toEqual({
    a: 2,
    aStd: 1,
    row: { b: 4, bStd: 2 },
  });
});
