import { GaussianProcess } from '@gsub/markov-np';
import { argMax, mean, range } from '@gsub/support/internal';
import type { Line } from '../tasks.js';

const KERNELS = ['rbf', 'matern', 'periodic'] as const;

/** The sum of three kernels. Its settings are logarithms: the noise, the period, and each kernel's variance and length scale. */
class Additive extends GaussianProcess {
  private readonly terms: { variance: number; process: GaussianProcess }[];

  constructor(logs: readonly number[]) {
    const [noise, period, ...rest] = logs.map(Math.exp);
    super({ kernel: 'rbf', lengthScale: 1, noise });
    this.terms = KERNELS.map((kernel, i) => ({
      variance: rest[2 * i],
      process: new GaussianProcess({ kernel, lengthScale: rest[2 * i + 1], noise, period }),
    }));
  }

  override covariance(gap: number): number {
    let sum = 0;
    for (const { variance, process } of this.terms) sum += variance * process.covariance(gap);
    return sum;
  }
}

/** Moves one setting at a time while that helps, with ever shorter steps. */
function climb(score: (logs: number[]) => number, start: number[], rounds: number): number[] {
  let [logs, best] = [start, score(start)];
  // The likelihood is far sharper in the period than in the others.
  const steps: number[] = start.map((_, i) => (i === 1 ? 0.01 : 1));
  for (let trial = 0; trial < rounds * start.length; trial++) {
    const i = trial % start.length;
    const moved = logs.with(i, Math.max(-14, logs[i] + steps[i]));
    const value = score(moved);
    steps[i] *= value > best ? 1.5 : -0.6;
    if (value > best) [logs, best] = [moved, value];
  }
  return logs;
}

/**
 * The Gaussian process of the thesis's table 4.1, fitted for the score that it is judged by. It starts once from each
 * kernel, with the best period of a grid, so that no poor optimum holds it back.
 */
export function fittedProcess(tasks: readonly [Line, Line][], rounds: number): GaussianProcess {
  const scoreOn =
    (count: number) =>
    (logs: number[]): number => {
      const process = new Additive(logs);
      return mean(tasks.slice(0, count).map((task) => process.logLikelihood(...task))) || -Infinity;
    };
  const [rough, fine] = [scoreOn(6), scoreOn(Infinity)];
  const bestOf = (all: number[][], score: typeof fine): number[] => all[argMax(all.map(score))];
  const starts = KERNELS.map((leader) => {
    const periods = leader === 'periodic' ? range(4 * rounds).map((i) => -1.5 + (0.6 * i) / rounds) : [0];
    const each = periods.map((period) => [
      -2.5,
      period,
      ...KERNELS.flatMap((kernel) => [kernel === leader ? 0 : -7, -0.7]),
    ]);
    return climb(rough, bestOf(each, rough), rounds);
  });
  return new Additive(climb(fine, bestOf(starts, fine), rounds));
}
