import { writeFileSync } from 'node:fs';
import { EquivariantUNet, InvariantClassifier } from '@gsub/gconv';
import { toOnnx } from '@gsub/onnx/internal';
import { Random } from '@gsub/random';
import { exportRun, train } from '@gsub/runs';
import { fieldOutputs, Segmenter } from '@gsub/segmenter/internal';
import { SteerableClassifier } from '@gsub/view-classifier/internal';
import * as tf from '@tensorflow/tfjs-core';
import { expect, test } from 'vitest';
import { blobs } from '../../../test/fields.js';
import { temporaryPaths } from '../../../test/folders.js';
import { python } from '../../../test/python.js';
import { noise, use } from '../../../test/tensors.js';

const path = temporaryPaths();

const RUN = `
import os
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
import numpy as np, onnx, onnxruntime
result = []
for case in given:
    onnx.checker.check_model(case["file"], full_check=True)
    session = onnxruntime.InferenceSession(case["file"], providers=["CPUExecutionProvider"])
    images = np.array(case["values"], np.float32).reshape(case["shape"])
    output = session.run(None, {session.get_inputs()[0].name: images})[0]
    result.append({"output": output.ravel(), "metadata": session.get_modelmeta().custom_metadata_map})
`;

/** Three lopsided objects on a grey ground, anywhere, and so across the edges too. */
function imagesOf([height, width, channels]) {
  const random = new Random(height);
  const values = new Float32Array(3 * height * width * channels).fill(0.2);
  for (let item = 0; item < 3; item++) {
    const [top, left] = [random.integer(height), random.integer(width)];
    for (let i = 0; i < 40 * channels; i++) {
      const [row, column] = [(top + random.integer(7)) % height, (left + random.integer(4 + item)) % width];
      values[((item * height + row) * width + column) * channels + (i % channels)] = random.uniform(0.4, 1);
    }
  }
  return { shape: [3, height, width, channels], values };
}

const MODELS = {
  classifier: () => new InvariantClassifier({ shape: [20, 20, 3], classes: 3, channels: 4 }),
  'classifier on pmm': () =>
    new InvariantClassifier({ shape: [15, 22, 1], classes: 2, channels: 4, group: 'pmm' }),
  'U-Net': () => new EquivariantUNet({ shape: [14, 14, 2], outputs: 2, channels: 2 }),
  'plain U-Net on p4': () =>
    new EquivariantUNet({ shape: [16, 16, 1], outputs: 1, trunk: 'plain', group: 'p4', depth: 3 }),
  'steerable classifier': () =>
    new SteerableClassifier({ shape: [24, 24, 2], classes: 3, gain: 3, channels: 16 }),
  'centred one on se2': () =>
    new SteerableClassifier({
      shape: [17, 30, 1],
      classes: 4,
      gain: 9,
      channels: 12,
      group: 'se2',
      orientations: 12,
      centred: true,
    }),
  segmenter: () => new Segmenter({ shape: [96, 96, 2], diameter: 12, channels: 16 }),
  'segmenter on se2': () => new Segmenter({ shape: [96, 96, 1], diameter: 12, channels: 8, group: 'se2' }),
};

test('ONNX Runtime gives our outputs to 1e-4', async (context) => {
  await use('wasm');
  const cases = [];
  for (const [name, build] of Object.entries(MODELS)) {
    const model = build();
    // So that no bias is 0, and the classes are not even.
    for (const [i, variable] of model.parameters.variables.entries())
      variable.assign(tf.add(variable, tf.mul(noise(variable.shape, i), 0.05)));
    const file = path(`${cases.length}.onnx`);
    writeFileSync(file, await toOnnx(name, model, {}));
    if (model instanceof Segmenter) {
      const field = blobs(name, [37, 50], model.config.shape[2]);
      cases.push({
        name,
        file,
        shape: [1, ...field.shape],
        values: field.values,
        ours: await fieldOutputs(model, field),
      });
    } else {
      const { shape, values } = imagesOf(model.config.shape);
      cases.push({
        name,
        file,
        shape,
        values,
        ours: (await model.predict(tf.tensor(values, shape))).dataSync(),
      });
    }
  }
  const results = await python(context, RUN, cases);
  for (const [i, { name, ours }] of cases.entries()) {
    expect(results[i].output, name).toHaveLength(ours.length);
    expect(Math.max(...ours.map((value, at) => Math.abs(value - results[i].output[at]))), name).toBeLessThan(
      1e-4,
    );
    const third = Math.floor(ours.length / 3);
    const apart = ours.subarray(0, third).map((value, at) => Math.abs(value - ours[at + third]));
    expect(Math.max(...apart), `${name} tells its inputs apart`).toBeGreaterThan(1e-3);
  }
});

test("a run's file names its classes, and a model with no graph is refused by name", async (context) => {
  const trained = async (name, options) => {
    await train('sprites', {
      count: 12,
      size: 16,
      steps: 1,
      threads: 1,
      channels: 4,
      out: path(name),
      ...options,
    });
    return exportRun(path(name), { out: path(`${name}.onnx`) });
  };
  await expect(trained('gae', {})).rejects.toThrow(
    'This GAE-p4m, a GroupAutoencoder, cannot be exported to ONNX.',
  );
  await expect(trained('phi', { model: 'classifier', pose: 'phi' })).rejects.toThrow(
    'its search for a pose by phi has no graph',
  );
  await trained('classifier', { model: 'classifier' });
  const [{ metadata }] = await python(context, RUN, [
    { file: path('classifier.onnx'), ...imagesOf([16, 16, 3]) },
  ]);
  expect(JSON.parse(metadata.classes)).toEqual(['square', 'ellipse', 'heart']);
  expect(JSON.parse(metadata.preparation).shape).toEqual([16, 16, 3]);
});
