import { type Html, html } from './html.js';
import { type Picture, paint } from './picture.js';

/** A picture with its place on a map: across, then down, in any units. */
export interface Placed extends Picture {
  readonly at: readonly number[];
}

const CELLS = 16;

const percent = (cells: number): string => `${(100 * cells) / CELLS}%`;

/** One picture to a cell of a grid. The outer hundredth on each side goes to the edge, so that it cannot squeeze the rest. */
export function thumbnailMap(pictures: readonly Placed[]): Html {
  const [column, row] = [0, 1].map((axis) => {
    const sorted = pictures.map(({ at }) => at[axis]).sort((a, b) => a - b);
    const trim = Math.floor(sorted.length / 100);
    const [low, high] = [sorted[trim], sorted[sorted.length - 1 - trim]];
    return ({ at }: Placed): number =>
      Math.max(0, Math.min(CELLS - 1, Math.floor((CELLS * (at[axis] - low)) / (high - low || 1))));
  });
  const occupants = new Map(pictures.map((picture) => [row(picture) * CELLS + column(picture), picture]));
  const thumbnails = [...occupants.values()].map((picture) =>
    paint(picture, `left:${percent(column(picture))};top:${percent(row(picture))};width:${percent(0.95)}`),
  );
  return html`<div class="map">${thumbnails}</div>`;
}
