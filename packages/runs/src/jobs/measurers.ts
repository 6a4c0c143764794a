// Work on batches of images that any thread can do, from a recipe that is plain data.
import { Embedder, type Embedding } from '@gsub/embedding';
import type { Templates } from '@gsub/subsampling';
import { rowsOf } from '@gsub/support/internal';
import type { SavedModel } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import type { With } from '../kinds/network.js';
import { takeRows } from './batches.js';

export interface EmbeddingModel {
  readonly templates: Templates;
  readonly embedding: Embedding;
}

export type Recipe = EmbeddingModel | SavedModel;

export interface ImageChunk {
  readonly shape: readonly number[];
  readonly values: Float32Array;
  readonly scales: readonly number[];
}

/** A vector, and what was found on the way to it. */
export interface Measurement {
  readonly vector: Float32Array;
  readonly pose?: readonly number[];
  readonly confidence?: number;
  readonly size?: number;
}

export type Measurer = (chunk: ImageChunk) => Promise<Measurement[]>;

export function embedding(model: EmbeddingModel): Measurer {
  const embedder = new Embedder(model.templates, model.embedding);
  return async ({ values, scales }) =>
    rowsOf(values, scales.length).map((image, i) => embedder.embed(image, scales[i]));
}

export const encoding =
  (network: With<'encode'>): Measurer =>
  async ({ shape, values }) => {
    const images = tf.tensor(values, [...shape]);
    const { codes, poses, confidence } = await network.encode(images).finally(() => images.dispose());
    return (await takeRows(codes)).map((code, i) => ({
      vector: code.slice(),
      pose: poses?.[i],
      confidence: confidence?.[i],
    }));
  };
