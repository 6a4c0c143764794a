// Into the canonical frame and out of it, by gathering pixels.
import type { Group, Matrix } from '@gsub/groups';
import { boxPoints, range, sizeOf } from '@gsub/support/internal';
import { type Graph, int, ints, type Operand } from '../graph.js';
import type { Pose } from './moments.js';

/** Each image's own matrix times the points, which are given by axis. */
function turned(
  graph: Graph,
  matrices: readonly Matrix[],
  turn: string,
  points: readonly Operand[],
): string[] {
  return range(2).map((i) =>
    range(2)
      .map((j) =>
        graph.mul(graph.op('Gather', [ints(matrices.map((matrix) => matrix[i][j])), turn]), points[j]),
      )
      .reduce((a, b) => graph.add(a, b)),
  );
}

/** From [batch, channels, any] at the places of a periodic grid, to [batch, channels, ...to]. */
function gathered(
  graph: Graph,
  x: string,
  channels: number,
  [rows, columns]: readonly string[],
  grid: readonly number[],
  to: readonly number[],
): string {
  const index = graph.add(
    graph.mul(graph.op('Mod', [rows, int(grid[0])]), int(grid[1])),
    graph.op('Mod', [columns, int(grid[1])]),
  );
  const each = graph.op('Expand', [graph.reshape(index, [0, 1, -1]), ints([1, channels, sizeOf(to)])]);
  return graph.reshape(graph.op('GatherElements', [graph.reshape(x, [0, channels, -1]), each], { axis: 2 }), [
    0,
    channels,
    ...to,
  ]);
}

/** From images [batch, height, width, channels] to views [batch, channels, ...to]. `placeOf` gives a point's offset from the pose along an axis. */
export function toFrame(
  graph: Graph,
  images: string,
  channels: number,
  { shape, fibre }: Group,
  { shift, turn }: Pose,
  to: readonly number[],
  placeOf: (i: number, axis: number) => number,
): string {
  const points = range(2).map((axis) => ints(boxPoints(to).map((point) => placeOf(point[axis], axis))));
  const places = turned(graph, fibre.matrices, turn, points).map((place, axis) =>
    graph.add(place, shift[axis]),
  );
  return gathered(graph, graph.transpose(images, [0, 3, 1, 2]), channels, places, shape, to);
}

/** From views [batch, channels, height, width] with the pose at their origin, to images [batch, height, width, channels]. */
export function fromFrame(
  graph: Graph,
  views: string,
  channels: number,
  { shape, fibre }: Group,
  { shift, turn }: Pose,
): string {
  const points = range(2).map((axis) =>
    graph.sub(ints(boxPoints(shape).map((point) => point[axis])), shift[axis]),
  );
  const places = turned(
    graph,
    fibre.inverses.map((inverse) => fibre.matrices[inverse]),
    turn,
    points,
  );
  return graph.transpose(gathered(graph, views, channels, places, shape, shape), [0, 2, 3, 1]);
}
