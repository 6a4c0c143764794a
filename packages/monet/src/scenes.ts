import type { Element } from '@gsub/groups';
import type * as tf from '@tensorflow/tfjs-core';

/** What draws scenes: for each image and slot, a code and a pose. A slot whose pose is `null` is left out. */
export interface Slots {
  /** [batch, slots, latents] */
  readonly codes: tf.Tensor;
  readonly poses: readonly (readonly (Element | null)[])[];
}

/** The caller disposes of the three tensors. */
export interface Scenes extends Slots {
  readonly poses: readonly (readonly Element[])[];
  /** Attention's masks, [batch, slots, height, width], which add to 1 over the slots. */
  readonly masks: tf.Tensor;
  /** [batch, slots, height, width, channels] */
  readonly appearances: tf.Tensor;
}
