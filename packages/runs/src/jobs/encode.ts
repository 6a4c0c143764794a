import type { ImageSet } from '@gsub/datasets';
import { joinRows, range } from '@gsub/support/internal';
import { diskFor } from '../disk.js';
import type { With } from '../kinds/network.js';
import type { Watch } from '../options/common.js';
import { collect, mapImages, takeRows } from './batches.js';
import type { Result, Task, WriteOptions } from './task.js';

export interface Codes extends Result {
  /** The length of a code. */
  readonly latents: number;
  /** [count × latents] */
  readonly invariant: Float32Array;
  /** Four numbers for each image: row, column, degrees anticlockwise, and 1 for a flip, on the model's grid. A baseline has none. */
  readonly pose?: Float32Array;
  /** Indices into `classes`, or −1 for no label, where the data has labels. */
  readonly labels?: Int32Array;
  readonly classes?: readonly string[];
}

const POSE = ['row', 'column', 'rotate', 'flip'];

export const codesOf = (
  network: With<'encode'>,
  set: ImageSet,
  watch?: Watch,
): Promise<{ code: Float32Array; pose?: number[] }[]> =>
  collect(
    mapImages(
      'encoding',
      set,
      async (images) => {
        const { codes, poses } = await network.encode(images);
        return (await takeRows(codes)).map((code, i) => ({ code, pose: poses?.[i] }));
      },
      watch,
    ),
  );

export async function encode(network: With<'encode'>, task: Task<WriteOptions>): Promise<Codes> {
  const target = task.output(task.options.out, ['.npz', '.csv']);
  const { images } = await task.read();
  const found = await codesOf(network, images, task.watch);
  const latents = found[0].code.length;
  const invariant = joinRows(
    Float32Array,
    found.map(({ code }) => code),
  );
  const pose = found[0].pose && Float32Array.from(found.flatMap((item) => item.pose ?? []));
  if (!pose) task.note('This baseline finds no pose, and its code changes when an image moves.');
  if (target) {
    const codes = { name: 'invariant', headings: range(latents).map((i) => `z${i}`), values: invariant };
    const poses = pose ? [{ name: 'pose', headings: POSE, values: pose }] : [];
    const blocks = target.format === '.csv' ? [...poses, codes] : [codes, ...poses];
    await diskFor('`out`').writeTable(target.out, target.format, images, blocks);
  }
  return { ...task.result(images), latents, invariant, pose, labels: images.labels, classes: images.classes };
}
