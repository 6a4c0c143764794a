// The points of the stage. They go straight into a canvas's pixels, which is quick enough for a million and needs no WebGL.
import { rgbOf } from '../../tiles/paint.js';
import { type Colouring, NONE } from './colours.js';
import type { Layout } from './layout.js';

/** A place is at x·scale + left and y·scale + top. */
export interface Frame {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** In the order that they are drawn. Those that stand out come last, from `front` on. */
export interface Dots {
  readonly xs: Float32Array;
  readonly ys: Float32Array;
  /** −1 for those of the backdrop. */
  readonly objects: Int32Array;
  readonly inks: Uint8Array;
  readonly front: number;
  /** For each ink. */
  readonly tints: readonly { readonly colour: string; readonly opacity: number }[];
}

/** What is not `lit`, or has no value, goes underneath. What fails the filters loses its colour. */
export function dotsOf(
  layout: Layout,
  { codes, colours }: Colouring,
  order: Int32Array,
  lit?: Uint8Array,
  passes?: Uint8Array,
): Dots {
  const earlier = layout.backdrop[0].length;
  const count = earlier + order.length;
  const [xs, ys] = [new Float32Array(count), new Float32Array(count)];
  const [objects, inks] = [
    new Int32Array(count).fill(-1, 0, earlier),
    new Uint8Array(count).fill(2 * colours.length, 0, earlier),
  ];
  xs.set(layout.backdrop[0]);
  ys.set(layout.backdrop[1]);
  const none = colours.length - 1;
  let [back, front] = [earlier, count];
  for (let n = 0; n < order.length; n++) {
    const i = order[n];
    const isFront = lit ? lit[i] === 1 : codes[i] !== none;
    if (isFront) front--;
    const at = isFront ? front : back++;
    xs[at] = layout.xs[i];
    ys[at] = layout.ys[i];
    objects[at] = i;
    inks[at] = isFront
      ? codes[i]
      : passes && passes[i] === 0
        ? 2 * colours.length
        : colours.length + codes[i];
  }
  const tints = [1, lit ? 0.22 : 0.45].flatMap((opacity) => colours.map((colour) => ({ colour, opacity })));
  return { xs, ys, objects, inks, front, tints: [...tints, { colour: NONE, opacity: 0.22 }] };
}

export const radiusFor = (count: number, zoom: number): number =>
  Math.max(0.8, Math.min(5, (24 / count ** 0.3) * zoom ** 0.35));

const pixelOf = (colour: string, ground: string, share: number): number =>
  rgbOf(colour).reduce(
    (word, value, k) => word | (Math.round(share * value + (1 - share) * rgbOf(ground)[k]) << (8 * k)),
    255 << 24,
  );

/** `pixels` has a word for each of the frame's. */
export function drawDots(
  pixels: Int32Array,
  { xs, ys, inks, tints }: Dots,
  { scale, left, top, width, height }: Frame,
  radius: number,
  ground: string,
): void {
  const words = Int32Array.from(tints, ({ colour, opacity }) => pixelOf(colour, ground, opacity));
  pixels.fill(pixelOf(ground, ground, 1));
  const reach = Math.floor(radius);
  const disc: number[] = [];
  for (let r = -reach; r <= reach; r++)
    for (let c = -reach; c <= reach; c++) if (r * r + c * c <= radius * radius) disc.push(r * width + c);
  const offsets = Int32Array.from(disc);
  for (let n = 0; n < xs.length; n++) {
    const x = xs[n] * scale + left;
    const y = ys[n] * scale + top;
    if (!(x >= reach && y >= reach && x < width - reach && y < height - reach)) continue;
    const at = (y | 0) * width + (x | 0);
    const word = words[inks[n]];
    for (let d = 0; d < offsets.length; d++) pixels[at + offsets[d]] = word;
  }
}

/** Once so many objects have been passed over for one above them, few cells are still free. */
const MOST_COVERED = 50_000;

/**
 * Objects in view whose pictures, of `side`, do not overlap. Each cell of a grid that lies on the map puts its topmost
 * object forward, so panning keeps the choice.
 */
export function spacedIn(
  { xs, ys, objects }: Dots,
  { scale, left, top, width, height }: Frame,
  side: number,
  canShow: (object: number) => boolean,
): number[] {
  const gap = 2 ** (Math.ceil(3 * Math.log2(side / scale)) / 3);
  const cell = gap / 2;
  const [firstColumn, firstRow] = [left, top].map((edge) => Math.floor(-edge / scale / cell) - 4);
  const [columns, rows] = [width, height].map((length) => Math.ceil(length / scale / cell) + 9);
  const isTaken = new Uint8Array(columns * rows);
  const chosen: number[] = [];
  for (let n = xs.length - 1, covered = 0; n >= 0 && covered < MOST_COVERED; n--) {
    const column = xs[n] / cell - firstColumn;
    const row = ys[n] / cell - firstRow;
    if (!(column >= 0 && row >= 0 && column < columns && row < rows)) continue;
    const at = (row | 0) * columns + (column | 0);
    covered += isTaken[at];
    if (isTaken[at] || objects[n] < 0 || !canShow(objects[n])) continue;
    isTaken[at] = 1;
    if (chosen.every((other) => Math.abs(xs[other] - xs[n]) >= gap || Math.abs(ys[other] - ys[n]) >= gap))
      chosen.push(n);
  }
  return chosen.map((n) => objects[n]);
}
