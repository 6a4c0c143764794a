import { Random } from '@gsub/random';
import { VisionTransformer } from '@gsub/transformer';
import * as tf from '@tensorflow/tfjs-core';
import { expect, test } from 'vitest';
import { expectClose, expectNoLeak, expectSameBytes, use } from '../../../test/tensors.js';
import { tinyModel } from '../../../test/transformer.js';

const BYTES = tinyModel({ width: 128, patch: 4 });

function tokensOf(shape, options, first = 0) {
  const model = new VisionTransformer(BYTES, options);
  const values = new Random(0).fill(new Float32Array(tf.util.sizeFromShape(shape)), 0, 1);
  const tokens = tf.tidy(() => model.tokens(tf.slice(tf.tensor(values, shape), first)).dataSync());
  model.dispose();
  return tokens;
}

test.each([[[1, 4, 4, 3]], [[2, 20, 20, 3]], [[3, 12, 28, 3]]])(
  "the kernels give the ops' tokens for %j, and int8 nearly",
  async (shape) => {
    await use('cpu');
    const plain = tokensOf(shape);
    await use('wasm');
    expectClose(tokensOf(shape), plain, 1e-5);
    const quick = tokensOf(shape, { precision: 'int8' });
    expectClose(quick, plain, 0.05);
    expect(quick).not.toEqual(tokensOf(shape));
  },
);

test.each(['float32', 'int8'])("in %s an image's tokens do not depend on its batch", async (precision) => {
  await use('wasm');
  const [all, last] = [0, 2].map((first) => tokensOf([3, 12, 12, 3], { precision }, first));
  expectSameBytes(last, all.slice(-last.length));
});

test.each(['cpu', 'wasm'])('nothing leaks on %s', async (backend) => {
  await use(backend);
  await expectNoLeak(() => {
    const [model, images] = [new VisionTransformer(BYTES), tf.zeros([2, 8, 8, 3])];
    const features = model.classTokens(images);
    expect(features.shape).toEqual([2, 128]);
    tf.dispose([images, features]);
    model.dispose();
  });
});

test('what is no model, or no batch of images, is refused', async () => {
  await use('cpu');
  expect(() => new VisionTransformer(tinyModel({ without: 'encoder.layer.1.mlp.fc2.bias' }))).toThrow(
    'it lacks "encoder.layer.1.mlp.fc2.bias"',
  );
  expect(() => new VisionTransformer(BYTES.subarray(0, 50_000))).toThrow('The file');
  expect(() => tokensOf([1, 10, 8, 3])).toThrow('sides that 4 divides, but got [1,10,8,3]');
  expect(() => tokensOf([1, 8, 8, 3], { precision: 'int8' })).toThrow('needs the wasm backend');
});
