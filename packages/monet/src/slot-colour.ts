// With hints, a code's first latents start as its slot's mean colour, and the slot is drawn over that. Otherwise slots
// share out the ground while the component is still learning colours, and seldom give it back.
import * as tf from '@tensorflow/tfjs-core';

/** A colour from 0 to 1, centred and times this, has about the prior's spread. */
const SCALE = Math.sqrt(12);
/** Added to those latents' log variances, so that a draw is near the colour. */
const LOG_VARIANCE = -6;

/** `posterior` is [slots, 2·latents], `images` [slots, height, width, channels] and `logMasks` has a value for each of their pixels. */
export function addMeanColour(posterior: tf.Tensor, images: tf.Tensor, logMasks: tf.Tensor): tf.Tensor {
  const [slots, height, width, channels] = images.shape;
  const masks = tf.reshape(tf.exp(logMasks), [slots, 1, height * width]);
  const sums = tf.reshape(tf.matMul(masks, tf.reshape(images, [slots, -1, channels])), [slots, channels]);
  const area = tf.sum(masks, 2);
  // One more pixel of mid grey gives an empty slot the prior's mean.
  const centred = tf.div(tf.sub(sums, tf.mul(area, 0.5)), tf.add(area, 1));
  const rest = tf.zeros([slots, (posterior.shape[1] as number) / 2 - channels]);
  return tf.add(
    posterior,
    tf.concat([tf.mul(centred, SCALE), rest, tf.fill(centred.shape, LOG_VARIANCE), rest], 1),
  );
}

/** `drawn` is [slots, height, width, channels + 1], whose last channel is the mask's. */
export function overMeanColour(drawn: tf.Tensor, codes: tf.Tensor): tf.Tensor {
  const [slots, , , channels] = drawn.shape;
  const colours = tf.add(tf.mul(tf.slice(codes, 0, [-1, channels - 1]), 1 / SCALE), 0.5);
  return tf.add(drawn, tf.reshape(tf.concat([colours, tf.zeros([slots, 1])], 1), [slots, 1, 1, channels]));
}
