/** Pixels in the number type that their file has. */
export type Values =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

export const isFloat = (values: Values): boolean =>
  values instanceof Float32Array || values instanceof Float64Array;

/** A new array of the same number type, of zeros. */
export const zerosLike = (values: Values, length: number): Values =>
  new (values.constructor as new (length: number) => Values)(length);

/** The value at `share` of the way through the sorted values, rounding down. NaN where there are none. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))] ?? Number.NaN;

/** Up to about `most` finite values of a channel, evenly spread. */
export function sampleOf(
  values: ArrayLike<number>,
  channels: number,
  channel: number,
  most: number,
): number[] {
  const sample: number[] = [];
  const step = channels * (Math.floor(values.length / channels / most) | 1);
  for (let i = channel; i < values.length; i += step) if (Number.isFinite(values[i])) sample.push(values[i]);
  return sample;
}
