// How a block's features become axes of the embedding.
import { meanOf, projector } from '@gsub/arrays/internal';
import { type Packed, unpack } from '@gsub/support/internal';

/** Standardisation, then an optional projection on principal components. */
export interface Weights {
  readonly centre: readonly number[];
  readonly gains: readonly number[];
  /** Where given, each feature's standard deviation. A value far from the centre is then compressed, so that it cannot decide a distance alone. */
  readonly deviations?: readonly number[];
  readonly axes?: Packed;
  /** The version of the block that they were learnt for, and its features' names. Runs of format 2 have neither, and are of version 1. */
  readonly version?: number;
  readonly features?: readonly string[];
}

export type Rows = readonly ArrayLike<number>[];

/** In standard deviations. */
const FARTHEST = 6;
const NO_VARIANCE = 1e-10;

export const axesOf = ({ axes, centre }: Weights): Float32Array[] | undefined =>
  axes && unpack('axes of the embedding', axes, centre.length);

/** The result lasts until the next call. */
export function weigher(weights: Weights): (features: ArrayLike<number>) => Float32Array {
  const { centre, gains, deviations } = weights;
  const axes = axesOf(weights);
  const project = axes && projector(axes);
  const weighed = new Float32Array(centre.length);
  return (features) => {
    for (let i = 0; i < weighed.length; i++) {
      const limit = FARTHEST * (deviations?.[i] ?? 0);
      const offset = features[i] - centre[i];
      weighed[i] = gains[i] * (limit > 0 ? limit * Math.tanh(offset / limit) : offset);
    }
    return project ? project(weighed) : weighed;
  };
}

const variancesOf = (rows: Rows, centres: (row: number) => ArrayLike<number>): Float64Array =>
  meanOf(rows.map((row, r) => Float64Array.from(row, (value, i) => (value - centres(r)[i]) ** 2)));

/**
 * Standardises each feature, and then weighs it by how much of its variance survives fresh noise.
 * @param retested The first rows again, from their images with more noise.
 * @param variance The block's summed variance, before noise is discounted.
 */
export function standardised(rows: Rows, retested: Rows, variance: number): Weights {
  const centre = meanOf(rows);
  const total = variancesOf(rows, () => centre);
  const noise = retested.length > 0 ? variancesOf(retested, (row) => rows[row]) : total.map(() => 0);
  const share = Math.sqrt(variance / Math.max(1, total.filter((value) => value > NO_VARIANCE).length));
  const gains = Array.from(total, (value, i) =>
    value > NO_VARIANCE ? (share * Math.max(0.03, 1 - noise[i] / value)) / Math.sqrt(value) : 0,
  );
  return { centre: [...centre], gains, deviations: Array.from(total, Math.sqrt) };
}
