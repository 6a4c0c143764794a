import type { AnySet } from '@gsub/datasets/internal';
import { type LoadedImages, unfitImage, unfitSegments } from '@gsub/datasets/internal';
import type { Shape } from '@gsub/support/internal';
import { channelsOf, gridOf, joinRows, shapeOn, UsageError } from '@gsub/support/internal';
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
  /** Each pixel's object. From a segmenter, 1 within any object. */
  readonly values: Uint8Array;
  /** From a segmenter: each pixel's object, from 1 in each field. */
  readonly labels?: Int32Array;
}

export interface MoveOptions {
  /** Moves the pose down and right, and in a volume first along the depth, in the model's pixels. */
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
  set: AnySet,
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
  set: AnySet,
  watch?: Watch,
): AsyncGenerator<Uint8Array> =>
  converted(rowsFrom('segmenting', network.segment, set, watch), (row) => Uint8Array.from(row));

/** Where each result goes: back to its input's own size, unless those differ and the output is one array. */
function outputSizes(
  task: Task,
  { images, originals, preparation, steps }: LoadedImages,
  target: Target,
): (index: number) => { size: number[]; step?: number | readonly number[] } {
  const model = gridOf(images.shape);
  const isMixed = originals.some((shape) => String(gridOf(shape)) !== String(gridOf(originals[0])));
  if (isMixed && target?.format !== 'folder') {
    task.note(
      `The images differ in size, so the array has the model's ${model.join('×')}. A folder would keep each one's own.`,
    );
    return () => ({ size: model });
  }
  // Objects stay at the model's size.
  const common = preparation.objects ? undefined : preparation.scale;
  return (index) => ({ size: gridOf(originals[index]), step: steps?.[index] ?? common });
}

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
  const loaded = await task.read();
  const { images: set, preparation } = loaded;
  const made = shapeOn(gridOf(set.shape), channels ?? channelsOf(set.shape));
  const placeOf = outputSizes(task, loaded, target);
  const turned = (sides: readonly number[]): number[] =>
    sideways ? [...sides.slice(0, -2), ...sides.slice(-2).reverse()] : [...sides];
  const shapeOf = (index: number): Shape => shapeOn(turned(placeOf(index).size), channelsOf(made));
  const items = converted(rowsFrom(stage, output, set, task.watch), (image, index) => {
    const { step } = placeOf(index);
    return shapeOf(index).join() === made.join() && step === undefined
      ? image
      : unfitImage(image, made, gridOf(shapeOf(index)), typeof step === 'object' ? turned(step) : step);
  });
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
  const loaded = await task.read();
  const { images: set } = loaded;
  const placeOf = outputSizes(task, loaded, target);
  const items = converted(segmentsOf(network, set, task.watch), (found, index) =>
    unfitSegments(found, gridOf(set.shape), placeOf(index).size, placeOf(index).step),
  );
  if (!target)
    return {
      ...task.result(set),
      shape: [set.count, ...placeOf(0).size],
      values: joinRows(Uint8Array, await collect(items)),
    };
  await diskFor('`out`').writeSegments(target.out, target.format, {
    set,
    items,
    shapeOf: (index) => shapeOn(placeOf(index).size, 1),
    alpha: false,
  });
  return task.result(set);
}
