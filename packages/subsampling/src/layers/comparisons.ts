import { boxPoints } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { mapRows } from '../ops/map-rows.js';
import { scoped } from '../ops/ops.js';
import { fromTable, joinTables } from '../ops/row-map.js';
import { neighbourTable, windowOffsets } from '../ops/window.js';

function sizes(
  call: string,
  images: tf.Tensor,
  stride: number,
): { shape: number[]; counts: number[]; to: number[] } {
  const shape = images.shape.slice(1, -1);
  if (
    shape.length === 0 ||
    !Number.isInteger(stride) ||
    stride < 1 ||
    shape.some((size) => size % stride !== 0)
  ) {
    throw new RangeError(
      `${call}: stride ${stride} must divide each side of [${images.shape.join(', ')}]. Use padTo().`,
    );
  }
  const counts = shape.map((size) => size / stride);
  return { shape, counts, to: [images.shape[0], ...counts, images.shape[images.rank - 1]] };
}

/**
 * BlurPool (Zhang, 2019): a periodic 1-2-1 blur, then a plain stride. It lessens the error under shifts, and no more.
 * @returns [batch, height / stride, width / stride, channels], which you dispose of.
 * @example
 * const half = blurPool(images);
 */
export function blurPool(images: tf.Tensor, stride = 2): tf.Tensor {
  const { shape, counts, to } = sizes('blurPool', images, stride);
  const offsets = windowOffsets(shape.map(() => 3));
  const weights = offsets.map((offset) => offset.reduce((weight, d) => weight * (d === 0 ? 0.5 : 0.25), 1));
  const table = neighbourTable(
    shape,
    counts,
    shape.map(() => stride),
    offsets,
    'periodic',
  );
  return mapRows(images, fromTable(table, tf.util.sizeFromShape(shape), offsets.length, weights), to);
}

/**
 * Adaptive polyphase sampling (Chaman and Dokmanić, 2021): keeps the phase of the stride with the largest L2 norm.
 * It follows shifts unless norms tie, and knows no turns or flips. It reads the norms back, which blocks.
 * @returns [batch, height / stride, width / stride, channels], which you dispose of.
 * @example
 * const half = polyphaseSample(images);
 */
export function polyphaseSample(images: tf.Tensor, stride = 2): tf.Tensor {
  const { shape, counts, to } = sizes('polyphaseSample', images, stride);
  const steps = shape.map(() => stride);
  const phases = boxPoints(steps).map((phase) => neighbourTable(shape, counts, steps, [phase], 'periodic'));
  const energy = scoped(() => tf.sum(tf.square(images), -1).dataSync());
  const positions = tf.util.sizeFromShape(shape);
  const chosen = Array.from({ length: images.shape[0] }, (_, item) => {
    const norms = phases.map((phase) =>
      phase.reduce((sum, position) => sum + energy[item * positions + position], 0),
    );
    return phases[norms.reduce((best, norm, i) => (norm > norms[best] ? i : best), 0)];
  });
  return mapRows(images, fromTable(joinTables(chosen, positions), energy.length), to);
}
