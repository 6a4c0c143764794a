import {
  CONVOLVE,
  CONVOLVE_GRADIENTS,
  type ConvolveAttrs,
  LIFTED_PHI,
  NORMALISE,
  NORMALISE_GRADIENTS,
} from '@gsub/gconv/internal';
import { MAP_ROWS, MOVE, WARP } from '@gsub/subsampling/internal';
import { ADAM_STEP, FLATTEN, SQUARED_ERROR, UNFLATTEN } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { isDirect } from '../direct.js';
import type { HeapKernel } from '../heap.js';
import {
  conv2dBackpropFilter,
  conv2dBackpropInput,
  depthwiseBackpropFilter,
  depthwiseBackpropInput,
} from './conv2d-gradients.js';
import { convolve, convolveGradients } from './convolve.js';
import { convolveDirect, convolveDirectGradients } from './convolve-direct.js';
import { concat, flatten, pad, slice, split, unflatten, zerosLike } from './copies.js';
import { einsum } from './einsum.js';
import { elementwiseKernels } from './elementwise.js';
import { liftedPhi } from './lifted-phi.js';
import { batchMatMul } from './mat-mul.js';
import { move, warp } from './motions.js';
import { normalise, normaliseGradients } from './normalise.js';
import { adamStep, identity, mapRows, squaredError, unsortedSegmentSum } from './simple.js';

const either =
  (direct: HeapKernel<ConvolveAttrs>, gathered: HeapKernel<ConvolveAttrs>): HeapKernel<ConvolveAttrs> =>
  (heap, inputs, attrs) =>
    (isDirect(attrs.plan, inputs.filter.shape) ? direct : gathered)(heap, inputs, attrs);

export const ownKernels = (): Record<string, HeapKernel> => ({
  [CONVOLVE]: either(convolveDirect, convolve),
  [CONVOLVE_GRADIENTS]: either(convolveDirectGradients, convolveGradients),
  [MOVE]: move,
  [WARP]: warp,
  [LIFTED_PHI]: liftedPhi,
  [NORMALISE]: normalise,
  [NORMALISE_GRADIENTS]: normaliseGradients,
  [MAP_ROWS]: mapRows,
  [SQUARED_ERROR]: squaredError,
  [FLATTEN]: flatten,
  [tf.BatchMatMul]: batchMatMul,
});

/** These make tensors, or read or change values as they go, so they cannot be written into a plan. */
export const eagerKernels = (): Record<string, HeapKernel> => ({
  [ADAM_STEP]: adamStep,
  [UNFLATTEN]: unflatten,
  [tf.Conv2DBackpropFilter]: conv2dBackpropFilter,
  [tf.DepthwiseConv2dNativeBackpropFilter]: depthwiseBackpropFilter,
  [tf.DepthwiseConv2dNativeBackpropInput]: depthwiseBackpropInput,
  [tf.UnsortedSegmentSum]: unsortedSegmentSum,
  [tf.Einsum]: einsum,
  [tf.Conv2DBackpropInput]: conv2dBackpropInput,
  [tf.Identity]: identity,
});

/** These replace a stock kernel where all is float32. */
export const floatKernels = (): Record<string, HeapKernel> => ({
  [tf.Slice]: slice,
  [tf.SplitV]: split,
  [tf.Concat]: concat,
  [tf.PadV2]: pad,
  [tf.Cast]: identity,
  [tf.ZerosLike]: zerosLike,
  ...elementwiseKernels(),
});
