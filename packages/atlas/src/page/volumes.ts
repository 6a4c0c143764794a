// Volumes: turning one into a frame, and making flat pictures of it.
import { cube, cubeMirror, fromQuaternion, type Matrix } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import { content } from './data.js';
import { state } from './state.js';
import type { Tile } from './tile.js';

export const AXES = ['z', 'y', 'x'] as const;

/** The commonest value of the first and last slices. */
function groundOf(plane: Uint8Array, slice: number): number {
  const edge = Uint8Array.from([...plane.subarray(0, slice), ...plane.subarray(-slice)]);
  return edge.sort()[slice];
}

/** The cube about `centre`, as a frame of that `matrix` sees it. `step` thins it. */
function sample(
  { depth = 1, height, width, planes }: Tile,
  centre: ArrayLike<number>,
  matrix: Matrix,
  step = 1,
): Tile {
  const reach = Math.min(Math.max(depth, height, width), content.crop);
  const side = Math.ceil(reach / step);
  const [[a, b, c], [d, e, f], [g, h, i]] = matrix;
  const viewed = planes.map((plane) => {
    const view = new Uint8Array(side ** 3).fill(groundOf(plane, height * width));
    const along = (at: number, part: number): number => plane[at] + part * (plane[at + 1] - plane[at]);
    for (let index = 0; index < view.length; index++) {
      const u = (Math.floor(index / side ** 2) - (side - 1) / 2) * step;
      const v = ((Math.floor(index / side) % side) - (side - 1) / 2) * step;
      const w = ((index % side) - (side - 1) / 2) * step;
      const z = centre[0] + a * u + b * v + c * w;
      const y = centre[1] + d * u + e * v + f * w;
      const x = centre[2] + g * u + h * v + i * w;
      if (!(z >= 0 && z <= depth - 1 && y >= 0 && y <= height - 1 && x >= 0 && x <= width - 1)) continue;
      const s = Math.min(depth - 2, Math.floor(z));
      const r = Math.min(height - 2, Math.floor(y));
      const k = Math.min(width - 2, Math.floor(x));
      const near = (s * height + r) * width + k;
      const far = near + height * width;
      const front = (1 - y + r) * along(near, x - k) + (y - r) * along(near + width, x - k);
      const back = (1 - y + r) * along(far, x - k) + (y - r) * along(far + width, x - k);
      view[index] = 0.5 + front + (z - s) * (back - front);
    }
    return view;
  });
  return { depth: side, height: side, width: side, planes: viewed };
}

const matrixOf = (pose: ArrayLike<number>): Matrix =>
  fromQuaternion(Array.from(pose).slice(3, 7), pose[7] > 0);

/** A pose is a place, a quaternion and a flip. */
export const volumeFrom = (tile: Tile, pose: ArrayLike<number>): Tile => sample(tile, pose, matrixOf(pose));

/** `volumeFrom`, in whichever of the cube's symmetries best fits another volume at its pose. */
export function volumeLike(
  tile: Tile,
  pose: ArrayLike<number>,
  other: Tile,
  itsPose: ArrayLike<number>,
): Tile {
  const step = Math.ceil(Math.min(tile.width, content.crop) / 10);
  const target = sample(other, itsPose, matrixOf(itsPose), step);
  const group = (content.turns === 'turns' ? cube : cubeMirror)([1, 1, 1]);
  const own = { ...group.identity, matrix: matrixOf(pose) };
  const [best] = [...group.elements()]
    .map((turn) => {
      const { matrix } = group.mul(own, turn);
      const error = sample(tile, pose, matrix, step).planes.reduce(
        (sum, plane, k) => plane.reduce((total, value, i) => total + (value - target.planes[k][i]) ** 2, sum),
        0,
      );
      return { matrix, error };
    })
    .sort((a, b) => a.error - b.error);
  return sample(tile, pose, best.matrix);
}

/** A picture across `axis`, whose pixels each stand for a line of voxels: its first, its step and its length. */
function across(
  { depth = 1, height, width, planes }: Tile,
  axis: number,
  draw: (plane: Uint8Array, firsts: number[], step: number, length: number) => Uint8Array,
): Tile {
  const [sizes, steps] = [
    [depth, height, width],
    [height * width, width, 1],
  ];
  const [down, right] = range(3).filter((other) => other !== axis);
  const firsts = range(sizes[down]).flatMap((r) =>
    range(sizes[right]).map((c) => r * steps[down] + c * steps[right]),
  );
  return {
    height: sizes[down],
    width: sizes[right],
    planes: planes.map((plane) => draw(plane, firsts, steps[axis], sizes[axis])),
  };
}

/** `share` is how far along the axis, from 0 to 1. */
export const sliceOf = (tile: Tile, axis: number, share: number): Tile =>
  across(tile, axis, (plane, firsts, step, length) =>
    Uint8Array.from(firsts, (first) => plane[first + Math.round(share * (length - 1)) * step]),
  );

/** The value farthest from the ground along each line, or their mean, stretched to the volume's own contrast. */
export const projectionOf = (tile: Tile, axis: number): Tile =>
  across(tile, axis, (plane, firsts, step, length) => {
    const ground = groundOf(plane, tile.height * tile.width);
    const [means, peaks] = [new Float32Array(firsts.length), new Float32Array(firsts.length)];
    for (const [pixel, first] of firsts.entries()) {
      for (let i = 0; i < length; i++) {
        const value = plane[first + i * step] - ground;
        means[pixel] += value;
        if (Math.abs(value) > Math.abs(peaks[pixel])) peaks[pixel] = value;
      }
    }
    const largest = (values: Float32Array): number =>
      values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
    const [shown, gain] = state.projection === 'mean' ? [means, largest(peaks) / largest(means)] : [peaks, 1];
    return Uint8Array.from(shown, (value) => Math.max(0, Math.min(255, ground + gain * value)));
  });
