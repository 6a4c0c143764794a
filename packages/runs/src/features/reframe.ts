// Where a set's images have all sizes, each is resized by itself, and so its margins decide how large its object looks. This finds
// the object on a plain background, so that they do not, and takes uneven light out of that background.
import { dot } from '@gsub/arrays/internal';
import { channelsOf, gridOf } from '@gsub/support/internal';
import type { Framed } from './frame.js';
import { lightOf } from './light.js';
import type { Scene } from './window.js';

/** What 8 bits leave of a smooth background, once that is taken out. */
const ROUNDING = 0.9 / 255;
/** Without its border, the square's side is this many times the object's root mean square radius. */
const RADII = 3.2;

/** The centre of some contrasts on a grid, and their root mean square distance from it. They weigh by their roots, so that faint parts count. NaN where all are 0. */
function momentsOf(contrasts: Float32Array, width: number): { centre: number[]; radius: number } {
  let [total, down, across, squares] = [0, 0, 0, 0];
  for (let pixel = 0; pixel < contrasts.length; pixel++) {
    const weight = Math.sqrt(contrasts[pixel]);
    if (weight === 0) continue;
    const row = Math.floor(pixel / width);
    const column = pixel - row * width;
    total += weight;
    down += weight * row;
    across += weight * column;
    squares += weight * (row * row + column * column);
  }
  const centre = [down / total, across / total];
  return { centre, radius: Math.sqrt(Math.max(0, squares / total - dot(centre, centre))) };
}

function extremesOf(values: Float32Array): [least: number, most: number] {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}

/**
 * The square about the object, with even light. An image whose background is not plain stays as it is, and is seen whole.
 * @param border What is added to the square's side, in the set's pixels.
 */
export function reframed(framed: Framed, border: number): Scene {
  const { shape, step } = framed;
  const [grid, channels] = [gridOf(shape), channelsOf(shape)];
  const [height, width] = grid;
  const whole = { ...framed, offset: [0, 0], span: Math.max(...grid) / step };
  if (Math.min(...grid) < 8) return whole;
  const [least, most] = extremesOf(framed.values);
  const contrast = most - least;
  const values = new Float32Array(framed.values.length);
  const standing = new Float32Array(height * width);
  const plane = new Float32Array(height * width);
  for (let k = 0; k < channels; k++) {
    for (let pixel = 0; pixel < plane.length; pixel++) plane[pixel] = framed.values[pixel * channels + k];
    const found = lightOf(plane, grid, contrast);
    if (!found) return whole;
    const { light, floor } = found;
    const [dimmest, brightest] = extremesOf(light);
    // Light that passes through an object multiplies its values. On a dark background it adds to them.
    const isTransmitted = dimmest > contrast / 3;
    const [ground, rounding] = [isTransmitted ? brightest : dimmest, Math.min(ROUNDING, floor / 4)];
    for (let pixel = 0; pixel < plane.length; pixel++) {
      const value = isTransmitted
        ? plane[pixel] * (brightest / light[pixel])
        : plane[pixel] - (light[pixel] - dimmest);
      const apart = Math.abs(value - ground);
      values[pixel * channels + k] = apart < rounding ? ground : value;
      if (apart - floor > standing[pixel]) standing[pixel] = apart - floor;
    }
  }

  const { centre, radius } = momentsOf(standing, width);
  if (Number.isNaN(radius)) return { ...whole, values };
  return {
    ...framed,
    values,
    offset: centre.map((place, axis) => (place - (grid[axis] - 1) / 2) / step),
    span: (RADII * radius + 1) / step + border,
  };
}
