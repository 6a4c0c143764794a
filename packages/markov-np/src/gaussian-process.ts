import { Random, type Seed } from '@gsub/random';
import { anyOf, checkSettings } from '@gsub/support/internal';

export interface GaussianProcessConfig {
  /** `'matern'` has ν = 5/2, and `'periodic'` is exp(−2·sin²(π·d / period) / lengthScale²). */
  kernel: 'rbf' | 'matern' | 'periodic';
  lengthScale: number;
  /** The standard deviation of each observation's noise. */
  noise: number;
  /** Default 1. */
  period?: number;
}

type Line = ArrayLike<number>;

/** Places on a line, and the values there. */
export interface LineObservations {
  readonly x: Line;
  readonly y: Line;
}

function dot(a: Float64Array, b: Float64Array, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += a[i] * b[i];
  return sum;
}

/** Solves lower·result = values. */
function solve(lower: readonly Float64Array[], values: Line): Float64Array {
  const result = new Float64Array(lower.length + 1);
  for (const [i, row] of lower.entries()) result[i] = (values[i] - dot(row, result, i)) / row[i];
  return result;
}

function checked(call: string, name: string, { x, y }: LineObservations): number[][] {
  if (x.length !== y.length)
    throw new RangeError(`${call}: the ${name} y has ${y.length} points, and its x has ${x.length}.`);
  const both = [Array.from(x), Array.from(y)];
  if (!both.flat().every(Number.isFinite))
    throw new RangeError(`${call}: the ${name} points hold NaN or infinity.`);
  return both;
}

/**
 * An exact Gaussian process on a line, with mean 0 and variance 1. It computes in double precision, without tensors.
 * @example
 * const oracle = new GaussianProcess({ kernel: 'rbf', lengthScale: 0.25, noise: 0.01 });
 */
export class GaussianProcess {
  readonly config: Required<GaussianProcessConfig>;

  constructor(config: GaussianProcessConfig) {
    checkSettings('GaussianProcess', config, anyOf('kernel', 'lengthScale', 'noise', 'period'));
    const { kernel, lengthScale, noise, period = 1 } = config;
    if (
      !['rbf', 'matern', 'periodic'].includes(kernel) ||
      ![lengthScale, noise, period].every((value) => value > 0)
    )
      throw new RangeError(
        'GaussianProcess: it needs a kernel of rbf, matern or periodic, and a positive lengthScale and noise.',
      );
    this.config = { kernel, lengthScale, noise, period };
  }

  /** The mean and the standard deviation of a new observation at each query. */
  predict(observed: LineObservations, query: Line): { mean: number[]; deviation: number[] } {
    const [x, y] = checked('predict', 'observed', observed);
    const lower = this.factor(x);
    const whitened = solve(lower, y);
    const rows = checked('predict', 'query', { x: query, y: query })[0].map((at) =>
      this.nextRow(lower, x, at),
    );
    return {
      mean: rows.map((row) => dot(row, whitened, x.length)),
      deviation: rows.map((row) => row[x.length]),
    };
  }

  /** log p(targets | observed), for each target point. */
  logLikelihood(observed: LineObservations, targets: LineObservations): number {
    const [known, wanted] = [
      checked('logLikelihood', 'observed', observed),
      checked('logLikelihood', 'target', targets),
    ];
    if (wanted[0].length === 0) throw new RangeError('logLikelihood: there are no targets.');
    const lower = this.factor([...known[0], ...wanted[0]]);
    const whitened = solve(lower, [...known[1], ...wanted[1]]);
    const terms = lower.map((row, i) => -(whitened[i] ** 2) / 2 - Math.log(row[i] * Math.sqrt(2 * Math.PI)));
    return terms.slice(known[0].length).reduce((a, b) => a + b) / wanted[0].length;
  }

  /** Noisy draws of functions at the places `x`, from the prior. Default: one. */
  sample(x: Line, options: { samples?: number; seed?: Seed } = {}): Float32Array[] {
    checkSettings('sample', options, { samples: 'count', seed: 'any' });
    const { samples = 1, seed = 0 } = options;
    const [lower, random] = [this.factor(checked('sample', 'query', { x, y: x })[0]), new Random(seed)];
    return Array.from({ length: samples }, () => {
      const noise = new Float64Array(x.length).map(() => random.normal());
      return Float32Array.from(lower, (row, i) => dot(row, noise, i + 1));
    });
  }

  /** Of two values that lie `gap` apart, without their noise. A subclass may give another. */
  covariance(gap: number): number {
    const { kernel, lengthScale, period } = this.config;
    const r = Math.abs(kernel === 'periodic' ? 2 * Math.sin((Math.PI * gap) / period) : gap) / lengthScale;
    return kernel === 'matern'
      ? (1 + Math.sqrt(5) * r + (5 * r * r) / 3) * Math.exp(-Math.sqrt(5) * r)
      : Math.exp((-r * r) / 2);
  }

  /** The row that one more point adds to the Cholesky factor of the covariance of `x`. */
  private nextRow(lower: readonly Float64Array[], x: readonly number[], at: number): Float64Array {
    const row = solve(
      lower,
      lower.map((_, i) => this.covariance(at - x[i])),
    );
    row[lower.length] = Math.sqrt(
      Math.max(0, this.covariance(0) - dot(row, row, lower.length)) + this.config.noise ** 2,
    );
    return row;
  }

  private factor(x: readonly number[]): Float64Array[] {
    const lower: Float64Array[] = [];
    for (const at of x) lower.push(this.nextRow(lower, x, at));
    return lower;
  }
}
