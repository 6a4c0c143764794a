import type { ImageShape } from '@gsub/support/internal';

export interface Picture {
  readonly shape: ImageShape;
  readonly values: Float32Array;
}

/** Writes a picture's channels at any place into `into`, by linear interpolation. Beyond the edge it is 0. */
export function sampleInto(
  into: Float32Array,
  at: number,
  { shape, values }: Picture,
  row: number,
  column: number,
): void {
  const height = shape[0];
  const width = shape[1];
  const channels = shape[2];
  const top = Math.floor(row);
  const left = Math.floor(column);
  for (let k = 0; k < channels; k++) into[at + k] = 0;
  for (let r = Math.max(0, top); r <= top + 1 && r < height; r++)
    for (let c = Math.max(0, left); c <= left + 1 && c < width; c++) {
      const weight = (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
      for (let k = 0, from = (r * width + c) * channels; k < channels; k++)
        into[at + k] += weight * values[from + k];
    }
}
