// Zarr 2 and 3. With OME's multiscales, each image is read at its finest level, by the axes that it names.

import * as zarr from 'zarrita';
import { sizeAlong } from '../../../arrays/layout.js';
import { gatherStrided } from '../../../arrays/strided.js';
import {
  DataError,
  expectImages,
  noteOnce,
  type Picture,
  type Reading,
  type Values,
  wantsVolumes,
} from '../../../source.js';
import type { Input } from '../../containers/input.js';
import type { Entry } from '../../containers/zip.js';
import { NUMBER_TYPES } from '../number-types.js';
import type { Description } from '../reader.js';
import { SLICES_NOTE } from '../spacing.js';
import { type NamedArray, namedArrayPictures, slabPictures } from './named-arrays.js';
import { imagesIn, layoutOf, nodesOf, spacingOf } from './ome-zarr.js';
import { ZarrStore } from './zarr-store.js';

type Members = ReadonlyMap<string, Entry>;

async function arrayOf(file: string, members: Members, path: string): Promise<NamedArray> {
  const store = new ZarrStore(members);
  const stored = await zarr.open(zarr.root(store).resolve(path), { kind: 'array' });
  const [code = /string|^v2:[US]/.test(stored.dtype) ? 'U' : 'records'] = Object.keys(NUMBER_TYPES).filter(
    (key) => NUMBER_TYPES[key].name === (store.givesHalfBits ? 'float16' : stored.dtype),
  );
  const array = { shape: stored.shape, code, chunks: stored.chunks };
  const readBox = async (starts: number[], sizes: readonly number[]): Promise<Values> => {
    const { data, stride } = await zarr.get(
      stored,
      sizes.map((size, axis) => zarr.slice(starts[axis], starts[axis] + size)),
    );
    const values = /bool|int64/.test(stored.dtype)
      ? Float64Array.from(data as Iterable<bigint>, Number)
      : (data as Values);
    const box = gatherStrided(values, 0, sizes, stride);
    return store.givesHalfBits ? NUMBER_TYPES.f2.decode(Uint16Array.from(box).buffer) : box;
  };
  const numbers = (): Promise<Values> =>
    readBox(
      array.shape.map(() => 0),
      array.shape,
    );
  return {
    ...array,
    axisNames: () => [stored.dimensionNames, stored.attrs?._ARRAY_DIMENSIONS].find(Array.isArray),
    numbers,
    texts: async () => Array.from((await zarr.get(stored)).data as Iterable<unknown>, String),
    pictures: (layout) => slabPictures(file, array, layout, readBox),
  };
}

export async function describe(
  { file, members = new Map() }: Input,
  { key }: Reading,
): Promise<Description[]> {
  const images = key === undefined ? imagesIn(await nodesOf(file, members)) : [];
  return images.map(({ folder, origin, pixelSize }) => ({
    suffix: images.length > 1 ? `/${folder.slice(0, -1)}` : undefined,
    origin,
    pixelSize,
  }));
}

export async function* read({ file, members = new Map() }: Input, reading: Reading): AsyncGenerator<Picture> {
  const nodes = await nodesOf(file, members);
  const images = reading.key === undefined ? imagesIn(nodes) : [];
  for (const { folder, multiscale, origin, pixelSize, channelNames } of images) {
    const path = multiscale.datasets?.[0]?.path;
    const layout = layoutOf(multiscale, wantsVolumes(reading));
    const array = typeof path === 'string' ? await arrayOf(file, members, folder + path) : undefined;
    if (array?.shape.length !== layout.length)
      throw new DataError(file, 'its multiscales name no array with their axes');
    if (wantsVolumes(reading) && (array.shape[layout.indexOf('d')] ?? 1) < 2)
      throw new DataError(file, 'it has one slice, and so is not a volume');
    const slices = layout.includes('d') ? 1 : (array.shape[layoutOf(multiscale, true).indexOf('d')] ?? 1);
    if (slices > 1) noteOnce(reading, SLICES_NOTE);
    const spacing = layout.includes('d') ? spacingOf(multiscale, layout) : undefined;
    let page = 0;
    const pages = sizeAlong(array.shape, layout, 'n');
    expectImages(reading, images.length * pages);
    for await (const picture of array.pictures(layout)) {
      const name = images.length > 1 ? folder.slice(0, -1) + (pages > 1 ? `#${++page}` : '') : undefined;
      yield { ...picture, name, spacing, pixelSize, origin, channelNames, areStains: true };
    }
  }
  if (images.length > 0) return;
  const arrays = new Map<string, NamedArray>();
  for (const { folder, isArray } of nodes)
    if (isArray) arrays.set(folder.slice(0, -1) || 'data', await arrayOf(file, members, folder));
  yield* namedArrayPictures(file, arrays, reading);
}
