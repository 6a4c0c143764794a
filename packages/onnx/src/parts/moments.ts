// The finder `moments` of @gsub/subsampling on a grid's group. Of poses that tie, it takes the first.
import type { Group } from '@gsub/groups';
import { HISTOGRAM, REFERENCE } from '@gsub/subsampling/internal';
import { range } from '@gsub/support/internal';
import { double, floats, type Graph, int, ints } from '../graph.js';
import { DOUBLE, FLOAT, INT64 } from '../protobuf.js';
import { wrapped } from './layers.js';

/** Each is int64 [batch, 1], and `turn` indexes the fibre. */
export interface Pose {
  readonly shift: readonly string[];
  readonly turn: string;
}

/** From pixels [batch, points, channels] to their distances from the commonest colour, [batch, points, 1]. */
function massOf(graph: Graph, given: string, channels: number): string {
  const pixels = graph.cast(given, DOUBLE);
  const [low, high] = ['ReduceMin', 'ReduceMax'].map((type) => graph.op(type, [pixels], { axes: [1] }));
  const scale = graph.div(
    double(HISTOGRAM.levels - 1),
    graph.op('Max', [graph.sub(high, low), double(1e-100)]),
  );
  const levels = graph.cast(graph.add(graph.mul(graph.sub(pixels, low), scale), double(0.5)), INT64);
  const bins = range(channels)
    .map((channel) => graph.slice(levels, 2, channel, channel + 1))
    .reduce((earlier, level) =>
      graph.op('Mod', [graph.add(graph.mul(earlier, int(HISTOGRAM.levels)), level), int(HISTOGRAM.bins)]),
    );
  const zeros = graph.mul(graph.slice(given, 2, 0, 1), 0);
  const empty = graph.op('Expand', [graph.slice(zeros, 1, 0, 1), ints([1, HISTOGRAM.bins, 1])]);
  const counts = graph.op('ScatterElements', [empty, bins, graph.add(zeros, 1)], {
    axis: 1,
    reduction: 'add',
  });
  const isGround = graph.cast(graph.op('Equal', [bins, graph.op('ArgMax', [counts], { axis: 1 })]), DOUBLE);
  const ground = graph.div(graph.sum(graph.mul(pixels, isGround), 1), graph.sum(isGround, 1));
  return graph.cast(graph.sum(graph.op('Abs', [graph.sub(pixels, ground)]), 2), FLOAT);
}

/** From [batch, size] to [batch, 1]. */
function circularMean(graph: Graph, profile: string, size: number): string {
  const [x, y] = [Math.cos, Math.sin].map((wave) =>
    graph.matMul(
      profile,
      floats(
        range(size).map((i) => wave((2 * Math.PI * i) / size)),
        [size, 1],
      ),
    ),
  );
  const halfTurns = graph.add(
    graph.div(graph.op('Atan', [graph.div(y, graph.add(x, 1e-30))]), Math.PI),
    graph.cast(graph.op('Less', [x, 0]), FLOAT),
  );
  return graph.mul(halfTurns, size / 2);
}

/** @param images [batch, height, width, channels] */
export function momentsPose(graph: Graph, images: string, { shape, fibre }: Group, channels: number): Pose {
  const mass = graph.reshape(massOf(graph, graph.reshape(images, [0, -1, channels]), channels), [
    0,
    1,
    ...shape,
  ]);
  const centres = shape.map((size, axis) =>
    circularMean(graph, graph.reshape(graph.sum(mass, 3 - axis), [0, size]), size),
  );
  const [down, right] = shape.map((size, axis) =>
    graph.reshape(
      wrapped(graph, graph.sub(floats(range(size)), centres[axis]), size),
      axis === 0 ? [0, 1, size, 1] : [0, 1, 1, size],
    ),
  );
  const squares = graph.add(graph.mul(down, down), graph.mul(right, right));
  const spread = graph.div(
    graph.sum(graph.mul(mass, squares), 2, 3),
    graph.add(graph.sum(mass, 2, 3), 1e-30),
  );
  const along = [down, right].map((offsets, axis) => {
    const parts = fibre.inverses.map((inverse) =>
      fibre.matrices[inverse].reduce((sum, row, i) => sum + REFERENCE[i] * row[axis], 0),
    );
    return graph.mul(offsets, floats(parts, [fibre.order, 1, 1]));
  });
  const u = graph.div(graph.add(along[0], along[1]), graph.op('Sqrt', [graph.add(spread, 1e-12)]));
  const scores = graph.sum(
    graph.mul(graph.mul(mass, graph.mul(u, u)), graph.add(graph.mul(u, 0.5), 1)),
    2,
    3,
  );
  return {
    shift: centres.map((centre) => graph.cast(graph.op('Floor', [graph.add(centre, 0.5)]), INT64)),
    turn: graph.op('ArgMax', [graph.reshape(scores, [0, -1])], { axis: 1 }),
  };
}
