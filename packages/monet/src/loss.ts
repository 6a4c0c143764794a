import * as tf from '@tensorflow/tfjs-core';

const [FIRST_SIGMA, OTHER_SIGMA] = [0.09, 0.11];

/** log Σ exp over the slots of [batch, slots, pixels], giving [batch, 1, pixels]. Slices keep every reduction contiguous. */
export function logSumExp(x: tf.Tensor): tf.Tensor {
  const op = tf.customGrad((_, save) => {
    const parts = tf.split(x, x.shape[1] as number, 1);
    const largest = parts.reduce((a, b) => tf.maximum(a, b));
    const terms = parts.map((part) => tf.exp(tf.sub(part, largest)));
    const sum = terms.reduce((a, b) => tf.add(a, b));
    (save as tf.GradSaveFunc)([tf.div(tf.concat(terms, 1), sum)]);
    return { value: tf.add(tf.log(sum), largest), gradFunc: (dy, [shares]) => tf.mul(shares, dy) };
  });
  return op(x);
}

/**
 * Two of MONet's three terms, summed over the batch: the negative log likelihood of the mixture, and the divergence of the
 * decoded masks from attention's. `images` and `colours` are [batch, slots, pixels, channels], the rest [batch, slots, pixels].
 */
export function sceneTerms(
  images: tf.Tensor,
  logMasks: tf.Tensor,
  colours: tf.Tensor,
  logits: tf.Tensor,
): Record<'likelihood' | 'masks', tf.Scalar> {
  const [, slots, , channels] = colours.shape;
  const perSlot = (value: (sigma: number) => number): tf.Tensor =>
    tf.tensor(
      Array.from({ length: slots }, (_, slot) => value(slot === 0 ? FIRST_SIGMA : OTHER_SIGMA)),
      [1, slots, 1],
    );
  const exponents = tf.mul(
    tf.sum(tf.square(tf.sub(colours, images)), 3),
    perSlot((sigma) => -0.5 / sigma ** 2),
  );
  const logDensities = tf.add(
    exponents,
    perSlot((sigma) => -channels * Math.log(sigma * Math.sqrt(2 * Math.PI))),
  );
  const logDecoded = tf.sub(logits, logSumExp(logits));
  return {
    likelihood: tf.neg(tf.sum(logSumExp(tf.add(logMasks, logDensities)))),
    masks: tf.sum(tf.mul(tf.exp(logMasks), tf.sub(logMasks, logDecoded))),
  };
}
