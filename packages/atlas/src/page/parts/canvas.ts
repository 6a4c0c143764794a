import { type Looks, painted } from '../../tiles/paint.js';
import type { Tile } from '../../tiles/tile.js';

/** It takes the tile's size. */
export function paint(
  tile: Tile,
  looks: Looks,
  canvas = document.createElement('canvas'),
): HTMLCanvasElement {
  const { height, width } = tile;
  Object.assign(canvas, { height, width })
    .getContext('2d')
    ?.putImageData(new ImageData(painted(tile, looks), width, height), 0, 0);
  return canvas;
}
