import { encodeNpz } from '@gsub/datasets/node';
import { unfitSegments } from '@gsub/datasets/node/internal';
import { Monet } from '@gsub/monet';
import { outputFormat, outputSizes, writeChunks, writeImages } from '../files.js';
import { segmentsOf } from '../measures.js';
import { titleOf } from '../models.js';
import type { RunFlags } from '../options.js';
import { lines, type Outcome, plural } from '../outcome.js';
import { colourSegments } from '../palette.js';
import { openRun } from '../run.js';

export async function segment(
  folder: string,
  data: string,
  { out, ...flags }: RunFlags & { out: string },
): Promise<Outcome> {
  const format = outputFormat(out, data, ['.npz', 'folder']);
  const { model, read } = await openRun(folder, flags);
  if (!(model instanceof Monet))
    throw new Error(
      `segment needs a run of --model monet or monet-gae, and this one is a ${titleOf(model)}.`,
    );
  const { images, originals } = await read(data);
  const { count, shape, names } = images;
  const sizeOf = outputSizes(originals, shape, format === 'folder');
  async function* each<T>(monet: Monet, convert: (segments: Uint8Array) => T): AsyncGenerator<T> {
    let index = 0;
    for await (const found of segmentsOf(monet, images))
      yield convert(unfitSegments(found, shape, sizeOf(index++)));
  }
  if (format === 'folder') {
    await writeImages(out, format, {
      count,
      names,
      images: each(model, colourSegments),
      shapeOf: (index) => [...sizeOf(index), 3],
      alpha: false,
    });
  } else {
    await writeChunks(
      out,
      encodeNpz({
        segments: { shape: [count, ...sizeOf(0)], type: 'uint8', chunks: each(model, (found) => found) },
        names,
      }),
    );
  }
  return { json: { out, count }, text: lines(`Wrote the segments of ${plural(count, 'image')} to ${out}.`) };
}
