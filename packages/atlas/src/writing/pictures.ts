import { Random } from '@gsub/random';
import { channelsOf, gridOf, isVolume, range } from '@gsub/support/internal';
import { type Display, PER_SHEET, type Sheets } from '../content.js';
import { displayFor, gammaFor, type JpegEncoder, SheetMaker } from './sheets.js';

/** Where the objects' pictures come from. */
export interface Sources {
  readonly count: number;
  readonly shape: readonly number[];
  found(objects: readonly number[]): Float32Array[];
  /** Their reconstructions, aligned, where there is an autoencoder. */
  drawn?(objects: readonly number[]): Promise<Float32Array[]>;
  readonly encode: JpegEncoder;
}

/** The pictures of a page. They depend on no cluster or label, and so can be kept when those change. */
export interface Pictures {
  readonly display: Display;
  readonly gamma: number;
  readonly quality: number;
  /** The objects that have pictures, in the order of their tiles. */
  readonly pictured: readonly number[];
  readonly found: Sheets;
  readonly drawn?: Sheets;
  /** How many more objects there is room for. */
  readonly spare: number;
}

/** A page holds a sample of a larger set. */
export const MOST_IN_PAGE = 100_000;
const LARGEST_TILE = 128;
const LARGEST_VOLUME = 64;
const MOST_PICTURED = 20_000;
const DRAWN_QUALITY = 75;
/** Up to this many bytes the pictures keep their best quality, and the page can still be mailed. */
const ROOMY = 16e6;
/** The share of a sample that is kept for typical and unusual objects. */
const SPARE = 0.1;

/** The pictures' bytes. A large set needs more of the page for its figures. */
const roomFor = (count: number): number => 36e6 - 130 * Math.min(count, MOST_IN_PAGE);

export function sheetMakerFor({ shape, encode }: Sources, display: Display): SheetMaker {
  const step = Math.ceil(Math.max(...gridOf(shape)) / (isVolume(shape) ? LARGEST_VOLUME : LARGEST_TILE));
  return new SheetMaker(shape, display, encode, step);
}

/** Some images from all over the set. */
export function sampleOf(sources: Sources): Float32Array[] {
  const every = Math.ceil(sources.count / (isVolume(sources.shape) ? 60 : 300));
  return sources.found(range(sources.count).filter((object) => object % every === 0));
}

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

async function sheetsOf(
  maker: SheetMaker,
  { found, drawn }: Sources,
  objects: readonly number[],
  quality: number,
  onShare?: (share: number) => void,
): Promise<Pick<Pictures, 'found' | 'drawn'>> {
  let done = 0;
  const objectsOf = (tiles: number[]): number[] => {
    done += tiles.length;
    onShare?.(done / objects.length / (drawn ? 2 : 1));
    return tiles.map((tile) => objects[tile]);
  };
  return {
    found: await maker.sheets(objects.length, (tiles) => found(objectsOf(tiles)), quality),
    drawn: drawn && (await maker.sheets(objects.length, (tiles) => drawn(objectsOf(tiles)), DRAWN_QUALITY)),
  };
}

/** Pictures of all objects, or of as large a sample as fits in a page. */
export async function drawPictures(
  sources: Sources,
  map: Float32Array,
  onShare: (share: number) => void,
): Promise<Pictures> {
  const { count, shape } = sources;
  const sample = sampleOf(sources);
  const display = displayFor(sample, channelsOf(shape));
  const maker = sheetMakerFor(sources, display);
  const order = [...new Random('pictures').permutation(count)];
  const pilot = order.slice(0, isVolume(shape) ? 16 : PER_SHEET);
  const bytesOfOne = async (quality: number): Promise<number> => {
    const { found, drawn } = await sheetsOf(maker, sources, pilot, quality);
    return [...found.urls, ...(drawn?.urls ?? [])].join().length / pilot.length;
  };
  const quality = count * (await bytesOfOne(93)) < Math.min(ROOMY, roomFor(count)) ? 93 : 72;
  const most = Math.min(MOST_PICTURED, roomFor(count) / (await bytesOfOne(quality)));
  // A sample fills whole sheets, so that more can follow them.
  const kept = count <= most ? count : PER_SHEET * Math.floor(((1 - SPARE) * most) / PER_SHEET);
  const pictured = inMapOrder(order.slice(0, kept), map);
  return {
    display,
    gamma: gammaFor(sample, channelsOf(shape), display),
    quality,
    pictured,
    ...(await sheetsOf(maker, sources, pictured, quality, onShare)),
    spare: Math.max(PER_SHEET, Math.floor(most - kept)),
  };
}

/** The rows that a page holds, in order: those with pictures, and then any. Undefined for all. */
export function rowsInPage(
  count: number,
  { pictured }: Pictures,
  most: number = MOST_IN_PAGE,
): Int32Array | undefined {
  if (count <= most) return undefined;
  const rows = new Set(pictured);
  for (const row of new Random('pictures').permutation(count)) if (rows.size < most) rows.add(row);
  return Int32Array.from(rows).sort();
}

/** Adds the first of the `wanted` objects that have no picture yet. */
export async function withPicturesOf(
  wanted: readonly number[],
  pictures: Pictures,
  sources: Sources,
): Promise<Pictures> {
  const { display, quality, pictured, found, drawn, spare } = pictures;
  const has = new Set(pictured);
  const added = [...new Set(wanted)].filter((object) => !has.has(object)).slice(0, spare);
  const more = await sheetsOf(sheetMakerFor(sources, display), sources, added, quality);
  const joined = (first: Sheets, next?: Sheets): Sheets => ({
    ...first,
    urls: [...first.urls, ...(next?.urls ?? [])],
  });
  return {
    ...pictures,
    pictured: [...pictured, ...added],
    found: joined(found, more.found),
    drawn: drawn && joined(drawn, more.drawn),
    spare: spare - added.length,
  };
}
