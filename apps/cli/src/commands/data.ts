import type { ImageSet } from '@gsub/datasets';
import type { ArrayStream } from '@gsub/datasets/node';
import { readData } from '../data.js';
import { IMAGE_FORMATS, outputFormat, writeImages } from '../files.js';
import type { DataFlags } from '../options.js';
import { lines, type Outcome, plural } from '../outcome.js';

/** Labels that are whole numbers stay those numbers. Others become indices into `classes`. */
export function labelArrays({ labels, classes = [] }: ImageSet): {
  labels?: ArrayStream;
  classes?: readonly string[];
} {
  if (!labels) return {};
  const numeric = !labels.includes(-1) && classes.every((name) => String(Number(name) | 0) === name);
  const values = numeric ? labels.map((label) => Number(classes[label])) : labels;
  return {
    labels: { shape: [labels.length], type: 'int32', chunks: [values] },
    classes: numeric ? undefined : classes,
  };
}

function* each<T>(count: number, read: (index: number) => T): Generator<T> {
  for (let index = 0; index < count; index++) yield read(index);
}

function tally(keys: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function brief(counts: Map<string, number>): string {
  const shown = [...counts].slice(0, 6).map(([key, count]) => `${key} (${count})`);
  return shown.join(', ') + (counts.size > shown.length ? ` and ${counts.size - shown.length} more` : '');
}

export async function data(
  source: string,
  { out, ...flags }: DataFlags & { out?: string },
): Promise<Outcome> {
  const format = out === undefined ? undefined : outputFormat(out, source, IMAGE_FORMATS);
  // With nothing to write, large images need not be held at their own size.
  const size = flags.size ?? (format ? 'own' : 'auto');
  const { images, originals, preparation, notes, skipped } = await readData(
    source,
    { ...flags, size },
    { quiet: true },
  );
  const { count, labels, classes, names, segments } = images;
  if (out !== undefined && format) {
    const masks =
      segments &&
      ({
        shape: [count, ...images.shape.slice(0, 2)],
        type: 'uint8',
        chunks: each(count, segments),
      } as const);
    const pixels = each(count, (index) => images.image(index));
    await writeImages(out, format, {
      count,
      images: pixels,
      shapeOf: () => images.shape,
      names,
      alpha: preparation.alpha,
      extra: { ...labelArrays(images), segments: masks },
    });
  }
  const sizes = tally(originals.map((shape) => shape.join('×')));
  const shape = sizes.size === 1 && !format && !flags.size ? originals[0] : images.shape;
  const perClass =
    labels && tally(Array.from(labels.toSorted(), (label) => classes?.[label] ?? '(no label)'));
  const isFitted = sizes.size > 1 || originals[0].join() !== images.shape.join();
  return {
    json: {
      count,
      shape,
      sizes: Object.fromEntries(sizes),
      range: preparation.range,
      classes,
      labels: perClass && Object.fromEntries(perClass),
      segments: segments !== undefined,
      skipped,
      notes,
      out,
    },
    text: [
      lines(
        `${plural(count, 'image')} of ${sizes.size === 1 ? [...sizes.keys()][0] : brief(sizes)}.`,
        isFitted &&
          `${format ? 'Written' : 'Training would take them'} as ${images.shape.join('×')}. To change that, pass --size.`,
        preparation.range &&
          `Values: ${preparation.source.type}, with ${preparation.range.join(' to ')} as black to white.`,
        perClass && `Labels: ${brief(perClass)}.`,
        segments && 'Each has segments.',
        ...notes,
        out !== undefined && `Wrote ${out}.`,
      ),
      ...skipped.map(({ name, reason }) => lines(`Skipped ${name}: ${reason}.`)),
    ].join('\n'),
  };
}
