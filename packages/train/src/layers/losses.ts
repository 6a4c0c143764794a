import * as tf from '@tensorflow/tfjs-core';

/** Kernel contract: from `prediction` and `target` of one shape, the mean squared error and its gradient. */
export const SQUARED_ERROR = 'GsubSquaredError';

function plainSquaredError(prediction: tf.Tensor, target: tf.Tensor): tf.Tensor[] {
  const difference = tf.sub(prediction, target);
  return [tf.mean(tf.square(difference)), tf.mul(difference, 2 / difference.size)];
}

/**
 * The mean of (prediction − target)². The target is data: it gets no gradient.
 * @example
 * const loss = meanSquaredError(tf.zerosLike(images), images);
 */
export function meanSquaredError(prediction: tf.Tensor, target: tf.Tensor): tf.Scalar {
  tf.util.assertShapesMatch(prediction.shape, target.shape, 'meanSquaredError:');
  const loss = tf.customGrad((_, save) => {
    const [value, gradient] = tf.getKernel(SQUARED_ERROR, tf.getBackend())
      ? tf.engine().runKernel<tf.Tensor[]>(SQUARED_ERROR, { prediction, target })
      : plainSquaredError(prediction, target);
    (save as tf.GradSaveFunc)([gradient]);
    return { value, gradFunc: (dy, [saved]) => tf.mul(saved, dy) };
  });
  return loss(prediction) as tf.Scalar;
}

/**
 * The mean of −log softmax(logits)[label], for `logits` [batch, classes] and int32 `labels` [batch].
 * @example
 * const loss = crossEntropy(tf.zeros([2, 3]), tf.tensor1d([0, 2], 'int32'));
 */
export function crossEntropy(logits: tf.Tensor, labels: tf.Tensor): tf.Scalar {
  const [batch, classes] = logits.shape;
  tf.util.assertShapesMatch(labels.shape, [batch], 'crossEntropy: one label for each row.');
  const loss = tf.customGrad((_, save) => {
    const truth = tf.cast(
      tf.equal(tf.reshape(labels, [batch, 1]), tf.range(0, classes, 1, 'int32')),
      'float32',
    );
    const logs = tf.logSoftmax(logits);
    (save as tf.GradSaveFunc)([tf.div(tf.sub(tf.exp(logs), truth), batch)]);
    return {
      value: tf.div(tf.sum(tf.mul(logs, truth)), -batch),
      gradFunc: (dy, [saved]) => tf.mul(saved, dy),
    };
  });
  return loss(logits) as tf.Scalar;
}
