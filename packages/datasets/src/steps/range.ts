import { DataError, type Values } from '../source.js';

/** The stored values that become 0 and 1. */
export type Range = readonly [number, number];

/** What has been seen of values whose format does not say what white is. */
export class Extremes {
  low: number = Infinity;
  high: number = -Infinity;
  whole = true;

  /** Returns the first value that is not finite, if any. */
  add(values: Values): number | undefined {
    let { low, high, whole } = this;
    for (let i = 0; i < values.length; i++) {
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
    if (values instanceof Float32Array || values instanceof Float64Array) {
      for (let i = 0; i < values.length; i++) {
        if (!Number.isFinite(values[i])) return values[i];
        whole &&= Number.isInteger(values[i]);
      }
    }
    Object.assign(this, { low, high, whole });
    return undefined;
  }
}

/** Reconstructions and resampled images overshoot 0 to 1 a little. */
export const NEARLY_ONE = 1.5;

export function detectRange(
  file: string,
  type: string,
  { low, high, whole }: Extremes,
  notes: string[],
): Range {
  const span = `its ${type} values run from ${Number(low.toPrecision(6))} to ${Number(high.toPrecision(6))}`;
  const assume = (white: number, doubtful: boolean): Range => {
    if (doubtful)
      notes.push(
        `Took 0 to ${white} as black to white, though ${span}. To change that, pass \`range: [LOW, HIGH]\`.`,
      );
    return [0, white];
  };
  if (low > -0.5 && high <= NEARLY_ONE) return assume(1, low < -0.25 || high > 1.25);
  if (low >= 0 && high <= 255 && (whole || high >= 32)) return assume(255, high < 64 || type === 'uint16');
  if (low >= 0 && high <= 65535 && whole) return assume(65535, high < 16384);
  throw new DataError(
    file,
    `${span}, which is no usual range. Give black and white with \`range: [LOW, HIGH]\`, or use those two with \`range: 'auto'\``,
  );
}
