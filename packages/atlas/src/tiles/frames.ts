// An object's picture in its own frame, or in the one that best fits another object.
import { range } from '@gsub/support/internal';
import { type Framing, misfitOf, type Posed, type Tile } from './tile.js';
import { volumeFrom, volumeLike } from './volumes.js';

/** The view from a pose of row, column, degrees and flip, which is drawn with the pose in its middle. `step` thins it. */
export function viewFrom(
  { height, width, planes }: Tile,
  pose: ArrayLike<number>,
  crop: number,
  step = 1,
): Tile {
  const [row, column, degrees, flip] = Array.from(pose);
  const [down, across] = [height, width].map((side) => Math.min(side, crop));
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
  const [tall, wide] = [Math.ceil(down / step), Math.ceil(across / step)];
  const viewed = planes.map((plane) => {
    const ground = Float32Array.from([...plane.subarray(0, width), ...plane.subarray(-width)]).sort()[width];
    const at = (r: number, c: number): number =>
      r < 0 || r >= height || c < 0 || c >= width ? ground : plane[r * width + c];
    return new Float32Array(tall * wide).map((_, i) => {
      const u = Math.floor(i / wide) * step - (down >> 1);
      const v = ((i % wide) * step - (across >> 1)) * (flip ? -1 : 1);
      const y = row + cos * u - sin * v;
      const x = column + sin * u + cos * v;
      const r = Math.floor(y);
      const c = Math.floor(x);
      const above = at(r, c) + (x - c) * (at(r, c + 1) - at(r, c));
      return above + (y - r) * (at(r + 1, c) + (x - c) * (at(r + 1, c + 1) - at(r + 1, c)) - above);
    });
  });
  return { height: tall, width: wide, planes: viewed };
}

export const aligned = ({ tile, pose }: Posed, { crop }: Framing): Tile =>
  (tile.depth ? volumeFrom : viewFrom)(tile, pose, crop);

/** The middle of a picture that is aligned already. */
export function middleOf(tile: Tile, framing: Framing): Tile {
  const { depth, height, width } = tile;
  const pose = depth ? [depth >> 1, height >> 1, width >> 1, 1, 0, 0, 0, 0] : [height >> 1, width >> 1, 0, 0];
  return aligned({ tile, pose }, framing);
}

/** As found, but without the empty part of a frame that is much larger than the objects. A volume is aligned. */
export function close(posed: Posed, framing: Framing): Tile {
  const { tile, pose } = posed;
  if (tile.depth) return aligned(posed, framing);
  return framing.crop < 0.75 * Math.min(tile.height, tile.width)
    ? viewFrom(tile, [Math.round(pose[0]), Math.round(pose[1]), 0, 0], framing.crop)
    : tile;
}

/** Of some poses for `tile`, the one whose view is most like `target`. */
export const bestOf = (poses: number[][], tile: Tile, target: Tile, crop: number, step = 1): number[] =>
  poses
    .map((pose) => ({ pose, error: misfitOf(viewFrom(tile, pose, crop, step), target) }))
    .reduce((a, b) => (b.error < a.error ? b : a)).pose;

/** An image's pose, turned to fit another's aligned view. Two look-alikes may have matched different templates. */
export function poseLike({ tile, pose }: Posed, other: Posed, { crop, turns }: Framing): number[] {
  const [row, column, degrees, flip] = Array.from(pose);
  if (turns === 'none') return [row, column, degrees, flip];
  const step = Math.ceil(Math.min(tile.width, crop) / 22);
  const target = viewFrom(other.tile, other.pose, crop, step);
  const flips = turns === 'turns' ? [flip] : [flip, 1 - flip];
  const turned = flips.flatMap((side) => range(18).map((turn) => [row, column, degrees + 20 * turn, side]));
  const rough = bestOf(turned, tile, target, crop, step);
  return bestOf(
    [0, -5, 5, -10, 10].map((nudge) => rough.with(2, rough[2] + nudge)),
    tile,
    target,
    crop,
    step,
  );
}

export function alignedTo(posed: Posed, other: Posed, framing: Framing): Tile {
  if (!posed.tile.depth) return viewFrom(posed.tile, poseLike(posed, other, framing), framing.crop);
  return framing.turns === 'none' ? aligned(posed, framing) : volumeLike(posed, other, framing);
}

export function averageOf(tiles: readonly Tile[]): Tile {
  const planes = tiles[0].planes.map((first, k) => {
    const sum = new Float32Array(first.length);
    for (const tile of tiles) for (let i = 0; i < sum.length; i++) sum[i] += tile.planes[k][i] / tiles.length;
    return sum;
  });
  return { ...tiles[0], planes };
}
