import * as tf from '@tensorflow/tfjs-core';
import { type Rule, rule, sumTo } from './rule.js';

type Term = (dy: tf.Tensor, a: tf.Tensor, b: tf.Tensor) => tf.Tensor;

const binary = (da: Term, db: Term): Rule =>
  rule(['a', 'b'], (dy, [a, b]) => ({
    a: () => sumTo(da(dy, a, b), a.shape),
    b: () => sumTo(db(dy, a, b), b.shape),
  }));

const unary = (dx: (dy: tf.Tensor, x: tf.Tensor, y: tf.Tensor) => tf.Tensor): Rule =>
  rule(['x'], (dy, [x, y]) => ({ x: () => dx(dy, x, y) }), { output: true });

const where = (condition: tf.Tensor, dy: tf.Tensor): tf.Tensor => tf.mul(dy, tf.cast(condition, 'float32'));

export const arithmeticRules = (): Record<string, Rule> => ({
  Add: binary(
    (dy) => dy,
    (dy) => dy,
  ),
  Sub: binary(
    (dy) => dy,
    (dy) => tf.neg(dy),
  ),
  Multiply: binary(
    (dy, _, b) => tf.mul(dy, b),
    (dy, a) => tf.mul(dy, a),
  ),
  RealDiv: binary(
    (dy, _, b) => tf.div(dy, b),
    (dy, a, b) => tf.div(tf.mul(dy, a), tf.neg(tf.square(b))),
  ),
  SquaredDifference: binary(
    (dy, a, b) => tf.mul(tf.mul(dy, 2), tf.sub(a, b)),
    (dy, a, b) => tf.mul(tf.mul(dy, 2), tf.sub(b, a)),
  ),
  Maximum: binary(
    (dy, a, b) => where(tf.greaterEqual(a, b), dy),
    (dy, a, b) => where(tf.less(a, b), dy),
  ),
  Minimum: binary(
    (dy, a, b) => where(tf.lessEqual(a, b), dy),
    (dy, a, b) => where(tf.greater(a, b), dy),
  ),
  Neg: unary((dy) => tf.neg(dy)),
  Abs: unary((dy, x) => tf.mul(dy, tf.sign(x))),
  Square: unary((dy, x) => tf.mul(dy, tf.mul(x, 2))),
  Sqrt: unary((dy, _, y) => tf.div(dy, tf.mul(y, 2))),
  Rsqrt: unary((dy, x, y) => tf.div(tf.mul(dy, y), tf.mul(x, -2))),
  Exp: unary((dy, _, y) => tf.mul(dy, y)),
  Log: unary((dy, x) => tf.div(dy, x)),
  Sin: unary((dy, x) => tf.mul(dy, tf.cos(x))),
  Cos: unary((dy, x) => tf.mul(dy, tf.neg(tf.sin(x)))),
  Relu: unary((dy, x) => tf.mul(dy, tf.step(x))),
  Sigmoid: unary((dy, _, y) => tf.mul(dy, tf.mul(y, tf.sub(1, y)))),
  Softplus: unary((dy, x) => tf.mul(dy, tf.sigmoid(x))),
  Tanh: unary((dy, _, y) => tf.mul(dy, tf.sub(1, tf.square(y)))),
  ClipByValue: unary((dy, x, y) => where(tf.equal(x, y), dy)),
  AddN: rule('all', (dy, terms) => Object.fromEntries(terms.map((_, i) => [i, () => tf.clone(dy)]))),
  Select: rule(['condition'], (dy, [condition]) => ({
    condition: () => tf.zeros(condition.shape),
    t: () => tf.where(condition, dy, tf.zerosLike(dy)),
    e: () => tf.where(condition, tf.zerosLike(dy), dy),
  })),
  Softmax: rule([], (dy, [y]) => ({ logits: () => tf.mul(y, tf.sub(dy, tf.sum(tf.mul(dy, y), -1, true))) }), {
    output: true,
  }),
});
