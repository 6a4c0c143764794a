import type { ImageSet } from '@gsub/datasets';
import { naturalOrder, type Picture, prepareCells, preparePictures } from '@gsub/datasets/internal';
import { explore, type Progress } from '@gsub/runs';
import { decode } from 'tiff';

export interface Dropped {
  readonly path: string;
  readonly file: File;
}

export interface AtlasJob {
  /** With no files it explores generated cells. */
  explore(
    files: readonly Dropped[],
    features: 'default' | 'dinov2',
    onProgress: (progress: Progress) => void,
  ): Promise<{ html: string; skipped: string[] }>;
  stop(): void;
}

const STEPS = 400;

async function picturesIn(file: File): Promise<Picture[]> {
  if (/\.tiff?$/i.test(file.name)) {
    return decode(await file.arrayBuffer()).map(
      ({ height, width, components, data, bitsPerSample, sampleFormat, alpha, type }) => {
        if (type > 2) throw new Error('its colours are not grey or RGB');
        const white = sampleFormat === 1 && bitsPerSample <= 16 ? 2 ** bitsPerSample - 1 : undefined;
        return {
          shape: [height, width, components],
          values: data,
          white,
          alpha,
          type: data.constructor.name.replace('Array', '').toLowerCase(),
        };
      },
    );
  }
  const bitmap = await createImageBitmap(file, { colorSpaceConversion: 'none' });
  const { height, width } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const values = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  const isGrey = values.every((value, i) => (i % 4 === 3 ? value === 255 : value === values[i & ~3]));
  return [
    {
      shape: [height, width, isGrey ? 1 : 4],
      values: isGrey ? values.filter((_, i) => i % 4 === 0) : values,
      white: 255,
      alpha: !isGrey,
      type: 'uint8',
    },
  ];
}

/** An image's label is its sub-folder, as on the command line. */
async function* picturesOf(files: readonly Dropped[], skipped: string[]): AsyncGenerator<Picture> {
  const order = naturalOrder();
  for (const { path, file } of files.toSorted((a, b) => order(a.path, b.path))) {
    const parts = path.split('/');
    if (parts.some((part) => part.startsWith('.'))) continue;
    const name = parts.slice(Number(parts.length > 1)).join('/');
    const pages = await picturesIn(file).catch(() => []);
    if (pages.length === 0) skipped.push(name);
    for (const [page, picture] of pages.entries())
      yield {
        ...picture,
        name: pages.length > 1 ? `${name}#${page + 1}` : name,
        label: parts.slice(1, -1).join('/') || undefined,
      };
  }
}

export function atlas(): AtlasJob {
  let controller = new AbortController();
  return {
    stop: () => controller.abort(),
    async explore(files, features, report) {
      controller = new AbortController();
      const { signal } = controller;
      const skipped: string[] = [];
      let reported = 0;
      const onProgress = (progress: Progress): void => {
        if (Date.now() - reported < 100) return;
        reported = Date.now();
        report(progress);
      };
      const options = {
        signal,
        size: 'auto',
        onImage: (done: number) => onProgress({ stage: 'reading images', done }),
      } as const;
      const reading = {
        notes: [],
        skipped: [],
        extra: features === 'dinov2' ? ('detail' as const) : ('detail if ragged' as const),
      };
      const { images } = await (files.length > 0
        ? preparePictures('The folder', picturesOf(files, skipped), options, reading)
        : prepareCells(0, { ...options, count: features === 'dinov2' ? 100 : 500 }, reading));
      const steps = Math.min(STEPS, 4 * images.count);
      return {
        html: (await explore(images as ImageSet, { steps, features, signal, onProgress })).html,
        skipped,
      };
    },
  };
}
