import { sprites } from '@gsub/datasets';
import {
  GaussianProcess,
  imageFunctions,
  pixelPlaces,
  playWheel,
  randomFunctions,
  wheels,
} from '@gsub/markov-np';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect, test } from 'vitest';
import { expectClose, use } from '../../../test/tensors.js';
import { risingInterpolant } from '../src/curves.js';

beforeAll(() => use('wasm'));

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

function sorted(tasks, index) {
  const { x, y } = tasks.batch([index]);
  return Array.from(x.values, (at, i) => [at, y.values[i]]).sort(([a], [b]) => a - b);
}

// Recorded from scikit-learn's GaussianProcessRegressor, with a WhiteKernel of 0.01.
test.each([
  ['rbf', [-1.076971, -0.06839, 0.23299], [0.291134, 0.136362, 0.986291], 0.100777],
  ['matern', [-0.922545, -0.055081, 0.121589], [0.425423, 0.152962, 0.992312], -0.034307],
  ['periodic', [-0.005567, 0.220798, -0.175999], [1.004931, 0.524174, 0.980457], -0.998614],
])('the %s process agrees with scikit-learn', (kernel, means, deviations, logLikelihood) => {
  const process = new GaussianProcess({ kernel, lengthScale: 0.5, noise: 0.1, period: 0.7 });
  const [observed, targets] = [
    { x: [-1, 0.2, 0.5], y: [0.3, -0.8, 0.1] },
    { x: [0, 0.45, 1.5], y: [-1, 0, 0.4] },
  ];
  const predicted = process.predict(observed, targets.x);
  expectClose(predicted.mean, means);
  expectClose(predicted.deviation, deviations);
  expect(process.logLikelihood(observed, targets)).toBeCloseTo(logLikelihood, 4);
});

test('the interpolant agrees with SciPy’s PchipInterpolator', () => {
  const { value, integral } = risingInterpolant([-2, -1.5, 0.3, 0.6, 2], [0, 2, 2.5, 5, 5.2]);
  const places = [-1.9, -1, 0.4, 1.7];
  expectClose(places.map(value), [0.505846, 2.186971, 3.171005, 5.194309]);
  expectClose(places.map(integral), [0.024962, 1.64308, 4.893216, 11.384282]);
});

test.each(['rbf', 'matern', 'periodic'])('%s functions are as spread as their oracle says', (family) => {
  const tasks = randomFunctions(family, { points: 12 });
  const squares = Array.from({ length: 2000 }, (_, i) => {
    const { x, y } = tasks.batch([i]);
    const { mean: centre, deviation } = tasks.oracle.predict({ x: x.values.slice(1), y: y.values.slice(1) }, [
      x.values[0],
    ]);
    return ((y.values[0] - centre[0]) / deviation[0]) ** 2;
  });
  expect(Math.abs(mean(squares) - 1)).toBeLessThan(0.1);
});

test('monotonic functions rise, and convex ones lie under their chords, within their noise', () => {
  for (let index = 0; index < 50; index++) {
    const [rising, bowl] = ['monotonic', 'convex'].map((family) => sorted(randomFunctions(family), index));
    expect(rising.filter(([, y], i) => i > 0 && y < rising[i - 1][1] - 0.07)).toEqual([]);
    expect(rising.at(-1)[1] - rising[0][1]).toBeGreaterThan(1);
    const above = bowl.slice(20, -20).filter(([x, y], i) => {
      const [[left, from], [right, to]] = [bowl[i], bowl[i + 40]];
      return y > from + ((to - from) * (x - left)) / (right - left) + 0.06;
    });
    expect(above).toEqual([]);
  }
});

test('the diffusion has the variance of its equation', () => {
  const tasks = randomFunctions('sde');
  const squares = Array.from({ length: 50 }, (_, index) => sorted(tasks, index)).flatMap((path) =>
    path.slice(1).map(([t, y], i) => ((y - path[i][1]) / (0.1 * (1 - y * y))) ** 2 / (t - path[i][0])),
  );
  // The drift adds a²·dt/b² = 0.08.
  expect(Math.abs(mean(squares) - 1.08)).toBeLessThan(0.06);
});

test('a task follows from the seed and its index alone', () => {
  const third = (options) => randomFunctions('rbf', options).batch([3]);
  expect(third({ count: 10 })).toEqual(third({ count: 500 }));
  expect(third({ seed: 1 })).not.toEqual(third({ seed: 2 }));
  expect(() => randomFunctions('cubic')).toThrow(/family must be one of rbf/);
});

test('an image’s task holds its pixels at their places', () => {
  const images = sprites({ size: 16, count: 3 });
  const [places, { x, y }] = [
    pixelPlaces(images.shape).map(String),
    imageFunctions(images, { points: 200 }).batch([1]),
  ];
  const pixels = Array.from({ length: 200 }, (_, i) =>
    places.indexOf(String([...x.values.subarray(2 * i, 2 * i + 2)])),
  );
  expect(new Set(pixels).size).toBe(200);
  expectClose(
    y.values,
    pixels.flatMap((pixel) => [...images.image(1).subarray(3 * pixel, 3 * pixel + 3)]),
    0.15,
  );
  expect(() => imageFunctions(images, { points: 300 })).toThrow(/256 pixels/);
});

test('a wheel pays 1, 1.2 or 50', () => {
  const rewards = wheels()
    .batch([0, 1, 2])
    .y.values.map((log) => Math.round(5 * Math.exp(log)));
  expect(new Set(rewards)).toEqual(new Set([5, 6, 250]));
});

test('regret is near 0 for a player who knows the wheel, and 100 for one who guesses', async () => {
  const knows = (_, query) =>
    tf.tensor(
      query.map(
        ([a, b, ...action]) =>
          action[0] + 2 * (Math.hypot(a, b) > 2 * 0.7 ? action[1 + 2 * (a < 0) + (b < 0)] : 0),
      ),
    );
  const guesses = ({ y }, query) => tf.randomUniform([query.length], 0, 1, 'float32', y.length);
  const [best, blind] = [
    await playWheel({ sample: knows }, { delta: 0.7 }),
    await playWheel({ sample: guesses }, { delta: 0.7 }),
  ];
  expect(best.simple).toBe(0);
  expect(best.cumulative).toBeLessThan(0.5);
  expect(Math.abs(blind.cumulative - 100)).toBeLessThan(4);
});

test("a player acts on a sampled wheel, and not on each point's noise", async () => {
  const sample = (_, query, { noise = true }) =>
    tf.tensor(query.map(([, , safe], i) => safe + (noise ? 2 * Math.sin(i) : 0)));
  expect((await playWheel({ sample }, { delta: 0.999999, rounds: 600 })).simple).toBe(0);
});
