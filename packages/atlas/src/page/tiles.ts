// From the sheets to pictures: decoding, turning into a frame, and mixing the channels.

import { joinRows, range } from '@gsub/support/internal';
import { ACROSS, PER_SHEET, pitchOf, type Sheets } from '../content.js';
import { content, count, poses, tileOf } from './data.js';
import { state } from './state.js';
import type { Tile } from './tile.js';
import { projectionOf, volumeFrom, volumeLike } from './volumes.js';

/** A map that forgets what was longest unused. */
export class Recent<K, V> {
  private readonly items = new Map<K, V>();

  constructor(private readonly most: number) {}

  get(key: K, make: () => V): V {
    const value = this.items.get(key) ?? make();
    this.items.delete(key);
    this.items.set(key, value);
    if (this.items.size > this.most) this.items.delete(this.items.keys().next().value as K);
    return value;
  }
}

const decoded = new Recent<string, Promise<Tile>>(400);

async function decode(url: string): Promise<Tile> {
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const grey = new Uint8Array(width * height);
  for (let i = 0; i < grey.length; i++) grey[i] = data[4 * i];
  return { height, width, planes: [grey] };
}

async function flatTile({ height, width, channels, urls }: Sheets, index: number): Promise<Tile> {
  const url = urls[Math.floor(index / PER_SHEET)];
  const sheet = await decoded.get(url, () => decode(url));
  const [top, left] = [
    Math.floor((index % PER_SHEET) / ACROSS) * pitchOf(height),
    (index % ACROSS) * pitchOf(width),
  ];
  const planes = range(channels).map((k) => {
    const plane = new Uint8Array(height * width);
    for (let r = 0; r < height; r++) {
      const from = ((k * sheet.height) / channels + top + r) * sheet.width + left;
      plane.set(sheet.planes[0].subarray(from, from + width), r * width);
    }
    return plane;
  });
  return { height, width, planes };
}

export async function tileIn(sheets: Sheets, index: number): Promise<Tile> {
  const { depth, height, width, channels } = sheets;
  if (!depth) return flatTile(sheets, index);
  const slices = await Promise.all(range(depth, index * depth).map((tile) => flatTile(sheets, tile)));
  const planes = range(channels).map((k) =>
    joinRows(
      Uint8Array,
      slices.map((slice) => slice.planes[k]),
    ),
  );
  return { depth, height, width, planes };
}

/** The view from a pose of row, column, degrees and flip, which is drawn with the pose in its middle. `step` thins it. */
function viewFrom(
  { height, width, planes }: Tile,
  [row, column, degrees, flip]: ArrayLike<number> & Iterable<number>,
  step = 1,
): Tile {
  const [down, across] = [height, width].map((side) => Math.min(side, content.crop));
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
  const [tall, wide] = [Math.ceil(down / step), Math.ceil(across / step)];
  const viewed = planes.map((plane) => {
    const ground = [...plane.subarray(0, width), ...plane.subarray(-width)].sort((a, b) => a - b)[width];
    const at = (r: number, c: number): number =>
      r < 0 || r >= height || c < 0 || c >= width ? ground : plane[r * width + c];
    return new Uint8Array(tall * wide).map((_, i) => {
      const u = Math.floor(i / wide) * step - (down >> 1);
      const v = ((i % wide) * step - (across >> 1)) * (flip ? -1 : 1);
      const y = row + cos * u - sin * v;
      const x = column + sin * u + cos * v;
      const r = Math.floor(y);
      const c = Math.floor(x);
      const above = at(r, c) + (x - c) * (at(r, c + 1) - at(r, c));
      return 0.5 + above + (y - r) * (at(r + 1, c) + (x - c) * (at(r + 1, c + 1) - at(r + 1, c)) - above);
    });
  });
  return { height: tall, width: wide, planes: viewed };
}

const poseOf = (object: number): Float32Array =>
  poses.subarray((object * poses.length) / count, ((object + 1) * poses.length) / count);
export const found = (object: number): Promise<Tile> => tileIn(content.found, tileOf[object]);

/** The middle of a picture that is aligned already. */
export const middleOf = (tile: Tile): Tile =>
  tile.depth
    ? volumeFrom(tile, [tile.depth >> 1, tile.height >> 1, tile.width >> 1, 1, 0, 0, 0, 0])
    : viewFrom(tile, [tile.height >> 1, tile.width >> 1, 0, 0]);

/** As found, but without the empty part of a frame that is much larger than the objects. A volume is aligned. */
export async function close(object: number): Promise<Tile> {
  if (content.found.depth) return aligned(object);
  const tile = await found(object);
  const [row, column] = poseOf(object);
  return content.crop < 0.75 * Math.min(tile.height, tile.width)
    ? viewFrom(tile, [Math.round(row), Math.round(column), 0, 0])
    : tile;
}

export const aligned = async (object: number): Promise<Tile> =>
  (content.found.depth ? volumeFrom : viewFrom)(await found(object), poseOf(object));

/** An object in whichever turn best fits another's aligned view. Two look-alikes may have matched different templates. */
export async function alignedTo(object: number, other: number): Promise<Tile> {
  if (content.turns === 'none' || tileOf[other] < 0) return aligned(object);
  const tile = await found(object);
  if (tile.depth) return volumeLike(tile, poseOf(object), await found(other), poseOf(other));
  const step = Math.ceil(Math.min(tile.width, content.crop) / 22);
  const target = viewFrom(await found(other), poseOf(other), step);
  const [row, column, degrees, flip] = poseOf(object);
  const misfit = (pose: number[]): number =>
    viewFrom(tile, pose, step).planes.reduce(
      (sum, plane, k) => plane.reduce((total, value, i) => total + (value - target.planes[k][i]) ** 2, sum),
      0,
    );
  const best = (choices: number[][]): number[] =>
    choices.map((pose) => ({ pose, error: misfit(pose) })).reduce((a, b) => (b.error < a.error ? b : a)).pose;
  const flips = content.turns === 'turns' ? [flip] : [flip, 1 - flip];
  const rough = best(
    flips.flatMap((side) => range(18).map((turn) => [row, column, degrees + 20 * turn, side])),
  );
  return viewFrom(tile, best([0, -5, 5, -10, 10].map((nudge) => rough.with(2, rough[2] + nudge))));
}

/** Two stains are green and magenta, which all readers can tell apart. */
const TINTS: Record<number, number[][]> = {
  1: [[1, 1, 1]],
  2: [
    [0, 1, 0],
    [1, 0, 1],
  ],
};
const MANY = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0, 0.5],
  [0, 0.5, 0.5],
  [0.5, 0.5, 0],
];

/** With the channel and the contrast that are chosen. */
export function paint(canvas: HTMLCanvasElement, tile: Tile): void {
  const { height, width, planes } = tile.depth ? projectionOf(tile, 0) : tile;
  const shown = planes[state.channel] ? [planes[state.channel]] : planes;
  const curve = Float32Array.from({ length: 256 }, (_, level) => 255 * (level / 255) ** state.gamma);
  const picture = new ImageData(width, height);
  const { data } = picture;
  for (const [k, plane] of shown.entries()) {
    const [red, green, blue] = TINTS[shown.length]?.[k] ?? MANY[k < 3 ? k : 3 + (k % 3)];
    for (let i = 0; i < plane.length; i++) {
      const level = curve[plane[i]];
      data[4 * i] += red * level;
      data[4 * i + 1] += green * level;
      data[4 * i + 2] += blue * level;
      data[4 * i + 3] = 255;
    }
  }
  Object.assign(canvas, { height, width }).getContext('2d')?.putImageData(picture, 0, 0);
}
