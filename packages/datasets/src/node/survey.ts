import { join } from 'node:path';
import { UsageError } from '@gsub/support/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { Columns } from '../image-set.js';
import type { LoadOptions } from '../load-options.js';
import type { Reading } from '../source.js';
import type { LoadedImages } from '../steps/preparation.js';
import { loadFields } from './load-images.js';
import { labelArrays } from './writers/item-arrays.js';
import { outlinedPng } from './writers/outlines.js';
import { outputFormat } from './writers/output-format.js';
import { fileNamer, IMAGE_FORMATS, writeImages } from './writers/write-images.js';

export interface Survey extends LoadedImages {
  /** How many images have each stored shape, such as "48×64×3". */
  readonly sizes: ReadonlyMap<string, number>;
  readonly perClass?: ReadonlyMap<string, number>;
}

function* each<T>(count: number, read: (index: number) => T): Generator<T> {
  for (let index = 0; index < count; index++) yield read(index);
}

function tally(keys: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** A user's column comes last, with a prefix where its heading is one of ours and says something else. */
function withTable(own: Columns = {}, table: LoadedImages['table'] = {}): Columns {
  const columns = new Map(Object.entries(own));
  for (const [heading, cells] of Object.entries(table)) {
    if (String(columns.get(heading)) === String(cells)) continue;
    columns.set(heading === 'name' || columns.has(heading) ? `table_${heading}` : heading, cells);
  }
  return Object.fromEntries(columns);
}

/** What `gsub data` does: reads images, counts them by size and class, and writes them to `out` if that is given. */
export async function surveyImages(
  source: string,
  { out, table: tablePath, ...options }: LoadOptions & { out?: string; table?: string },
  segmenter?: Reading['segmenter'],
): Promise<Survey> {
  const format = out === undefined ? undefined : outputFormat(out, source, IMAGE_FORMATS);
  if (options.raw && format === 'folder')
    throw new UsageError('`raw` values need an .npy or .npz file, and `out` is a folder.');
  const nameOf = fileNamer();
  const outline: Reading['onField'] = async (field, labels, kept) =>
    writeChunks(join(out as string, 'outlines', nameOf(field.name as string)), [
      await outlinedPng(field, labels, kept),
    ]);
  // With nothing to write, large images need not be held at their own size.
  const loaded = await loadFields(
    source,
    { ...options, size: options.size ?? (format ? 'own' : 'auto') },
    {
      segmenter,
      tablePath,
      keepsColumns: tablePath !== undefined,
      onField: format === 'folder' ? outline : undefined,
    },
  );
  const { images, originals, preparation } = loaded;
  const { count, shape, labels, classes, names, segments } = images;
  if (out !== undefined && format) {
    await writeImages(out, format, {
      count,
      images: each(count, (index) => images.image(index)),
      shapeOf: () => shape,
      names,
      columns: format === 'folder' && tablePath ? withTable(images.columns, loaded.table) : images.columns,
      alpha: preparation.alpha,
      extra: {
        ...labelArrays(images),
        segments: segments && {
          shape: [count, ...shape.slice(0, -1)],
          type: 'uint8',
          chunks: each(count, segments),
        },
      },
    });
  }
  return {
    ...loaded,
    sizes: tally(originals.map((original) => original.join('×'))),
    perClass: labels && tally(Array.from(labels.toSorted(), (label) => classes?.[label] ?? '(no label)')),
  };
}
