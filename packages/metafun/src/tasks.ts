import type { Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import type { Examples, HostTensor, TaskOptions } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';

/**
 * y = A·sin(x − b) on −5 to 5, with A from 0.1 to 5 and b from 0 to π (Finn et al., 2017). Default: 20 points.
 * @example
 * await fit(new MetaFun({ inputs: 1, outputs: 1 }), sinusoids(), { steps: 1000, clipNorm: 1 });
 */
export function sinusoids(options: TaskOptions = {}): Examples {
  checkSettings('sinusoids', options, { count: 'count', points: 'count', seed: 'any' });
  const { count = 1_000_000, points = 20, seed = 0 } = options;
  return generatedTasks('sinusoids', count, seed, (random) => {
    const [amplitude, phase] = [random.uniform(0.1, 5), random.uniform(0, Math.PI)];
    const x = random.fill(new Float32Array(points), -5, 5);
    return {
      x: { shape: [points, 1], values: x },
      y: { shape: [points, 1], values: x.map((at) => amplitude * Math.sin(at - phase)) },
    };
  });
}

export interface EpisodeOptions {
  /** Classes in an episode. Default 5. */
  ways?: number;
  /** Observed points of each class. Default 1. */
  shots?: number;
  /** Queries of each class. Default 5. */
  queries?: number;
  /** Default 100,000. */
  count?: number;
  seed?: Seed;
}

/**
 * Few-shot tasks from `features` [examples, size] and a label for each. An episode has `x`, `y`, `queryX` and `queryY`,
 * with its classes numbered from 0. Classes with too few examples are left out.
 * @example
 * const labels = (await readArray('codes.npz', 'labels')).values;
 * const tasks = episodes(await readArray('codes.npz', 'invariant'), labels, { ways: 5, shots: 1 });
 */
export function episodes(
  features: { readonly shape: readonly number[]; readonly values: ArrayLike<number | string> },
  labels: ArrayLike<number | string>,
  options: EpisodeOptions = {},
): Examples {
  checkSettings('episodes', options, {
    ways: 'count',
    shots: 'count',
    queries: 'count',
    count: 'count',
    seed: 'any',
  });
  const { ways = 5, shots = 1, queries = 5, count = 100_000, seed = 0 } = options;
  const [examples, size] = features.shape;
  if (features.shape.length !== 2 || examples !== labels.length || features.values.length !== examples * size)
    throw new RangeError(
      `episodes: it needs features [examples, size] and a label for each, but got [${features.shape.join(', ')}] and ${labels.length} labels.`,
    );
  const values = Float32Array.from(features.values, Number);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new RangeError(
      `episodes: example ${Math.floor(bad / size)} holds ${features.values[bad]}. Replace it with a number.`,
    );
  const members = new Map<number | string, number[]>();
  for (let i = 0; i < examples; i++) members.get(labels[i])?.push(i) ?? members.set(labels[i], [i]);
  const classes = [...members.values()].filter(({ length }) => length >= shots + queries);
  if (ways < 2 || classes.length < ways)
    throw new RangeError(
      `episodes: it needs ${Math.max(2, ways)} classes with ${shots + queries} examples each, and found ${classes.length} for ${ways} ways.`,
    );

  return generatedTasks('episodes', count, seed, (random) => {
    const drawn = [...random.permutation(classes.length).subarray(0, ways)].map((k) =>
      Array.from(random.permutation(classes[k].length), (i) => classes[k][i]),
    );
    const part = (first: number, each: number): HostTensor[] => {
      const picked = new Float32Array(ways * each * size);
      for (const [row, i] of drawn.flatMap((order) => order.slice(first, first + each)).entries())
        picked.set(values.subarray(i * size, (i + 1) * size), row * size);
      return [
        { shape: [ways * each, size], values: picked },
        { shape: [ways * each, 1], values: new Int32Array(ways * each).map((_, row) => row / each) },
      ];
    };
    const [[x, y], [queryX, queryY]] = [part(0, shots), part(shots, queries)];
    return { x, y, queryX, queryY };
  });
}
