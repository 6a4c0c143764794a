import { displayBytes } from '@gsub/support/internal';
import type { Labels, Region } from '../../objects/regions.js';
import type { Picture } from '../../source.js';
import { quantile, sampleOf } from '../../steps/levels.js';
import { encodePng } from './encode.js';

const KEPT = [1, 1, 0];
const LEFT_OUT = [0.2, 0.5, 1];

/** A field as a PNG, with its objects outlined in yellow, and those that were left out in blue. */
export function outlinedPng(
  { shape, values, alpha = false }: Picture,
  labels: Labels,
  kept: readonly Region[],
): Promise<Buffer> {
  const [height, width, channels] = shape;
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
  for (const [at, label] of labels.values.entries()) {
    if (label && [1, -1, width, -width].some((step) => labels.values[at + step] !== label))
      picture.set(isKept.has(label) ? KEPT : LEFT_OUT, 3 * at);
  }
  return encodePng(picture, [height, width, 3]);
}
