// Fields at their own size and in their files' units, for what learns to segment them or does so.
import type { Labels } from '@gsub/fields/internal';
import { DataError, type Image, type Pictures, type Reading } from '../source.js';
import { withPagesAsChannels } from './pages.js';
import type { PrepareOptions } from './preparation.js';
import { channelsFor, selected } from './select-channels.js';

export interface WholeField {
  readonly field: Image & { readonly name: string };
  /** Where there are masks. */
  readonly labels?: Labels;
  /** The shape in its file, before any channels were chosen. */
  readonly source: Image['shape'];
}

/** A field whose mask cannot be read is skipped, with its reason. */
export async function* wholeFields(
  data: string,
  pictures: Pictures,
  options: PrepareOptions,
  reading: Reading,
): AsyncGenerator<WholeField> {
  const { count = Infinity, signal, onImage } = options;
  const { masksOf, skipped, progress = { done: 0 } } = reading;
  let [read, given] = [0, 0];
  try {
    for await (const picture of masksOf ? withPagesAsChannels(pictures, reading) : pictures) {
      signal?.throwIfAborted();
      const name = picture.name ?? String(read);
      read++;
      if (picture.shape.length !== 3)
        throw new DataError(data, 'a segmenter is for images, and not for volumes or signals');
      const labels = await masksOf?.labelsFor(picture).catch((error) => {
        if (!(error instanceof DataError)) throw error;
        skipped.push({ name, reason: error.file === name ? error.reason : `${error.file}: ${error.reason}` });
        return undefined;
      });
      if (masksOf && !labels) continue;
      const field = selected(picture, channelsFor(data, picture, options)) as Image;
      yield { field: { ...field, name }, labels, source: picture.shape };
      given++;
      onImage?.(given, { done: progress.done || read, total: progress.total });
      if (given >= count) break;
    }
  } finally {
    await masksOf?.close();
  }
  const [first] = skipped;
  if (given === 0)
    throw new DataError(
      data,
      first ? `none of its images can be read. ${first.name}: ${first.reason}` : 'it holds no images',
    );
  reading.notes.push(...(masksOf?.notes() ?? []));
}
