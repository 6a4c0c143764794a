import type { ImageShape } from '@gsub/gconv';
import type { Element } from '@gsub/groups';
import type { Parameters } from '@gsub/train';
import type * as tf from '@tensorflow/tfjs-core';

/** The model of one slot. Slots come as one batch, and `Monet` moves them into and out of their frames. */
export interface Component {
  /** What it sees, [batch, height, width, channels + 1], from the images and the log of each one's mask. */
  input(images: tf.Tensor, logMasks: tf.Tensor): tf.Tensor;
  /** The pose of each input, in p4m. With neither this nor `locateMasks`, slots stay where they are. */
  locate?: (inputs: tf.Tensor) => Promise<readonly Element[]>;
  /** The poses from the masks alone, [batch, height, width] in memory. It saves training a second pass of attention. */
  locateMasks?: (masks: Float32Array) => readonly Element[];
  /** Means, then log variances: [batch, 2·latents]. */
  encode(views: tf.Tensor): tf.Tensor;
  /** Colours, then the mask's logit: [batch, height, width, channels + 1]. */
  decode(codes: tf.Tensor): tf.Tensor;
}

export interface ComponentSettings {
  /** The scene's shape. */
  readonly shape: ImageShape;
  readonly group: 'p1' | 'p4' | 'p4m';
  readonly preset: 'fast' | 'paper';
  readonly channels: number;
  readonly latents: number;
  readonly head?: 'plain' | 'colour';
}

export type ComponentFactory = (parameters: Parameters, settings: ComponentSettings) => Component;
