import { mean } from '@gsub/support/internal';
import type { Block, Contrast } from './contrast.js';
import { scatterOf } from './moments.js';
import { studentQuantile } from './student.js';

export interface Estimate {
  /** The group's mean less the control's. */
  readonly effect: number;
  /** Its 95% confidence interval. NaN where the replicates are too few. */
  readonly low: number;
  readonly high: number;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

const weightOf = ({ group, control }: Block): number => 1 / (1 / group.length + 1 / control.length);

const differenceIn = (values: ArrayLike<number>, { group, control }: Block): number =>
  mean(group.map((replicate) => values[replicate])) - mean(control.map((replicate) => values[replicate]));

/** The differences within the blocks, weighted as least squares would. */
export const differenceOf = (values: ArrayLike<number>, contrast: Contrast): number =>
  total(contrast.map((block) => weightOf(block) * differenceIn(values, block))) /
  total(contrast.map(weightOf));

/**
 * The interval is Welch's, which lets the sides differ
 * in spread. Where a side has too few replicates within its blocks for that, as in pairs, it is that of the additive model.
 */
export function estimateDifference(values: ArrayLike<number>, contrast: Contrast): Estimate {
  const sides = (['group', 'control'] as const).map((side) =>
    contrast.map((block) => block[side].map((replicate) => values[replicate])),
  );
  const weights = contrast.map(weightOf);
  const weight = total(weights);
  const effect = differenceOf(values, contrast);

  const degrees = sides.map((side) => total(side.map(({ length }) => length - 1)));
  const scatters = sides.map((side) => total(side.map(scatterOf)));
  let [variance, freedom] = [0, 0];
  if (Math.min(...degrees) >= Math.min(2, contrast.length)) {
    const parts = sides.map(
      (side, i) =>
        (scatters[i] / degrees[i]) *
        total(side.map(({ length }, block) => (weights[block] / weight) ** 2 / length)),
    );
    variance = total(parts);
    freedom = variance ** 2 / total(parts.map((part, i) => part ** 2 / degrees[i]));
  } else {
    const between = total(
      contrast.map((block) => weightOf(block) * (differenceIn(values, block) - effect) ** 2),
    );
    freedom = total(degrees) + contrast.length - 1;
    variance = (total(scatters) + between) / freedom / weight;
  }
  const reach = variance > 0 ? studentQuantile(0.975, freedom) * Math.sqrt(variance) : variance;
  return { effect, low: effect - reach, high: effect + reach };
}
