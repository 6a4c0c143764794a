import { GroupAutoencoder } from '@gsub/gae';
import { centred, toFrame } from '@gsub/subsampling';
import { mapImages, rowsOf, take } from '../batches.js';
import { IMAGE_FORMATS, outputFormat, writeImages } from '../files.js';
import { titleOf } from '../models.js';
import type { RunFlags } from '../options.js';
import { lines, type Outcome, plural } from '../outcome.js';
import { openRun } from '../run.js';
import { labelArrays } from './data.js';

export async function align(
  folder: string,
  data: string,
  { out, ...flags }: RunFlags & { out: string },
): Promise<Outcome> {
  const format = outputFormat(out, data, IMAGE_FORMATS);
  const { model, read } = await openRun(folder, flags);
  if (!(model instanceof GroupAutoencoder))
    throw new Error(`align needs a run of --model gae, and this one is a ${titleOf(model)}.`);
  const { images, preparation } = await read(data);
  const { count, shape, names } = images;
  const views = mapImages('aligning', images, async (batch) =>
    rowsOf(await take(toFrame(batch, centred(await model.locate(batch)))), batch.shape[0]),
  );
  await writeImages(out, format, {
    count,
    images: views,
    shapeOf: () => shape,
    names,
    alpha: preparation.alpha,
    extra: labelArrays(images),
  });
  return { json: { out, count }, text: lines(`Wrote ${plural(count, 'aligned image')} to ${out}.`) };
}
