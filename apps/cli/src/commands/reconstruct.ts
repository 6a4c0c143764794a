import type { ImageShape } from '@gsub/datasets';
import { unfitImage } from '@gsub/datasets/node/internal';
import { GroupAutoencoder } from '@gsub/gae';
import { Monet } from '@gsub/monet';
import type * as tf from '@tensorflow/tfjs-core';
import { mapImages, rowsOf, take } from '../batches.js';
import { IMAGE_FORMATS, outputFormat, outputSizes, writeImages } from '../files.js';
import { type Autoencoder, asAutoencoder } from '../models.js';
import type { RunFlags } from '../options.js';
import { lines, type Outcome, plural, UsageError } from '../outcome.js';
import { openRun } from '../run.js';

interface Flags extends RunFlags {
  out: string;
  shift?: number[];
  rotate?: number;
  flip?: boolean;
}

function drawer(
  model: Autoencoder | Monet,
  { shift, rotate, flip }: Flags,
): (images: tf.Tensor) => Promise<tf.Tensor> {
  if (!shift && !rotate && !flip) return (images) => model.reconstruct(images);
  if (!(model instanceof GroupAutoencoder))
    throw new UsageError('--shift, --rotate and --flip act on the pose, and this model has no single one.');
  const group = model.motions;
  try {
    const g = group.element({ shift, rotate, flip });
    return async (images) => {
      const encoding = await model.encode(images);
      const moved = model.decode({ ...encoding, poses: encoding.poses.map((pose) => group.mul(g, pose)) });
      encoding.invariant.dispose();
      return moved;
    };
  } catch (error) {
    throw new UsageError((error as Error).message.replace('element: ', ''));
  }
}

export async function reconstruct(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { out } = flags;
  const format = outputFormat(out, data, IMAGE_FORMATS);
  const run = await openRun(folder, flags);
  const draw = drawer(
    run.model instanceof Monet ? run.model : asAutoencoder('reconstruct', run.model),
    flags,
  );
  const { images, originals, preparation } = await run.read(data);
  const { count, shape, names } = images;
  const sizeOf = outputSizes(originals, shape, format === 'folder');
  const sideways = Math.abs((flags.rotate ?? 0) % 180) === 90;
  const shapeOf = (index: number): ImageShape => [
    sizeOf(index)[Number(sideways)],
    sizeOf(index)[Number(!sideways)],
    shape[2],
  ];
  let index = 0;
  const made = mapImages('reconstructing', images, async (batch) =>
    rowsOf(await take(await draw(batch)), batch.shape[0]).map((image) => {
      const size = shapeOf(index++);
      return size.join() === shape.join() ? image : unfitImage(image, shape, size);
    }),
  );
  await writeImages(out, format, { count, images: made, shapeOf, names, alpha: preparation.alpha });
  return { json: { out, count }, text: lines(`Wrote ${plural(count, 'reconstruction')} to ${out}.`) };
}
