// An object in the canonical frame of the grid's group. Only whole pixels move, so every moved copy gives the same bits.
import { dot } from '@gsub/arrays/internal';
import type { Detail } from '@gsub/datasets/internal';
import type { Element, Matrix } from '@gsub/groups';
import { exactPart, type Match, type Matcher, product, times, transposed } from '@gsub/poses/internal';
import { argMax, channelsOf, gridOf, type Shape, shapeOn } from '@gsub/support/internal';

/** An image's anchor, and the match of that. */
export interface Sighting {
  readonly view: Float32Array;
  readonly pose: Element;
  readonly match: Match;
}

export interface Framed extends Detail {
  /** From the middle to the object's centre, in the set's pixels. */
  readonly offset: readonly number[];
}

export function sightingOf(matcher: Matcher, image: Float32Array): Sighting {
  const anchor = matcher.anchorOf(image);
  return { ...anchor, match: matcher.match(anchor.view) };
}

const middleOf = (grid: readonly number[]): number[] => grid.map((side) => (side - 1) / 2);
const wrapped = (place: number, side: number): number => place - side * Math.floor(place / side);

/** The result at an offset from its middle is the image at `centre` + `turn` · offset, round its edges if need be. */
function turned(
  values: Float32Array,
  shape: Shape,
  turn: Matrix,
  centre: readonly number[],
): Pick<Detail, 'shape' | 'values'> {
  const [from, channels] = [gridOf(shape), channelsOf(shape)];
  const grid = times(transposed(turn), from).map(Math.abs);
  const middle = middleOf(grid);
  const strides = from.map((_, axis) => from.slice(axis + 1).reduce((a, b) => a * b, channels));
  // A quarter turn takes each axis to one other, so a pixel's place is a sum of one term for each.
  const terms = grid.map((side, axis) => {
    const source = turn.findIndex((row) => row[axis] !== 0);
    return Int32Array.from(
      { length: side },
      (_, i) =>
        strides[source] * wrapped(centre[source] + turn[source][axis] * (i - middle[axis]), from[source]),
    );
  });
  const lines = terms
    .slice(0, -1)
    .reduce((starts, along) => starts.flatMap((start) => Array.from(along, (term) => start + term)), [0]);
  const result = new Float32Array(values.length);
  let to = 0;
  for (const line of lines)
    for (const term of terms[terms.length - 1])
      for (let k = 0; k < channels; k++) result[to++] = values[line + term + k];
  return { shape: shapeOn(grid, channels), values: result };
}

/** @param detail The same image before it was resized, which is then the one that is turned. */
export function inFrame(
  { motions, templates }: Matcher,
  { view, pose, match }: Sighting,
  detail?: Detail,
): Framed {
  const { matrices } = exactPart(motions).fibre;
  const turn = matrices[argMax(matrices.map((matrix) => dot(matrix.flat(), match.matrix.flat())))];
  const grid = gridOf(templates.shape);
  const middle = middleOf(grid);
  const centre = match.centre.map((place, axis) => middle[axis] + Math.round(place - middle[axis]));
  if (!detail && !templates.centred)
    return { ...turned(view, templates.shape, turn, centre), step: 1, offset: grid.map(() => 0) };

  const whole = product(pose.matrix, turn);
  const apart = times(pose.matrix, centre, pose.shift).map((place, axis) => place - middle[axis]);
  const offset = times(transposed(whole), apart).map(
    (length, axis) => wrapped(length + grid[axis] / 2, grid[axis]) - grid[axis] / 2,
  );
  if (!detail) return { ...turned(view, templates.shape, turn, middle), step: 1, offset };
  return {
    ...turned(detail.values, detail.shape, whole, middleOf(gridOf(detail.shape))),
    step: detail.step,
    offset,
  };
}
