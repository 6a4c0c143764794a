import { sprites } from '@gsub/datasets';
import { ConvAutoencoder, GroupAutoencoder } from '@gsub/gae';
import { centred, toFrame } from '@gsub/subsampling';
import { restore, type SavedModel } from '@gsub/train';
import { cut, take, withBatch } from './tensors.js';

/** What one model makes of a moved image. */
export interface Seen {
  readonly code: Float32Array;
  /** The code's distance from the unmoved image's, over that code's length. */
  readonly drift: number;
  readonly reconstruction: Float32Array;
  readonly error: number;
}

export interface WhatWhereJob {
  /** A sprite in its canonical frame, as both models saw theirs in training. */
  sprite(index: number): Promise<Float32Array>;
  see(still: Float32Array, moved: Float32Array): Promise<{ gae: Seen; convae: Seen; pose: string }>;
}

const distance = (a: Float32Array, b: Float32Array): number =>
  Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0));

export function whatWhere([first, second]: readonly SavedModel[]): WhatWhereJob {
  const [gae, convae] = [restore(first, GroupAutoencoder), restore(second, ConvAutoencoder)];
  const [{ shape }, shapes] = [gae.config, sprites({ seed: 'site' })];
  return {
    sprite: (index) =>
      withBatch([shapes.image(index % shapes.count)], shape, async (batch) =>
        take(toFrame(batch, centred(await gae.locate(batch)))),
      ),
    see: (still, moved) =>
      withBatch([still, moved], shape, async (batch) => {
        const summary = (images: Float32Array, codes: Float32Array): Seen => {
          const [[before, code], [, reconstruction]] = [cut(codes, 2), cut(images, 2)];
          const error = distance(reconstruction, moved) ** 2 / moved.length;
          return {
            code,
            reconstruction,
            error,
            drift: distance(code, before) / (Math.hypot(...before) || 1),
          };
        };
        const [split, whole] = [await gae.encode(batch), await convae.encode(batch)];
        const [{ shift }, { rotate, flip }] = [split.poses[1], gae.group.orientation(split.poses[1])];
        return {
          gae: summary(await take(gae.decode(split)), await take(split.invariant)),
          convae: summary(await take(convae.decode(whole)), await take(whole.code)),
          pose: `row ${shift[0]}, column ${shift[1]}, ${rotate}°${flip ? ', flipped' : ''}`,
        };
      }),
  };
}
