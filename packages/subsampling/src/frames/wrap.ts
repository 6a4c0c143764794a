import { type AnyGroup, exactPart } from '@gsub/poses/internal';
import { anyOf, checkSettings } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { assertLayout, move } from '../feature-map.js';
import { centred, fromFrame, toFrame } from './canonical-frame.js';
import { FRAME_OPTIONS, type FrameOptions, findFrames } from './find-frames.js';

export interface WrapOptions extends FrameOptions {
  /** `'invariant'` for labels and codes. `'equivariant'` for images of the input's size, which move with it. */
  output: 'invariant' | 'equivariant';
  /**
   * Average the function over every turn and flip of the canonical view, at that many times the cost. A model trained
   * on upright images then always sees the upright one among them.
   */
  average?: boolean;
}

/**
 * Makes any deterministic function of images exactly invariant or equivariant, by showing it each image centred in its
 * canonical frame. To train through it, use `findFrames`, `toFrame` and `fromFrame`.
 * @returns A function of images [batch, ...group.shape, channels], whose result you dispose of.
 * @example
 * const rowSums = wrap((x) => tf.sum(x, 2), G, { output: 'invariant' });
 * const sums = await rowSums(images);
 */
export function wrap(
  network: (images: tf.Tensor) => tf.Tensor,
  motions: AnyGroup,
  options: WrapOptions,
): (images: tf.Tensor) => Promise<tf.Tensor> {
  checkSettings('wrap', options, { ...anyOf('output', 'average'), ...FRAME_OPTIONS });
  const { output, average = false, ...framing } = options ?? {};
  if (output !== 'invariant' && output !== 'equivariant') {
    throw new TypeError(`wrap: output must be 'invariant' or 'equivariant', but got ${output}.`);
  }
  const group = exactPart(motions);
  const turns = (average ? group.fibre.matrices : [group.identity.matrix]).map((matrix) =>
    group.element({ matrix }),
  );
  const onView = (view: tf.Tensor): tf.Tensor => {
    const results = turns.map((turn) => {
      const result = network(move(group, turn, view));
      if (!(result instanceof tf.Tensor))
        throw new TypeError('wrap: the function must return one tensor, and not a promise.');
      if (output === 'invariant') return result;
      assertLayout('wrap, checking the equivariant output', result, group);
      return move(group, group.inverse(turn), result);
    });
    return results.length === 1 ? results[0] : tf.div(tf.addN(results), results.length);
  };
  return async (images) => {
    const frames = centred(await findFrames(images, motions, framing));
    return tf.tidy(() => {
      const result = onView(toFrame(images, frames));
      return output === 'invariant' ? result : fromFrame(result, frames);
    });
  };
}
