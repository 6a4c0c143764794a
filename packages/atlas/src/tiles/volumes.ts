// Volumes: turning one into a frame, and making flat pictures of it.
import { cube, cubeMirror, fromQuaternion, type Matrix } from '@gsub/groups';
import { range } from '@gsub/support/internal';
import { type Framing, misfitOf, type Plane, type Posed, type Tile } from './tile.js';

export type Projection = 'mean' | 'maximum';

export const AXES = ['z', 'y', 'x'] as const;

/** The middle value of the first and last slices. */
function groundOf(plane: Plane, slice: number): number {
  const edge = new Float32Array(2 * slice);
  edge.set(plane.subarray(0, slice));
  edge.set(plane.subarray(-slice), slice);
  return edge.sort()[slice];
}

/** The cube about `centre`, as a frame of that `matrix` sees it. `step` thins it. */
function sample(
  { depth = 1, height, width, planes }: Tile,
  centre: ArrayLike<number>,
  matrix: Matrix,
  crop: number,
  step = 1,
): Tile {
  const reach = Math.min(Math.max(depth, height, width), crop);
  const side = Math.ceil(reach / step);
  const [[a, b, c], [d, e, f], [g, h, i]] = matrix;
  const viewed = planes.map((plane) => {
    const view = new Float32Array(side ** 3).fill(groundOf(plane, height * width));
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
      view[index] = front + (z - s) * (back - front);
    }
    return view;
  });
  return { depth: side, height: side, width: side, planes: viewed };
}

const matrixOf = (pose: ArrayLike<number>): Matrix =>
  fromQuaternion(Array.from(pose).slice(3, 7), pose[7] > 0);

/** A pose is a place, a quaternion and a flip. */
export const volumeFrom = (tile: Tile, pose: ArrayLike<number>, crop: number): Tile =>
  sample(tile, pose, matrixOf(pose), crop);

/** `volumeFrom`, in whichever of the cube's symmetries best fits another volume at its pose. */
export function volumeLike({ tile, pose }: Posed, other: Posed, { crop, turns }: Framing): Tile {
  const step = Math.ceil(Math.min(tile.width, crop) / 10);
  const target = sample(other.tile, other.pose, matrixOf(other.pose), crop, step);
  const group = (turns === 'turns' ? cube : cubeMirror)([1, 1, 1]);
  const own = { ...group.identity, matrix: matrixOf(pose) };
  const [best] = [...group.elements()]
    .map((turn) => {
      const { matrix } = group.mul(own, turn);
      return { matrix, error: misfitOf(sample(tile, pose, matrix, crop, step), target) };
    })
    .sort((a, b) => a.error - b.error);
  return sample(tile, pose, best.matrix, crop);
}

/** A picture across `axis`, whose pixels each stand for a line of voxels: its first, its step and its length. */
function across(
  { depth = 1, height, width, planes }: Tile,
  axis: number,
  draw: (plane: Plane, firsts: number[], step: number, length: number) => Plane,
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
    Float32Array.from(firsts, (first) => plane[first + Math.round(share * (length - 1)) * step]),
  );

/** The value farthest from the ground along each line, or their mean, stretched to the volume's own contrast. */
export const projectionOf = (tile: Tile, axis: number, projection: Projection): Tile =>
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
    const [shown, gain] = projection === 'mean' ? [means, largest(peaks) / largest(means)] : [peaks, 1];
    return shown.map((value) => ground + gain * value);
  });
