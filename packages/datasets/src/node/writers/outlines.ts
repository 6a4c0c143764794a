import type { Labels, Region } from '@gsub/fields/internal';
import { channelsOf, displayBytes, quantile, sampleOf } from '@gsub/support/internal';
import type { Picture } from '../../source.js';
import { encodePng } from './encode.js';

const KEPT = [1, 1, 0];
const LEFT_OUT = [0.2, 0.5, 1];

/** A field, or the middle slice of a volume, as a PNG, with its objects outlined in yellow, and those that were left out in blue. */
export function outlinedPng(
  { shape, values: all, alpha = false }: Picture,
  labels: Labels,
  kept: readonly Region[],
): Promise<Buffer> {
  const { depth = 1, height, width } = labels;
  const channels = channelsOf(shape);
  const first = (depth >> 1) * height * width;
  const values = all.subarray(first * channels, (first + height * width) * channels);
  const shownLabels = labels.values.subarray(first, first + height * width);
  const colours = channels - Number(alpha);
  const stretched = new Float32Array(height * width * colours);
  for (let k = 0; k < colours; k++) {
    const sample = sampleOf(values, channels, k, 100_000);
    const [low, high] = [quantile(sample, 0.001), quantile(sample, 0.998)];
    for (let i = 0; i < height * width; i++)
      stretched[i * colours + k] = (values[i * channels + k] - low) / (high - low || 1);
  }
  const { bytes, shown } = displayBytes(stretched, colours, false);
  const picture = new Float32Array(3 * height * width).map(
    (_, i) => bytes[shown === 1 ? Math.floor(i / 3) : i] / 255,
  );
  const isKept = new Set(kept.map(({ label }) => label));
  for (const [at, label] of shownLabels.entries()) {
    if (label && [1, -1, width, -width].some((step) => shownLabels[at + step] !== label))
      picture.set(isKept.has(label) ? KEPT : LEFT_OUT, 3 * at);
  }
  return encodePng(picture, [height, width, 3]);
}
