// Work on batches of images that any thread can do.
import { Embedder } from '@gsub/embedding';
import { rowsOf } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { With } from '../kinds/network.js';
import { rowOfPose } from '../poses.js';
import { takeRows } from './batches.js';
import type { EmbeddingModel, Measurer } from './measurement.js';

export function embedding(model: EmbeddingModel): Measurer {
  const embedder = new Embedder(model.templates, model.embedding);
  const { motions } = embedder.describer.matcher;
  return async ({ values, scales }) =>
    rowsOf(values, scales.length).map((image, i) => {
      const { pose, ...found } = embedder.embed(image, scales[i]);
      return { ...found, pose: rowOfPose(motions, pose), element: pose };
    });
}

export const encoding =
  (network: With<'encode'>): Measurer =>
  async ({ shape, values, poses: known }) => {
    const images = tf.tensor(values, [...shape]);
    try {
      const atKnown = known && network.codesAt?.(images, known);
      const { codes, poses, confidence } = atKnown ? { codes: atKnown } : await network.encode(images);
      return (await takeRows(codes)).map((code, i) => ({
        vector: code.slice(),
        pose: poses?.[i],
        confidence: confidence?.[i],
      }));
    } finally {
      images.dispose();
    }
  };
