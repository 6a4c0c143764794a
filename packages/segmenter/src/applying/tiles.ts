// Tiles overlap by the network's reach, and all lie on one coset of its stride. So every output is what one huge tile would give.
import { range } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { OUTPUTS, REACH, STRIDE } from '../network/architecture.js';
import type { Segmenter } from '../network/segmenter.js';
import type { Picture } from '../sampling.js';

/** Each side has tables of its own, so there are few. */
const SIDES = [168, 232, 360, 424];

function cutTile(
  { shape: [height, width, channels], values }: Picture,
  top: number,
  left: number,
  side: number,
): tf.Tensor {
  const tile = new Float32Array(side * side * channels);
  const [first, end] = [Math.max(0, left), Math.min(width, left + side)];
  for (let row = Math.max(0, top); row < Math.min(height, top + side); row++)
    tile.set(
      values.subarray((row * width + first) * channels, (row * width + end) * channels),
      ((row - top) * side + first - left) * channels,
    );
  return tf.tensor(tile, [1, side, side, channels]);
}

/** The network's outputs over a picture, with its coarsest level on `anchor`. */
export async function outputsOver(
  model: Segmenter,
  picture: Picture,
  anchor: readonly number[],
  { side: given, signal }: { side?: number; signal?: AbortSignal } = {},
): Promise<Picture> {
  const [height, width] = picture.shape;
  const starts = anchor.map((place) => place - STRIDE * Math.ceil(place / STRIDE));
  const cornersFor = (side: number): number[][] =>
    starts.map((start, axis) =>
      range(Math.ceil((picture.shape[axis] - start) / (side - 2 * REACH))).map(
        (i) => start + i * (side - 2 * REACH),
      ),
    );
  const costOf = (side: number): number =>
    cornersFor(side).reduce((cost, { length }) => cost * length * side, 1);
  const side = given ?? SIDES.reduce((best, own) => (costOf(own) < costOf(best) ? own : best));
  const [[tops, lefts], core] = [cornersFor(side), side - 2 * REACH];
  const values = new Float32Array(height * width * OUTPUTS);
  for (const top of tops)
    for (const left of lefts) {
      signal?.throwIfAborted();
      const output = tf.tidy(() => model.apply(cutTile(picture, top - REACH, left - REACH, side)));
      const tile = await output.data<'float32'>().finally(() => output.dispose());
      const [first, end] = [Math.max(0, left), Math.min(width, left + core)];
      for (let row = Math.max(0, top); row < Math.min(height, top + core); row++) {
        const from = OUTPUTS * ((row - top + REACH) * side + first - left + REACH);
        values.set(tile.subarray(from, from + OUTPUTS * (end - first)), OUTPUTS * (row * width + first));
      }
    }
  return { shape: [height, width, OUTPUTS], values };
}
