import { readFileSync } from 'node:fs';
import { GroupAutoencoder } from '@gsub/gae';
import { liftedPhi } from '@gsub/gconv/internal';
import { decodeSafetensors } from '@gsub/train/internal';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect, test } from 'vitest';
import { shared } from '../../../test/shared.js';
import { backends, expectClose, use } from '../../../test/tensors.js';

const rows = (values, width) =>
  Array.from({ length: values.length / width }, (_, i) => [...values.slice(i * width, (i + 1) * width)]);

describe.each(backends)('on %s', (backend) => {
  test.for(['p1', 'p4', 'p4m'])(
    "GAE-%s gives the outputs recorded from the authors' code",
    async (group, context) => {
      const path = shared(context, `golden/gae-${group}.safetensors`);
      const golden = decodeSafetensors(readFileSync(path), path).tensors;
      await use(backend);
      const tensor = (name) => tf.tensor(golden[name].values, golden[name].shape);
      const model = new GroupAutoencoder({
        preset: 'paper',
        group,
        shape: golden.images.shape.slice(1),
        channels: golden['encoder.0.bias'].shape[0],
        latents: golden.invariant.shape[1],
      });
      model.parameters.assign(golden);
      const fibre = rows(golden.fibre.values, 4);
      expect(model.group.fibre.matrices.map((matrix) => matrix.flat())).toEqual(fibre);
      expect(model.config.encoder.at(-2).fibre.map((matrix) => matrix.flat())).toEqual(
        rows(golden.subfibre.values, 4),
      );

      const images = tensor('images');
      const score = liftedPhi(
        images,
        { filter: tensor('encoder.0.filter'), bias: tensor('encoder.0.bias') },
        model.group,
      );
      expectClose(tf.div(score, tf.max(score, [1, 2, 3], true)), golden.score.values, 1e-3);

      const encoding = await model.encode(images);
      const expectedPoses = rows(golden.pose.values, 3).map(([row, column, h]) => [row, column, ...fibre[h]]);
      expect(encoding.poses.map(({ shift, matrix }) => [...shift, ...matrix.flat()])).toEqual(expectedPoses);
      expectClose(encoding.invariant, golden.invariant.values, 1e-4);
      expectClose(model.decode(encoding), golden.reconstruction.values, 1e-4);
    },
  );
});
