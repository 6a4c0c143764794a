// Objects that are given as outlines, and how they become pixels.
import type { Labels } from '../objects/regions.js';

/** x, y, x, y and so on. The corner of the first pixel is at 0, 0, and its centre at 0.5, 0.5. */
export type Ring = readonly number[];

export interface Outline {
  readonly number: number;
  readonly class?: string;
  /** The page of a stack that it was drawn on, from 1. */
  readonly page?: number;
  /** The object is their union. A polygon is what an odd number of its rings enclose. */
  readonly polygons?: readonly (readonly Ring[])[];
  /** Lengths of background and object in turn, down each column from the left. */
  readonly runs?: readonly number[];
}

/** The outlines of one field. */
export interface Drawing {
  /** The field's file, where the format names it. */
  readonly name?: string;
  /** The field's height and width, where the format has them. */
  readonly grid?: readonly number[];
  readonly outlines: readonly Outline[];
  /** What the file has besides, such as "2 points or lines". */
  readonly leftOut?: readonly string[];
}

/** The part of a field that is kept. */
export interface Window {
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

/** Adds the pixels whose centres the polygon holds. */
function fill(rings: readonly Ring[], { top, left, height, width }: Window, places: number[]): void {
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    for (let i = 0; i + 1 < ring.length; i += 2) {
      const next = i + 3 < ring.length ? i + 2 : 0;
      const [x0, y0, x1, y1] = [ring[i] - left, ring[i + 1] - top, ring[next] - left, ring[next + 1] - top];
      const last = Math.min(height, Math.ceil(Math.max(y0, y1) - 0.5));
      for (let row = Math.max(0, Math.ceil(Math.min(y0, y1) - 0.5)); row < last; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)?.push(x0 + ((row + 0.5 - y0) * (x1 - x0)) / (y1 - y0));
      }
    }
  }
  for (const [row, xs] of crossings) {
    xs.sort((a, b) => a - b);
    for (let i = 0; i + 1 < xs.length; i += 2) {
      const last = Math.min(width, Math.ceil(xs[i + 1] - 0.5));
      for (let column = Math.max(0, Math.ceil(xs[i] - 0.5)); column < last; column++)
        places.push(row * width + column);
    }
  }
}

function placesOf({ polygons = [], runs = [] }: Outline, fullHeight: number, window: Window): Int32Array {
  const places: number[] = [];
  for (const rings of polygons) fill(rings, window, places);
  for (let i = 1, at = runs[0]; i < runs.length; at += runs[i] + runs[i + 1], i += 2) {
    for (let pixel = at; pixel < at + runs[i]; pixel++) {
      const [row, column] = [(pixel % fullHeight) - window.top, Math.floor(pixel / fullHeight) - window.left];
      if (row >= 0 && row < window.height && column >= 0 && column < window.width)
        places.push(row * window.width + column);
    }
  }
  const sorted = Int32Array.from(places).sort();
  return sorted.filter((at, i) => at !== sorted[i - 1]);
}

/** Objects that overlap each keep all their pixels. `empty` counts the outlines that hold no pixel of the window. */
export function drawOutlines(
  outlines: readonly Outline[],
  fullHeight: number,
  window: Window,
): Labels & { empty: number } {
  const { height, width } = window;
  const values = new Int32Array(height * width);
  const drawn: { outline: Outline; places: Int32Array }[] = [];
  const covered = new Map<number, Int32Array>();
  for (const outline of outlines) {
    const places = placesOf(outline, fullHeight, window);
    if (places.length === 0) continue;
    const label = drawn.push({ outline, places });
    for (const at of places) {
      if (values[at]) covered.set(values[at], drawn[values[at] - 1].places);
      values[at] = label;
    }
  }
  return {
    height,
    width,
    values,
    numbers: drawn.map(({ outline }) => outline.number),
    classes: drawn.map(({ outline }) => outline.class),
    covered,
    empty: outlines.length - drawn.length,
  };
}
