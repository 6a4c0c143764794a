import type { Ids } from './values.js';

/** Within this share of either end, a grey counts as black or white. */
const NEAR_END = 0.1;

/**
 * Whether a mask is black and white with greys only on the slopes between, as after smoothing or resizing.
 * A label lies flat, or at least has no brighter and darker neighbour at once.
 */
export function hasSoftEdges({ width, values }: Ids, top: number): boolean {
  let [white, grey, sloping] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value >= (1 - NEAR_END) * top) white++;
    else if (value > NEAR_END * top) {
      grey++;
      const around = [values[at - 1], values[at + 1], values[at - width], values[at + width]];
      sloping += Number(around.some((other) => other > value) && around.some((other) => other < value));
    }
  }
  return sloping > 0.8 * grey && white > grey / 8 && 2 * grey < values.length;
}

/** `top` where a value is over half of it, and 0 elsewhere. */
export const thresholded = (ids: Ids, top: number): Ids => ({
  ...ids,
  values: ids.values.map((value) => (value > top / 2 ? top : 0)),
});
