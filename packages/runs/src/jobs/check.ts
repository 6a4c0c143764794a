import type { AnySet } from '@gsub/datasets/internal';
import { e2, e3, lineMirror } from '@gsub/groups';
import type { Seed } from '@gsub/random';
import { measureEquivariance } from '@gsub/subsampling';
import { gridOf, isVolume, joinRows } from '@gsub/support/internal';
import * as tf from '@tensorflow/tfjs-core';
import type { Network, Output } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { collect, mapImages, take } from './batches.js';
import { embedding } from './measurers.js';
import type { Result, Task } from './task.js';

export interface Equivariance {
  /** The model's own group. A baseline has none, and is measured under all that its grid allows. */
  readonly group: string;
  /** How many of its elements moved each image. */
  readonly elements: number;
  /** The largest difference in each output, over all images and elements. */
  readonly errors: Readonly<Record<string, number>>;
  /** Whether the model claims to be exact. */
  readonly promised: boolean;
  /** Whether no bit differed. */
  readonly exact: boolean;
}

export interface Check extends Result, Equivariance {}

function outputsOf({
  encode,
  segment,
  reconstruct,
  predict,
  maps,
  explored,
}: Network): Record<string, Output | undefined> {
  const embed = explored && embedding(explored);
  return {
    embedding:
      embed &&
      (async (images) => {
        const scales = new Array(images.shape[0]).fill(1);
        const found = await embed({ shape: images.shape, values: await images.data<'float32'>(), scales });
        return tf.tensor(
          joinRows(
            Float32Array,
            found.map(({ vector }) => vector),
          ),
          [found.length, found[0].vector.length],
        );
      }),
    code: encode && (async (images) => (await encode(images)).codes),
    segments:
      segment &&
      (async (images) =>
        tf.tensor(Float32Array.from(await take(await segment(images))), [...images.shape.slice(0, -1), 1])),
    reconstruction: reconstruct,
    probabilities: predict,
    maps,
  };
}

export async function equivarianceOf(
  network: Network,
  set: AnySet,
  watch?: Watch,
  seed: Seed = 0,
): Promise<Equivariance> {
  const grid = gridOf(set.shape);
  const group =
    network.exactUnder ?? (grid.length === 1 ? lineMirror(grid) : (grid.length === 2 ? e2 : e3)(grid).exact);
  const errors: Record<string, number> = {};
  let elements = 0;
  let draws = 0;
  const measure = async (images: tf.Tensor): Promise<never[]> => {
    for (const [name, output] of Object.entries(outputsOf(network))) {
      if (!output) continue;
      const found = await measureEquivariance(output, images, group, {
        seed: `${seed}/${draws++}`,
        shifts: Math.ceil(16 / group.fibre.order),
        centred: network.centred,
      });
      errors[name] = Math.max(errors[name] ?? 0, found.absolute);
      elements = found.elements;
    }
    return [];
  };
  await collect(mapImages('checking', set, measure, watch));
  const exact = Object.values(errors).every((error) => error === 0);
  return { group: group.name, elements, errors, promised: network.exactUnder !== undefined, exact };
}

export async function check(network: Network, task: Task): Promise<Check> {
  const { images } = await task.read({ count: isVolume(network.model.config.shape) ? 4 : 64 });
  const found = await equivarianceOf(network, images, task.watch, task.options.seed);
  return { ...task.result(images), ...found };
}
