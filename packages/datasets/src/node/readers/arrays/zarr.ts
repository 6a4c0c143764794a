// Zarr 2 and 3. With OME's multiscales, each image is read at its finest level, by the axes that it names.

import * as zarr from 'zarrita';
import { gatherStrided } from '../../../arrays/strided.js';
import { naturalOrder } from '../../../natural-order.js';
import {
  DataError,
  noteOnce,
  type Picture,
  type Reading,
  type Spacing,
  type Values,
  wantsVolumes,
} from '../../../source.js';
import type { Input } from '../../containers/input.js';
import { type Entry, readEntry } from '../../containers/zip.js';
import { NUMBER_TYPES } from '../number-types.js';
import { inMicrometres, SLICES_NOTE, validSpacing } from '../spacing.js';
import { type NamedArray, namedArrayPictures, slabPictures } from './named-arrays.js';
import { ZarrStore } from './zarr-store.js';

interface Transformed {
  readonly coordinateTransformations?: readonly {
    readonly type: string;
    readonly scale?: readonly number[];
  }[];
}

interface Multiscale extends Transformed {
  readonly axes?: readonly (
    | string
    | { readonly name: string; readonly type?: string; readonly unit?: string }
  )[];
  readonly datasets: readonly ({ readonly path: string } & Transformed)[];
}

interface Attributes {
  readonly multiscales?: readonly Multiscale[];
  readonly ome?: Attributes;
  readonly attributes?: Attributes;
  readonly node_type?: string;
}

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

/** Versions before 0.3 name no axes, and have these five. */
function layoutOf({ axes = [...'tczyx'] }: Multiscale, inDepth: boolean): string {
  return axes
    .map((axis, i) => {
      const isChannel =
        typeof axis === 'string' ? axis === 'c' : axis.type === 'channel' || axis.name === 'c';
      const isDepth = typeof axis === 'string' ? axis === 'z' : axis.type === 'space' || axis.name === 'z';
      return isChannel ? 'c' : ({ 1: 'w', 2: 'h' }[axes.length - i] ?? (inDepth && isDepth ? 'd' : 'n'));
    })
    .join('');
}

function spacingOf(multiscale: Multiscale, layout: string): Spacing | undefined {
  const scales = [multiscale, multiscale.datasets[0]].flatMap(({ coordinateTransformations: all }) =>
    Array.isArray(all) ? all.flatMap((each) => (each?.scale ? [each.scale] : [])) : [],
  );
  if (scales.length === 0) return undefined;
  return validSpacing(
    [...'dhw'].map((letter) => {
      const axis = multiscale.axes?.[layout.indexOf(letter)];
      const unit = inMicrometres(typeof axis === 'object' ? axis.unit : undefined);
      return scales.reduce((size, scale) => size * scale[layout.indexOf(letter)], unit);
    }),
  );
}

async function describedNodes(file: string, members: Members): Promise<[string, string, Attributes][]> {
  const nodes: [string, string, Attributes][] = [];
  const order = naturalOrder();
  for (const [name, entry] of members) {
    const [, folder, kind] = /^(.*?)(\.zattrs|\.zarray|zarr\.json)$/.exec(name) ?? [];
    if (!kind) continue;
    const text = String(await readEntry(entry));
    try {
      nodes.push([folder, kind, { ...JSON.parse(text) }]);
    } catch (cause) {
      throw new DataError(file, `its ${name} is not JSON`, { cause });
    }
  }
  return nodes.sort(([a], [b]) => order(a, b));
}

export async function* read({ file, members = new Map() }: Input, reading: Reading): AsyncGenerator<Picture> {
  const nodes = await describedNodes(file, members);
  const images = nodes.flatMap(([folder, , own]) => {
    const attributes = own.attributes ?? own;
    const [multiscale] = (attributes.ome ?? attributes).multiscales ?? [];
    return multiscale && !/(^|\/)labels\//.test(folder) && reading.key === undefined
      ? [{ folder, multiscale }]
      : [];
  });
  for (const { folder, multiscale } of images) {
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
    const isStack = array.shape.some((size, axis) => layout[axis] === 'n' && size > 1);
    for await (const picture of array.pictures(layout)) {
      const name = images.length > 1 ? folder.slice(0, -1) + (isStack ? `#${++page}` : '') : undefined;
      yield { ...picture, name, spacing, areStains: true };
    }
  }
  if (images.length > 0) return;
  const arrays = new Map<string, NamedArray>();
  for (const [folder, kind, { node_type }] of nodes)
    if (kind === '.zarray' || node_type === 'array')
      arrays.set(folder.slice(0, -1) || 'data', await arrayOf(file, members, folder));
  yield* namedArrayPictures(file, arrays, reading);
}
