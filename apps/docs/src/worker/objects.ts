import { multiSprites } from '@gsub/datasets';
import type { Element } from '@gsub/groups';
import { Monet, type Scenes } from '@gsub/monet';
import { take, withTensor } from '@gsub/runs/internal';
import { rowsOf } from '@gsub/support/internal';
import { restore, type SavedModel } from '@gsub/train';
import * as tf from '@tensorflow/tfjs-core';

export interface Scene {
  readonly image: Float32Array;
  readonly poses: readonly Element[];
  readonly masks: readonly Float32Array[];
  readonly appearances: readonly Float32Array[];
}

export interface ObjectsJob {
  split(index: number): Promise<Scene>;
  /** The last scene that was split, with its slots at new poses. */
  draw(poses: readonly (Element | null)[]): Promise<Float32Array>;
}

export function objects([saved]: readonly SavedModel[]): ObjectsJob {
  const model = restore(saved, Monet);
  const { shape, slots } = model.config;
  const scenes = multiSprites({ size: shape[0], objects: [2, 3], seed: 'site' });
  let last: Scenes;
  // One request at a time, so that no scene is disposed of while it is drawn.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = queue.then(work, work);
    queue = result;
    return result;
  };
  return {
    split: (index) =>
      inTurn(async () => {
        const [image, before] = [scenes.image(index % scenes.count), last];
        last = await withTensor(scenes, (batch) => model.decompose(batch), [index % scenes.count]);
        if (before) tf.dispose([before.codes, before.masks, before.appearances]);
        const [masks, appearances] = await Promise.all(
          [last.masks, last.appearances].map((x) => x.data<'float32'>()),
        );
        return {
          image,
          poses: last.poses[0],
          masks: rowsOf(masks, slots),
          appearances: rowsOf(appearances, slots),
        };
      }),
    draw: (poses) => inTurn(async () => take(await model.edit(last, [poses]))),
  };
}
