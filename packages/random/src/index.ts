/** A whole number or a name. */
export type Seed = number | string;

/**
 * A stream of random numbers (the sfc32 generator) that depends only on its seed and its path of forks.
 * Stored runs replay these streams, so the sequence is part of the run format.
 * @example
 * const order = new Random(1).fork('shuffle').permutation(10);
 */
export class Random {
  private readonly path: string;
  private readonly state = new Int32Array(4);

  constructor(seed: Seed) {
    if (typeof seed !== 'string' && !Number.isSafeInteger(seed)) {
      throw new RangeError(`Random: the seed must be a whole number or a string, but got ${seed}.`);
    }
    this.path = String(seed);
    for (let i = 0; i < this.path.length; i++) {
      this.state[1] ^= this.path.charCodeAt(i);
      this.discard(4);
    }
    this.discard(12);
  }

  /** An independent stream. It is the same however much of this one has been used. */
  fork(...labels: Seed[]): Random {
    return new Random([this.path, ...labels].join('/'));
  }

  /** Uniform in [low, high). */
  uniform(low = 0, high = 1): number {
    return low + (high - low) * (this.next() / 2 ** 32);
  }

  /** Fills `values` with what `uniform(low, high)` would give one by one. It repeats `next` to keep the state in registers. */
  fill<T extends Float32Array | Float64Array>(values: T, low = 0, high = 1): T {
    let [a, b, c, counter] = this.state;
    const scale = (high - low) / 2 ** 32;
    for (let i = 0; i < values.length; i++, counter = (counter + 1) | 0) {
      const result = (a + b + counter) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + result) | 0;
      values[i] = low + scale * (result >>> 0);
    }
    this.state.set([a, b, c, counter]);
    return values;
  }

  /** Uniform over 0, 1, …, count − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Standard normal, by the Box–Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** The numbers 0, 1, …, count − 1 in a uniformly random order. */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const j = this.integer(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  private next(): number {
    const s = this.state;
    const result = (s[0] + s[1] + s[3]++) | 0;
    s[0] = s[1] ^ (s[1] >>> 9);
    s[1] = s[2] + (s[2] << 3);
    s[2] = ((s[2] << 21) | (s[2] >>> 11)) + result;
    return result >>> 0;
  }

  private discard(count: number): void {
    for (let i = 0; i < count; i++) this.next();
  }
}
