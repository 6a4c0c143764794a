// From objects to one value for each replicate.
import { groupBy, medianOf } from '@gsub/support/internal';

/** One feature, over the replicates. NaN and infinity count for nothing. */
export interface Summary {
  readonly medians: Float64Array;
  readonly means: Float64Array;
  /** Of the objects within each replicate. It is 0 for a single object. */
  readonly variances: Float64Array;
}

/** `members` has each replicate's objects. An object's value is `values[object * stride + offset]`. */
export function profileOf(
  values: ArrayLike<number>,
  members: readonly ArrayLike<number>[],
  stride = 1,
  offset = 0,
): Summary {
  const [medians, means, variances] = [0, 1, 2].map(() => new Float64Array(members.length));
  const room = new Float64Array(members.reduce((most, { length }) => Math.max(most, length), 0));
  for (const [replicate, objects] of members.entries()) {
    let [count, sum, scatter] = [0, 0, 0];
    for (let i = 0; i < objects.length; i++) {
      const value = values[objects[i] * stride + offset];
      if (!Number.isFinite(value)) continue;
      room[count++] = value;
      sum += value;
    }
    means[replicate] = sum / count;
    for (let i = 0; i < count; i++) scatter += (room[i] - means[replicate]) ** 2;
    variances[replicate] = count > 1 ? scatter / (count - 1) : 0;
    medians[replicate] = medianOf(room.subarray(0, count));
  }
  return { medians, means, variances };
}

/** A normal distribution's deviation, over its median absolute deviation. */
const PER_MAD = 1.4826;

/** Each value less the median of its batch's controls, over their scaled MAD. Undefined where some batch's controls have no spread. */
export function robustlyStandardised(
  values: ArrayLike<number>,
  controls: readonly number[],
  batches: readonly unknown[],
): number[] | undefined {
  const spreads = new Map(
    [...groupBy(controls, (replicate) => batches[replicate])].map(([batch, own]) => {
      const centre = medianOf(Float64Array.from(own, (replicate) => values[replicate]));
      const mad = medianOf(Float64Array.from(own, (replicate) => Math.abs(values[replicate] - centre)));
      return [batch, { centre, deviation: PER_MAD * mad }];
    }),
  );
  if (![...spreads.values()].every(({ deviation }) => deviation > 0)) return undefined;
  return Array.from(values, (value, replicate) => {
    const spread = spreads.get(batches[replicate]);
    return spread ? (value - spread.centre) / spread.deviation : Number.NaN;
  });
}
