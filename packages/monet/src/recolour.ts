import type { Random } from '@gsub/random';
import { groundOf } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';

/** A pixel whose channels differ from the ground's by less than this, in all, is ground. */
const FAINT = 0.05;

/**
 * Paints, in place, all that stands out from a scene's ground in the colour of one such pixel. Only shape then tells its
 * objects apart, which a model that never meets such a scene has no cause to learn. It needs no segments.
 */
export function recolour(scene: Float32Array, channels: number, random: Random): void {
  const ground = groundOf(scene, channels);
  const marked = range(scene.length / channels).filter((pixel) => {
    let distance = 0;
    for (let c = 0; c < channels; c++) distance += Math.abs(scene[pixel * channels + c] - ground[c]);
    return distance > FAINT;
  });
  if (marked.length === 0) return;
  const chosen = marked[random.integer(marked.length)] * channels;
  const colour = scene.slice(chosen, chosen + channels);
  for (const pixel of marked) scene.set(colour, pixel * channels);
}
