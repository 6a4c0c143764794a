import { duplicateGroups, nearest, typicalDistance } from '@gsub/analysis';
import type { AnySet } from '@gsub/datasets/internal';
import { UsageError } from '@gsub/support/internal';
import { host } from '#host';
import type { Network } from '../kinds/network.js';
import type { Data, JobOptions } from '../options/common.js';
import { nameOf, placeOf } from './batches.js';
import { vectorsOf } from './encode.js';
import { type Result, Task } from './task.js';

interface Item {
  readonly index: number;
  readonly name: string;
}

export interface Neighbours extends Result {
  /** The nearest first. */
  readonly neighbours: readonly (Item & { readonly distance: number })[];
}

export interface Duplicates extends Result {
  readonly groups: readonly (readonly Item[])[];
}

export interface NeighbourOptions extends JobOptions {
  /** One image, as a file or in memory, or the name or number of one in the data. */
  to: Data | number;
  /** How many to list. Default 10. */
  top?: number;
}

export interface DuplicateOptions extends JobOptions {
  /** Duplicates are this close, over the typical distance between codes. Default 0.0001, 0.08 at any angle, and there 0.12 on an explored run. */
  within?: number;
}

/** A baseline's codes are equal only for equal images. */
const WITHIN_BASELINE = 1e-4;

async function readAll(network: Network, task: Task): Promise<AnySet> {
  if (network.copiesWithin === undefined)
    task.note("This baseline's code changes when an image moves, so it will miss moved copies.");
  return (await task.read()).images;
}

async function queryImage(images: AnySet, task: Task<NeighbourOptions>): Promise<AnySet> {
  const { to, range, seed, signal, selectChannels } = task.options;
  if (typeof to === 'object' || (typeof to === 'string' && host.disk?.exists(to))) {
    const onNote = (note: string): void => task.note(note);
    const { images: found } = await new Task(
      to,
      { range, seed, signal, selectChannels, onNote },
      task.like,
    ).read();
    if (found.count === 1) return found;
    throw new Error(
      `${typeof to === 'string' ? to : 'The query'} holds ${found.count} images, and \`to\` takes one.`,
    );
  }
  const byName = typeof to === 'string' ? (images.names?.indexOf(to) ?? -1) : -1;
  const index = byName < 0 && /^\d+$/.test(String(to)) ? Number(to) : byName;
  if (index >= 0 && index < images.count) return images.select([index]);
  throw new Error(`\`to\` ${to} is neither a file, nor the name or number of an image in the data.`);
}

export async function neighbours(network: Network, task: Task<NeighbourOptions>): Promise<Neighbours> {
  if (task.options.to === undefined)
    throw new UsageError('neighbours: give `to`, the image whose neighbours are wanted.');
  const images = await readAll(network, task);
  const [query] = await vectorsOf(network, await queryImage(images, task), task.watch);
  const found = nearest(await vectorsOf(network, images, task.watch), query, task.options.top ?? 10);
  return {
    ...task.result(images),
    neighbours: found.map(({ index, distance }) => ({
      index,
      name: nameOf(images, index),
      ...placeOf(images, index),
      distance,
    })),
  };
}

export async function duplicates(network: Network, task: Task<DuplicateOptions>): Promise<Duplicates> {
  const { within = network.copiesWithin ?? WITHIN_BASELINE } = task.options;
  if (!(within >= 0 && within <= 1))
    throw new RangeError(`duplicates: within must be from 0 to 1, but got ${within}.`);
  const images = await readAll(network, task);
  const codes = await vectorsOf(network, images, task.watch);
  const groups = duplicateGroups(codes, within * typicalDistance(codes));
  return {
    ...task.result(images),
    groups: groups.map((group) =>
      group.map((index) => ({ index, name: nameOf(images, index), ...placeOf(images, index) })),
    ),
  };
}
