import { Random } from '@gsub/random';
import { range } from '@gsub/support/internal';
import { PER_SHEET, type Sheets } from './content.js';
import type { SheetMaker } from './sheets.js';

/** Each gives the images of some objects. */
export interface Sources {
  found(objects: readonly number[]): Float32Array[];
  /** Their reconstructions, aligned. */
  drawn(objects: readonly number[]): Promise<Float32Array[]>;
}

const MOST_PICTURED = 20_000;
/** Up to this size the pictures keep their best quality, and the page can still be mailed. */
const ROOMY = 16e6;

/** Along a Z-shaped curve, so that a part of the map needs few sheets. */
function inMapOrder(objects: readonly number[], map: Float32Array): number[] {
  const reach = map.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-9);
  const keys = new Map(
    objects.map((object) => {
      const [x, y] = [0, 1].map((axis) => Math.round(511 * (1 + map[2 * object + axis] / reach)));
      return [
        object,
        range(10).reduce(
          (key, bit) => key | (((x >> bit) & 1) << (2 * bit)) | (((y >> bit) & 1) << (2 * bit + 1)),
          0,
        ),
      ];
    }),
  );
  return objects.toSorted((a, b) => (keys.get(a) as number) - (keys.get(b) as number));
}

/** Pictures of as many objects as fit in `bytes`: first the `wanted` ones, and then any. */
export async function picturesOf(
  maker: SheetMaker,
  sources: Sources,
  map: Float32Array,
  wanted: readonly number[],
  bytes: number,
  onDone: (done: number, total: number) => void,
): Promise<{ pictured: number[]; found: Sheets; drawn: Sheets }> {
  const count = map.length / 2;
  const order = [...new Random('pictures').permutation(count)];
  const pilot = order.slice(0, maker.empty.depth ? 16 : PER_SHEET);
  const images = [sources.found(pilot), await sources.drawn(pilot)];
  const bytesOf = async (some: Float32Array[], quality: number): Promise<number> =>
    (await maker.sheets(some.length, (items) => items.map((item) => some[item]), quality)).urls.join().length;
  const costAt = async (quality: number): Promise<number> =>
    ((await bytesOf(images[0], quality)) + (await bytesOf(images[1], 75))) / pilot.length;
  const quality = count * (await costAt(93)) < Math.min(ROOMY, bytes) ? 93 : 72;
  const most = Math.max(
    PER_SHEET,
    Math.min(MOST_PICTURED, Math.floor((0.93 * bytes) / (await costAt(quality)))),
  );
  const pictured = inMapOrder([...new Set([...wanted, ...order])].slice(0, most), map);
  const objectsOf = (tiles: number[], pass: number): number[] => {
    onDone(Math.round((pass * pictured.length + tiles[0]) / 2), pictured.length);
    return tiles.map((tile) => pictured[tile]);
  };
  return {
    pictured,
    found: await maker.sheets(pictured.length, (tiles) => sources.found(objectsOf(tiles, 0)), quality),
    drawn: await maker.sheets(pictured.length, (tiles) => sources.drawn(objectsOf(tiles, 1)), 75),
  };
}
