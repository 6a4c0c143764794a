import { assignClusters } from '@gsub/analysis';
import type { AnySet } from '@gsub/datasets/internal';
import { joinRows, range } from '@gsub/support/internal';
import { parseModel, serialiseModel } from '@gsub/train';
import { diskFor } from '../disk.js';
import type { Block } from '../host.js';
import type { With } from '../kinds/network.js';
import { POSE_HEADINGS } from '../kinds/poses.js';
import { embeddingsOf } from './embed.js';
import { measureAll, type Sharing } from './measure.js';
import { encoding, type Measurement } from './measurers.js';
import type { Result, Task, WriteOptions } from './task.js';

export interface EncodeOptions extends WriteOptions {
  /** Default: one for each core, up to 8, where there are enough images. The result does not depend on it. */
  threads?: number;
}

export interface Codes extends Result {
  /** The length of a code. */
  readonly latents: number;
  /** [count × latents] */
  readonly invariant: Float32Array;
  /**
   * Four numbers for each image: row, column, degrees anticlockwise, and 1 for a flip, on the model's grid. A baseline has none.
   * Eight for each volume: slice, row, column, a quaternion as `toQuaternion` gives it, and the flip.
   */
  readonly pose?: Float32Array;
  /** With learned templates: by how much each pose beats the best that is clearly different, from 0 to 1. */
  readonly confidence?: Float32Array;
  /** On an explored run: each object's shape, texture and size, as [count × dimensions], and its cluster. */
  readonly embedding?: Float32Array;
  readonly dimensions?: number;
  readonly cluster?: Int32Array;
  /** On an explored run: the diameter, in its file's pixels, of a disc that is as spread out as the object. */
  readonly size?: Float32Array;
  /** Indices into `classes`, or −1 for no label, where the data has labels. */
  readonly labels?: Int32Array;
  readonly classes?: readonly string[];
}

export type Encoded = Omit<Codes, keyof Result | 'labels' | 'classes'>;

export const codesOf = (network: With<'encode'>, set: AnySet, sharing?: Sharing): Promise<Measurement[]> =>
  measureAll(
    'encoding',
    set,
    encoding(network),
    async () => parseModel(await serialiseModel(network.model)),
    sharing,
  );

/** What `similar` searches: the embedding where the run has one, and otherwise the code. */
export const vectorsOf = async (
  network: With<'encode'>,
  set: AnySet,
  sharing?: Sharing,
): Promise<Float32Array[]> =>
  (
    await (network.explored ? embeddingsOf(network.explored, set, sharing) : codesOf(network, set, sharing))
  ).map(({ vector }) => vector);

/** `known` has the set's embeddings, where they are known already. */
export async function encodeSet(
  network: With<'encode'>,
  set: AnySet,
  sharing: Sharing,
  known?: readonly Measurement[],
): Promise<Encoded> {
  const { explored } = network;
  const measured = explored && (known ?? (await embeddingsOf(explored, set, sharing)));
  const rows = measured?.map(({ vector }) => vector);
  const found = await codesOf(network, set, sharing);
  const [{ vector, pose, confidence }] = found;
  return {
    latents: vector.length,
    invariant: joinRows(
      Float32Array,
      found.map((item) => item.vector),
    ),
    pose:
      pose &&
      joinRows(
        Float32Array,
        found.map((item) => item.pose ?? []),
      ),
    ...(confidence !== undefined && { confidence: Float32Array.from(found, (item) => item.confidence ?? 0) }),
    ...(explored &&
      measured &&
      rows && {
        size: Float32Array.from(measured, ({ size }) => size ?? 0),
        embedding: joinRows(Float32Array, rows),
        dimensions: rows[0].length,
        cluster: assignClusters(explored.clusters, rows),
      }),
  };
}

/** A CSV file has the short columns first. */
export function blocksOf(encoded: Encoded, format: '.npz' | '.csv', more: readonly Block[] = []): Block[] {
  const { latents, invariant, pose, confidence, embedding, dimensions = 0, cluster, size } = encoded;
  const numbered = (letter: string, count: number): string[] => range(count).map((i) => `${letter}${i}`);
  const codes = [
    ...(embedding ? [{ name: 'embedding', headings: numbered('e', dimensions), values: embedding }] : []),
    { name: 'invariant', headings: numbered('z', latents), values: invariant },
  ];
  const others = [
    ...(cluster ? [{ name: 'cluster', values: cluster }] : []),
    ...more,
    ...(size ? [{ name: 'size', values: size }] : []),
    ...(pose
      ? [{ name: 'pose', headings: POSE_HEADINGS[(pose.length * latents) / invariant.length], values: pose }]
      : []),
    ...(confidence ? [{ name: 'confidence', values: confidence }] : []),
  ];
  return format === '.csv' ? [...others, ...codes] : [...codes, ...others];
}

export async function encode(network: With<'encode'>, task: Task<EncodeOptions>): Promise<Codes> {
  const target = task.output(task.options.out, ['.npz', '.csv']);
  const { images } = await task.read();
  const encoded = await encodeSet(network, images, task.options);
  if (!encoded.pose) task.note('This baseline finds no pose, and its code changes when an image moves.');
  if (target)
    await diskFor('`out`').writeTable(target.out, target.format, images, blocksOf(encoded, target.format));
  return { ...task.result(images), ...encoded, labels: images.labels, classes: images.classes };
}
