/** Values from 0 to 1 as the bytes of a picture, clipped. Without `alpha`, the first three channels are red, green and blue. */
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
  }
  return { bytes, shown };
}
