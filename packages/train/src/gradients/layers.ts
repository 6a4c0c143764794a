import * as tf from '@tensorflow/tfjs-core';
import { type Rule, rule, sumTo } from './rule.js';

const kernel = (name: string, inputs: Record<string, tf.Tensor>, attrs: object) => (): tf.Tensor =>
  tf.engine().runKernel(name, inputs, attrs as tf.NamedAttrMap);

const convolution = (inputKernel: string, filterKernel: string): Rule =>
  rule<tf.Conv2DAttrs>(['x', 'filter'], (dy, [x, filter], attrs) => ({
    x: kernel(inputKernel, { dy, filter }, { ...attrs, inputShape: x.shape }),
    filter: kernel(filterKernel, { x, dy }, { ...attrs, filterShape: filter.shape }),
  }));

export const layerRules = (): Record<string, Rule> => ({
  BatchMatMul: rule<tf.BatchMatMulAttrs>(['a', 'b'], (dy, [a, b], { transposeA, transposeB }) => ({
    a: () =>
      sumTo(transposeA ? tf.matMul(b, dy, transposeB, true) : tf.matMul(dy, b, false, !transposeB), a.shape),
    b: () =>
      sumTo(transposeB ? tf.matMul(dy, a, true, transposeA) : tf.matMul(a, dy, !transposeA, false), b.shape),
  })),
  Conv2D: convolution(tf.Conv2DBackpropInput, tf.Conv2DBackpropFilter),
  DepthwiseConv2dNative: convolution(
    tf.DepthwiseConv2dNativeBackpropInput,
    tf.DepthwiseConv2dNativeBackpropFilter,
  ),
  Conv2DBackpropInput: rule<tf.Conv2DBackpropInputAttrs>(['dy', 'filter'], (dx, [dy, filter], attrs) => ({
    dy: kernel(tf.Conv2D, { x: dx, filter }, { ...attrs, dilations: 1 }),
    filter: kernel(tf.Conv2DBackpropFilter, { x: dx, dy }, { ...attrs, filterShape: filter.shape }),
  })),
  AvgPool: rule<tf.AvgPoolAttrs>(['x'], (dy, [input], attrs) => ({
    x: kernel(tf.AvgPoolGrad, { dy, input }, attrs),
  })),
  MaxPool: rule<tf.MaxPoolAttrs>(
    ['x'],
    (dy, [input, output], attrs) => ({ x: kernel(tf.MaxPoolGrad, { dy, input, output }, attrs) }),
    { output: true },
  ),
});
