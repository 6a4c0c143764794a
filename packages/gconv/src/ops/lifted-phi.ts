import type { Group } from '@gsub/groups';
import { phi } from '@gsub/subsampling';
import { hasKernel, runKernel } from '@gsub/subsampling/internal';
import * as tf from '@tensorflow/tfjs-core';
import { lift } from './convolve.js';
import { planFor } from './plan.js';

/** Kernel contract: from images `x`, `filter` and `bias`, and the lifting's `plan`, the result of `liftedPhi`. */
export const LIFTED_PHI = 'GsubLiftedPhi';

/** Φ's score of a lifting layer with ReLU. A backend's kernel need not hold the batch's dense feature map. */
export function liftedPhi(
  images: tf.Tensor,
  { filter, bias }: Record<'filter' | 'bias', tf.Tensor>,
  group: Group,
): tf.Tensor {
  if (!hasKernel(LIFTED_PHI))
    return tf.tidy(() => phi(lift(images, filter, group, { bias, relu: true, exact: false })));
  const kernel = filter.shape.slice(0, -3);
  const plan = planFor('liftedPhi', {
    fine: group,
    coarse: group,
    image: true,
    kernel,
    transposed: false,
    gain: 1,
    border: 'periodic',
    exact: false,
  });
  return runKernel(LIFTED_PHI, { x: images, filter, bias }, { plan });
}
