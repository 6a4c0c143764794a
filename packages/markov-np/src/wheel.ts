import { Random, type Seed } from '@gsub/random';
import { checkSettings } from '@gsub/support/internal';
import type { Examples, TaskOptions } from '@gsub/train';
import { generatedTasks } from '@gsub/train/internal';
import type { MarkovNeuralProcess } from './process.js';

const ACTIONS = [0, 1, 2, 3, 4];

function somewhere(random: Random): number[] {
  const [radius, angle] = [Math.sqrt(random.uniform()), random.uniform(0, 2 * Math.PI)];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** Action 0 always pays 1.2 and the others 1, but beyond the radius δ each quadrant has one that pays 50. */
export function meanReward(delta: number, [a, b]: readonly number[], action: number): number {
  if (action === 0) return 1.2;
  return Math.hypot(a, b) > delta && action === 1 + 2 * Number(a < 0) + Number(b < 0) ? 50 : 1;
}

const inputOf = (place: readonly number[], action: number): number[] => [
  ...place.map((value) => 2 * value),
  ...ACTIONS.map((other) => Number(other === action)),
];

/** The logarithm keeps the gap between 1 and 1.2 in sight beside 50. */
const outputOf = (mean: number, random: Random): number => Math.log(mean + 0.01 * random.normal());

/**
 * Wheel bandits (Riquelme et al., 2018) with δ from 0 to 1, played at random. An x has 7 values, a place and a one-hot
 * action, and y is the log of the reward. Default: 100,000 wheels of 562 plays.
 * @example
 * await fit(new MarkovNeuralProcess({ inputs: 7, outputs: 1 }), wheels(), { steps: 1000 });
 */
export function wheels(options: TaskOptions = {}): Examples {
  checkSettings('wheels', options, { count: 'count', points: 'count', seed: 'any' });
  const { count = 100_000, points = 562, seed = 0 } = options;
  return generatedTasks('wheels', count, seed, (random) => {
    const [delta, x, y] = [random.uniform(), new Float32Array(7 * points), new Float32Array(points)];
    for (let i = 0; i < points; i++) {
      const [place, action] = [somewhere(random), random.integer(ACTIONS.length)];
      x.set(inputOf(place, action), 7 * i);
      y[i] = outputOf(meanReward(delta, place, action), random);
    }
    return { x: { shape: [points, 7], values: x }, y: { shape: [points, 1], values: y } };
  });
}

export interface PlayOptions {
  /** The radius beyond which the large rewards lie. */
  delta: number;
  /** Default 5,000. */
  rounds?: number;
  /** Rounds that one sampled function plays. Default 50. */
  roundsPerSample?: number;
  seed?: Seed;
}

/** As a percentage of a uniform player's: over all rounds, and over the last 500. */
export interface Regret {
  readonly cumulative: number;
  readonly simple: number;
}

/**
 * Plays one wheel by Thompson sampling, with a model that has learnt from `wheels`. It first tries each action twice.
 * @example
 * const regret = await playWheel(new MarkovNeuralProcess({ inputs: 7, outputs: 1 }), { delta: 0.7 });
 */
export async function playWheel(
  model: Pick<MarkovNeuralProcess, 'sample'>,
  options: PlayOptions,
): Promise<Regret> {
  checkSettings('playWheel', options, {
    delta: 'share',
    rounds: 'count',
    roundsPerSample: 'count',
    seed: 'any',
  });
  const { delta, rounds = 5000, roundsPerSample = 50, seed = 0 } = options;
  if (delta === undefined) throw new RangeError('playWheel: it needs a delta.');
  const random = new Random(seed);
  const history = { x: [] as number[][], y: [] as number[] };
  const regrets: { own: number; uniform: number }[] = [];
  const play = (place: readonly number[], action: number): void => {
    const means = ACTIONS.map((other) => meanReward(delta, place, other));
    const best = Math.max(...means);
    regrets.push({ own: best - means[action], uniform: best - means.reduce((a, b) => a + b) / means.length });
    history.x.push(inputOf(place, action));
    history.y.push(outputOf(means[action], random));
  };
  for (const action of [...ACTIONS, ...ACTIONS].slice(0, rounds)) play(somewhere(random), action);
  while (regrets.length < rounds) {
    const places = Array.from({ length: Math.min(roundsPerSample, rounds - regrets.length) }, () =>
      somewhere(random),
    );
    const query = places.flatMap((place) => ACTIONS.map((action) => inputOf(place, action)));
    // Thompson sampling draws a wheel and takes its best action. Each point's own noise would add blind moves to that.
    const drawn = await model.sample(history, query, { seed: `${seed}/${regrets.length}`, noise: false });
    const values = await drawn.data<'float32'>().finally(() => drawn.dispose());
    for (const [i, place] of places.entries()) {
      const hopes = values.subarray(i * ACTIONS.length, (i + 1) * ACTIONS.length);
      play(place, hopes.indexOf(Math.max(...hopes)));
    }
  }
  const percent = (some: typeof regrets): number =>
    (100 * some.reduce((sum, { own }) => sum + own, 0)) / some.reduce((sum, { uniform }) => sum + uniform, 0);
  return { cumulative: percent(regrets), simple: percent(regrets.slice(-500)) };
}
