import * as tf from '@tensorflow/tfjs-core';
import { type Rule, rule } from './rule.js';

/** A reduction's result with its axes kept, so that it broadcasts against the input. */
function keepAxes(reduced: tf.Tensor, x: tf.Tensor, axis: number | number[]): tf.Tensor {
  const axes = tf.util.parseAxisParam(axis, x.shape);
  return tf.reshape(
    reduced,
    x.shape.map((size, i) => (axes.includes(i) ? 1 : size)),
  );
}

const spread = (dy: tf.Tensor, x: tf.Tensor, axis: number | number[]): tf.Tensor =>
  tf.add(tf.zerosLike(x), keepAxes(dy, x, axis));

const each = (parts: tf.Tensor[]): Record<string, () => tf.Tensor> =>
  Object.fromEntries(parts.map((part, i) => [i, () => part]));

export const structureRules = (): Record<string, Rule> => ({
  Identity: rule([], (dy) => ({ x: () => tf.clone(dy) })),
  Cast: rule([], (dy) => ({ x: () => tf.clone(dy) })),
  ZerosLike: rule([], (dy) => ({ x: () => tf.zerosLike(dy) })),
  OnesLike: rule([], (dy) => ({ x: () => tf.zerosLike(dy) })),
  Reshape: rule(['x'], (dy, [x]) => ({ x: () => tf.reshape(dy, x.shape) })),
  ExpandDims: rule(['input'], (dy, [input]) => ({ input: () => tf.reshape(dy, input.shape) })),
  Transpose: rule<tf.TransposeAttrs>([], (dy, _, { perm }) => ({
    x: () =>
      tf.transpose(
        dy,
        perm.map((_, axis) => perm.indexOf(axis)),
      ),
  })),
  Concat: rule<tf.ConcatAttrs>('all', (dy, parts, { axis }) => {
    const along = (axis + dy.rank) % dy.rank;
    return each(
      tf.split(
        dy,
        parts.map((part) => part.shape[along]),
        along,
      ),
    );
  }),
  Pack: rule<tf.PackAttrs>('all', (dy, _, { axis }) => each(tf.unstack(dy, axis))),
  SplitV: {
    gradFunc: (parts, _, attrs) => ({ x: () => tf.concat([parts].flat(), attrs.axis as number) }),
  },
  Slice: rule<tf.SliceAttrs>(['x'], (dy, [x], { begin, size }) => {
    const [starts] = tf.slice_util.parseSliceParams(x, begin, size);
    return {
      x: () =>
        tf.pad(
          dy,
          starts.map((start, i) => [start, x.shape[i] - start - dy.shape[i]]),
        ),
    };
  }),
  PadV2: rule<tf.PadV2Attrs>(['x'], (dy, [x], { paddings }) => ({
    x: () =>
      tf.slice(
        dy,
        paddings.map(([before]) => before),
        x.shape,
      ),
  })),
  Tile: rule<tf.TileAttrs>(['x'], (dy, [x], { reps }) => ({
    // One axis at a time keeps the rank at 3, which every backend can reduce.
    x: () =>
      reps.reduce((sum, count, axis) => {
        if (count === 1) return sum;
        const copies = tf.reshape(sum, [tf.util.sizeFromShape(x.shape.slice(0, axis)), count, -1]);
        return tf.reshape(tf.sum(copies, 1), [...x.shape.slice(0, axis + 1), ...dy.shape.slice(axis + 1)]);
      }, dy),
  })),
  Sum: rule<tf.SumAttrs>(['x'], (dy, [x], { axis }) => ({ x: () => spread(dy, x, axis) })),
  Mean: rule<tf.MeanAttrs>(['x'], (dy, [x], { axis }) => ({
    x: () => spread(tf.mul(dy, dy.size / x.size), x, axis),
  })),
  Max: rule<tf.MaxAttrs>(
    ['x'],
    (dy, [x, y], { reductionIndices: axis }) => ({
      x: () => tf.mul(keepAxes(dy, x, axis), tf.cast(tf.equal(x, keepAxes(y, x, axis)), 'float32')),
    }),
    { output: true },
  ),
});
