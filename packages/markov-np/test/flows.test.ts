import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectClose, expectGradients, noise, use } from '../../../test/tensors.js';
import { linearFlow, splineFlow } from '../src/flows.js';

beforeAll(() => use('wasm'));

const COUNT = 400;

describe.each([
  ['linear', linearFlow],
  ['spline of 2 bins', splineFlow(2)],
  ['spline of 10 bins', splineFlow(10)],
])('the %s flow', (_, flow) => {
  // Some values lie beyond the spline's ends.
  const inputs = () => [tf.mul(noise([COUNT, 1], 1), 5), noise([COUNT, flow.size], 2)];

  test('inverts, both ways', () => {
    const [y, settings] = inputs();
    expectClose(flow.generate(flow.normalise(y, settings).value, settings), y, 1e-4);
    expectClose(flow.normalise(flow.generate(y, settings), settings).value, y, 1e-4);
  });

  test('has the log determinant of finite differences', () => {
    const [y, settings] = inputs();
    const at = (offset) => flow.normalise(tf.add(y, offset), settings).value;
    const measured = tf.log(tf.div(tf.sub(at(2e-3), at(-2e-3)), 4e-3));
    const errors = tf.abs(tf.sub(measured, flow.normalise(y, settings).logSlope));
    expect(tf.max(errors).dataSync()[0]).toBeLessThan(0.02);
  });

  test('is the identity at zero', () => {
    const [y] = inputs();
    expectClose(flow.normalise(y, tf.zeros([COUNT, flow.size])).value, y);
  });

  test('has the gradients of finite differences', () => {
    const both = (y, settings) => tf.concat(Object.values(flow.normalise(y, settings)), 1);
    expectGradients(both, [tf.mul(noise([20, 1], 1), 2), noise([20, flow.size], 2)], {
      // The log slope has a kink at each knot, which a step must not cross.
      step: 1e-4,
      tolerance: 0.02,
    });
  });
});
