import { Random } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import type { Examples, HostTensors, TaskOptions } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';
import { type Curve, convexCurve, diffusionPath, monotonicCurve } from './curves.js';
import { GaussianProcess, type GaussianProcessConfig } from './gaussian-process.js';

/** The one-dimensional families of the thesis's table 4.1. */
export type Family = 'rbf' | 'matern' | 'periodic' | 'monotonic' | 'convex' | 'sde';

const KERNELS: Readonly<Record<string, GaussianProcessConfig>> = {
  rbf: { kernel: 'rbf', lengthScale: 0.25, noise: 0.01 },
  matern: { kernel: 'matern', lengthScale: 0.5, noise: 0.01 },
  periodic: { kernel: 'periodic', lengthScale: 0.5, period: 0.5, noise: 0.001 ** 0.5 },
};

export interface FamilyOptions extends TaskOptions {
  /** For the three Gaussian families, the noise's standard deviation. Default: the thesis's. */
  noise?: number;
}

export interface Functions extends Examples {
  /** The process that made them, where it is Gaussian. */
  readonly oracle?: GaussianProcess;
}

type Maker = (random: Random, index: number) => HostTensors;

const task = (x: Float32Array, y: Float32Array): HostTensors => ({
  x: { shape: [x.length, 1], values: x },
  y: { shape: [y.length, 1], values: y },
});

/** So many functions share their places, and so one factorisation. */
const SIBLINGS = 20;
const MOST_REMEMBERED = 5000;

function gaussian(process: GaussianProcess, points: number, root: Random): Maker {
  const broods = new Map<number, HostTensors[]>();
  return (_, index) => {
    const key = Math.floor(index / SIBLINGS);
    let brood = broods.get(key);
    if (!brood) {
      const random = root.fork(key);
      const x = random.fill(new Float32Array(points), -2, 2);
      brood = process.sample(x, { samples: SIBLINGS, seed: random.integer(2 ** 31) }).map((y) => task(x, y));
      if (broods.size < MOST_REMEMBERED) broods.set(key, brood);
    }
    return brood[index % SIBLINGS];
  };
}

const scaled =
  (draw: (random: Random) => Curve, points: number): Maker =>
  (random) => {
    const curve = draw(random);
    const x = random.fill(new Float32Array(points), -2, 2);
    const along = Array.from({ length: 65 }, (_, i) => curve(i / 16 - 2));
    const [low, high] = [Math.min(...along), Math.max(...along)];
    return task(
      x,
      x.map((at) => (2 * (curve(at) - low)) / (high - low) - 1 + 0.01 * random.normal()),
    );
  };

const diffusion =
  (points: number): Maker =>
  (random) => {
    const times = Array.from({ length: points }, (_, i) => -5 + (10 * i) / Math.max(1, points - 1));
    const [path, order] = [diffusionPath(times, random), random.permutation(points)];
    return task(
      Float32Array.from(order, (i) => times[i]),
      Float32Array.from(order, (i) => path[i]),
    );
  };

/**
 * Random functions of one family, each at points in a random order. Default: 50,000 functions at 128 points.
 * @example
 * const tasks = randomFunctions('monotonic');
 */
export function randomFunctions(family: Family, options: FamilyOptions = {}): Functions {
  const call = 'randomFunctions';
  checkSettings(
    call,
    { family, ...options },
    {
      family: [...Object.keys(KERNELS), 'monotonic', 'convex', 'sde'],
      count: 'count',
      points: 'count',
      noise: 'positive',
      seed: 'any',
    },
  );
  const { count = 50_000, points = 128, seed = 0 } = options;
  const kernel = KERNELS[family];
  if (!kernel && options.noise)
    throw new RangeError(`${call}: noise is for the Gaussian families, and not for ${family}.`);
  const oracle = kernel && new GaussianProcess({ ...kernel, noise: options.noise ?? kernel.noise });
  const make = oracle
    ? gaussian(oracle, points, new Random(seed).fork(family))
    : family === 'sde'
      ? diffusion(points)
      : scaled(family === 'convex' ? convexCurve : monotonicCurve, points);
  return { ...generatedTasks(call, count, seed, make), oracle };
}
