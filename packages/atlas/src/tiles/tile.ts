import type { Content } from '../content.js';

/** A plane for each channel, of [height, width] or for a volume [depth, height, width]. 0 is black, and 255 white. */
export interface Tile {
  readonly depth?: number;
  readonly height: number;
  readonly width: number;
  readonly planes: readonly Plane[];
}

/** Floats come from the files themselves, and may pass white. */
export type Plane = Uint8Array | Float32Array;

/** A picture, and its object's pose in it. */
export interface Posed {
  readonly tile: Tile;
  readonly pose: ArrayLike<number>;
}

export type Framing = Pick<Content, 'crop' | 'turns'>;

/** The sum of the squared differences. */
export function misfitOf(a: Tile, b: Tile): number {
  let total = 0;
  for (const [k, plane] of a.planes.entries())
    for (let i = 0; i < plane.length; i++) total += (plane[i] - b.planes[k][i]) ** 2;
  return total;
}
