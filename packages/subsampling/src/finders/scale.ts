// The scale of a pose in sim2. In the canonical frame, every object is equally spread out.
import type { Element } from '@gsub/groups';
import { cloudOf } from './cloud.js';

/** An object's root mean square radius there, over the image's shorter side. A disc or a bar then has a margin of about a fifth of the side. */
const CANONICAL_SPREAD = 1 / 6;
/** Beyond these there is too little to enlarge, or too much to sample. */
const [LEAST, MOST] = [1 / 4, 2];

/** A rigid pose with the scale of the object that lies there. */
export function withScale(item: Float32Array, shape: readonly number[], { shift, matrix }: Element): Element {
  const { points, mass } = cloudOf(item, shape);
  let [total, squares] = [0, 0];
  for (const [i, weight] of mass.entries()) {
    total += weight;
    for (const [axis, size] of shape.entries()) {
      const offset = points[axis][i] - shift[axis];
      squares += weight * (offset - size * Math.round(offset / size)) ** 2;
    }
  }
  const spread = Math.sqrt(squares / total) / Math.min(...shape);
  const scale = total > 0 ? Math.max(LEAST, Math.min(MOST, spread / CANONICAL_SPREAD)) : 1;
  return { shift, matrix: matrix.map((row) => row.map((entry) => entry * scale)) };
}
