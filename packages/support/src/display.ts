/** Values from 0 to 1 as the bytes of a picture, clipped. Without `alpha`, channels are red, green and blue, and any more add magenta, cyan and yellow in turn. */
export function displayBytes(
  values: ArrayLike<number>,
  channels: number,
  alpha: boolean,
): { bytes: Uint8ClampedArray; shown: number } {
  const shown = alpha || channels === 1 ? channels : 3;
  const pixels = values.length / channels;
  const bytes = new Uint8ClampedArray(pixels * shown);
  for (let pixel = 0; pixel < pixels; pixel++) {
    for (let k = 0; k < Math.min(shown, channels); k++)
      bytes[pixel * shown + k] = 255 * values[pixel * channels + k];
    for (let k = shown; k < channels; k++) {
      const half = 127.5 * Math.max(0, values[pixel * channels + k]);
      for (const colour of [0, 1, 2]) if (colour !== [1, 0, 2][k % 3]) bytes[3 * pixel + colour] += half;
    }
  }
  return { bytes, shown };
}
