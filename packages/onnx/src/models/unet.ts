import type { EquivariantUNet } from '@gsub/gconv';
import { Fibre } from '@gsub/groups';
import { mean, range } from '@gsub/support/internal';
import type { HostTensors } from '@gsub/train';
import { type Built, type Graph, ints } from '../graph.js';
import { fromFrame, toFrame } from '../parts/frames.js';
import { convolve, type Filter, filterIn } from '../parts/layers.js';
import { momentsPose } from '../parts/moments.js';

/** A point's offset from the origin, the short way round. */
const signed = (i: number, size: number): number => (2 * i >= size ? i - size : i);

/** The mean over the output's frames needs only the mean of a 1×1 filter over the input's. */
function averaged({ filter: { shape, values }, bias }: Filter): Filter {
  const size = shape[3] * shape[4];
  return {
    filter: {
      shape,
      values: Float32Array.from(values, (_, i) =>
        mean(range(shape[2]).map((s) => values[s * size + (i % size)])),
      ),
    },
    bias,
  };
}

export function uNet(graph: Graph, { config, group }: EquivariantUNet, weights: HostTensors): Built {
  const { shape, outputs, depth, trunk } = config;
  const fibre = trunk === 'group' ? group.fibre : new Fibre(2, []);
  const grid = group.shape.map((size) => Math.ceil(size / 2 ** depth) * 2 ** depth);
  const gridAt = (level: number): number[] => grid.map((size) => size / 2 ** level);

  /** Zeros between the points, and the square root of the index as a gain. */
  function upsampled(x: string, level: number): string {
    const [height, width] = gridAt(level);
    const apart = graph.op('Pad', [
      graph.reshape(graph.mul(x, 2), [0, 0, height, 1, width, 1]),
      ints([0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1]),
    ]);
    return graph.reshape(apart, [0, 0, 2 * height, 2 * width]);
  }
  function descend(skip: string, level: number): string {
    if (level === depth) return skip;
    const layer = (x: string, name: string, from: number, stride = 1): string =>
      convolve(graph, x, filterIn(weights, `level.${level}.${name}`), {
        fibre,
        periods: gridAt(from),
        stride,
      });
    const below = descend(layer(layer(skip, 'down', level, 2), 'across', level + 1), level + 1);
    const byFrame = [skip, layer(upsampled(below, level + 1), 'up', level)].map((x) =>
      graph.reshape(x, [0, fibre.order, -1]),
    );
    return layer(
      graph.reshape(graph.op('Concat', byFrame, { axis: 2 }), [0, -1, ...gridAt(level)]),
      'merge',
      level,
    );
  }

  const pose = momentsPose(graph, 'images', group, shape[2]);
  const views = toFrame(graph, 'images', shape[2], group, pose, grid, (i, axis) => signed(i, grid[axis]));
  const features = descend(convolve(graph, views, filterIn(weights, 'first'), { fibre, periods: grid }), 0);
  const made = convolve(graph, features, averaged(filterIn(weights, 'last')), {
    fibre,
    relu: false,
    frames: 1,
  });
  const cropped = group.shape.reduce(
    (x, size, axis) =>
      graph.op('Gather', [x, ints(range(size).map((i) => (signed(i, size) + grid[axis]) % grid[axis]))], {
        axis: axis + 2,
      }),
    made,
  );
  graph.finish(fromFrame(graph, cropped, outputs, group, pose), 'maps');
  return {
    description:
      'From images, scaled and sized as the run prepares them, to outputs at each pixel, with no activation.',
    input: { name: 'images', shape: ['batch', ...shape] },
    output: { name: 'maps', shape: ['batch', ...group.shape, outputs] },
  };
}
