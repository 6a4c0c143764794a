import { cyclic, p4 } from '@gsub/groups';
import { take } from '@gsub/runs/internal';
import {
  blur,
  FieldType,
  fieldValues,
  globalFieldPool,
  SteerableConvolution,
  SteerableLifting,
} from '@gsub/steerable';
import { findFrames, strongest, subsample, upsample } from '@gsub/subsampling';
import { Parameters } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

export interface Fields {
  /** [side, side] */
  readonly scalar: Float32Array;
  /** [side, side, 2]: down and right. */
  readonly vector: Float32Array;
  /** A regular field's sum over the image, at each orientation. */
  readonly regular: Float32Array;
  readonly invariants: Float32Array;
}

export interface FieldsJob {
  of(image: Float32Array, side: number): Promise<Fields>;
}

const H = cyclic(8);
const hidden = FieldType.regular(H, 4);

/** An untrained network with a stride in its middle. */
async function fieldsOf(image: Float32Array, side: number): Promise<Fields> {
  const [G, parameters] = [p4([side, side]), new Parameters(3)];
  const K = G.subgroup({ stride: 2 });
  const first = new SteerableLifting(parameters, 'first', {
    group: G,
    inputs: 1,
    outputs: hidden,
    relu: true,
  });
  const heads = [FieldType.scalar(H), FieldType.vector(H), FieldType.regular(H)].map(
    (outputs, i) =>
      new SteerableConvolution(parameters, `head.${i}`, { group: K, inputs: hidden, outputs, relu: i === 2 }),
  );
  const lifted = {
    group: G,
    type: hidden,
    values: tf.tidy(() => blur(first.apply(tf.tensor(image, [1, side, side, 1])), 1).values),
  };
  const { poses } = await findFrames(lifted, G, { finder: strongest });
  const outputs = tf.tidy(() => {
    const { features, cosets } = subsample(lifted, K, poses);
    const [scalar, vector, regular] = heads.map((head) =>
      fieldValues(blur(upsample(head.apply(features), cosets), 1.2)),
    );
    return [scalar, vector, tf.sum(tf.reshape(regular, [-1, H.order]), 0), globalFieldPool(features)];
  });
  lifted.values.dispose();
  parameters.dispose();
  const [scalar, vector, regular, invariants] = await Promise.all(outputs.map(take));
  return { scalar, vector, regular, invariants };
}

export const fields = (): FieldsJob => ({ of: fieldsOf });
