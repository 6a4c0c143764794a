import { multiSprites } from '@gsub/datasets';
import type { Element } from '@gsub/groups';
import { Monet } from '@gsub/monet';
import { restore, type SavedModel } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';
import { cut, take, withBatch } from './tensors.js';

export interface Scene {
  readonly image: Float32Array;
  readonly codes: Float32Array;
  readonly poses: readonly Element[];
  readonly masks: readonly Float32Array[];
  readonly appearances: readonly Float32Array[];
}

export interface ObjectsJob {
  split(index: number): Promise<Scene>;
  draw(codes: Float32Array, poses: readonly (Element | null)[]): Promise<Float32Array>;
}

export function objects([saved]: readonly SavedModel[]): ObjectsJob {
  const model = restore(saved, Monet);
  const { shape, slots, latents } = model.config;
  const scenes = multiSprites({ size: shape[0], objects: [2, 3], seed: 'site' });
  return {
    async split(index) {
      const image = scenes.image(index % scenes.count);
      const { codes, poses, masks, appearances } = await withBatch([image], shape, (batch) =>
        model.decompose(batch),
      );
      return {
        image,
        poses: poses[0],
        codes: await take(codes),
        masks: cut(await take(masks), slots),
        appearances: cut(await take(appearances), slots),
      };
    },
    draw: (codes, poses) =>
      take(tf.tidy(() => model.compose({ codes: tf.tensor(codes, [1, slots, latents]), poses: [poses] }))),
  };
}
