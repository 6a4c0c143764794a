import type { ImageSet, ImageShape } from '@gsub/datasets';
import { type Preparation, unfitImage, unfitSegments } from '@gsub/datasets/internal';
import { joinRows, UsageError } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { Stream } from '../host.js';
import type { Output, With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { collect, mapImages, takeRows } from './batches.js';
import type { Result, Task, WriteOptions } from './task.js';

export interface Images extends Result {
  /** [count, height, width, channels] */
  readonly shape: readonly number[];
  readonly values: Float32Array;
}

export interface Segments extends Result {
  /** [count, height, width] */
  readonly shape: readonly number[];
  /** Each pixel's object. */
  readonly values: Uint8Array;
}

export interface MoveOptions {
  /** Moves the pose down and right, in the model's pixels. */
  shift?: readonly number[];
  /** Turns it anticlockwise about the image's centre by these degrees, before the shift. */
  rotate?: number;
  /** Mirrors it left to right, before the turn. */
  flip?: boolean;
}

const IMAGE_FORMATS = ['.npy', '.npz', 'folder'] as const;

type Target = { out: string; format: (typeof IMAGE_FORMATS)[number] } | undefined;

export const rowsFrom = (
  stage: string,
  output: Output,
  set: ImageSet,
  watch?: Watch,
): AsyncGenerator<Float32Array> =>
  mapImages(stage, set, async (images, scales) => takeRows(await output(images, scales)), watch);

async function* converted<A, B>(
  items: AsyncIterable<A>,
  convert: (item: A, index: number) => B,
): AsyncGenerator<B> {
  let index = 0;
  for await (const item of items) yield convert(item, index++);
}

export const segmentsOf = (
  network: With<'segment'>,
  set: ImageSet,
  watch?: Watch,
): AsyncGenerator<Uint8Array> =>
  converted(rowsFrom('segmenting', network.segment, set, watch), (row) => Uint8Array.from(row));

/** Each result's height and width: its input's own, unless those differ and the output is one array. */
function outputSizes(
  task: Task,
  originals: readonly ImageShape[],
  model: ImageShape,
  target: Target,
): (index: number) => [number, number] {
  const isMixed = originals.some(
    ([height, width]) => height !== originals[0][0] || width !== originals[0][1],
  );
  if (!isMixed || target?.format === 'folder') return (index) => [originals[index][0], originals[index][1]];
  task.note(
    `The images differ in size, so the array has the model's ${model[0]}×${model[1]}. A folder would keep each one's own.`,
  );
  return () => [model[0], model[1]];
}

/** Whether images go back to their files' size by one scale. Objects stay at the model's size. */
const keepsScale = ({ scale, objects }: Preparation): boolean => scale !== undefined && !objects;

/** Writes images as they are made, or gathers them. */
async function deliver(task: Task, target: Target, stream: Stream<Float32Array>): Promise<Images | Result> {
  if (target) {
    await diskFor('`out`').writeImages(target.out, target.format, stream);
    return task.result(stream.set);
  }
  const values = joinRows(Float32Array, await collect(stream.items));
  return { ...task.result(stream.set), shape: [stream.set.count, ...stream.shapeOf(0)], values };
}

/** Runs a network whose output lies on the image, and takes that back to each image's own size. */
async function draw(
  stage: string,
  output: Output,
  task: Task<WriteOptions>,
  { sideways = false, channels }: { sideways?: boolean; channels?: number },
): Promise<Images | Result> {
  const target = task.output(task.options.out, IMAGE_FORMATS);
  const { images: set, originals, preparation } = await task.read();
  const made: ImageShape = [set.shape[0], set.shape[1], channels ?? set.shape[2]];
  const sizeOf = outputSizes(task, originals, made, target);
  const shapeOf = (index: number): ImageShape => [
    sizeOf(index)[Number(sideways)],
    sizeOf(index)[Number(!sideways)],
    made[2],
  ];
  const isOwn = (index: number): boolean =>
    keepsScale(preparation) && sizeOf(index).join() === originals[index].slice(0, 2).join();
  const items = converted(rowsFrom(stage, output, set, task.watch), (image, index) =>
    shapeOf(index).join() === made.join() && !isOwn(index)
      ? image
      : unfitImage(image, made, shapeOf(index), isOwn(index) ? preparation.scale : undefined),
  );
  return deliver(task, target, { set, items, shapeOf, alpha: preparation.alpha && channels === undefined });
}

export function reconstruct(
  network: With<'reconstruct'>,
  task: Task<WriteOptions & MoveOptions>,
): Promise<Images | Result> {
  const { shift, rotate, flip } = task.options;
  const output =
    shift || rotate || flip ? network.reconstructAt?.({ shift, rotate, flip }) : network.reconstruct;
  if (!output)
    throw new UsageError('`shift`, `rotate` and `flip` act on the pose, and this model has no single one.');
  return draw('reconstructing', output, task, { sideways: Math.abs((rotate ?? 0) % 180) === 90 });
}

export const maps = (network: With<'maps'>, task: Task<WriteOptions>): Promise<Images | Result> =>
  draw('predicting', network.maps, task, { channels: network.outputs });

export async function align(network: With<'align'>, task: Task<WriteOptions>): Promise<Images | Result> {
  const target = task.output(task.options.out, IMAGE_FORMATS);
  const { images: set, preparation } = await task.read();
  const items = rowsFrom('aligning', network.align, set, task.watch);
  return deliver(task, target, {
    set,
    items,
    shapeOf: () => set.shape,
    alpha: preparation.alpha,
    withLabels: true,
  });
}

export async function segment(
  network: With<'segment'>,
  task: Task<WriteOptions>,
): Promise<Segments | Result> {
  const target = task.output(task.options.out, ['.npz', 'folder']);
  const { images: set, originals, preparation } = await task.read();
  const sizeOf = outputSizes(task, originals, set.shape, target);
  const items = converted(segmentsOf(network, set, task.watch), (found, index) =>
    unfitSegments(
      found,
      set.shape,
      sizeOf(index),
      keepsScale(preparation) && sizeOf(index).join() === originals[index].slice(0, 2).join()
        ? preparation.scale
        : undefined,
    ),
  );
  if (!target)
    return {
      ...task.result(set),
      shape: [set.count, ...sizeOf(0)],
      values: joinRows(Uint8Array, await collect(items)),
    };
  await diskFor('`out`').writeSegments(target.out, target.format, {
    set,
    items,
    shapeOf: (index) => [...sizeOf(index), 1],
    alpha: false,
  });
  return task.result(set);
}
