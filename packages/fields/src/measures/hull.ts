// The convex hull, as scikit-image takes it: around the middles of the pixels' sides. Coordinates are doubled, so that those are whole.
import { range } from '@gsub/support/internal';
import type { Patch } from './patch.js';
import { facesAround, type Point } from './polyhedron.js';

/** The first and the last column of each of a patch's lines. An empty line's first is past its last. */
interface Spans {
  readonly first: Int32Array;
  readonly last: Int32Array;
}

const FAR = 2 ** 28;
const emptySpans = (count: number): Spans => ({
  first: new Int32Array(count).fill(FAR),
  last: new Int32Array(count).fill(-FAR),
});

function spansOf({ sides: [depth, height, width], own }: Patch): Spans {
  const spans = emptySpans(depth * height);
  for (let i = 0; i < own.length; i++) {
    const line = (own[i] / width) | 0;
    spans.last[line] = own[i] - line * width;
    if (spans.first[line] === FAR) spans.first[line] = spans.last[line];
  }
  return spans;
}

/** The corners along one side of a plane's hull, from the top. `sign` is 1 for the right side, and −1 for the left. */
function chainOf(z: number, xs: Int32Array, sign: number): Point[] {
  const chain: Point[] = [];
  for (let y = 0; y < xs.length; y++) {
    if (Math.abs(xs[y]) === FAR) continue;
    while (chain.length > 1) {
      const a = chain[chain.length - 2];
      const b = chain[chain.length - 1];
      if (sign * ((b[2] - a[2]) * (y - a[1]) - (xs[y] - a[2]) * (b[1] - a[1])) > 0) break;
      chain.pop();
    }
    chain.push([z, y, xs[y]]);
  }
  return chain;
}

/** The left and the right side of the outline in the plane at `z`, which is a slice where it is even, and lies between two otherwise. */
function sidesAt(z: number, { first, last }: Spans, height: number): Point[][] {
  const plane = emptySpans(2 * height);
  const add = (y: number, line: number, reach: number): void => {
    plane.first[y] = Math.min(plane.first[y], 2 * first[line] - reach);
    plane.last[y] = Math.max(plane.last[y], 2 * last[line] + reach);
  };
  const isSlice = z % 2 === 0;
  for (const slice of isSlice ? [z / 2] : [(z - 1) / 2, (z + 1) / 2]) {
    for (let row = 0, line = slice * height; row < height; row++, line++) {
      if (first[line] > last[line]) continue;
      add(2 * row, line, Number(isSlice));
      if (!isSlice) continue;
      add(2 * row - 1, line, 0);
      add(2 * row + 1, line, 0);
    }
  }
  return [chainOf(z, plane.first, -1), chainOf(z, plane.last, 1)];
}

/** Some points that include the hull's corners, each with its distance from the patch's middle, the farthest first. */
function outerPoints(spans: Spans, { sides, stretch }: Patch): { point: Point; reach: number }[] {
  const middle = sides.map((side) => side - 1);
  return range(2 * sides[0] - 1)
    .flatMap((z) => sidesAt(z, spans, sides[1]))
    .reduce((all, chain) => all.concat(chain))
    .map((point) => ({ point, reach: distanceBetween(point, middle, stretch) }))
    .sort((a, b) => b.reach - a.reach);
}

const distanceBetween = (a: Point, b: Point, stretch: readonly number[]): number =>
  Math.sqrt((stretch[0] * (a[0] - b[0])) ** 2 + (stretch[1] * (a[1] - b[1])) ** 2 + (a[2] - b[2]) ** 2);

function filledPolygon(spans: Spans, { sides: [, height] }: Patch): Spans {
  const filled = emptySpans(height);
  for (const [side, chain] of sidesAt(0, spans, height).entries()) {
    for (let i = 1; i < chain.length; i++) {
      const [, y0, x0] = chain[i - 1];
      const [, y1, x1] = chain[i];
      for (let row = Math.ceil(y0 / 2); 2 * row <= y1; row++) {
        const column = (x0 * (y1 - y0) + (x1 - x0) * (2 * row - y0)) / (2 * (y1 - y0));
        if (side === 0) filled.first[row] = Math.ceil(column);
        else filled.last[row] = Math.floor(column);
      }
    }
  }
  return filled;
}

function filledPolyhedron(spans: Spans, patch: Patch): Spans {
  const [depth, height, width] = patch.sides;
  const faces = facesAround(outerPoints(spans, patch).map(({ point }) => point));
  const filled = emptySpans(depth * height);
  for (let line = 0; line < depth * height; line++) {
    const [z, y] = [2 * Math.floor(line / height), 2 * (line % height)];
    let [first, last] = [0, width];
    for (let i = 0; i < faces.length && first <= last; i++) {
      const { normal, limit } = faces[i];
      const room = limit - normal[0] * z - normal[1] * y;
      if (normal[2] > 0) last = Math.min(last, Math.floor(room / (2 * normal[2])));
      else if (normal[2] < 0) first = Math.max(first, Math.ceil(room / (2 * normal[2])));
      else if (room < 0) last = -1;
    }
    if (first <= last) [filled.first[line], filled.last[line]] = [first, last];
  }
  return filled;
}

/** How many pixels' centres the hull holds, and the longest distance across those pixels. */
export function hullOf(patch: Patch): { area: number; diameter: number } {
  const filled = (patch.isVolume ? filledPolyhedron : filledPolygon)(spansOf(patch), patch);
  const area = filled.first.reduce((sum, first, line) => sum + Math.max(0, filled.last[line] - first + 1), 0);
  const points = outerPoints(filled, patch);
  let longest = 0;
  for (const [i, one] of points.entries())
    for (let j = i + 1; j < points.length && one.reach + points[j].reach > longest; j++)
      longest = Math.max(longest, distanceBetween(one.point, points[j].point, patch.stretch));
  return { area, diameter: longest / 2 };
}
