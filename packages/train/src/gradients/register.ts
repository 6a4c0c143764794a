import * as tf from '@tensorflow/tfjs-core';
import { arithmeticRules } from './arithmetic.js';
import { layerRules } from './layers.js';
import { structureRules } from './structure.js';

let registered = false;

/**
 * tfjs-core alone has no gradients, and its own list of them cannot be imported under Node. This gives the common ops
 * theirs, and leaves any that `@tensorflow/tfjs` or tfjs-layers has registered. Our layers and `fit` call it.
 * @example
 * registerGradients();
 * const slope = tf.grad((x) => tf.square(x))(tf.scalar(3));
 */
export function registerGradients(): void {
  if (registered) return;
  registered = true;
  for (const [kernelName, rule] of Object.entries({
    ...arithmeticRules(),
    ...structureRules(),
    ...layerRules(),
  })) {
    if (!tf.getGradient(kernelName)) tf.registerGradient({ kernelName, ...rule });
  }
}
