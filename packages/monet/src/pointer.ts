import { boxPoints } from '@gsub/support/internal';
import { constant } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';

/** The side of the window in which the scope is averaged, so that the point lies within an object and not on a stray pixel. */
const WINDOW = 5;
/** How far nearness reaches, as a share of the image's side. */
const REACH = 1 / 4;
/** About the likelihood's deviation. */
const COLOUR_SPREAD = 0.1;

export const POINTER_CHANNELS = 3;

const bump = (differences: tf.Tensor, spread: number): tf.Tensor =>
  tf.exp(tf.mul(tf.sum(tf.square(differences), 2, true), -0.5 / spread ** 2));

/** What of `surface` a flood from `spring` reaches in so many steps. Both are [batch, height, width, 1]. */
function flood(spring: tf.Tensor, surface: tf.Tensor, steps: number): tf.Tensor {
  // Pooling is vectorised over channels, so the batch stands there.
  const [start, banks] = [spring, surface].map((x) => tf.transpose(x, [3, 1, 2, 0]) as tf.Tensor4D);
  let wet = start;
  for (let step = 0; step < steps; step++) wet = tf.minimum(tf.maxPool(wet, 3, 1, 'same'), banks);
  return tf.transpose(wet, [3, 1, 2, 0]);
}

/**
 * Points attention at the place that is least explained so far. Left to itself, a U-Net takes very long to learn to
 * choose one of several objects. It gives each pixel's nearness to that place, its likeness in colour, and whether that
 * colour joins the two, with no gradient.
 */
export function pointer(grid: readonly number[]): (pixels: tf.Tensor, logScope: tf.Tensor) => tf.Tensor {
  const [height, width] = grid;
  const places = Float32Array.from(boxPoints(grid).flat());
  return (pixels, logScope) =>
    constant(() => {
      const [batch] = pixels.shape;
      const scope = tf.reshape(tf.exp(logScope), [batch, height, width, 1]) as tf.Tensor4D;
      const chosen = tf.argMax(tf.reshape(tf.avgPool(scope, WINDOW, 1, 'same'), [batch, -1]), 1);
      // Stock wasm's gather misreads a batch axis.
      const flat = tf.add(chosen, tf.range(0, batch * height * width, height * width, 'int32'));
      const colours = tf.reshape(pixels, [batch, height * width, -1]);
      const points = tf.tensor(places, [height * width, 2]);
      const offsets = tf.sub(points, tf.expandDims(tf.gather(points, chosen), 1));
      const nearness = bump(offsets, REACH * Math.max(...grid));
      const likeness = bump(
        tf.sub(colours, tf.expandDims(tf.gather(tf.reshape(colours, [batch * height * width, -1]), flat), 1)),
        COLOUR_SPREAD,
      );
      const [spring, surface] = [bump(offsets, 0.1), likeness].map((x) => tf.reshape(x, scope.shape));
      const joined = tf.reshape(flood(spring, surface, Math.max(...grid) / 2), likeness.shape);
      return tf.reshape(tf.concat([nearness, likeness, joined], 2), [batch, height, width, 1, -1]);
    });
}
