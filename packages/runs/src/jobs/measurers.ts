// Work on batches of images that any thread can do.
import { motionsOf } from '@gsub/poses/internal';
import { rowsOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import { type Featuriser, featuriserOf } from '../features/featuriser.js';
import type { EmbeddingModel } from '../features/model.js';
import type { With } from '../kinds/network.js';
import { rowOfPose } from '../poses.js';
import { takeRows } from './batches.js';
import type { Measurer } from './measurement.js';

/** It gives the features before any `join`. */
export function embedding(model: EmbeddingModel): Measurer {
  const motions = motionsOf(model.templates.group, model.templates.shape);
  let featurise: Featuriser | undefined;
  return async ({ values, scales, extras }) => {
    featurise ??= await featuriserOf(model);
    return rowsOf(values, scales.length).map((image, i) => {
      const { pose, ...found } = (featurise as Featuriser)({ image, scale: scales[i], ...extras?.[i] });
      return { ...found, pose: rowOfPose(motions, pose), element: pose };
    });
  };
}

export const encoding =
  (network: With<'encode'>): Measurer =>
  async ({ shape, values, poses: known }) => {
    const images = tf.tensor(values, [...shape]);
    try {
      const atKnown = known && network.codesAt?.(images, known);
      const { codes, poses, confidence, zooms } = atKnown ? { codes: atKnown } : await network.encode(images);
      return (await takeRows(codes)).map((code, i) => ({
        vector: code.slice(),
        pose: poses?.[i],
        confidence: confidence?.[i],
        ...(zooms && { zoom: zooms[i] }),
      }));
    } finally {
      images.dispose();
    }
  };
