import type { AnySet } from '@gsub/datasets/internal';
import { gridOf } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { Network, With } from '../kinds/network.js';
import type { Sharing } from '../options/common.js';
import { tableOf } from '../table/data-columns.js';
import { sharedClasses } from '../table/layout.js';
import { codeColumn, poseColumns } from '../table/measured-columns.js';
import { ofStage, type Table } from '../table/table.js';
import { codesOf, embeddingsOf } from './measure.js';
import type { Result, Task, WriteOptions } from './task.js';

export interface EncodeOptions extends WriteOptions {
  /** Default: one for each core, up to 8, where there are enough images. The result does not depend on it. */
  threads?: number;
}

export interface Codes extends Result {
  /** The length of a code. It is 0 for a run that was explored with `steps: 0`. */
  readonly latents: number;
  /** [count × latents] */
  readonly invariant: Float32Array;
  /**
   * Four numbers for each image: row, column, degrees anticlockwise, and 1 for a flip, on the model's grid. A baseline has none.
   * Eight for each volume: slice, row, column, a quaternion as `toQuaternion` gives it, and the flip.
   */
  readonly pose?: Float32Array;
  /** On sim2: how many times larger each object is than in its aligned image. */
  readonly zoom?: Float32Array;
  /** With learned templates: by how much each pose beats the best that is clearly different, from 0 to 1. */
  readonly confidence?: Float32Array;
  /** On an explored run: each object's shape, texture and size, as [count × dimensions], and its cluster. */
  readonly embedding?: Float32Array;
  readonly dimensions?: number;
  /** On an explored run: each axis's name, which gives its block and its channel. */
  readonly axes?: readonly string[];
  readonly cluster?: Int32Array;
  /** On an explored run: the diameter, in its file's pixels, of a disc that is as spread out as the object. */
  readonly size?: Float32Array;
  /** Indices into `classes`, or −1 for no label, where the data has labels. */
  readonly labels?: Int32Array;
  readonly classes?: readonly string[];
}

/** What `similar` searches: the embedding where the run has one, and otherwise the code. */
export async function vectorsOf(network: Network, set: AnySet, sharing?: Sharing): Promise<Float32Array[]> {
  const found = network.explored
    ? await embeddingsOf(network.explored, set, sharing)
    : await codesOf(network as With<'encode'>, set, sharing);
  return found.rows();
}

/** A set's table, with all that the run can tell of each image by itself. */
export async function encodeSet(network: Network, set: AnySet, task: Task<EncodeOptions>): Promise<Table> {
  if (network.explored) return network.explored.encode(set, task.options, (note) => task.note(note));
  const found = await codesOf(network as With<'encode'>, set, task.options);
  if (!found.columns.pose)
    task.note('This baseline finds no pose, and its code changes when an image moves.');
  return tableOf(set).add(
    ofStage('encode', [codeColumn(found), ...poseColumns(found, gridOf(set.shape).length)]),
  );
}

/** A table's columns as a program gets them. */
export function codesIn(table: Table): Omit<Codes, keyof Result> {
  const [invariant, embedding] = [table.find('invariant'), table.find('embedding')];
  const others = ['pose', 'confidence', 'zoom', 'size', 'embedding', 'cluster'].flatMap(
    (name) => table.find(name) ?? [],
  );
  return {
    latents: invariant?.headings?.length ?? 0,
    invariant: (invariant?.values ?? new Float32Array()) as Float32Array,
    ...Object.fromEntries(others.map(({ name, values }) => [name, values])),
    ...(embedding && { dimensions: embedding.headings?.length, axes: embedding.axes }),
    ...sharedClasses(table),
  };
}

export async function encode(network: Network, task: Task<EncodeOptions>): Promise<Codes> {
  const target = task.output(task.options.out, ['.npz', '.csv']);
  const { images } = await task.read();
  const table = await encodeSet(network, images, task);
  if (target) await diskFor('`out`').writeTable(target.out, target.format, table);
  return { ...task.result(images), ...codesIn(table) };
}
