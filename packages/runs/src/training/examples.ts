import type { AnySet } from '@gsub/datasets/internal';
import { Random } from '@gsub/random';
import { plural, range } from '@gsub/support/internal';
import type { Task } from '../jobs/task.js';
import type { ShapingOptions } from '../options/training.js';

export const DEFAULT_HOLD_OUT = 1000;

/** The same images are held out whatever the seed and the training size, so that runs can be compared. */
export function partition<Set extends { count: number; select(indices: Int32Array): Set }>(
  all: Set,
  { trainSize, holdOut }: ShapingOptions,
): { learnt: Set; heldOut?: Set } {
  if (holdOut !== undefined && holdOut !== 'tenth' && !(Number.isInteger(holdOut) && holdOut >= 0))
    throw new RangeError(`train: holdOut must be a whole number from 0, or 'tenth', but got ${holdOut}.`);
  if (trainSize === undefined && !holdOut) return { learnt: all };
  const held =
    holdOut === 'tenth'
      ? Math.min(DEFAULT_HOLD_OUT, Math.floor(all.count / 10))
      : (holdOut ?? Math.max(0, Math.min(DEFAULT_HOLD_OUT, all.count - (trainSize as number))));
  const size = trainSize ?? Math.max(1, all.count - held);
  if (size + held > all.count)
    throw new Error(
      `The data has ${plural(all.count, 'image')}: too few to learn from ${size} and hold out ${held}.`,
    );
  const order = new Random('partition').permutation(all.count);
  return {
    learnt: all.select(order.subarray(0, size)),
    heldOut: held > 0 ? all.select(order.subarray(all.count - held)) : undefined,
  };
}

/** The images that a model can learn from, and how many classes or segments they have. */
export function usable(
  all: AnySet,
  needs: 'labels' | 'segments' | undefined,
  task: Task,
): { set: AnySet; outputs: number } {
  const { labels, classes = [], segments } = all;
  const data = typeof task.data === 'string' ? task.data : 'the data';
  if (!needs) return { set: all, outputs: 0 };
  if (needs === 'segments') {
    if (!segments)
      throw new Error(
        `A U-Net learns from segments, and ${data} has none. Put them in an .npz file, as "segments".`,
      );
    let most = 1;
    for (let index = 0; index < all.count; index++)
      for (const segment of segments(index)) most = Math.max(most, segment);
    return { set: all, outputs: most + 1 };
  }
  if (!labels || classes.length < 2)
    throw new Error(
      `A classifier needs two or more classes, and ${data} has ${classes.length}. Put the images in a folder for each, or pass \`labels\`.`,
    );
  const set = all.select(range(all.count).filter((index) => labels[index] >= 0));
  if (set.count < all.count) task.note(`Left out ${plural(all.count - set.count, 'image')} with no label.`);
  return { set, outputs: classes.length };
}
